import type { DecimalInput, RoundingMode } from "@denary/core";
import {
  type Coefficient,
  isSignal,
  MAX_DIGITS,
  multiplyCoefficients,
  type PlainForm,
  scaledQuotient,
  widen,
} from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { valueWithUnits } from "@denary/fixed-decimal/internal";
import type { RowOperation } from "./operation.js";
import { scaleStep } from "./steps.js";
import { shifted } from "./unary.js";

/** The multiple of a positive step that each row rounds to, which must fit the result's type. */
export function planRoundToStep(
  type: FixedDecimalType,
  input: DecimalInput,
  step: PlainForm,
  resultType: FixedDecimalType,
  mode: RoundingMode,
): RowOperation {
  const [toCount, toResult] = [-type.scale - step.exponent, step.exponent + resultType.scale];
  const countOf = (units: Coefficient): Coefficient =>
    scaledQuotient(units, step.units, toCount, mode, MAX_DIGITS);
  return {
    name: "roundToStep",
    units(units): Coefficient {
      const count = countOf(units);
      return isSignal(count) ? count : shifted(multiplyCoefficients(count, step.units), toResult);
    },
    steps: [
      scaleStep({ factor: 1, divisor: widen(step.units), shift: toCount }, mode),
      scaleStep({ factor: step.units, shift: toResult }, "exact"),
    ],
    isDecidedByExtremes: toResult >= 0 && mode !== "exact",
    narrowsExactly: toResult < 0,
    throwAsScalar(units): void {
      // The scalar knows nothing of another type for the result.
      if (type.is(resultType.ZERO) || isSignal(countOf(units))) {
        valueWithUnits(type, units).roundToStep(input, mode);
      }
    },
  };
}
