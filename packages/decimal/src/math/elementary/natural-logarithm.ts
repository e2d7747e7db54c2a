import {
  addCoefficients,
  digitCount,
  hasMinus,
  isSpecial,
  magnitudeOf,
  narrow,
  pow10,
} from "@denary/core/internal";
import { invalid } from "../../engine/arithmetic/invalid.js";
import { roundToEnvironment, roundValue } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, Form, infinity } from "../../engine/form/form.js";
import {
  BITS_PER_DIGIT,
  checkWorkingDigits,
  type Enclosure,
  forFunctions,
  roundBeside,
  roundCorrectly,
} from "../correct-rounding.js";
import { ln10, lnFixed, toFixedPoint } from "../fixed-point.js";

/** `x - 1` exactly, if a positive x is from 0.1 to 10, where its logarithm may be tiny. */
export function offsetFromOne(x: Form): Form | undefined {
  const adjusted = adjustedOf(x);
  if (adjusted !== 0 && adjusted !== -1) return undefined;
  return new Form(addCoefficients(x.units, narrow(-pow10(-x.exponent))), x.exponent);
}

/** ln x for a positive x, within 16 ulps. */
export function logarithmFixed(x: Form, bits: number): bigint {
  // x = m * 10^k, with m from 1 to 10, or from 0.1 to 1 where k = 0 will do. The 1 ulp of m becomes at
  // most 11, lnFixed adds 2, and k * ln 10, with 60 more bits, adds 2.
  const adjusted = adjustedOf(x);
  const k = adjusted === -1 ? 0 : adjusted;
  const ofMantissa = lnFixed(toFixedPoint(x, bits, k), bits);
  return k === 0 ? ofMantissa : ofMantissa + ((BigInt(k) * ln10(bits + 60)) >> 60n);
}

/** Encloses ln x, for a positive x that is not 1, to `wanted` significant bits. */
export function encloseLn(x: Form, wanted: number): Enclosure {
  const offset = offsetFromOne(x);
  const zeros = offset === undefined ? 0 : Math.max(0, -adjustedOf(offset));
  if (offset !== undefined && (zeros - 1) * BITS_PER_DIGIT > wanted + 8) {
    // ln(1 + d) is d within d^2, which is under 1 ulp of d's leading digits.
    const bits = wanted + 4;
    return { value: toFixedPoint(offset, bits, -zeros), error: 2n, bits, exponent: -zeros };
  }
  checkWorkingDigits(zeros);
  const bits = wanted + 8 + Math.ceil(zeros * BITS_PER_DIGIT);
  return { value: logarithmFixed(x, bits), error: 16n, bits, exponent: 0 };
}

/** The logarithm in any base of what is not positive and finite. */
export function logarithmSpecial(env: Environment, x: Form): Form | undefined {
  if (x.units === 0) return infinity(true);
  if (hasMinus(x.units)) return invalid(env);
  return isSpecial(x) ? roundValue(env, x) : undefined;
}

export const naturalLogarithm = /* @__PURE__ */ forFunctions((env: Environment, x: Form): Form => {
  const special = logarithmSpecial(env, x);
  if (special !== undefined) return special;
  const offset = offsetFromOne(x);
  if (offset?.units === 0) return roundToEnvironment(env, 0, 0);
  // For any other rational x, ln x is irrational. For a small d, ln(1 + d) is below d by less than d^2.
  return (
    (offset && roundBeside(env, offset, -1, 2 * adjustedOf(offset) + 2)) ??
    roundCorrectly(env, (bits) => encloseLn(x, bits))
  );
});

/** Whether the magnitude of a finite value is a power of ten. */
export function isPowerOfTen(x: Form): boolean {
  return magnitudeOf(x.units) === narrow(pow10(digitCount(x.units) - 1));
}

/** An enclosure divided by a constant of at least 1/2 that is good to 2 ulps, as `constant` gives. */
export function divideByConstant(
  { value, error, bits, exponent }: Enclosure,
  divisor: (bits: number) => bigint,
): Enclosure {
  // The values are below 2^60, so with 64 more bits the divisor's error adds less than 1 ulp.
  return { value: (value << BigInt(bits + 64)) / divisor(bits + 64), error: 2n * error + 2n, bits, exponent };
}

export const commonLogarithm = /* @__PURE__ */ forFunctions((env: Environment, x: Form): Form => {
  const special = logarithmSpecial(env, x);
  if (special !== undefined) return special;
  // For any other rational x, log10 x is irrational.
  if (isPowerOfTen(x)) return roundToEnvironment(env, adjustedOf(x), 0);
  return roundCorrectly(env, (bits) => divideByConstant(encloseLn(x, bits), ln10));
});
