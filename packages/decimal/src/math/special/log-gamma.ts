// ln |Γ(x)|, for every x.
import { hasMinus, isSpecial, nearestDouble } from "@denary/core/internal";
import { roundToEnvironment, roundValue } from "../../engine/arithmetic/round.js";
import { DIVISION_BY_ZERO } from "../../engine/environment/conditions.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, type Form, infinity, withSign } from "../../engine/form/form.js";
import { sincFixed } from "../circular/series.js";
import { BITS_PER_DIGIT, type Enclosure, roundCorrectly } from "../correct-rounding.js";
import { logarithmFixed } from "../elementary/natural-logarithm.js";
import { lnFixed, toFixedPoint } from "../fixed-point.js";
import { piFixed } from "../pi.js";
import { negatedIf, times } from "./enclosure.js";
import { splitAtNearestInteger } from "./nearest-integer.js";
import { lnGammaFixed } from "./stirling.js";

/** ln(|sin πd| / π), for 0 < |d| <= 1/2, within 24 ulps. */
function lnSine(offset: Form, bits: number): bigint {
  const d = withSign(offset, false);
  // The square is within 2 ulps, so sin(πd) / πd, which is above 0.6, is within 3, and its logarithm within 7.
  const angle = (toFixedPoint(d, bits + 8) * piFixed(bits + 8)) >> BigInt(bits + 8);
  const quotient = sincFixed((angle * angle) >> BigInt(bits + 16), bits);
  return logarithmFixed(d, bits) + lnFixed(quotient, bits);
}

/** Encloses ln |Γ(x)| to about `wanted` bits after the point. x is `offset` from an integer, and no pole. */
export function encloseLogGamma(x: Form, offset: Form, wanted: number): Enclosure {
  const bits = Math.max(64, wanted + 8);
  const adjusted = adjustedOf(x);
  const fixed = toFixedPoint(x, bits);
  const one = 1n << BigInt(bits);
  let value: bigint;
  if (adjusted < -1) value = lnGammaFixed(one + fixed, bits) - logarithmFixed(withSign(x, false), bits);
  else if (fixed > 0n) value = lnGammaFixed(fixed, bits);
  // Euler's reflection: Γ(x) Γ(1 - x) = π / sin πx.
  else value = -lnGammaFixed(one - fixed, bits) - lnSine(offset, bits);
  // The terms are within 26 ulps. The slope that magnifies the argument's 1 ulp is below 11, or its logarithm.
  return { value, error: BigInt(40 + 3 * Math.max(0, adjusted)), bits, exponent: 0 };
}

/** For |x| > 2^(bits + 32), all but x (ln |x| - 1) is less than 1 ulp of x's leading digits. */
function encloseHuge(x: Form, bits: number): Enclosure {
  const size = withSign(x, false);
  const exponent = adjustedOf(x);
  const product = times(
    { value: toFixedPoint(size, bits, exponent), error: 1n, bits, exponent },
    { value: logarithmFixed(size, bits) - (1n << BigInt(bits)), error: 17n, bits, exponent: 0 },
  );
  return negatedIf(hasMinus(x.units), product);
}

/**
 * Encloses ln Γ(root + d), where the root is 1 or 2 and |d| < 2^-bits, with no more work for a smaller d.
 * The slope of a chord of length h is within h of the slope at the root, so a chord of 1 ulp stands in.
 */
function encloseBesideRoot(root: number, d: Form, bits: number): Enclosure {
  const slope = lnGammaFixed((BigInt(root) << BigInt(2 * bits)) + (1n << BigInt(bits)), 2 * bits);
  const exponent = adjustedOf(d);
  // The slope is within 4 ulps and below 1, and the digits of d are within 1 and below 10.
  return { value: (slope * toFixedPoint(d, bits, exponent)) >> BigInt(bits), error: 44n, bits, exponent };
}

export function lgamma(env: Environment, x: Form): Form {
  if (isSpecial(x)) return x.nan ? roundValue(env, x) : infinity(false);
  const { nearest, offset } = splitAtNearestInteger(x);
  const whole = nearestDouble(nearest.units, nearest.exponent);
  const isByRoot = whole === 1 || whole === 2;
  if (offset.units === 0 && isByRoot) return roundToEnvironment(env, 0, 0);
  if (offset.units === 0 && whole <= 0) {
    env.raised |= DIVISION_BY_ZERO;
    return infinity(false);
  }
  // The result has at least `size` bits before the point, or beside a root about `zeros` zeros after it.
  const size = Math.floor(Math.max(0, adjustedOf(x) - 1) * BITS_PER_DIGIT);
  const zeros = isByRoot ? Math.floor((-adjustedOf(offset) - 1) * BITS_PER_DIGIT) : 0;
  return roundCorrectly(env, (wanted) => {
    const bits = wanted + 32;
    if (size > bits + 32) return encloseHuge(x, bits);
    if (zeros > bits) return encloseBesideRoot(whole, offset, bits);
    return encloseLogGamma(x, offset, wanted + zeros - size);
  });
}
