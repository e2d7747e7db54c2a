// The general path, and the twin of quick.ts. Each function returns the result's units with no range check, or a signal:
// NaN and ±Infinity as `scaledQuotient` gives them, and `undefined` for a zero divisor.
import type { DecimalInput } from "@denary/core";
import {
  addCoefficients,
  type Coefficient,
  isSignal,
  multiplyCoefficients,
  negate,
  POWERS_OF_TEN,
  ruleOf,
  scaledQuotient,
} from "@denary/core/internal";
import type { Layout } from "../layout.js";
import { checkAddable, checkMultiplier, hasLayout, identityOf, read } from "../operands.js";
import { asksForDigits, type FixedRounding, unitsToDigits } from "./digits.js";

export function convertUnits(layout: Layout, input: DecimalInput, rounding?: FixedRounding): Coefficient {
  if (asksForDigits(rounding))
    return unitsToDigits(layout, rounding, "exact", convertUnits.bind(null, layout, input));
  const mode = ruleOf(rounding, "exact");
  const { coefficient, exponent } = read(input);
  const shift = exponent + layout.scale;
  if (shift === 0) return coefficient;
  // Text often leaves out trailing zeros, and putting them back needs no division.
  if (shift > 0 && shift <= 22 && typeof coefficient === "number") {
    const units = coefficient * POWERS_OF_TEN[shift];
    if (Math.abs(units) <= Number.MAX_SAFE_INTEGER) return units;
  }
  return scaledQuotient(coefficient, 1, shift, mode, layout.maxDigits);
}

export function addendUnits(layout: Layout, addend: DecimalInput): Coefficient {
  if (hasLayout(addend, layout)) return addend.units;
  checkAddable(layout, identityOf(addend));
  return convertUnits(layout, addend);
}

export function addUnits(layout: Layout, units: Coefficient, addend: DecimalInput): Coefficient {
  const other = addendUnits(layout, addend);
  return isSignal(other) ? other : addCoefficients(units, other);
}

export function subtractUnits(layout: Layout, units: Coefficient, subtrahend: DecimalInput): Coefficient {
  const other = negate(addendUnits(layout, subtrahend));
  return isSignal(other) ? other : addCoefficients(units, other);
}

export function multiplyUnits(
  layout: Layout,
  units: Coefficient,
  factor: DecimalInput,
  rounding?: FixedRounding,
): Coefficient {
  if (asksForDigits(rounding))
    return unitsToDigits(layout, rounding, layout.rounding, multiplyUnits.bind(null, layout, units, factor));
  const mode = ruleOf(rounding, layout.rounding);
  checkMultiplier(layout, identityOf(factor), rounding);
  const { coefficient, exponent } = read(factor);
  return scaledQuotient(multiplyCoefficients(units, coefficient), 1, exponent, mode, layout.maxDigits);
}

export function divideUnits(
  layout: Layout,
  units: Coefficient,
  divisor: DecimalInput,
  rounding?: FixedRounding,
): Coefficient | undefined {
  return shiftedQuotientUnits(layout, units, 0, divisor, rounding);
}

/** `units * 10^shift / divisor`. */
export function shiftedQuotientUnits(
  layout: Layout,
  units: Coefficient,
  shift: number,
  divisor: DecimalInput,
  rounding?: FixedRounding,
): Coefficient | undefined {
  if (asksForDigits(rounding))
    return unitsToDigits(
      layout,
      rounding,
      layout.rounding,
      shiftedQuotientUnits.bind(null, layout, units, shift, divisor),
    );
  const mode = ruleOf(rounding, layout.rounding);
  const { coefficient, exponent } = read(divisor);
  return coefficient === 0
    ? undefined
    : scaledQuotient(units, coefficient, shift - exponent, mode, layout.maxDigits);
}

export function mulDivUnits(
  layout: Layout,
  units: Coefficient,
  factor: DecimalInput,
  divisor: DecimalInput,
  rounding?: FixedRounding,
): Coefficient | undefined {
  const { coefficient, exponent } = read(factor);
  return shiftedQuotientUnits(layout, multiplyCoefficients(units, coefficient), exponent, divisor, rounding);
}
