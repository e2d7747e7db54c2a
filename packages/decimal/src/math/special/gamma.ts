import {
  digitCount,
  hasMinus,
  isSpecial,
  narrow,
  nearestDouble,
  pow10,
  signOf,
  widen,
} from "@denary/core/internal";
import { invalid } from "../../engine/arithmetic/invalid.js";
import { checkDigits, roundToEnvironment, roundValue } from "../../engine/arithmetic/round.js";
import { stripZeros } from "../../engine/arithmetic/trailing-zeros.js";
import { DIVISION_BY_ZERO } from "../../engine/environment/conditions.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, type Form, infinity, integer } from "../../engine/form/form.js";
import { BITS_PER_DIGIT, roundBeside, roundCorrectly } from "../correct-rounding.js";
import { encloseExp, expOutOfRange } from "../elementary/natural-exponential.js";
import { negatedIf } from "./enclosure.js";
import { encloseLogGamma } from "./log-gamma.js";
import { splitAtNearestInteger } from "./nearest-integer.js";

/** The product of the integers from `first` until `end`, in halves so that the factors are of like size. */
function productOf(first: number, end: number): bigint {
  if (end - first > 8) {
    const middle = (first + end) >> 1;
    return productOf(first, middle) * productOf(middle, end);
  }
  let product = 1n;
  for (let factor = first; factor < end; factor++) product *= BigInt(factor);
  return product;
}

/** ln Γ(x) for x >= 1, within 0.1 and the rounding of doubles. */
function roughLogGamma(x: number): number {
  return (x - 0.5) * (Math.log(x) - 1) + 0.42;
}

/** ln |Γ(x)| for |x| >= 10, within 2 and the rounding of doubles. */
function roughSize(x: Form, offset: Form): number {
  const size = nearestDouble(x.units, x.exponent);
  return size > 0 ? roughLogGamma(size) : -roughLogGamma(1 - size) - (adjustedOf(offset) + 0.4) * Math.LN10;
}

/**
 * Γ(n), unless it has too many digits to be a result or a tie: from n = 200 up it has more than n + 3,
 * even without its trailing zeros.
 */
function shortFactorial(env: Environment, n: number): Form | undefined {
  if (n > env.precision + 200) return undefined;
  checkDigits(roughLogGamma(n) / Math.LN10);
  return integer(narrow(productOf(2, n)));
}

/** Γ(n + d) for a tiny d is Γ(n) (1 + ψ(n) d + ...), where |ψ(n)| < 20, and is negative only at 1. */
function roundBesideFactorial(env: Environment, n: number, d: Form): Form | undefined {
  const anchor = shortFactorial(env, n);
  if (anchor === undefined) return undefined;
  return roundBeside(
    env,
    anchor,
    n === 1 ? -signOf(d.units) : signOf(d.units),
    adjustedOf(anchor) + adjustedOf(d) + 4,
  );
}

/**
 * Γ(d - n) for a tiny d is 1/d - 0.58, -1/d - 0.42 and 1/2d + 0.46 for n = 0, 1 and 2. Where that quotient
 * ends, retrying would need all the digits down to the units. From n = 3 on it has 3 in its divisor.
 */
function roundBesidePole(env: Environment, n: number, d: Form): Form | undefined {
  const { units, exponent } = stripZeros(d.units, d.exponent);
  const divisor = widen(units) * [1n, -1n, 2n][n];
  const places = Math.ceil(digitCount(divisor) * BITS_PER_DIGIT);
  // A longer divisor has a reciprocal too long to be a result or a tie.
  if (places > 8 * env.precision + 60 || env.places !== undefined) return undefined;
  const quotient = pow10(places) / divisor;
  if (quotient * divisor !== pow10(places)) return undefined;
  return roundBeside(env, stripZeros(narrow(quotient), -places - exponent), n === 2 ? 1 : -1, 0);
}

export function gamma(env: Environment, x: Form): Form {
  if (isSpecial(x)) return x.units === Number.NEGATIVE_INFINITY ? invalid(env) : roundValue(env, x);
  if (x.units === 0) {
    env.raised |= DIVISION_BY_ZERO;
    return infinity(hasMinus(x.units));
  }
  const { nearest, offset } = splitAtNearestInteger(x);
  const whole = nearestDouble(nearest.units, nearest.exponent);
  if (offset.units === 0 && whole < 0) return invalid(env);
  // The sign changes at each pole, and is negative just below 0.
  const negative = whole <= 0 && hasMinus(offset.units) === (widen(nearest.units) % 2n === 0n);
  // What passes this has a logarithm below 2^56, as `encloseExp` needs.
  let decided = adjustedOf(x) > 0 ? expOutOfRange(env, negative, roughSize(x, offset)) : undefined;
  if (offset.units === 0 && decided === undefined) {
    const exact = shortFactorial(env, whole);
    if (exact !== undefined) return roundToEnvironment(env, exact.units, 0);
  } else if (adjustedOf(offset) < -20 && whole >= -2) {
    decided ??=
      whole > 0 ? roundBesideFactorial(env, whole, offset) : roundBesidePole(env, 0 - whole, offset);
  }
  return (
    decided ??
    roundCorrectly(env, (wanted) => {
      const { value, error, bits } = encloseLogGamma(x, offset, wanted + 6);
      return negatedIf(negative, encloseExp(value, error, bits));
    })
  );
}
