import type { DecimalInput, RoundingMode } from "@denary/core";
import {
  type Coefficient,
  isSignal,
  MAX_DIGITS,
  multiplyCoefficients,
  type PlainForm,
  scaledQuotient,
} from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { valueWithUnits } from "@denary/fixed-decimal/internal";
import type { RowOperation } from "./operation.js";
import { mulDivSteps } from "./steps.js";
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
    steps: [...mulDivSteps(1, step.units, toCount, mode), ...mulDivSteps(step.units, 1, toResult, "exact")],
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
