import type { RoundingMode } from "@denary/core";
import {
  checkArity,
  checkInteger,
  checkKeys,
  describe,
  describeTyped,
  plainText,
  sharedState,
} from "@denary/core/internal";
import { type FixedDecimalType, fixedDecimal } from "@denary/fixed-decimal";
import { CASH_STEPS, CODES_BY_SCALE, CODES_WITHOUT_SCALE } from "./table.js";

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
export interface Unit {
  readonly currency: Currency;
  readonly type: FixedDecimalType;
}

const MAX_DEFINED = 100_000;

/** Only codes of the table are in here. */
const unitsByCode = /* @__PURE__ */ new Map<string, Unit>();
/** By currency, and by type. */
const units = /* @__PURE__ */ new WeakMap<object, Unit>();

/** The program's own codes, which stored amounts may therefore have. */
function definedCodes(): Set<string> {
  return sharedState("money.codes", new Set<string>());
}

export function checkCode(code: unknown): string {
  if (typeof code === "string" && /^(?=.*[a-z])\w[\w.-]{0,19}$/i.test(code)) return code.toUpperCase();
  throw new TypeError(`expected a currency, or a code such as "EUR"; got ${describeTyped(code)}`);
}

/** ISO 4217's minor units, or -1. */
export function usualScale(code: string): number {
  return CODES_BY_SCALE.findIndex((codes) => code.length === 3 && codes.includes(code));
}

export function isKnown(code: string): boolean {
  return usualScale(code) >= 0 || CODES_WITHOUT_SCALE.split(" ").includes(code) || definedCodes().has(code);
}

export function unknownCode(code: string): RangeError {
  return new RangeError(
    `${describe(code)} has no scale in ISO 4217: define it with currency(${describe(code)}, { scale })`,
  );
}

export function unitWith(code: string, { scale, rounding }: CurrencyOptions): Unit {
  const usual = usualScale(code);
  if (scale === undefined && usual < 0) throw unknownCode(code);
  // 512 bits hold any balance of a 256-bit ledger at any of these scales, and still bound what a stranger's text can cost.
  const type = fixedDecimal({
    scale: checkInteger("scale", scale ?? usual, 0, 100),
    bits: 512,
    name: code,
    rounding,
  });
  let unit = units.get(type);
  if (unit === undefined) {
    const cashStep = CASH_STEPS[code] ?? plainText(1, -(usual < 0 ? type.scale : usual));
    unit = { currency: Object.freeze({ code, scale: type.scale, rounding: type.rounding, cashStep }), type };
    units.set(type, unit).set(unit.currency, unit);
  }
  return unit;
}

export function unitOf(input: CurrencyInput): Unit {
  if (typeof input === "object" && input !== null)
    return units.get(input) ?? unitWith(checkCode(input.code), input);
  let unit = unitsByCode.get(input);
  if (unit === undefined) {
    unit = unitWith(checkCode(input), {});
    unitsByCode.set(input, unit);
  }
  return unit;
}

/**
 * A currency of ISO 4217, perhaps with another scale or rounding, or one of your own, which needs its scale. It is
 * usable wherever a code is. The same arguments give the same object.
 */
export function currency<const Code extends string>(
  code: Code,
  options: CurrencyOptions = {},
): Currency<CodeOf<Code>> {
  checkArity("currency", arguments, 2, []);
  checkKeys(options, ["scale", "rounding"]);
  const made = unitWith(checkCode(code), options).currency;
  if (!isKnown(made.code) && definedCodes().size < MAX_DEFINED) definedCodes().add(made.code);
  return made as Currency<CodeOf<Code>>;
}
