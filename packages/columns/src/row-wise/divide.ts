import type { RoundingMode } from "@denary/core";
import { multiplyCoefficients, scaledQuotient } from "@denary/core/internal";
import type { Terms } from "./operands.js";
import { RESULT_DIGIT_LIMIT, type RowOperation } from "./operation.js";
import { mulDivSteps } from "./steps.js";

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
    steps: mulDivSteps(factor.constant ?? "RIGHT", divisor.constant ?? "DIVISORS", shift, mode),
    isDecidedByExtremes: mode !== "exact",
  };
}
