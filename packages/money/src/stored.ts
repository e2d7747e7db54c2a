import { type DecimalInput, ParseError } from "@denary/core";
import { describe } from "@denary/core/internal";
import { checkCode } from "./codes.js";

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

/** Takes apart an object with an amount and a currency. Anything else has none. */
export function storedInObject(input: unknown): Stored | undefined {
  if (typeof input !== "object" || input === null || !("amount" in input && "currency" in input))
    return undefined;
  // dinero.js writes the same two keys, with an amount in minor units.
  if ("scale" in input || "precision" in input)
    throw new TypeError("an amount with a scale counts minor units: use fromMinorUnits");
  const currency = input.currency as { code?: unknown } | undefined;
  return { amount: input.amount as DecimalInput, code: checkCode(currency?.code ?? currency) };
}

/** As `storedInObject`, and for text such as `19.99 EUR`. */
export function storedIn(input: unknown): Stored | undefined {
  if (typeof input !== "string") return storedInObject(input);
  const [, amount, code] = /^\s*(\S+)\s+(\S+)\s*$/.exec(input) ?? [];
  return code && /[a-z]/i.test(code) ? { amount, code: checkCode(code) } : undefined;
}

/** The error for an amount that names no currency, and is given none. */
export function noCurrency(input: unknown): Error {
  const Kind = typeof input === "string" ? ParseError : TypeError;
  return new Kind(`${describe(input)} names no currency: pass one, or write it as "19.99 EUR"`);
}
