import type { RoundingMode } from "@denary/core";
import { checkCallOptions, describe, divideBigint, inexact, pow10 } from "@denary/core/internal";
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

/** The mean of the rows that are not null, rounded once, or null if there is none. */
export function meanOf(column: TypedColumn, options: RoundingMode | MeanOptions): FixedDecimal | null {
  const settings = typeof options === "string" ? { rounding: options } : options;
  checkCallOptions(settings, ["rounding", "type"]);
  const { rounding, type = column.type } = settings;
  if (typeof type?.fromUnits !== "function") {
    throw new TypeError(`type must come from fixedDecimal(); got ${describe(type)}`);
  }
  return withRounding(rounding, roundingOfType(type), (mode) => {
    const rows = rowsOf(column);
    const count = rows.length - countNulls(rows);
    if (count === 0) return null;
    const units = divideBigint(
      sumUnits(rows) * pow10(type.scale),
      BigInt(count) * pow10(rows.type.scale),
      mode,
    );
    if (units === undefined) throw inexact(`the mean of ${count} values`, type.scale);
    return type.fromUnits(units);
  });
}
