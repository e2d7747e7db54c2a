// Rounded quotients that need no bigint.
import { POWERS_OF_TEN } from "../integer/powers.js";
import { isNearest, roundingIncrement } from "./increment.js";
import type { RoundingRule } from "./modes.js";

/** 1.5 × 2^52. Doubles of this size have no fraction, so adding it rounds half to even. */
export const ROUNDER = 6755399441055744;

/** A safe integer over a whole double that is not zero, rounded to an integer. NaN if `"exact"` would have to round. */
export function divideNumber(dividend: number, divisor: number, mode: RoundingRule): number {
  // A quotient that is no tie lies 1 / (2 × divisor) or more from one, and below 2^51 the division errs by less.
  // So the hardware can round, with no branch on the sign or the remainder to mispredict.
  const quotient = dividend / divisor;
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
  // Four roundings err by less than a part in 2^50, so an estimate further than that from a tie decides.
  const estimate = top / bottom;
  const nearest = estimate + ROUNDER - ROUNDER;
  const isDecided = Math.abs(estimate - nearest) + Math.abs(estimate) / 2 ** 50 < 0.5;
  return isDecided && isNearest(mode) ? nearest : Number.NaN;
}
