// Rounding to other digits than those of the scale.
import { InexactError, type Rounding, type RoundingMode } from "@denary/core";
import {
  type Coefficient,
  checkCallOptions,
  checkInteger,
  digitCount,
  divideNumber,
  isRoundingContext,
  isSignal,
  MAX_EXPONENT,
  POWERS_OF_TEN,
  type RoundingRule,
  roundingOf,
  ruleOf,
  scaledQuotient,
  significantRule,
} from "@denary/core/internal";
import type { Layout } from "../layout.js";

/** Options that ask for fewer digits than the scale has, in place of a bare rounding mode. */
export interface DigitOptions {
  readonly places?: number | undefined;
  readonly precision?: number | undefined;
  readonly rounding?: RoundingMode | undefined;
}

/** A rounding mode, or options that round a result once to fewer `places`, or to a `precision` in digits. */
export type FixedRounding = Rounding | DigitOptions;

/** The units of `coefficient * 10^shift`, where the coefficient may be a signal. */
export function shiftUnits(layout: Layout, coefficient: Coefficient, shift: number): Coefficient {
  return isSignal(coefficient)
    ? coefficient
    : scaledQuotient(coefficient, 1, shift, "exact", layout.maxDigits);
}

/** The units with their last digits rounded away. */
function zeroLastDigits(
  layout: Layout,
  units: Coefficient,
  dropped: number,
  rule: RoundingRule,
): Coefficient {
  if (dropped <= 0) return units;
  if (dropped <= 15 && typeof units === "number" && Math.abs(units) < 8e15) {
    return divideNumber(units, POWERS_OF_TEN[dropped], rule) * POWERS_OF_TEN[dropped];
  }
  return shiftUnits(layout, scaledQuotient(units, 1, -dropped, rule, layout.maxDigits), dropped);
}

export function roundUnits(layout: Layout, units: Coefficient, places = 0, rounding?: Rounding): Coefficient {
  const rule = ruleOf(rounding, layout.rounding, places);
  return zeroLastDigits(layout, units, layout.scale - checkPlaces(places), rule);
}

export function significantUnits(
  layout: Layout,
  units: Coefficient,
  digits: number,
  rounding?: Rounding,
): Coefficient {
  const surplus = digitCount(units) - checkInteger("digits", digits, 1, MAX_EXPONENT);
  return zeroLastDigits(layout, units, surplus, significantRule(rounding, digits, layout.rounding));
}

function checkPlaces(places: number): number {
  return checkInteger("places", places, -MAX_EXPONENT, MAX_EXPONENT);
}

/** Whether a rounding argument names places or a precision. A Context's precision gives way to the type's scale. */
export function asksForDigits(rounding: FixedRounding | undefined): rounding is DigitOptions {
  if (typeof rounding !== "object" || rounding === null || isRoundingContext(rounding)) return false;
  const { places, precision }: DigitOptions = rounding;
  return places !== undefined || precision !== undefined;
}

/** The result of an operation, rounded once to the digits asked for. Places beyond the scale cannot be rounded to. */
export function unitsToDigits<Result extends Coefficient | undefined>(
  layout: Layout,
  options: DigitOptions,
  fallback: RoundingMode,
  operate: (mode: RoundingMode) => Result,
): Result | Coefficient {
  checkCallOptions(options, ["places", "precision", "rounding"]);
  const { places, precision, rounding } = options;
  if (places !== undefined && precision !== undefined)
    throw new TypeError("give precision or places, not both");
  if (places === undefined) checkInteger("precision", precision, 1, MAX_EXPONENT);
  else checkPlaces(places);
  const mode = roundingOf(rounding, fallback);
  // A last digit rounded this way is 0 or 5 only if nothing follows it, so a coarser rounding of it is right.
  const units = operate("zeroFiveUp");
  if (units === undefined || isSignal(units)) return units;
  const surplus = places === undefined ? digitCount(units) - precision! : layout.scale - places;
  if (surplus > 0) return zeroLastDigits(layout, units, surplus, mode);
  if (surplus === 0 || places === undefined) return operate(mode);
  const exact = operate("exact");
  if (!Number.isNaN(exact)) return exact;
  throw new InexactError(
    `a result rounded to ${places} places does not fit scale ${layout.scale}; cast to a finer type first`,
  );
}
