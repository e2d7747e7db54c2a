// Operations on a column and an operand. Each takes the scale of the column and that of the result.
import type { RoundingMode } from "@denary/core";
import {
  addCoefficients,
  type Coefficient,
  isSignal,
  multiplyCoefficients,
  negate,
} from "@denary/core/internal";
import type { Term } from "./operands.js";
import { RESULT_DIGIT_LIMIT, type RowOperation } from "./operation.js";
import { addStep, mulDivSteps, NO_STEP, shiftSteps } from "./steps.js";
import { shifted } from "./unary.js";

/** The exact sum or difference. As for scalars, the operand must fit the column's scale, or the result's. */
export function planAdd(name: "+" | "-", scale: number, term: Term, resultScale: number): RowOperation {
  const common = Math.max(scale, resultScale);
  const align = (units: Coefficient, exponent: number): Coefficient =>
    shifted(units, exponent + common, "exact", RESULT_DIGIT_LIMIT + Math.abs(scale - resultScale));
  const kernel = name === "+" ? "addRows" : "subtractRows";
  const constant = term.constant === undefined ? undefined : align(term.constant, term.exponent);
  const termSteps =
    constant === undefined
      ? [...shiftSteps(term.exponent + common, "exact", "RIGHT"), addStep(kernel, "RIGHT")]
      : [isSignal(constant) ? NO_STEP : addStep(kernel, constant)];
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
  return {
    name: "*",
    units: (left, right) => shifted(multiplyCoefficients(left, right), shift, mode),
    steps: mulDivSteps(term.constant ?? "RIGHT", 1, shift, mode),
    isDecidedByExtremes: shift >= 0 || mode !== "exact",
  };
}
