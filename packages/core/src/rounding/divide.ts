import { type Coefficient, narrow, signOf, widen } from "../integer/coefficient.js";
import { bitLength } from "../integer/digits.js";
import { isExactQuotient } from "../integer/exact-quotient.js";
import { pow10 } from "../integer/powers.js";
import { divideNumber, quickQuotient } from "./divide-number.js";
import { isNearest, roundingIncrement } from "./increment.js";
import type { RoundingRule } from "./modes.js";

/** The quotient rounded to an integer, or `undefined` if `"exact"` would have to round. The divisor is not zero. */
export function divideBigint(dividend: bigint, divisor: bigint, mode: RoundingRule): bigint | undefined {
  if (mode === "trunc") return dividend / divisor;
  // Counting halves takes fewer bigint operations than finding the remainder and comparing it.
  const twice = dividend + dividend;
  const halves = twice / divisor;
  const isWhole = isExactQuotient(halves, twice, divisor);
  if (!isWhole && isNearest(mode)) return (halves < 0n ? halves : halves + 1n) >> 1n;
  const isOdd = BigInt.asUintN(1, halves) === 1n;
  const quotient = halves / 2n;
  if (isWhole && !isOdd) return quotient;
  const negative = dividend < 0n !== divisor < 0n;
  const increment = roundingIncrement(mode, negative, isOdd ? +!isWhole : -1, quotient);
  if (increment === 0) return quotient;
  return increment === 1 ? quotient + (negative ? -1n : 1n) : undefined;
}

/** Half of each power of ten, filled on first use. */
const halfPowers: bigint[] = [];

/** `value / 10^count`, rounded as by `divideBigint`. The count is positive. */
export function dropDigits(value: bigint, count: number, mode: RoundingRule): bigint | undefined {
  // Past eight digits a tie is a multiple of 2^8. Any other value needs no remainder to find its nearest.
  if (!isNearest(mode) || count <= 8 || count >= 200 || BigInt.asUintN(8, value) === 0n) {
    return divideBigint(value, pow10(count), mode);
  }
  while (halfPowers.length <= count) halfPowers.push(pow10(halfPowers.length) / 2n);
  const nudged = value < 0n ? value - halfPowers[count] : value + halfPowers[count];
  // Two divisions by one 64-bit word take half as long as one by two words.
  return count > 19 && count <= 38 ? nudged / pow10(19) / pow10(count - 19) : nudged / pow10(count);
}

/** Up to this shift, building the power of ten is cheaper than finding out whether it is needed. */
const SHORT_SHIFT = 160;

/**
 * `dividend * 10^shift / divisor`, rounded to an integer, in time that depends on the digits alone.
 * The divisor is not zero.
 *
 * Two results are signals, which fail every range check, and which the caller turns into an error that
 * names its operation: NaN if `"exact"` would have to round, and ±Infinity in place of a result that
 * has more than `maxDigits` digits. One that is cheap to compute may be returned all the same.
 */
export function scaledQuotient(
  dividend: Coefficient,
  divisor: Coefficient,
  shift: number,
  mode: RoundingRule,
  maxDigits: number,
): Coefficient {
  if (typeof dividend === "number" && typeof divisor === "number") {
    const quick = quickQuotient(dividend, divisor, shift, mode);
    if (!Number.isNaN(quick)) return quick;
  }
  if (Math.abs(shift) > SHORT_SHIFT) {
    const sign = signOf(dividend) * signOf(divisor);
    if (sign === 0) return 0;
    // This is the logarithm of the quotient's magnitude, to within a third.
    const order = (bitLength(widen(dividend)) - bitLength(widen(divisor))) * Math.log10(2) + shift;
    if (order > maxDigits + 1) return sign * Number.POSITIVE_INFINITY;
    // Everything between zero and a tenth rounds as a tenth does.
    if (order < -2) return divideNumber(sign, 10, mode);
  }
  const top = shift > 0 ? widen(dividend) * pow10(shift) : widen(dividend);
  if (shift >= 0 && divisor === 1) return narrow(top);
  const quotient =
    divisor === 1
      ? dropDigits(top, -shift, mode)
      : divideBigint(top, shift < 0 ? widen(divisor) * pow10(-shift) : widen(divisor), mode);
  return quotient === undefined ? Number.NaN : narrow(quotient);
}

/** Whether a result of `scaledQuotient` is NaN or ±Infinity. */
export function isSignal(result: Coefficient): result is number {
  return typeof result === "number" && !Number.isFinite(result);
}
