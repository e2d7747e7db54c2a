// Proves from the least and greatest rows that an operation will succeed, which saves it a dry run.
import type { Coefficient } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { fits } from "@denary/fixed-decimal/internal";
import { extremeUnits } from "../aggregate/extremes.js";
import { rowsOf, type TypedColumn, windowOf } from "../memory/attach.js";
import { rowLayout } from "../rows.js";
import type { Term } from "./operands.js";
import type { Call } from "./operation.js";

function extremesOf(column: TypedColumn): readonly Coefficient[] {
  return windowOf(column).extremes(() => extremeUnits(rowsOf(column)) ?? []);
}

function boundsOf({ column, constant }: Term): readonly Coefficient[] {
  return column ? extremesOf(column) : [constant];
}

/** Whether every row is sure to succeed, and to fit the type. */
export function cannotFail({ operation, left, right, divisor }: Call, type: FixedDecimalType): boolean {
  if (!operation.isDecidedByExtremes) return false;
  const layout = rowLayout(type);
  const [rights, divisors] = [boundsOf(right), boundsOf(divisor)];
  // Between divisors of both signs may lie a zero, or a smaller one than either.
  if (divisors[0] < 0 && divisors[1] > 0) return false;
  return extremesOf(left).every((a) =>
    rights.every((b) => divisors.every((c) => fits(layout, operation.units(a, b, c) ?? Number.NaN))),
  );
}
