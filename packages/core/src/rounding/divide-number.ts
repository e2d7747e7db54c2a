// Rounded quotients that need no bigint.
import { POWERS_OF_TEN } from "../integer/powers.js";
import { isNearest, roundingIncrement } from "./increment.js";
import type { Rounding, RoundingRule } from "./modes.js";

/** 1.5 × 2^52. Doubles of this size have no fraction, so adding it rounds half to even. */
const ROUNDER = 6755399441055744;

/**
 * An exact value rounded to an integer, the nearest unless told, or no finite number if its estimate cannot tell. That
 * may have been rounded six times, each time by at most 2^-53 of it. Beside a tie, the exact value is then strictly
 * between the two bounds.
 */
export function roundEstimate(estimate: number, rounding?: Rounding): number {
  const shifted = rounding === undefined ? estimate : estimate + shiftOf(rounding, estimate);
  const inner = shifted * 0.999999999999998 + ROUNDER;
  return inner === shifted * 1.000000000000002 + ROUNDER ? inner - ROUNDER : Number.NaN;
}

/** To round a fraction in one direction is to round to nearest from half a unit further that way. */
function shiftOf(rounding: Rounding, estimate: number): number {
  if (rounding === "halfExpand" || rounding === "halfEven") return 0;
  if (rounding === "trunc") return Math.sign(estimate) / -2;
  if (rounding === "expand") return Math.sign(estimate) / 2;
  if (rounding === "halfTrunc" || rounding === "halfCeil" || rounding === "halfFloor") return 0;
  return rounding === "floor" ? -0.5 : rounding === "ceil" ? 0.5 : Number.NaN;
}

/** A safe integer over a whole double that is not zero, rounded to an integer. NaN if `"exact"` would have to round. */
export function divideNumber(dividend: number, divisor: number, mode: RoundingRule): number {
  // The hardware rounds, with no branch on the sign or the remainder to mispredict.
  const quotient = dividend / divisor;
  // Below 2^51 a quotient that is no tie lies 1 / (2 × divisor) or more from one, and the division errs by less.
  const nearest = quotient + ROUNDER - ROUNDER;
  const isDecided = mode === "halfEven" || (mode === "halfExpand" && Math.abs(quotient - nearest) < 0.5);
  if (isDecided && Math.abs(dividend) < 2 ** 51) return nearest;
  return divideByRemainder(divisor < 0 ? -dividend : dividend, Math.abs(divisor), mode);
}

function divideByRemainder(dividend: number, divisor: number, mode: RoundingRule): number {
  const magnitude = Math.abs(dividend);
  // Below 2^53 a quotient never rounds up to the next integer, so its floor is exact.
  let quotient = Math.floor(magnitude / divisor);
  const remainder = magnitude - quotient * divisor;
  if (remainder !== 0) quotient += roundingIncrement(mode, dividend < 0, 2 * remainder - divisor, quotient);
  return dividend < 0 ? 0 - quotient : quotient;
}

/**
 * `dividend * 10^shift / divisor` rounded to a safe integer, where doubles can decide that. Otherwise it
 * is NaN or ±Infinity. Each operand is a safe integer, or the product of two as a double.
 */
export function quickQuotient(dividend: number, divisor: number, shift: number, mode: RoundingRule): number {
  if (Math.abs(shift) > 22) return Number.NaN;
  const top = shift > 0 ? dividend * POWERS_OF_TEN[shift] : dividend;
  const bottom = shift < 0 ? divisor * POWERS_OF_TEN[-shift] : divisor;
  if (Math.abs(top) <= Number.MAX_SAFE_INTEGER && Math.abs(bottom) <= Number.MAX_SAFE_INTEGER) {
    return divideNumber(top, bottom, mode);
  }
  return isNearest(mode) ? roundEstimate(top / bottom) : Number.NaN;
}
