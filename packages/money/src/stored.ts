import { type DecimalInput, ParseError, toParts } from "@denary/core";
import { describe } from "@denary/core/internal";
import { checkCode, type Denomination, denominationWith, isKnown, unknownCode } from "./currency.js";
import { usualScale } from "./iso-codes.js";

/** What `toJSON` gives, and `Money.from` reads back. */
export interface MoneyJson<Code extends string = string> {
  /** Plain text with all the places of the scale. */
  readonly amount: string;
  /** The code. */
  readonly currency: Code;
}

/** An amount that names its currency. */
export interface Stored {
  readonly amount: DecimalInput;
  readonly code: string;
}

/** Takes apart `19.99 EUR`, or an object with an amount and a currency. Anything else has none. */
export function storedOf(input: unknown): Stored | undefined {
  const [, amount, code] = (typeof input === "string" && /^\s*(\S+)\s+(\S+)\s*$/.exec(input)) || [];
  if (code !== undefined && /[a-z]/i.test(code)) return { amount, code: checkCode(code) };
  if (typeof input !== "object" || input === null || !("amount" in input && "currency" in input))
    return undefined;
  // dinero.js writes the same two keys, with an amount in minor units.
  if ("scale" in input || "precision" in input)
    throw new TypeError("an amount that comes with a scale counts minor units: use Money.fromMinorUnits");
  const currency = input.currency as { code?: unknown } | undefined;
  return { amount: input.amount as DecimalInput, code: checkCode(currency?.code ?? currency) };
}

/** The denomination that holds every place of a stored amount, and at least those of its currency. */
export function denominationToHold(stored: Stored | undefined, input: unknown): Denomination {
  if (stored === undefined) {
    const Kind = typeof input === "string" ? ParseError : TypeError;
    throw new Kind(`${describe(input)} names no currency: pass one, or write it as "19.99 EUR"`);
  }
  const { amount, code } = stored;
  if (!isKnown(code)) throw unknownCode(code);
  return denominationWith(code, { scale: Math.max(usualScale(code), -toParts(amount).exponent, 0) });
}
