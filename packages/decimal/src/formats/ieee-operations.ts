// The operations that IEEE 754-2008 defines otherwise than the decimal specification, or that only it has.
import { isSpecial } from "@denary/core/internal";
import { compareValues } from "../engine/arithmetic/compare.js";
import { payloadLimit, propagateNaN } from "../engine/arithmetic/invalid.js";
import { modulo, remainderOf, toNearest } from "../engine/arithmetic/remainder.js";
import { pad, roundToEnvironment, roundValue, shorten } from "../engine/arithmetic/round.js";
import { isInteger } from "../engine/arithmetic/trailing-zeros.js";
import { DIVISION_BY_ZERO, INEXACT } from "../engine/environment/conditions.js";
import type { Environment } from "../engine/environment/environment.js";
import {
  adjustedOf,
  Form,
  infinity,
  isInfinite,
  isNegative,
  notANumber,
  signed,
  withSign,
} from "../engine/form/form.js";
import { commonLogarithm, naturalLogarithm } from "../math/elementary/natural-logarithm.js";
import { power } from "../math/elementary/power.js";

/** Rounds a value into the format. A NaN stays signalling or quiet, and keeps the end of a payload too long. */
export function convert(env: Environment, x: Form): Form {
  const { nan } = x;
  if (nan === undefined) return roundValue(env, x);
  const payload = nan.payload.slice(-payloadLimit(env));
  if (payload !== nan.payload && env.settings.rounding === "exact") env.raised |= INEXACT;
  return notANumber(nan.negative, nan.signaling, payload);
}

/** The standard's convertFormat, for which a signalling NaN is an invalid operation. */
export function convertFormat(env: Environment, x: Form): Form {
  return x.nan ? roundValue(env, convert(env, x)) : roundValue(env, x);
}

/** What the truncated quotient leaves, however long that quotient is. */
export function remainder(env: Environment, x: Form, y: Form): Form {
  return remainderOf(env, x, y, undefined, true);
}

/** What the floored quotient leaves, however long that quotient is. */
export function mod(env: Environment, x: Form, y: Form): Form {
  return modulo(env, x, y, true);
}

/** The standard's `remainder`: what the nearest quotient leaves, however long that quotient is. */
export function remainderNear(env: Environment, x: Form, y: Form): Form {
  return remainderOf(env, x, y, toNearest, true);
}

export function ln(env: Environment, x: Form): Form {
  if (x.units === 0) env.raised |= DIVISION_BY_ZERO;
  return naturalLogarithm(env, x);
}

export function log10(env: Environment, x: Form): Form {
  if (x.units === 0) env.raised |= DIVISION_BY_ZERO;
  return commonLogarithm(env, x);
}

/** The engine's power, with the special cases of clause 9.2.1. */
export function pow(env: Environment, x: Form, y: Form): Form {
  if (x.nan || y.nan) {
    const isOne =
      (y.units === 0 || compareValues(x, new Form(1, 0)) === 0) && !x.nan?.signaling && !y.nan?.signaling;
    return isOne ? new Form(1, 0) : power(env, x, y);
  }
  const ignoresSign = isInfinite(y) || (isInfinite(x) && !isInteger(y));
  return power(env, ignoresSign ? withSign(x, false) : x, y);
}

/** `x * 10^count`. The specification refuses a large count, where the standard overflows or underflows. */
export function scaleB(env: Environment, x: Form, count: number): Form {
  // A shift of the format's whole range already has the effect of any longer one.
  const limit = 2 * (env.emax + env.precision);
  return isSpecial(x)
    ? roundValue(env, x)
    : roundToEnvironment(env, x.units, x.exponent + Math.min(Math.max(count, -limit), limit));
}

/** One unit in the last place of the format's full precision. */
export function unitInLastPlace(env: Environment, x: Form): Form {
  if (isSpecial(x)) return propagateNaN(env, x) ?? infinity(false);
  return new Form(1, x.units === 0 ? env.etiny : env.lowestExponent(adjustedOf(x)));
}

/** Rounds to `places`, or pads toward them with as many zeros as the format has room for. */
export function roundWithinPrecision(env: Environment, x: Form, places: number): Form {
  if (isSpecial(x)) return roundValue(env, x);
  const { units } = x;
  const exponent = 0 - places;
  if (x.exponent >= exponent && places <= 0) return x;
  if (units === 0) return roundToEnvironment(env, units, exponent);
  if (x.exponent < exponent) {
    return roundToEnvironment(
      env,
      signed(shorten(env, units, exponent - x.exponent), isNegative(x)),
      exponent,
    );
  }
  const padded = Math.max(exponent, env.lowestExponent(adjustedOf(x)));
  return roundToEnvironment(env, pad(units, x.exponent - padded), padded);
}
