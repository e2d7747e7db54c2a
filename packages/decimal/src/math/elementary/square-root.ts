import { hasMinus, isqrt, isSpecial, narrow, pow10, widen } from "@denary/core/internal";
import { roundExactResult, roundInexactResult } from "../../engine/arithmetic/divide.js";
import { invalid } from "../../engine/arithmetic/invalid.js";
import { roundOutOfRange, roundToEnvironment, roundValue, zero } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, type Form } from "../../engine/form/form.js";
import { checkWorkingDigits, forFunctions } from "../correct-rounding.js";

/** Above this many digits, it pays to ask first whether the root is exact. */
const LONG_ROOT = 200;

/** The square root in the environment's own mode, even under a Context. */
export function squareRootInMode(env: Environment, x: Form): Form {
  const ideal = Math.floor(x.exponent / 2);
  if (x.units === 0) return zero(env, hasMinus(x.units), ideal);
  if (hasMinus(x.units)) return invalid(env);
  if (isSpecial(x)) return roundValue(env, x);

  const square = widen(x.units) * pow10(x.exponent - 2 * ideal);
  const adjusted = Math.floor(adjustedOf(x) / 2);
  const outOfRange = roundOutOfRange(env, false, adjusted, adjusted);
  if (outOfRange !== undefined) return outOfRange;
  // The integer root has one digit more than the result keeps, and is exact or truncated.
  const exponent = env.lowestExponent(adjusted) - 1;
  if (adjusted - exponent > LONG_ROOT) {
    const root = isqrt(square);
    if (root * root === square) return roundToEnvironment(env, narrow(root), ideal);
    checkWorkingDigits(adjusted - exponent);
  }
  const shift = 2 * (ideal - exponent);
  const scaled = shift >= 0 ? square * pow10(shift) : square / pow10(-shift);
  const root = isqrt(scaled);
  const isExact = root * root === scaled && (shift >= 0 || scaled * pow10(-shift) === square);
  return isExact
    ? roundExactResult(env, narrow(root), exponent, ideal)
    : roundInexactResult(env, false, root, exponent);
}

export const squareRoot = /* @__PURE__ */ forFunctions(squareRootInMode);
