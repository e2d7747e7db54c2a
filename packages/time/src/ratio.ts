// One length as a count of another, which is never zero.
import type { DecimalParts, Rounding } from "@denary/core";
import { InexactError } from "@denary/core";
import {
  type Coefficient,
  checkCallOptions,
  checkInteger,
  divideBigint,
  exceedsMaxDigits,
  inexact,
  isSignal,
  MAX_DIGITS,
  magnitudeOf,
  ruleOf,
  scaledQuotient,
  signOf,
  tooManyDigits,
  widen,
} from "@denary/core/internal";

/** The options of `toDecimal`. */
export interface DecimalOptions {
  /** The decimal places to round to. Without them, the result is exact. */
  readonly places?: number | undefined;
  /** How to round to `places`. The default is half-even. */
  readonly rounding?: Rounding | undefined;
}

/** The double nearest to `length / unit`, ties to even. */
export function nearestRatio(length: Coefficient, unit: Coefficient): number {
  // Both are exact doubles, so the one division rounds correctly.
  if (typeof length === "number" && typeof unit === "number") return length / unit + 0;
  const [top, bottom] = [widen(magnitudeOf(length)), widen(magnitudeOf(unit))];
  let wholeBits = top.toString(2).length - bottom.toString(2).length;
  if (top >> BigInt(wholeBits) >= bottom) wholeBits++;
  // A double has 53 bits, and none below 2^-1074.
  const shift = Math.min(53 - wholeBits, 1074);
  const bits = divideBigint(
    top << BigInt(Math.max(shift, 0)),
    bottom << BigInt(Math.max(-shift, 0)),
    "halfEven",
  );
  return (signOf(length) * signOf(unit) || 1) * Number(bits) * 2 ** -shift;
}

/** `length / unit` at the places given, or else exactly, with no trailing zero. `subject` names it in an error. */
export function decimalRatio(
  length: Coefficient,
  unit: Coefficient,
  options: DecimalOptions,
  subject: () => string,
): DecimalParts {
  checkCallOptions(options, ["places", "rounding"]);
  const rule = ruleOf(options.rounding, "halfEven");
  const isExact = options.places === undefined;
  let places = isExact ? 16 : checkInteger("places", options.places, -MAX_DIGITS, MAX_DIGITS);
  let count = scaledQuotient(length, unit, places, isExact ? "exact" : rule, MAX_DIGITS);
  while (Number.isNaN(count)) {
    if (!isExact) throw inexact(subject(), places);
    // A quotient that ends has fewer places than its divisor has bits.
    if (places > unit.toString(2).length)
      throw new InexactError(`${subject()} never ends, so it needs places`);
    places *= 4;
    count = scaledQuotient(length, unit, places, "exact", MAX_DIGITS);
  }
  if (isSignal(count) || exceedsMaxDigits(count)) throw tooManyDigits(subject());
  if (!isExact) return { coefficient: widen(count), exponent: 0 - places };
  const digits = `${count}`;
  let end = digits.length;
  for (; places > 0 && digits[end - 1] === "0"; end--) places--;
  return { coefficient: BigInt(digits.slice(0, end)), exponent: length === 0 ? 0 : 0 - places };
}
