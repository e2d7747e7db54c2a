import {
  bitLength,
  type Coefficient,
  compareShifted,
  digitCount,
  divideBigint,
  hasMinus,
  isExactQuotient,
  isSpecial,
  magnitudeOf,
  narrow,
  POWERS_OF_TEN,
  pow10,
  widen,
} from "@denary/core/internal";
import {
  CLAMPED,
  DIVISION_BY_ZERO,
  DIVISION_UNDEFINED,
  INEXACT,
  ROUNDED,
} from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { Form, infinity } from "../form/form.js";
import { invalid, propagateNaN } from "./invalid.js";
import { quickLongQuotient } from "./quick-quotient.js";
import { checkDigits, roundOutOfRange, roundToEnvironment, zero } from "./round.js";
import { stripZeros } from "./trailing-zeros.js";

/** The quotient, whole or not, where an operand is NaN or infinite or the divisor is zero. */
export function divideSpecial(env: Environment, a: Form, b: Form): Form | undefined {
  const negative = hasMinus(a.units) !== hasMinus(b.units);
  if (a.nan || b.nan) return propagateNaN(env, a, b);
  if (isSpecial(a)) return isSpecial(b) ? invalid(env) : infinity(negative);
  if (b.units !== 0) return undefined;
  if (a.units === 0) return invalid(env, DIVISION_UNDEFINED);
  env.raised |= DIVISION_BY_ZERO;
  return infinity(negative);
}

export function divide(env: Environment, a: Form, b: Form): Form {
  const top = a.units;
  const bottom = b.units;
  const ideal = a.exponent - b.exponent;
  if (isSpecial(a) || isSpecial(b) || bottom === 0) {
    const special = divideSpecial(env, a, b);
    if (special !== undefined) return special;
    env.raised |= CLAMPED;
    return zero(env, hasMinus(top) !== hasMinus(bottom), env.settings.signedZero ? env.etiny : 0);
  }
  if (top === 0) return zero(env, hasMinus(top) !== hasMinus(bottom), ideal);
  if (typeof top === "number" && typeof bottom === "number" && Math.abs(top) < 1e15) {
    const shift = 15 - digitCount(top);
    const scaled = top * POWERS_OF_TEN[shift];
    const quotient = Math.trunc(scaled / bottom);
    if (quotient * bottom === scaled) return roundExactResult(env, quotient, ideal - shift, ideal);
  }
  return (
    quickLongQuotient(env, top, bottom, ideal) ??
    divideMagnitudes(env, hasMinus(top) !== hasMinus(bottom), magnitudeOf(top), magnitudeOf(bottom), ideal)
  );
}

/** Above this many digits, it pays to ask first whether the quotient ends sooner. */
const LONG_QUOTIENT = 200;

/** `top / bottom * 10^ideal`. An exact result keeps its exponent as near to `ideal` as it can. */
function divideMagnitudes(
  env: Environment,
  negative: boolean,
  top: Coefficient,
  bottom: Coefficient,
  ideal: number,
): Form {
  const gap = digitCount(top) - digitCount(bottom);
  const adjusted = ideal + gap - +(gap === 0 ? bottom > top : compareShifted(bottom, gap, top) > 0);
  const lowest = env.lowestExponent(adjusted);
  const digits = adjusted - lowest + 1;
  const isNormal = digits > 0 && env.isNormal(lowest, digits);
  const outOfRange = isNormal ? undefined : roundOutOfRange(env, negative, adjusted, adjusted);
  if (outOfRange !== undefined) return outOfRange;

  // At the edges of the range, `roundToEnvironment` does the rounding, on one more digit and a sticky one.
  let shift = ideal - lowest + +!isNormal;
  if (digits > LONG_QUOTIENT) {
    // A quotient that ends does so within as many places as the divisor has factors of 2 or 5.
    const enough = bitLength(widen(bottom));
    if (enough < shift && (widen(top) * pow10(enough)) % widen(bottom) === 0n) shift = enough;
    else checkDigits(digits);
  }
  const signedTop = widen(negative ? -top : top);
  const dividend = shift > 0 ? signedTop * pow10(shift) : signedTop;
  const divisor = shift < 0 ? widen(bottom) * pow10(-shift) : widen(bottom);
  const quotient = divideBigint(dividend, divisor, isNormal ? env.mode : "trunc")!;
  if (isExactQuotient(quotient, dividend, divisor))
    return roundExactResult(env, narrow(quotient), ideal - shift, ideal);
  if (!isNormal) return roundInexactResult(env, negative, negative ? -quotient : quotient, ideal - shift);
  env.raised |= INEXACT | ROUNDED;
  return roundToEnvironment(env, narrow(quotient), lowest);
}

/** Rounds an exact result that was computed with spare zeros, and belongs as near to `ideal` as it can be. */
export function roundExactResult(
  env: Environment,
  units: Coefficient,
  exponent: number,
  ideal: number,
): Form {
  const short = exponent < ideal ? stripZeros(units, exponent, ideal) : new Form(units, exponent);
  // Zeros that the ideal exponent would have kept count as rounded off.
  if (exponent > ideal) env.raised |= ROUNDED;
  return roundToEnvironment(env, short.units, short.exponent);
}

/**
 * Rounds a magnitude strictly between `truncated` and the next integer, times 10^exponent.
 * `truncated` has at least one digit more than the result keeps.
 */
export function roundInexactResult(
  env: Environment,
  negative: boolean,
  truncated: bigint,
  exponent: number,
): Form {
  const sticky = truncated * 10n + 1n;
  return roundToEnvironment(env, narrow(negative ? -sticky : sticky), exponent - 1);
}
