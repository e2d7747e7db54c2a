import { OverflowError } from "@denary/core";
import { type Coefficient, inexact, plainText } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { CAST_AFTERWARDS } from "../rounding.js";

/** Why a total of one type has no row in another. `result` is its units there, or NaN if it has too many places. */
export function totalFailure(
  name: string,
  total: Coefficient,
  type: FixedDecimalType,
  result: Coefficient | undefined,
  { bits, scale }: FixedDecimalType,
): RangeError {
  const subject = `${name} ${plainText(total, -type.scale)}`;
  return Number.isNaN(result)
    ? inexact(subject, scale, CAST_AFTERWARDS)
    : new OverflowError(
        `${subject} does not fit ${bits} bits at scale ${scale}: give a wider type as the option type`,
      );
}
