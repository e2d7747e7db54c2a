// Proves from the least and greatest rows that an operation will succeed, which saves it a dry run.
import { type Coefficient, multiplyCoefficients } from "@denary/core/internal";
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

/** Kept under a column's extremes, and so for as long as they hold. */
const nearestZero = /* @__PURE__ */ new WeakMap<object, readonly Coefficient[]>();

/** Divisors of both signs give their largest quotients at the rows nearest zero, which are the unsigned extremes. */
function divisorBoundsOf(divisor: Term): readonly Coefficient[] {
  const bounds = boundsOf(divisor);
  if (!(bounds[0] < 0 && bounds[1] > 0)) return bounds;
  if (!nearestZero.has(bounds)) nearestZero.set(bounds, extremeUnits(rowsOf(divisor.column!), true)!);
  return nearestZero.get(bounds)!;
}

/** Whether every row is sure to succeed, and to fit the type. */
export function cannotFail({ operation, left, right, divisor }: Call, type: FixedDecimalType): boolean {
  if (!operation.isDecidedByExtremes) return false;
  const layout = rowLayout(type);
  const [rights, divisors] = [boundsOf(right), divisorBoundsOf(divisor)];
  // A running total lies between zero and what it would reach if every row were an extreme.
  const lefts = extremesOf(left).map((a) =>
    operation.accumulates ? multiplyCoefficients(a, left.length) : a,
  );
  return lefts.every((a) =>
    rights.every((b) => divisors.every((c) => fits(layout, operation.units(a, b, c) ?? Number.NaN))),
  );
}
