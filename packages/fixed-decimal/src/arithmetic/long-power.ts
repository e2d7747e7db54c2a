// A power whose exact value is too long to compute, such as a rate compounded every second of a year.
import {
  type Coefficient,
  digitCount,
  dropDigits,
  narrow,
  type RoundingRule,
  scaledQuotient,
} from "@denary/core/internal";
import type { Layout } from "../layout.js";

const MOST_WORKING_DIGITS = 100_000;

/** The positive value `digits * 10^exponent`. */
type Magnitude = readonly [digits: bigint, exponent: number];

/** A bound on `base^count` from below or above: every step keeps `precision` digits and rounds the same way. */
function powerBound(base: Magnitude, count: number, precision: number, side: "floor" | "ceil"): Magnitude {
  const shorten = (digits: bigint, exponent: number): Magnitude => {
    const extra = digitCount(digits) - precision;
    return extra > 0 ? [dropDigits(digits, extra, side)!, exponent + extra] : [digits, exponent];
  };
  const times = (a: Magnitude, b: Magnitude): Magnitude => shorten(a[0] * b[0], a[1] + b[1]);
  const factor = shorten(...base);
  let bound: Magnitude = [1n, 0];
  for (const bit of count.toString(2)) {
    bound = times(bound, bound);
    if (bit === "1") bound = times(bound, factor);
  }
  return bound;
}

/**
 * The units of `sign * base^count`, which are about 10^order, from bounds that tighten until both round alike.
 * Returns `undefined` if 100,000 digits do not decide it. The exact result must have more digits than that.
 */
export function longPowerUnits(
  { scale, maxDigits }: Layout,
  sign: 1 | -1,
  base: Magnitude,
  count: number,
  order: number,
  mode: RoundingRule,
): Coefficient | undefined {
  for (let precision = Math.ceil(Math.max(order, 0)) + 30; precision <= MOST_WORKING_DIGITS; precision *= 2) {
    // The exact result has more digits than these units, though a bound may happen not to.
    if (mode === "exact") return Number.NaN;
    const [low, high] = (["floor", "ceil"] as const).map((side) => {
      const [digits, exponent] = powerBound(base, Math.abs(count), precision, side);
      return count > 0
        ? scaledQuotient(narrow(BigInt(sign) * digits), 1, scale + exponent, mode, maxDigits)
        : scaledQuotient(sign, narrow(digits), scale - exponent, mode, maxDigits);
    });
    if (low === high) return low;
  }
  return undefined;
}
