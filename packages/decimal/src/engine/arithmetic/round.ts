// The one rounding step in which every operation ends.
import {
  type Coefficient,
  digitCount,
  divideNumber,
  dropDigits,
  exceedsMaxDigits,
  hasMinus,
  isExactQuotient,
  isSpecial,
  MAX_DIGITS,
  multiplyCoefficients,
  narrow,
  POWERS_OF_TEN,
  pow10,
  roundingIncrement,
  scaledQuotient,
  tooManyDigits,
} from "@denary/core/internal";
import { CLAMPED, INEXACT, OVERFLOW, ROUNDED, SUBNORMAL, UNDERFLOW } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { Form, infinity, signed } from "../form/form.js";
import { propagateNaN } from "./invalid.js";

/** Throws a LimitError if a result would have this many digits. */
export function checkDigits(digits: number): void {
  if (digits > MAX_DIGITS) throw tooManyDigits("the result");
}

/** `units * 10^count`, for a count that is not negative. */
export function pad(units: Coefficient, count: number): Coefficient {
  if (count === 0 || units === 0) return units;
  // An operation may need a product's worth of digits on the way to a result within the limit.
  checkDigits(count / 2 - 8);
  return multiplyCoefficients(units, count <= 15 ? POWERS_OF_TEN[count] : pow10(count));
}

/** Units that are not zero, rounded to `count` fewer digits. Raises `rounded`, and `inexact` if it is. */
export function shorten(env: Environment, units: Coefficient, count: number): Coefficient {
  let kept: Coefficient;
  let isExact: boolean;
  if (typeof units === "number") {
    // Any power above 2^54 leaves less than half a unit.
    const unit = POWERS_OF_TEN[Math.min(count, 17)];
    kept = divideNumber(units, unit, env.mode);
    isExact = kept * unit === units;
  } else if (count > 128 && count > digitCount(units)) {
    kept = scaledQuotient(units, 1, -count, env.mode, MAX_DIGITS);
    isExact = false;
  } else {
    const quotient = dropDigits(units, count, env.mode)!;
    kept = narrow(quotient);
    isExact = isExactQuotient(quotient, units, pow10(count));
  }
  env.raised |= isExact ? ROUNDED : ROUNDED | INEXACT;
  return kept;
}

/** The exact value `units * 10^exponent`, rounded and brought into range. The units may be -0. */
export function roundToEnvironment(env: Environment, units: Coefficient, exponent: number): Form {
  const isShort =
    typeof units === "number"
      ? units !== 0 && Math.abs(units) < env.quickNumber
      : units < env.quickBelow && units > env.quickAbove;
  if (isShort && exponent >= env.quickLow && exponent <= env.quickHigh) return new Form(units, exponent);
  // Rounding a number to places needs no count of its digits.
  if (
    isShort &&
    env.places !== undefined &&
    exponent < env.quickLow &&
    exponent >= env.emin &&
    env.quickLow <= env.quickHigh
  ) {
    const kept = shorten(env, units, env.quickLow - exponent);
    return kept === 0 ? zero(env, hasMinus(units), env.quickLow) : new Form(kept, env.quickLow);
  }
  return units === 0 ? zero(env, hasMinus(units), exponent) : round(env, units, exponent);
}

/** As `roundToEnvironment`, for a value of any kind. */
export function roundValue(env: Environment, x: Form): Form {
  return isSpecial(x) ? (propagateNaN(env, x) ?? x) : roundToEnvironment(env, x.units, x.exponent);
}

/** Zero, with its exponent brought into range. */
export function zero(env: Environment, negative: boolean, exponent: number): Form {
  const kept = env.places === undefined ? Math.min(Math.max(exponent, env.etiny), env.etop) : 0 - env.places;
  if (kept !== exponent) env.raised |= CLAMPED;
  return new Form(negative && env.settings.signedZero ? -0 : 0, kept);
}

function round(env: Environment, units: Coefficient, exponent: number): Form {
  const adjusted = exponent + digitCount(units) - 1;
  if (adjusted > env.emax) return overflow(env, hasMinus(units));
  const isSubnormal = adjusted < env.emin && env.places === undefined;
  if (isSubnormal) env.raised |= SUBNORMAL;
  let lowest = env.lowestExponent(adjusted);
  if (exponent >= lowest) {
    const kept = env.places === undefined ? Math.min(exponent, env.etop) : lowest;
    checkDigits(adjusted - kept + 1);
    if (kept < exponent) env.raised |= CLAMPED;
    return new Form(pad(units, exponent - kept), kept);
  }

  const before = env.raised;
  env.raised = 0;
  let kept = shorten(env, units, lowest - exponent);
  if (isSubnormal && env.raised & INEXACT) env.raised |= kept === 0 ? UNDERFLOW | CLAMPED : UNDERFLOW;
  env.raised |= before;
  if (kept === 0) return zero(env, hasMinus(units), lowest);
  const digits = adjusted - lowest + 1;
  if (digits >= MAX_DIGITS && exceedsMaxDigits(kept)) checkDigits(digits + 1);
  // A carry leaves a power of ten, which the low bits of a bigint nearly always rule out.
  const mayCarry = typeof kept === "number" || BigInt.asUintN(8, kept) === 0n;
  if (mayCarry && (digits === env.precision || adjusted === env.emax) && hasMoreDigits(kept, digits)) {
    if (adjusted === env.emax) return overflow(env, hasMinus(units));
    kept = scaledQuotient(kept, 1, -1, "trunc", MAX_DIGITS);
    lowest++;
  }
  return new Form(kept, lowest);
}

/** Whether units have more than `digits` digits. */
export function hasMoreDigits(units: Coefficient, digits: number): boolean {
  if (typeof units === "number") return digits < 16 && Math.abs(units) >= POWERS_OF_TEN[Math.max(digits, 0)];
  return digits > 400
    ? digitCount(units) > digits
    : (units < 0n ? -units : units) >= pow10(Math.max(digits, 0));
}

/** The largest finite value, with a sign. */
export function largest(env: Environment, negative: boolean): Form {
  checkDigits(env.precision);
  return new Form(signed(narrow(pow10(env.precision) - 1n), negative), env.emax - env.precision + 1);
}

/** The result of a value beyond the largest: Infinity, or the largest if the mode rounds toward zero there. */
export function overflow(env: Environment, negative: boolean): Form {
  env.raised |= OVERFLOW | INEXACT | ROUNDED;
  const isAway = env.traps & OVERFLOW || roundingIncrement(env.mode, negative, 1, 9) === 1;
  return isAway ? infinity(negative) : largest(env, negative);
}

/**
 * The result of any value whose leading digit is known to count from 10^low to 10^high, if that alone
 * decides it: far above the largest value, or far below the last place.
 */
export function roundOutOfRange(
  env: Environment,
  negative: boolean,
  low: number,
  high: number,
): Form | undefined {
  if (low > env.emax) return overflow(env, negative);
  const floor = env.lowestExponent(Number.NEGATIVE_INFINITY) - 2;
  return high <= floor ? roundToEnvironment(env, negative ? -1 : 1, floor) : undefined;
}
