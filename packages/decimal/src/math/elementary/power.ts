import {
  bitLength,
  digitCount,
  hasMinus,
  isqrt,
  isSpecial,
  MAX_DIGITS,
  narrow,
  nearestDouble,
  pow10,
  signOf,
  widen,
} from "@denary/core/internal";
import { compareValues } from "../../engine/arithmetic/compare.js";
import { divide } from "../../engine/arithmetic/divide.js";
import { invalid, propagateNaN } from "../../engine/arithmetic/invalid.js";
import { checkDigits, pad, roundToEnvironment, zero } from "../../engine/arithmetic/round.js";
import { stripZeros } from "../../engine/arithmetic/trailing-zeros.js";
import {
  DIVISION_BY_ZERO,
  INEXACT,
  ROUNDED,
  SUBNORMAL,
  UNDERFLOW,
} from "../../engine/environment/conditions.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, Form, infinity, integer, signed, withSign } from "../../engine/form/form.js";
import { type Enclosure, MAX_WORKING_DIGITS, roundBeside, roundCorrectly } from "../correct-rounding.js";
import { integerRoot } from "./integer-root.js";
import { encloseExp, expOutOfRange } from "./natural-exponential.js";
import { encloseLn, offsetFromOne } from "./natural-logarithm.js";

export function power(env: Environment, x: Form, y: Form): Form {
  if (x.nan || y.nan) return propagateNaN(env, x, y)!;
  if (y.units === 0)
    return x.units === 0 && env.settings.bySpecification ? invalid(env) : roundToEnvironment(env, 1, 0);
  const exponent = isSpecial(y) ? y : stripZeros(y.units, y.exponent);
  const isInteger = !isSpecial(y) && exponent.exponent >= 0;
  if (hasMinus(x.units) && x.units !== 0 && !isInteger) return invalid(env);
  const negative =
    hasMinus(x.units) && isInteger && exponent.exponent === 0 && widen(exponent.units) % 2n !== 0n;
  const base = withSign(x, false);
  const side = compareValues(base, integer(1));

  if (side === 0) return roundPower(env, new Form(negative ? -1 : 1, 0), x, y, isInteger);
  if (x.units === 0 || isSpecial(x) || isSpecial(y)) {
    if (side > 0 === hasMinus(y.units)) return zero(env, negative, 0);
    if (x.units === 0 && !isSpecial(y) && !env.settings.bySpecification) env.raised |= DIVISION_BY_ZERO;
    return infinity(negative);
  }

  // x^y is e^t, where t = y ln x.
  const sign = side * signOf(y.units);
  const orderOfT = log10Of(y) + log10OfLn(base);
  const decided =
    roundBeside(env, integer(negative ? -1 : 1), negative ? -sign : sign, orderOfT + 1) ??
    expOutOfRange(env, negative, sign * 10 ** orderOfT);
  if (decided !== undefined) return decided;

  const order = Math.floor((sign * 10 ** orderOfT) / Math.LN10);
  const keptDigits = env.places === undefined ? env.precision : Math.max(0, order + env.places) + 2;
  const exact = rationalPower(base, exponent, keptDigits);
  if (exact === undefined)
    return roundCorrectly(env, (bits) => enclosePower(negative, base, y, orderOfT, bits));
  const result = withSign(exact, negative);
  if (!hasMinus(y.units)) return roundPower(env, result, x, y, isInteger);
  const reciprocal = divide(env, integer(1), result);
  return env.raised & INEXACT || isInteger ? reciprocal : roundPower(env, reciprocal, x, y, false);
}

/** log10 of the magnitude, good to about 14 digits. */
function log10Of({ units, exponent }: Form): number {
  const extra = typeof units === "number" ? 0 : Math.max(0, digitCount(units) - 300);
  return Math.log10(Math.abs(Number(extra === 0 ? units : widen(units) / pow10(extra)))) + (extra + exponent);
}

/** log10 |ln x|, good to about 10 places. */
function log10OfLn(x: Form): number {
  const offset = offsetFromOne(x);
  if (offset === undefined) return Math.log10(Math.abs(log10Of(x) * Math.LN10));
  const order = log10Of(offset);
  return order < -20 ? order : Math.log10(Math.abs(Math.log1p(signOf(offset.units) * 10 ** order)));
}

