// The specification's operations that set, read or move an exponent.
import { digitCount, hasMinus, isSpecial, nearestDouble } from "@denary/core/internal";
import { invalid, propagateNaN } from "../arithmetic/invalid.js";
import {
  checkDigits,
  hasMoreDigits,
  pad,
  roundToEnvironment,
  roundValue,
  shorten,
  zero,
} from "../arithmetic/round.js";
import { isInteger, withoutZeros } from "../arithmetic/trailing-zeros.js";
import { DIVISION_BY_ZERO, INEXACT, ROUNDED } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { adjustedOf, Form, infinity, signed } from "../form/form.js";

export function quantize(env: Environment, x: Form, pattern: Form): Form {
  return quantizeSpecial(env, x, pattern) ?? quantizeTo(env, x, pattern.exponent);
}

export function rescale(env: Environment, x: Form, exponent: Form): Form {
  return (
    quantizeSpecial(env, x, exponent) ??
    (isInteger(exponent)
      ? quantizeTo(env, x, nearestDouble(exponent.units, exponent.exponent) + 0)
      : invalid(env))
  );
}

function quantizeSpecial(env: Environment, a: Form, b: Form): Form | undefined {
  if (!isSpecial(a) && !isSpecial(b)) return undefined;
  return propagateNaN(env, a, b) ?? (isSpecial(a) && isSpecial(b) ? a : invalid(env));
}

function quantizeTo(env: Environment, x: Form, exponent: number): Form {
  if (exponent < env.etiny || exponent > env.emax) return invalid(env);
  if (x.units === 0) return zero(env, hasMinus(x.units), exponent);
  const digits = adjustedOf(x) - exponent + 1;
  if (digits > env.precision) return invalid(env);
  checkDigits(digits);
  const units =
    exponent > x.exponent
      ? shorten(env, x.units, exponent - x.exponent)
      : pad(x.units, x.exponent - exponent);
  if (hasMoreDigits(units, env.precision) || exponent + digitCount(units) - 1 > env.emax) {
    env.raised &= ~(INEXACT | ROUNDED);
    return invalid(env);
  }
  return roundToEnvironment(env, signed(units, hasMinus(x.units)), exponent);
}

export function toIntegralExact(env: Environment, x: Form): Form {
  if (isSpecial(x)) return roundValue(env, x);
  if (x.exponent >= 0) return x;
  return new Form(x.units === 0 ? x.units : signed(shorten(env, x.units, -x.exponent), hasMinus(x.units)), 0);
}

export function toIntegral(env: Environment, x: Form): Form {
  const result = toIntegralExact(env, x);
  if (env.settings.rounding !== "exact") env.raised &= ~(INEXACT | ROUNDED);
  return result;
}

export function reduce(env: Environment, x: Form): Form {
  return withoutZeros(roundValue(env, x), env.etop);
}

export function logb(env: Environment, x: Form): Form {
  if (isSpecial(x)) return propagateNaN(env, x) ?? infinity(false);
  if (x.units !== 0) return roundToEnvironment(env, adjustedOf(x), 0);
  env.raised |= DIVISION_BY_ZERO;
  return infinity(true);
}

/** An operand that counts places: an integer with exponent 0, of at most this size. */
export function countOf(x: Form, limit: number): number | undefined {
  const count = nearestDouble(x.units, 0);
  return x.exponent === 0 && Math.abs(count) <= limit ? count + 0 : undefined;
}

export function scaleb(env: Environment, x: Form, power: Form): Form {
  if (x.nan || power.nan) return propagateNaN(env, x, power)!;
  const count = countOf(power, 2 * (env.emax + env.precision));
  if (count === undefined) return invalid(env);
  return isSpecial(x) ? x : roundToEnvironment(env, x.units, x.exponent + count);
}

export function sameQuantum(a: Form, b: Form): boolean {
  return isSpecial(a) === isSpecial(b) && !a.nan === !b.nan && a.exponent === b.exponent;
}
