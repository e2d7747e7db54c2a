import { describe } from "../describe.js";
import { InexactError, InvalidOperationError } from "../errors.js";
import type { Coefficient } from "../integer/coefficient.js";
import { digitCount } from "../integer/digits.js";
import type { DecimalInput } from "../interop/input.js";
import { readOperand } from "../interop/read.js";
import { MAX_DIGITS, MAX_EXPONENT, tooManyDigits } from "../limits.js";
import { checkInteger } from "../options.js";
import { isSignal, scaledQuotient } from "../rounding/divide.js";
import type { RoundingRule } from "../rounding/modes.js";
import { precisionText } from "../text/significant.js";
import type { PlainForm } from "./plain-form.js";

/** A step such as 0.05, which must be positive. */
export function readStep(operation: string, step: DecimalInput): PlainForm {
  const { coefficient, exponent } = readOperand(step);
  if (coefficient > 0) return { units: coefficient, exponent };
  throw new InvalidOperationError(`${operation} needs a step above zero; got ${describe(step)}`);
}

/** The step of the last of so many decimal places. */
export function stepOfPlaces(places: number): PlainForm {
  return { units: 1, exponent: 0 - checkInteger("places", places, -MAX_EXPONENT, MAX_EXPONENT) };
}

/** How many steps a finite value is, rounded once. `remedy` ends the error of an `"exact"` rule. */
export function countSteps(x: PlainForm, step: PlainForm, rule: RoundingRule, remedy: string): Coefficient {
  const count = scaledQuotient(x.units, step.units, x.exponent - step.exponent, rule, MAX_DIGITS);
  if (!isSignal(count)) return count;
  const shown = describeStep(step);
  if (Number.isNaN(count)) throw new InexactError(`${describe(x)} is no multiple of ${shown}, so ${remedy}`);
  throw tooManyDigits(`${describe(x)} in steps of ${shown}`);
}

/** The error for a multiple of a step that has more digits than a type keeps. */
export function stepTooFine(typeName: string, step: PlainForm, count: Coefficient): InexactError {
  return new InexactError(
    `this ${typeName} cannot hold ${describe(count)} steps of ${describeStep(step)}, so it needs a coarser step`,
  );
}

function describeStep(step: PlainForm): string {
  return precisionText(step, Math.min(40, digitCount(step.units)));
}
