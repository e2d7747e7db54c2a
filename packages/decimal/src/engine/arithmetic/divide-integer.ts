import { InexactError, type RoundingMode } from "@denary/core";
import {
  compareShifted,
  hasMinus,
  isSpecial,
  MAX_DIGITS,
  magnitudeOf,
  scaledQuotient,
} from "@denary/core/internal";
import { DIVISION_IMPOSSIBLE } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { adjustedOf, type Form, signed } from "../form/form.js";
import { describeCall } from "../text/describe-call.js";
import { divide, divideSpecial } from "./divide.js";
import { invalid } from "./invalid.js";
import { checkDigits, roundToEnvironment, zero } from "./round.js";

/** Whether the integer quotient has more digits than the precision. */
export function isImpossible(env: Environment, a: Form, b: Form): boolean {
  const shift = b.exponent + env.precision - a.exponent;
  return Number.isFinite(shift) && compareShifted(magnitudeOf(b.units), shift, magnitudeOf(a.units)) <= 0;
}

/** The quotient as an integer, truncated unless told. */
export function divideInteger(env: Environment, a: Form, b: Form, mode?: RoundingMode): Form {
  // Rounding to an integer first, and then to tens, would round twice.
  if (mode !== undefined && env.places !== undefined && env.places < 0) return divide(env, a, b);
  return integerQuotient(env, a, b, mode);
}

/** The quotient, rounded down to an integer. */
export function divideFloored(env: Environment, a: Form, b: Form): Form {
  return integerQuotient(env, a, b, "floor");
}

function integerQuotient(env: Environment, a: Form, b: Form, mode: RoundingMode | undefined): Form {
  const special = divideSpecial(env, a, b);
  if (special !== undefined) return special;
  const negative = hasMinus(a.units) !== hasMinus(b.units);
  if (isSpecial(b) || a.units === 0) return zero(env, negative, 0);
  if (isImpossible(env, a, b)) return invalid(env, DIVISION_IMPOSSIBLE);
  checkDigits(adjustedOf(a) - adjustedOf(b));
  const quotient = scaledQuotient(a.units, b.units, a.exponent - b.exponent, mode ?? "trunc", MAX_DIGITS);
  if (Number.isNaN(quotient))
    throw new InexactError(`${describeCall("divInt", a, b, mode)} leaves a remainder`);
  return roundToEnvironment(env, signed(quotient, negative), 0);
}
