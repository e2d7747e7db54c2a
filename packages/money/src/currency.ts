import type { RoundingMode } from "@denary/core";
import {
  checkInteger,
  checkKeys,
  describe,
  describeTyped,
  plainText,
  sharedState,
} from "@denary/core/internal";
import { type FixedDecimalType, fixedDecimal } from "@denary/fixed-decimal";
import { isIsoCode, usualScale } from "./iso-codes.js";
import { CASH_STEPS } from "./table.js";

/** A currency, with the places and the rounding of its amounts. */
export interface Currency<Code extends string = string> {
  /** In upper case, such as `"EUR"`. */
  readonly code: Code;
  /** The number of decimal places. */
  readonly scale: number;
  /** How arithmetic rounds unless told. */
  readonly rounding: RoundingMode;
  /** The smallest amount that cash can pay, such as `"0.05"`. */
  readonly cashStep: string;
}

/** A code in any letter case, or what `currency` returns. */
export type CurrencyInput = string | Currency;

/** The code that a `CurrencyInput` stands for, as far as the compiler knows it. */
export type CodeOf<Input extends CurrencyInput> =
  Input extends Currency<infer Code> ? Code : string extends Input ? string : Uppercase<Input & string>;

/** The options of `currency`. */
export interface CurrencyOptions {
  /** The number of decimal places, up to 100: ISO 4217's unless told. */
  readonly scale?: number | undefined;
  /** How arithmetic rounds unless told: half-even unless given. */
  readonly rounding?: RoundingMode | undefined;
}

/** A currency and the type of its amounts. */
export interface Denomination {
  readonly currency: Currency;
  readonly type: FixedDecimalType;
}

const MAX_DEFINED = 100_000;

/** Only codes of the table are in here. */
const denominationsByCode = /* @__PURE__ */ new Map<string, Denomination>();
/** By currency, and by type. */
const denominations = /* @__PURE__ */ new WeakMap<object, Denomination>();

/** The program's own codes, which stored amounts may therefore have. */
function definedCodes(): Set<string> {
  return sharedState("money.codes", new Set<string>());
}

export function checkCode(code: unknown): string {
  if (typeof code === "string" && /^(?=.*[a-z])\w[\w.-]{0,19}$/i.test(code)) return code.toUpperCase();
  throw new TypeError(`expected a currency, or a code such as "EUR"; got ${describeTyped(code)}`);
}

export function isKnown(code: string): boolean {
  return isIsoCode(code) || definedCodes().has(code);
}

export function unknownCode(code: string): RangeError {
  return new RangeError(
    `${describe(code)} has no scale in ISO 4217: define it with currency(${describe(code)}, { scale })`,
  );
}

export function denominationWith(code: string, { scale, rounding }: CurrencyOptions): Denomination {
  const usual = usualScale(code);
  if (scale === undefined && usual < 0) throw unknownCode(code);
  // 512 bits hold any balance of a 256-bit ledger at any of these scales, and still bound what a stranger's text can cost.
  const type = fixedDecimal({
    scale: checkInteger("scale", scale ?? usual, 0, 100),
    bits: 512,
    name: code,
    rounding,
  });
  let denomination = denominations.get(type);
  if (denomination === undefined) {
    const cashStep = CASH_STEPS[code] ?? plainText(1, -(usual < 0 ? type.scale : usual));
    denomination = {
      currency: Object.freeze({ code, scale: type.scale, rounding: type.rounding, cashStep }),
      type,
    };
    denominations.set(type, denomination).set(denomination.currency, denomination);
  }
  return denomination;
}

export function denominationOf(input: CurrencyInput): Denomination {
  if (typeof input === "object" && input !== null)
    return denominations.get(input) ?? denominationWith(checkCode(input.code), input);
  let denomination = denominationsByCode.get(input);
  if (denomination === undefined) {
    denomination = denominationWith(checkCode(input), {});
    denominationsByCode.set(input, denomination);
  }
  return denomination;
}

/**
 * A currency of ISO 4217, perhaps with another scale or rounding, or one of your own, which needs its scale. It is
 * usable wherever a code is. The same arguments give the same object.
 */
export function currency<const Code extends string>(
  code: Code,
  options: CurrencyOptions = {},
): Currency<CodeOf<Code>> {
  checkKeys(options, ["scale", "rounding"]);
  const made = denominationWith(checkCode(code), options).currency;
  if (!isKnown(made.code) && definedCodes().size < MAX_DEFINED) definedCodes().add(made.code);
  return made as Currency<CodeOf<Code>>;
}
