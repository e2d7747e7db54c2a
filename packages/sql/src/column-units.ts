import { type DecimalInput, OverflowError, type Rounding } from "@denary/core";
import {
  describe,
  inexact,
  isSignal,
  magnitudeOf,
  pow10,
  readOperand,
  ruleOf,
  scaledQuotient,
  widen,
} from "@denary/core/internal";

/**
 * `value * 10^scale` as an integer, or `undefined` if that has more than `digits` digits.
 * Throws an `InexactError` for a longer fraction, unless a rounding mode is given, and refuses NaN and Infinity.
 */
export function unitsWithin(
  value: DecimalInput,
  digits: number,
  scale: number,
  rounding: Rounding | undefined,
): bigint | undefined {
  const mode = ruleOf(rounding, "exact", scale);
  const { coefficient, exponent } = readOperand(value);
  const units = scaledQuotient(coefficient, 1, exponent + scale, mode, digits);
  if (Number.isNaN(units)) throw inexact(describe(value), scale);
  return isSignal(units) || magnitudeOf(units) >= pow10(digits) ? undefined : widen(units);
}

/**
 * The integer units that DECIMAL(precision, scale) stores. As `unitsWithin`, with an `OverflowError`.
 * The caller checks precision and scale against its server's limits.
 */
export function columnUnits(
  value: DecimalInput,
  precision: number,
  scale: number,
  rounding?: Rounding,
): bigint {
  const units = unitsWithin(value, precision, scale, rounding);
  if (units !== undefined) return units;
  throw new OverflowError(
    `${describe(value)} does not fit DECIMAL(${precision}, ${scale}), which holds ${precision - scale} digits before the point`,
  );
}
