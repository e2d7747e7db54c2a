import { describe } from "../describe.js";
import { InexactError } from "../errors.js";
import type { Coefficient } from "../integer/coefficient.js";
import { exceedsMaxDigits } from "../integer/digits.js";
import { MAX_DIGITS, tooManyDigits } from "../limits.js";
import { isSignal, scaledQuotient } from "./divide.js";
import type { RoundingRule } from "./modes.js";

/** The error for a result that needs rounding. An operation that takes no rounding mode gives another `remedy`. */
export function inexact(subject: string, places: number, remedy?: string): InexactError {
  const rule = places === 0 ? "is not an integer" : `does not fit ${places} decimal places`;
  const error = new InexactError(`${subject} ${rule}, ${remedy ?? "so it needs a rounding mode"}`);
  return remedy ? error : Object.assign(error, { option: "rounding" });
}

/**
 * The coefficient of the same value at `places` decimal places.
 * Throws an `InexactError` or a `LimitError` that shows `operand`.
 */
export function rescale(
  coefficient: Coefficient,
  exponent: number,
  places: number,
  mode: RoundingRule,
  operand: unknown,
  remedy?: string,
): Coefficient {
  const result = scaledQuotient(coefficient, 1, exponent + places, mode, MAX_DIGITS);
  if (!isSignal(result) && !exceedsMaxDigits(result)) return result;
  if (Number.isNaN(result)) throw inexact(describe(operand), places, remedy);
  throw tooManyDigits(`${describe(operand)} at ${places} decimal places`);
}
