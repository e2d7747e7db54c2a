import { MAX_DIGITS } from "../limits.js";
import type { Coefficient } from "./coefficient.js";
import { POWERS_OF_TEN, pow10 } from "./powers.js";

/** The number of bits in the magnitude: 0 for zero. */
export function bitLength(value: bigint): number {
  let rest = value < 0n ? -value : value;
  let bits = 0;
  // A shift costs only what it leaves, so a long value is cut down before it is printed.
  for (let step = 2 ** 29; rest >= pow10(128); step /= 2) {
    const high = rest >> BigInt(step);
    if (high !== 0n) [rest, bits] = [high, bits + step];
  }
  const hex = rest.toString(16);
  return bits + hex.length * 4 + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The number of decimal digits in the magnitude: 1 for zero. */
export function digitCount(value: Coefficient): number {
  if (typeof value === "number") {
    const magnitude = Math.abs(value);
    let count = magnitude < 1e8 ? (magnitude < 1e4 ? 1 : 5) : magnitude < 1e12 ? 9 : 13;
    while (magnitude >= POWERS_OF_TEN[count]) count++;
    return count;
  }
  const magnitude = value < 0n ? -value : value;
  // Values of one length tend to come in runs, so the last count is the best first guess.
  const guess = lastCount;
  if (magnitude < pow10(guess)) {
    if (magnitude >= pow10(guess - 1)) return guess;
    if (magnitude >= pow10(guess - 2)) return guess - 1;
  } else if (magnitude < pow10(guess + 1)) {
    return guess + 1;
  }
  return searchDigitCount(magnitude);
}

let lastCount = 34;

function searchDigitCount(magnitude: bigint): number {
  if (magnitude >= pow10(128)) {
    // The leading bits give the logarithm within 10^-6, which decides unless a power of ten is that near.
    const dropped = bitLength(magnitude) - 53;
    const order = Math.log10(Number(magnitude >> BigInt(dropped))) + dropped * Math.log10(2);
    const nearest = Math.round(order);
    return nearest + +(Math.abs(order - nearest) > 1e-6 ? order > nearest : magnitude >= pow10(nearest));
  }
  // Seven comparisons cost less than a conversion to a double and its logarithm.
  let order = 0;
  for (let step = 64; step > 0; step >>= 1) if (magnitude >= pow10(order + step)) order += step;
  lastCount = Math.max(order + 1, 2);
  return order + 1;
}

/** 2^3321928 is the last power of two below 10^1000000. */
const BITS_WITHIN_LIMIT = 3_321_928;

/** 10^1000000, made on first use. `pow10` would bring its cache into the smallest bundles. */
let limit: bigint | undefined;

/** Whether a coefficient has more digits than the limit. It takes constant time on one that has not. */
export function exceedsMaxDigits(value: Coefficient): boolean {
  if (typeof value === "number" || BigInt.asIntN(BITS_WITHIN_LIMIT, value) === value) return false;
  limit ??= 10n ** BigInt(MAX_DIGITS);
  return (value < 0n ? -value : value) >= limit;
}
