// Each is the logarithm of an algebraic number, and so is irrational wherever it is not zero.
import { hasMinus, isqrt, isSpecial, narrow, pow10, widen } from "@denary/core/internal";
import { compareValues } from "../../engine/arithmetic/compare.js";
import { invalid } from "../../engine/arithmetic/invalid.js";
import { roundValue, zero } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, Form, integer, withSign } from "../../engine/form/form.js";
import { BITS_PER_DIGIT, type Enclosure, roundBeside, roundCorrectly } from "../correct-rounding.js";
import { toFixedPoint } from "../fixed-point.js";
import { pole } from "./logarithms.js";
import { offsetFromOne } from "./natural-logarithm.js";
import { roundNearIdentity } from "./near-identity.js";
import { lnScaled, shrink } from "./scaling.js";

/**
 * ln(x + root) for a positive x, where root is sqrt(x^2 + addend) and the addend is ±1.
 * It is within 50 ulps, times x / root where that is above 1.
 */
function lnOfRootSum(x: Form, addend: bigint, bits: number): bigint {
  // Divided by 10^k, x is below 1 and the sum is from 0.1 to 2.5. The sum is off by 2 + 2x / root ulps,
  // which the logarithm's slope, at most 10, magnifies.
  const k = Math.max(0, adjustedOf(x) + 1);
  const mantissa = toFixedPoint(x, bits, k);
  const root = isqrt(mantissa * mantissa + shrink(addend << BigInt(2 * bits), 2 * k, 2 * bits));
  return lnScaled(mantissa + root, k, bits);
}

export function asinh(env: Environment, x: Form): Form {
  if (isSpecial(x)) return roundValue(env, x);
  const negative = hasMinus(x.units);
  if (x.units === 0) return zero(env, negative, 0);
  return roundNearIdentity(env, x, negative ? 1 : -1, 3, (bits) => {
    const value = lnOfRootSum(withSign(x, false), 1n, bits);
    return { value: negative ? -value : value, error: 50n, bits, exponent: 0 };
  });
}

/** Encloses acosh x, where x - 1 is at least 10^-zeros. Then x / root is below 1.2 * 10^(zeros / 2). */
function encloseAcosh(x: Form, zeros: number, wanted: number): Enclosure {
  const bits = wanted + 8 + Math.ceil(zeros * BITS_PER_DIGIT);
  return { value: lnOfRootSum(x, -1n, bits), error: 60n * pow10((zeros + 1) >> 1), bits, exponent: 0 };
}

/** acosh(1 + d) for a d below 0.1. It is under sqrt(2d) by less than d times that root. */
function acoshNearOne(env: Environment, x: Form, d: Form): Form {
  const zeros = -adjustedOf(d);
  const half = Math.floor(d.exponent / 2);
  const square = 2n * widen(d.units) * pow10(d.exponent - 2 * half);
  const root = isqrt(square);
  const anchor = root * root === square ? new Form(narrow(root), half) : undefined;
  return (
    (anchor && roundBeside(env, anchor, -1, adjustedOf(anchor) - zeros + 2)) ??
    roundCorrectly(env, (bits) => {
      if ((zeros - 2) * BITS_PER_DIGIT < bits) return encloseAcosh(x, zeros, bits);
      // Scaled, the root is from 1 to 15. It is within 2 ulps, and acosh is under it by less than 2 more.
      const exponent = Math.floor(-zeros / 2);
      return { value: isqrt(toFixedPoint(d, 2 * bits + 1, 2 * exponent)), error: 4n, bits, exponent };
    })
  );
}

export function acosh(env: Environment, x: Form): Form {
  const side = compareValues(x, integer(1));
  if (side <= 0) return side === 0 ? zero(env, false, 0) : invalid(env);
  if (isSpecial(x)) return roundValue(env, x);
  const offset = offsetFromOne(x);
  return offset !== undefined && adjustedOf(offset) < -1
    ? acoshNearOne(env, x, offset)
    : roundCorrectly(env, (bits) => encloseAcosh(x, 1, bits));
}

/** ln((1 + x) / (1 - x)) for 0 < x < 1, within 17 ulps. */
function lnOfRatio(x: Form, bits: number): bigint {
  // From 0.1 up, 1 - x is exact, and is scaled to a mantissa from 1 to 10. The ratio is above 0.1, so the
  // division costs 10 ulps of the logarithm, its two operands under 3, and lnScaled 4.
  const width = BigInt(bits);
  const one = 1n << width;
  const fixed = toFixedPoint(x, bits);
  const offset = offsetFromOne(x);
  const order = offset === undefined ? 0 : adjustedOf(offset);
  const divisor = offset === undefined ? one - fixed : -toFixedPoint(offset, bits, order);
  return lnScaled(((one + fixed) << width) / divisor, -order, bits);
}

export function atanh(env: Environment, x: Form): Form {
  if (x.nan) return roundValue(env, x);
  const negative = hasMinus(x.units);
  if (x.units === 0) return zero(env, negative, 0);
  const magnitude = withSign(x, false);
  const side = compareValues(magnitude, integer(1));
  if (side >= 0) return side === 0 ? pole(env, negative) : invalid(env);
  return roundNearIdentity(env, x, negative ? -1 : 1, 3, (bits) => {
    const twice = lnOfRatio(magnitude, bits);
    return { value: negative ? -twice : twice, error: 17n, bits: bits + 1, exponent: 0 };
  });
}
