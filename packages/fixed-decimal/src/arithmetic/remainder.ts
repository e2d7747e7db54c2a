import type { DecimalInput, Rounding } from "@denary/core";
import {
  type Coefficient,
  digitCount,
  isRoundingContext,
  isSignal,
  narrow,
  pow10,
  roundingOf,
  signOf,
  widen,
} from "@denary/core/internal";
import type { Layout } from "../layout.js";
import { read } from "../operands.js";
import { shiftedQuotientUnits } from "./basic.js";
import { shiftUnits } from "./digits.js";

/** The units of the integer quotient. */
export function wholeQuotientUnits(
  layout: Layout,
  units: Coefficient,
  divisor: DecimalInput,
  rounding: Rounding | undefined,
): Coefficient | undefined {
  // The specification's integer division truncates, whatever the mode of a Context or beside a precision.
  const truncates =
    isRoundingContext(rounding) || (rounding as { precision?: number } | undefined)?.precision !== undefined;
  const mode = truncates ? "trunc" : roundingOf(rounding, "trunc", 0);
  const quotient = shiftedQuotientUnits(layout, units, -layout.scale, divisor, mode);
  return quotient === undefined ? undefined : shiftUnits(layout, quotient, layout.scale);
}

/** The units of what that quotient leaves over: with the dividend's sign for trunc, the divisor's for floor. */
export function remainderUnits(
  layout: Layout,
  units: Coefficient,
  divisor: DecimalInput,
  mode: "trunc" | "floor",
): Coefficient | undefined {
  const { coefficient, exponent } = read(divisor);
  if (coefficient === 0) return undefined;
  const shift = exponent + layout.scale;
  const modulus = shiftUnits(layout, coefficient, Math.max(shift, 0));
  const crosses = mode === "floor" && signOf(units) * signOf(coefficient) < 0;
  if (isSignal(modulus)) return crosses ? modulus : units;
  // A divisor of n digits has fewer than 4n factors of 2 or 5, so further places cannot make the remainder
  // zero. And one that is not zero is inexact by then.
  const finer = shift < 0 ? Math.min(-shift, 4 * digitCount(coefficient)) : 0;
  const rest = (widen(units) * pow10(finer)) % widen(modulus);
  return shiftUnits(layout, narrow(crosses && rest !== 0n ? rest + widen(modulus) : rest), -finer);
}
