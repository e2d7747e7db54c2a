import { hasMinus, isSpecial, narrow, nearestDouble, pow10, signOf, widen } from "@denary/core/internal";
import { checkDigits, pad, roundToEnvironment, roundValue, zero } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, Form, integer } from "../../engine/form/form.js";
import {
  BITS_PER_DIGIT,
  type Enclosure,
  MAX_WORKING_DIGITS,
  roundBeside,
  roundCorrectly,
} from "../correct-rounding.js";
import { ln10, toFixedPoint } from "../fixed-point.js";
import { encloseExp, expOutOfRange } from "./natural-exponential.js";
import { roundNearIdentity } from "./near-identity.js";
import { ln2, shrink } from "./scaling.js";

/**
 * The result of about ±e^(rate * x) if it is far out of range. Otherwise |rate * x| is below 2^52.
 * A small x is left to the retry loop, which checks the range too, and needs no double.
 */
export function growthOutOfRange(
  env: Environment,
  negative: boolean,
  x: Form,
  rate: number,
): Form | undefined {
  if (adjustedOf(x) < 3) return undefined;
  return expOutOfRange(env, negative, rate * nearestDouble(x.units, x.exponent));
}

/** The result of `limit`, which is ±1, brought toward zero by at most 2e^(-rate * |x|), if that decides it. */
export function roundBesideLimit(env: Environment, limit: number, x: Form, rate: number): Form | undefined {
  if (adjustedOf(x) < 1) return undefined;
  // The factor leaves room for the error of the doubles.
  const order = 1 - (1 - 1e-9) * Math.LOG10E * rate * Math.abs(nearestDouble(x.units, x.exponent));
  return roundBeside(env, integer(limit), -limit, order);
}

/** Encloses e^x - 1, for |x| < 2^56. Bringing the two to one power of ten adds 1 ulp to the error of e^x. */
function encloseExpm1(x: Form, bits: number): Enclosure {
  const { value, error, exponent } = encloseExp(toFixedPoint(x, bits), 1n, bits);
  const one = 1n << BigInt(bits);
  return exponent < 0
    ? { value: shrink(value, -exponent, bits) - one, error: error + 1n, bits, exponent: 0 }
    : { value: value - shrink(one, exponent, bits), error: error + 1n, bits, exponent };
}

export function expm1(env: Environment, x: Form): Form {
  const negative = hasMinus(x.units);
  if (isSpecial(x)) return negative ? roundToEnvironment(env, -1, 0) : roundValue(env, x);
  if (x.units === 0) return zero(env, negative, 0);
  return (
    (negative ? roundBesideLimit(env, -1, x, 1) : growthOutOfRange(env, false, x, 1)) ??
    roundNearIdentity(env, x, 1, 2, (bits) => encloseExpm1(x, bits))
  );
}

/** What `exp2` and `exp10` differ in. At an x that is not whole, both are irrational. */
interface Base {
  readonly ln: number;
  readonly lnFixed: (bits: number) => bigint;
  /** base^n exactly, unless it is too long to be a result or a tie. */
  readonly wholePower: (env: Environment, n: number) => Form | undefined;
}

/** Up to this many places, the retry loop resolves an argument beside a whole number quickly enough. */
const LONG_FRACTION = 100;

/** base^x where x is whole, or is so near to whole that the side decides. |x| is from 0.1 to 2^53. */
function powerBesideWhole(env: Environment, x: Form, base: Base): Form | undefined {
  const places = Math.max(0, -x.exponent);
  const units = widen(x.units) * pow10(x.exponent + places);
  const unit = pow10(places);
  if (places <= LONG_FRACTION && units % unit !== 0n) return undefined;
  const n = (units + (units < 0n ? -unit : unit) / 2n) / unit;
  const offset = new Form(narrow(units - n * unit), -places);
  if (offset.units !== 0 && adjustedOf(offset) > -LONG_FRACTION) return undefined;
  const anchor = base.wholePower(env, Number(n));
  if (anchor === undefined) return undefined;
  if (offset.units === 0) return roundValue(env, anchor);
  return roundBeside(env, anchor, signOf(offset.units), adjustedOf(anchor) + adjustedOf(offset) + 3);
}

function powerOf(env: Environment, x: Form, base: Base): Form {
  if (isSpecial(x)) return hasMinus(x.units) ? zero(env, false, 0) : roundValue(env, x);
  if (x.units === 0) return roundToEnvironment(env, 1, 0);
  const adjusted = adjustedOf(x);
  // For |d| < 1, |base^d - 1| < 10|d|.
  const decided =
    adjusted < -1
      ? roundBeside(env, integer(1), signOf(x.units), adjusted + 2)
      : (growthOutOfRange(env, false, x, base.ln) ?? powerBesideWhole(env, x, base));
  return (
    decided ??
    roundCorrectly(env, (wanted) => {
      // x ln(base) is within 2 ulps: 0.6 from x, 0.02 from the constant and 1 from the shift.
      const bits = wanted + 8;
      return encloseExp((toFixedPoint(x, bits + 2) * base.lnFixed(bits + 60)) >> BigInt(bits + 62), 2n, bits);
    })
  );
}

function wholePowerOfTwo(env: Environment, n: number): Form | undefined {
  // 2^n has no trailing zero, so its length is all significant.
  const order = Math.floor(n / BITS_PER_DIGIT);
  const last = Math.min(n, 0);
  if (last < env.lowestExponent(order) - 100) return undefined;
  checkDigits(order - last - 100);
  return new Form(narrow(n < 0 ? 5n ** BigInt(-n) : 1n << BigInt(n)), last);
}

/** As in `pow`, the exponent is as near to zero as the precision allows. */
function wholePowerOfTen(env: Environment, n: number): Form {
  const exponent = Math.min(n, Math.max(0, env.lowestExponent(n), n - MAX_WORKING_DIGITS));
  return new Form(pad(1, n - exponent), exponent);
}

const TWO: Base = { ln: Math.LN2, lnFixed: ln2, wholePower: wholePowerOfTwo };
const TEN: Base = { ln: Math.LN10, lnFixed: ln10, wholePower: wholePowerOfTen };

export function exp2(env: Environment, x: Form): Form {
  return powerOf(env, x, TWO);
}

export function exp10(env: Environment, x: Form): Form {
  return powerOf(env, x, TEN);
}