/** Encloses ±x^y, where |y ln x| is about 10^orderOfT, and below 2^56. */
function enclosePower(negative: boolean, x: Form, y: Form, orderOfT: number, wanted: number): Enclosure {
  const bits = wanted + 10;
  const ln = encloseLn(x, bits + Math.max(0, Math.ceil(orderOfT * 3.33)));
  const shift = y.exponent + ln.exponent;
  const factor = widen(y.units) << BigInt(bits);
  const timesY = (value: bigint): bigint => {
    if (adjustedOf(y) + ln.exponent < -bits - 20) return 0n;
    return (shift >= 0 ? value * factor * pow10(shift) : (value * factor) / pow10(-shift)) >> BigInt(ln.bits);
  };
  // The logarithm's error is scaled as its value is, and each of the two is then off by under 2 ulps.
  const error = timesY(hasMinus(y.units) ? -ln.error : ln.error) + 4n;
  const enclosure = encloseExp(timesY(ln.value), error, bits);
  return negative ? { ...enclosure, value: -enclosure.value } : enclosure;
}

/**
 * x^|y| if it is rational and not far longer than the result. y has no trailing zero.
 *
 * With y = p/q in lowest terms and x = c * 10^e, that needs q to divide e, and c to be a q-th power. Any
 * longer power, and its reciprocal, has too many digits to be a result or a tie, so retrying decides it.
 */
function rationalPower(base: Form, y: Form, keptDigits: number): Form | undefined {
  // q is at least 2^places, and at most the bits of c or the size of e. A larger p overflows.
  if (2 ** -y.exponent > Math.abs(base.exponent) + 4 * digitCount(base.units) || adjustedOf(y) > 17)
    return undefined;
  const x = stripZeros(base.units, base.exponent);
  let p = widen(signed(y.units, false)) * pow10(Math.max(0, y.exponent));
  let q = pow10(Math.max(0, -y.exponent));
  for (const prime of [2n, 5n]) while (p % prime === 0n && q % prime === 0n) [p, q] = [p / prime, q / prime];
  if (BigInt(x.exponent) % q !== 0n) return undefined;
  const c = widen(x.units);
  if (c > 1n && q >= bitLength(c)) return undefined;
  const digits = (Number(p) / Number(q)) * log10Of(integer(x.units));
  if (digits > 3 * keptDigits + 300 || (digits > MAX_DIGITS && keptDigits <= MAX_WORKING_DIGITS))
    return undefined;
  const root = q === 1n || c === 1n ? c : q === 2n ? isqrt(c) : integerRoot(c, Number(q));
  if (c > 1n && root ** q !== c) return undefined;
  checkDigits(digits);
  return new Form(c === 1n ? 1 : narrow(root ** p), Number((BigInt(x.exponent) / q) * p));
}

/** Gives an exact power the trailing zeros that it should have, and rounds it. */
function roundPower(env: Environment, exact: Form, x: Form, y: Form, isInteger: boolean): Form {
  // The specification calls every fractional power inexact, and so gives it all the digits.
  const isCalledInexact = !isInteger && env.settings.bySpecification;
  let ideal = exact.exponent;
  if (isCalledInexact) ideal = Number.NEGATIVE_INFINITY;
  else if (isInteger && !hasMinus(y.units) && x.exponent !== 0)
    ideal = x.exponent * nearestDouble(y.units, y.exponent);
  else if (isInteger && !hasMinus(y.units)) ideal = 0;
  const exponent = Math.min(exact.exponent, Math.max(ideal, env.lowestExponent(adjustedOf(exact)) - 1));
  checkDigits(exact.exponent - exponent - 1);
  const result = roundToEnvironment(env, pad(exact.units, exact.exponent - exponent), exponent);
  if (isCalledInexact) env.raised |= INEXACT | ROUNDED | (env.raised & SUBNORMAL ? UNDERFLOW : 0);
  return result;
}
