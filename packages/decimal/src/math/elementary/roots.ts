// Roots are taken on integers, so they have no error to bound: each is exact, or truncated and known to be.

import { hasMinus, isSpecial, magnitudeOf, narrow, pow10, widen } from "@denary/core/internal";
import { add } from "../../engine/arithmetic/add.js";
import { roundExactResult, roundInexactResult } from "../../engine/arithmetic/divide.js";
import { propagateNaN } from "../../engine/arithmetic/invalid.js";
import { roundOutOfRange, roundToEnvironment, roundValue, zero } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, Form, infinity, isInfinite, withSign } from "../../engine/form/form.js";
import { checkWorkingDigits, roundBeside } from "../correct-rounding.js";
import { integerCubeRoot } from "./integer-cube-root.js";
import { squareRootInMode } from "./square-root.js";

/** An exact root keeps its exponent as near as it can to a third of the argument's. */
export function cbrt(env: Environment, x: Form): Form {
  if (isSpecial(x)) return roundValue(env, x);
  const negative = hasMinus(x.units);
  const ideal = Math.floor(x.exponent / 3);
  if (x.units === 0) return zero(env, negative, ideal);

  const adjusted = Math.floor(adjustedOf(x) / 3);
  const outOfRange = roundOutOfRange(env, negative, adjusted, adjusted);
  if (outOfRange !== undefined) return outOfRange;
  const cube = widen(magnitudeOf(x.units)) * pow10(x.exponent - 3 * ideal);
  // The integer root has one digit more than the result keeps.
  const exponent = env.lowestExponent(adjusted) - 1;
  const shift = 3 * (ideal - exponent);
  if (shift > 600) {
    // Far more digits are wanted than an exact root would have, so it pays to look for one first.
    const { root, isExact } = integerCubeRoot(cube);
    if (isExact) return roundToEnvironment(env, narrow(negative ? -root : root), ideal);
    checkWorkingDigits(adjusted - exponent);
  }
  const scaled = shift >= 0 ? cube * pow10(shift) : cube / pow10(-shift);
  const { root, isExact } = integerCubeRoot(scaled);
  return isExact && (shift >= 0 || scaled * pow10(-shift) === cube)
    ? roundExactResult(env, narrow(negative ? -root : root), exponent, ideal)
    : roundInexactResult(env, negative, root, exponent);
}

/** An exact result keeps its exponent as near as it can to the lower of the two. */
export function hypot(env: Environment, a: Form, b: Form): Form {
  if (isSpecial(a) || isSpecial(b)) {
    // An infinite side decides it, whatever a quiet NaN may stand for.
    const hasInfinity = (isInfinite(a) || isInfinite(b)) && !a.nan?.signaling && !b.nan?.signaling;
    return hasInfinity ? infinity(false) : propagateNaN(env, a, b)!;
  }
  if (a.units === 0 || b.units === 0) return add(env, withSign(a, false), withSign(b, false));

  const orderOfA = adjustedOf(a);
  const orderOfB = adjustedOf(b);
  const top = Math.max(orderOfA, orderOfB);
  const exponent = Math.min(a.exponent, b.exponent);
  // The result exceeds the long side by less than short^2 / long, which is below 10^excess.
  const excess = 2 * Math.min(orderOfA, orderOfB) + 2 - top;
  const decided = roundBeside(env, withSign(orderOfA > orderOfB ? a : b, false), 1, excess);
  if (decided !== undefined) return decided;
  // An exact result would exceed it by a multiple of 10^exponent. So either the operands' digits or the
  // limit bound the gap that is filled with zeros below.
  if (excess <= exponent) checkWorkingDigits(top - env.lowestExponent(top));
  const left = widen(a.units) * pow10(a.exponent - exponent);
  const right = widen(b.units) * pow10(b.exponent - exponent);
  return squareRootInMode(env, new Form(narrow(left * left + right * right), 2 * exponent));
}
