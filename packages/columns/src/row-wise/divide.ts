import type { RoundingMode } from "@denary/core";
import { multiplyCoefficients, pow10, scaledQuotient, signOf, widen } from "@denary/core/internal";
import type { Term, Terms } from "./operands.js";
import { RESULT_DIGIT_LIMIT, type RowOperation } from "./operation.js";
import { divideStep, negateStep, type Step, scaleStep, shiftSteps } from "./steps.js";

/** Only the last step rounds. A reciprocal pays only for a divisor that every row shares. */
function stepsFor(factor: Term, { constant }: Term, shift: number, mode: RoundingMode): (Step | undefined)[] {
  if (constant === undefined) {
    // A constant factor takes the power of ten, which saves a pass over the rows.
    if (factor.constant !== undefined && shift >= 0 && shift < RESULT_DIGIT_LIMIT) {
      return [divideStep(widen(factor.constant) * pow10(shift), mode)];
    }
    return [
      ...shiftSteps(Math.abs(shift), "exact", shift > 0 ? "LEFT" : "DIVISORS"),
      divideStep(factor.constant === undefined ? undefined : widen(factor.constant), mode),
    ];
  }
  const sign = signOf(constant);
  if (sign === 0) return [undefined];
  const divisor = widen(constant) * widen(sign);
  if (factor.constant !== undefined) {
    return [scaleStep({ factor: multiplyCoefficients(factor.constant, sign), divisor, shift }, mode)];
  }
  return [
    ...(sign < 0 ? [negateStep(false)] : []),
    ...shiftSteps(Math.max(shift, 0)),
    scaleStep({ divisor, shift: Math.min(shift, 0) }, mode),
  ];
}

/** The exact `row × factor / divisor`, rounded once. */
export function planDivide(
  name: "/" | "mulDiv",
  scale: number,
  { right: factor, divisor }: Terms,
  resultScale: number,
  mode: RoundingMode,
): RowOperation {
  const shift = resultScale - scale + factor.exponent - divisor.exponent;
  return {
    name,
    units: (left, right, by) =>
      by === 0
        ? undefined
        : scaledQuotient(multiplyCoefficients(left, right), by, shift, mode, RESULT_DIGIT_LIMIT),
    steps: stepsFor(factor, divisor, shift, mode),
    isDecidedByExtremes: mode !== "exact",
  };
}
