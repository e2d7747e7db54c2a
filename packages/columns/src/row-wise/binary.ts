// Operations on a column and an operand. Each takes the scale of the column and that of the result.
import type { RoundingMode } from "@denary/core";
import {
  addCoefficients,
  type Coefficient,
  isSignal,
  multiplyCoefficients,
  negate,
  widen,
} from "@denary/core/internal";
import type { Term } from "./operands.js";
import { RESULT_DIGIT_LIMIT, type RowOperation } from "./operation.js";
import { addStep, type Step, scaleStep, shiftSteps } from "./steps.js";
import { shifted } from "./unary.js";

/** The exact sum or difference. As for scalars, the operand must fit the column's scale, or the result's. */
export function planAdd(name: "+" | "-", scale: number, term: Term, resultScale: number): RowOperation {
  const common = Math.max(scale, resultScale);
  const align = (units: Coefficient, exponent: number): Coefficient =>
    shifted(units, exponent + common, "exact", RESULT_DIGIT_LIMIT + Math.abs(scale - resultScale));
  const kernel = name === "+" ? "addRows" : "subtractRows";
  const constant = term.constant === undefined ? undefined : align(term.constant, term.exponent);
  const termSteps: (Step | undefined)[] =
    constant === undefined
      ? [...shiftSteps(term.exponent + common, "exact", "RIGHT"), addStep(kernel)]
      : [isSignal(constant) ? undefined : addStep(kernel, widen(constant))];
  return {
    name,
    units(left, right): Coefficient {
      const aligned = constant ?? align(right, term.exponent);
      const addend = name === "+" ? aligned : negate(aligned);
      return isSignal(addend)
        ? addend
        : shifted(addCoefficients(align(left, -scale), addend), resultScale - common);
    },
    steps: [...shiftSteps(common - scale), ...termSteps, ...shiftSteps(resultScale - common)],
    isDecidedByExtremes: resultScale === common && (constant !== undefined || term.exponent + common >= 0),
    narrowsExactly: resultScale < common,
  };
}

/** The exact product, rounded once. */
export function planMultiply(
  scale: number,
  term: Term,
  resultScale: number,
  mode: RoundingMode,
): RowOperation {
  const shift = resultScale - scale + term.exponent;
  const lateShift = term.constant === undefined ? Math.max(shift, 0) : 0;
  return {
    name: "*",
    units: (left, right) => shifted(multiplyCoefficients(left, right), shift, mode),
    steps: [scaleStep({ factor: term.constant, shift: shift - lateShift }, mode), ...shiftSteps(lateShift)],
    isDecidedByExtremes: shift >= 0 || mode !== "exact",
  };
}
