import type { RoundingMode } from "@denary/core";
import {
  type Coefficient,
  checkCallOptions,
  describe,
  inexact,
  narrow,
  scaledQuotient,
} from "@denary/core/internal";
import type { FixedDecimal, FixedDecimalType } from "@denary/fixed-decimal";
import { roundingOfType } from "@denary/fixed-decimal/internal";
import { rowsOf, type TypedColumn } from "../memory/attach.js";
import { withRounding } from "../rounding.js";
import { countNulls } from "../selection.js";
import { sumUnits } from "./sum.js";

/** The options of `mean`. */
export interface MeanOptions<
  Scale extends number = number,
  Name extends string | undefined = string | undefined,
> {
  /** As the result's type rounds, unless told. */
  readonly rounding?: RoundingMode | undefined;
  /** The result's type, of any width: the column's unless told. */
  readonly type?: FixedDecimalType<Scale, Name> | undefined;
}

/** The units of a mean at another scale, rounded once. */
export function meanUnits(
  total: Coefficient,
  count: number,
  scale: number,
  resultScale: number,
  mode: RoundingMode,
): Coefficient {
  const units = scaledQuotient(total, count, resultScale - scale, mode, Number.POSITIVE_INFINITY);
  if (Number.isNaN(units)) throw inexact(`the mean of ${count} values`, resultScale);
  return units;
}

/** Checks the options of a mean, and finds it in the type and the mode that they give. */
export function withMeanOptions<Result>(
  column: TypedColumn,
  options: RoundingMode | MeanOptions,
  run: (type: FixedDecimalType, mode: RoundingMode) => Result,
): Result {
  const settings = typeof options === "string" ? { rounding: options } : options;
  checkCallOptions(settings, ["rounding", "type"]);
  const { rounding, type = column.type } = settings;
  if (typeof type?.fromUnits !== "function") {
    throw new TypeError(`type must come from fixedDecimal(); got ${describe(type)}`);
  }
  return withRounding(rounding, roundingOfType(type), (mode) => run(type, mode));
}

/** The mean of the rows that are not null, rounded once, or null if there is none. */
export function meanOf(column: TypedColumn, options: RoundingMode | MeanOptions): FixedDecimal | null {
  return withMeanOptions(column, options, (type, mode) => {
    const rows = rowsOf(column);
    const count = rows.length - countNulls(rows);
    if (count === 0) return null;
    return type.fromUnits(meanUnits(narrow(sumUnits(rows)), count, rows.type.scale, type.scale, mode));
  });
}
