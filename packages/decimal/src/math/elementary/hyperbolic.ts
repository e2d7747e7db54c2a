// At any rational x but zero these are irrational, as e^x is transcendental.
import { hasMinus, isSpecial, signOf } from "@denary/core/internal";
import { roundToEnvironment, roundValue, zero } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, type Form, integer, withSign } from "../../engine/form/form.js";
import { type Enclosure, roundBeside, roundCorrectly } from "../correct-rounding.js";
import { toFixedPoint } from "../fixed-point.js";
import { growthOutOfRange, roundBesideLimit } from "./exponentials.js";
import { encloseExp } from "./natural-exponential.js";
import { roundNearIdentity } from "./near-identity.js";
import { shrink } from "./scaling.js";

/**
 * Encloses sinh x if `isOdd`, and otherwise cosh x, for |x| < 2^56.
 *
 * The mantissa of e^|x| is at least 1, so its reciprocal has the same error, and under 3 ulps more from the
 * two divisions. One more fraction bit halves their sum.
 */
function encloseHalfSum(x: Form, isOdd: boolean, bits: number): Enclosure {
  const t = toFixedPoint(x, bits);
  const { value: rising, error, exponent } = encloseExp(t < 0n ? -t : t, 1n, bits);
  const falling = shrink((1n << BigInt(2 * bits)) / rising, 2 * exponent, bits);
  const value = !isOdd ? rising + falling : t < 0n ? falling - rising : rising - falling;
  return { value, error: 2n * error + 3n, bits: bits + 1, exponent };
}

export function sinh(env: Environment, x: Form): Form {
  if (isSpecial(x)) return roundValue(env, x);
  if (x.units === 0) return zero(env, hasMinus(x.units), 0);
  const sign = signOf(x.units);
  return (
    growthOutOfRange(env, sign < 0, x, sign) ??
    roundNearIdentity(env, x, sign, 3, (bits) => encloseHalfSum(x, true, bits))
  );
}

export function cosh(env: Environment, x: Form): Form {
  if (isSpecial(x)) return roundValue(env, x.nan ? x : withSign(x, false));
  if (x.units === 0) return roundToEnvironment(env, 1, 0);
  // Below 1, cosh x - 1 < x^2.
  return (
    roundBeside(env, integer(1), 1, 2 * adjustedOf(x) + 2) ??
    growthOutOfRange(env, false, x, signOf(x.units)) ??
    roundCorrectly(env, (bits) => encloseHalfSum(x, false, bits + 8))
  );
}

/** Encloses tanh x, for |x| < 2^55, as ±(1 - u) / (1 + u) with u = e^(-2|x|). That at most doubles u's error. */
function encloseTanh(x: Form, bits: number): Enclosure {
  const twice = toFixedPoint(x, bits + 1);
  const { value, error, exponent } = encloseExp(twice < 0n ? twice : -twice, 1n, bits);
  const u = shrink(value, -exponent, bits);
  const width = BigInt(bits);
  const one = 1n << width;
  const quotient = ((twice < 0n ? u - one : one - u) << width) / (one + u);
  return { value: quotient, error: 2n * error + 4n, bits, exponent: 0 };
}

export function tanh(env: Environment, x: Form): Form {
  if (isSpecial(x))
    return x.nan ? roundValue(env, x) : roundToEnvironment(env, hasMinus(x.units) ? -1 : 1, 0);
  if (x.units === 0) return zero(env, hasMinus(x.units), 0);
  const sign = signOf(x.units);
  return (
    roundBesideLimit(env, sign, x, 2) ?? roundNearIdentity(env, x, -sign, 3, (bits) => encloseTanh(x, bits))
  );
}
