// Operations on one column. Each takes the scale of the column and that of the result.
import type { RoundingMode } from "@denary/core";
import { type Coefficient, isSignal, magnitudeOf, negate, scaledQuotient } from "@denary/core/internal";
import { RESULT_DIGIT_LIMIT, type RowOperation } from "./operation.js";
import { ACCUMULATE_STEP, negateStep, shiftSteps } from "./steps.js";

/** `units × 10^shift`, where `units` may be a signal. */
export function shifted(
  units: Coefficient,
  shift: number,
  mode: RoundingMode = "exact",
  digitLimit: number = RESULT_DIGIT_LIMIT,
): Coefficient {
  return shift === 0 || isSignal(units) ? units : scaledQuotient(units, 1, shift, mode, digitLimit);
}

export function planCast(scale: number, resultScale: number, mode: RoundingMode): RowOperation {
  const shift = resultScale - scale;
  return {
    name: "cast",
    units: (units) => shifted(units, shift, mode),
    steps: shiftSteps(shift, mode),
    isDecidedByExtremes: shift >= 0 || mode !== "exact",
  };
}

export function planCumSum(scale: number, resultScale: number): RowOperation {
  const cast = planCast(scale, resultScale, "exact");
  return { ...cast, name: "cumSum", steps: [ACCUMULATE_STEP, ...cast.steps], accumulates: true };
}

export function planSign(name: "neg" | "abs", scale: number, resultScale: number): RowOperation {
  const shift = resultScale - scale;
  const change = name === "neg" ? negate : magnitudeOf;
  return {
    name,
    units: (units) => shifted(change(units), shift),
    steps: [negateStep(name === "abs"), ...shiftSteps(shift)],
    isDecidedByExtremes: shift >= 0,
    narrowsExactly: shift < 0,
  };
}

export function planRound(
  scale: number,
  resultScale: number,
  places: number,
  mode: RoundingMode,
): RowOperation {
  const kept = Math.min(places, scale);
  return {
    name: "round",
    units: (units) => shifted(shifted(units, kept - scale, mode), resultScale - kept),
    steps: [...shiftSteps(kept - scale, mode), ...shiftSteps(resultScale - kept)],
    isDecidedByExtremes: resultScale >= kept && (kept === scale || mode !== "exact"),
    narrowsExactly: resultScale < kept,
  };
}
