import {
  compareShifted,
  hasMinus,
  isSpecial,
  MAX_EXPONENT,
  magnitudeOf,
  narrow,
  POWERS_OF_TEN,
  pow10,
  widen,
} from "@denary/core/internal";
import { DIVISION_IMPOSSIBLE, DIVISION_UNDEFINED } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { EXACT } from "../environment/variants.js";
import { adjustedOf, type Form } from "../form/form.js";
import { add } from "./add.js";
import { isImpossible } from "./divide-integer.js";
import { invalid, propagateNaN } from "./invalid.js";
import { pad, roundToEnvironment, roundValue, zero } from "./round.js";

/** A number with the same remainder as 10^exponent, by squaring, so that an exponent costs only its logarithm. */
function reducedPowerOfTen(exponent: number, modulus: bigint): bigint {
  if (exponent <= 400) return pow10(exponent);
  const root = reducedPowerOfTen(Math.floor(exponent / 2), modulus);
  return (root * root * pow10(exponent % 2)) % modulus;
}

/** What the half-even quotient leaves, from the remainder by twice the divisor. `undefined` if it is too long. */
export function toNearest(
  env: Environment,
  a: Form,
  b: Form,
  byTwice: bigint,
  divisor: bigint,
  anyQuotient: boolean,
): bigint | undefined {
  const isOdd = byTwice >= divisor;
  const rest = isOdd ? byTwice - divisor : byTwice;
  if (rest * 2n < divisor || (rest * 2n === divisor && !isOdd)) return rest;
  // Rounding up makes the quotient too long only from a run of nines, where a's digits reach b's.
  if (!anyQuotient && a.exponent <= adjustedOf(b)) {
    const dividend = widen(magnitudeOf(a.units)) * pow10(Math.max(a.exponent - b.exponent, 0));
    if (compareShifted(narrow(divisor), env.precision, narrow(dividend - rest + divisor)) <= 0)
      return undefined;
  }
  return rest - divisor;
}

/** The quick twin of `remainderOf`, where both units are safe integers once aligned, so that `%` is exact. Else NaN. */
function quickRemainder(a: Form, b: Form, exponent: number): number {
  if (typeof a.units !== "number" || typeof b.units !== "number") return Number.NaN;
  if (Math.abs(a.exponent - b.exponent) >= POWERS_OF_TEN.length) return Number.NaN;
  const dividend = a.units * POWERS_OF_TEN[a.exponent - exponent];
  const divisor = b.units * POWERS_OF_TEN[b.exponent - exponent];
  return Math.abs(dividend) + Math.abs(divisor) <= Number.MAX_SAFE_INTEGER ? dividend % divisor : Number.NaN;
}

/**
 * What the integer quotient leaves: the truncated one, unless given `toNearest`, which Decimal alone need not bundle.
 * The specification refuses a quotient longer than the precision, and IEEE 754 takes any.
 */
export function remainderOf(
  env: Environment,
  a: Form,
  b: Form,
  nearest: typeof toNearest | undefined,
  anyQuotient: boolean,
): Form {
  if (isSpecial(a) || isSpecial(b))
    return propagateNaN(env, a, b) ?? (isSpecial(a) ? invalid(env) : roundValue(env, a));
  if (b.units === 0) return invalid(env, a.units === 0 ? DIVISION_UNDEFINED : 0);
  if (!anyQuotient && isImpossible(env, a, b)) return invalid(env, DIVISION_IMPOSSIBLE);
  const exponent = Math.min(a.exponent, b.exponent);
  const quick = nearest ? Number.NaN : quickRemainder(a, b, exponent);
  if (quick === 0) return zero(env, hasMinus(a.units), exponent);
  if (!Number.isNaN(quick)) return roundToEnvironment(env, quick, exponent);
  if (a.units === 0 || adjustedOf(a) < adjustedOf(b) - 1)
    return roundToEnvironment(env, pad(a.units, a.exponent - exponent), exponent);

  const dividend = widen(magnitudeOf(a.units));
  const divisor = widen(pad(magnitudeOf(b.units), b.exponent - exponent));
  // The remainder by twice the divisor also tells whether the quotient is odd.
  const modulus = nearest ? divisor * 2n : divisor;
  const reduced = (dividend * reducedPowerOfTen(a.exponent - exponent, modulus)) % modulus;
  const rest = nearest ? nearest(env, a, b, reduced, divisor, anyQuotient) : reduced;
  if (rest === undefined) return invalid(env, DIVISION_IMPOSSIBLE);
  const negative = hasMinus(a.units);
  return rest === 0n
    ? zero(env, negative, exponent)
    : roundToEnvironment(env, narrow(negative ? -rest : rest), exponent);
}

export function remainder(env: Environment, a: Form, b: Form): Form {
  return remainderOf(env, a, b, undefined, false);
}

export function remainderNear(env: Environment, a: Form, b: Form): Form {
  return remainderOf(env, a, b, toNearest, false);
}

/** Wide enough to hold any remainder exactly. */
const UNROUNDED = /* @__PURE__ */ EXACT.with({ emin: -2 * MAX_EXPONENT, emax: 2 * MAX_EXPONENT });

/** What the floored quotient leaves, with the divisor's sign. An infinite divisor leaves the dividend. */
export function modulo(env: Environment, a: Form, b: Form, anyQuotient = false): Form {
  if (isSpecial(a) || isSpecial(b) || b.units === 0 || (!anyQuotient && isImpossible(env, a, b)))
    return remainderOf(env, a, b, undefined, anyQuotient);
  const rest = remainderOf(UNROUNDED, a, b, undefined, true);
  const negative = hasMinus(b.units);
  if (rest.units === 0) return zero(env, negative, rest.exponent);
  return hasMinus(rest.units) === negative ? roundValue(env, rest) : add(env, rest, b);
}
