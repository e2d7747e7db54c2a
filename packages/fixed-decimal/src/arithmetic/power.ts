import { type DecimalInput, InvalidOperationError } from "@denary/core";
import {
  type Coefficient,
  describe,
  divideNumber,
  isqrt,
  MAX_DIGITS,
  narrow,
  plainText,
  pow10,
  roundingIncrement,
  ruleOf,
  scaledQuotient,
  toInteger,
  tooManyDigits,
  widen,
} from "@denary/core/internal";
import type { Layout } from "../layout.js";
import { asksForDigits, type FixedRounding, unitsToDigits } from "./digits.js";
import { longPowerUnits } from "./long-power.js";

/** The units of an integer power, rounded once. Signals are those of the basic operations. */
export function powerUnits(
  layout: Layout,
  units: Coefficient,
  exponent: DecimalInput,
  rounding?: FixedRounding,
): Coefficient | undefined {
  if (asksForDigits(rounding))
    return unitsToDigits(layout, rounding, layout.rounding, powerUnits.bind(null, layout, units, exponent));
  const mode = ruleOf(rounding, layout.rounding);
  const { scale, maxDigits } = layout;
  const power = toInteger(exponent, "exact", "as an exponent of a fixed value must be; use sqrt, or Decimal");
  if (power === 0n) return narrow(pow10(scale));
  if (units === 0) return power > 0n ? 0 : undefined;
  const sign = units < 0 && power % 2n !== 0n ? -1 : 1;

  // The base is significant * 10^shift. Without its trailing zeros, a base of 1.00 costs nothing.
  const digits = `${units}`.replace("-", "");
  const significant = digits.replace(/(?<!0)0+$/, "");
  const shift = digits.length - significant.length - scale;
  const times = Math.max(-1e15, Math.min(1e15, Number(power)));
  const lead = Math.log10(Number(`0.${significant.slice(0, 17)}`)) + significant.length;

  // The order of the result, with room for the error of the logarithm.
  const order = times * (lead + shift) + scale;
  const doubt = 2 + Math.abs(times) * significant.length * 1e-14;
  if (order - doubt > maxDigits) return sign * Number.POSITIVE_INFINITY;
  if (order + doubt < 0) return divideNumber(sign, 10, mode);
  if (Math.abs(times) * lead > MAX_DIGITS) {
    if (BigInt(times) === power) {
      const bounded = longPowerUnits(layout, sign, [BigInt(significant), shift], times, order + doubt, mode);
      if (bounded !== undefined) return bounded;
    }
    throw tooManyDigits(`the exact value of pow(${describe(plainText(units, -scale))}, ${describe(power)})`);
  }
  const raised = narrow(BigInt(sign) * BigInt(significant) ** BigInt(Math.abs(times)));
  const [top, bottom] = times > 0 ? [raised, 1] : [1, raised];
  return scaledQuotient(top, bottom, shift * times + scale, mode, maxDigits);
}

/** The units of the square root, rounded once, or NaN if `"exact"` would have to round. */
export function squareRootUnits(layout: Layout, units: Coefficient, rounding?: FixedRounding): Coefficient {
  if (asksForDigits(rounding))
    return unitsToDigits(layout, rounding, layout.rounding, squareRootUnits.bind(null, layout, units));
  const mode = ruleOf(rounding, layout.rounding);
  const { scale } = layout;
  if (units < 0)
    throw new InvalidOperationError(
      `sqrt takes no negative value; got ${describe(plainText(units, -scale))}`,
    );
  const square = widen(units) * pow10(scale);
  const root = isqrt(square);
  const rest = square - root * root;
  // (root + 1/2)^2 is root^2 + root + 1/4, so there is no tie.
  const increment = rest === 0n ? 0 : roundingIncrement(mode, false, rest > root ? 1 : -1, root);
  return Number.isNaN(increment) ? increment : narrow(root + BigInt(increment));
}
