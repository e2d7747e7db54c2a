import type { RoundingMode } from "@denary/core";
import { checkCallOptions, describe, ruleOf } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { Type } from "apache-arrow";
import type { DecimalColumn } from "../column.js";
import { withRounding } from "../rounding.js";
import type { TimeColumn } from "../time-column.js";
import type { ArrowVector } from "./chunks.js";
import { type DecimalShape, decimalsFromArrow } from "./decimals.js";
import { decimalsFromText, isText, type TextShape } from "./texts.js";
import { type TimeShape, timesFromArrow } from "./times.js";

/** The column that a vector of an Arrow type becomes: either kind, where the compiler does not know the type. */
export type ArrowColumn<ArrowType> = ArrowType extends DecimalShape
  ? DecimalColumn<number, undefined>
  : ArrowType extends TimeShape
    ? TimeColumn
    : DecimalColumn<number, undefined> | TimeColumn;

/** The options of `fromArrow`, for decimals and text. */
export interface FromArrowOptions<
  Scale extends number = number,
  Name extends string | undefined = string | undefined,
> {
  /** The column's type. Values are cast to it, unless it has the vector's scale and width. */
  readonly type: FixedDecimalType<Scale, Name>;
  /** Without it, a value with more places than `type` has throws an `InexactError`. */
  readonly rounding?: RoundingMode | undefined;
}

/**
 * A vector of decimals or of text as a column of the given type. Text is read as the type's `from` reads it.
 * A value that cannot be read or does not fit throws, with its `row`.
 */
export function fromArrow<Scale extends number, Name extends string | undefined>(
  vector: ArrowVector,
  options: FromArrowOptions<Scale, Name>,
): DecimalColumn<Scale, Name>;
/**
 * A decimal vector as a `DecimalColumn` of its scale and width, or a time vector as a `TimeColumn`.
 * One chunk of decimals or nanoseconds is shared and not copied. A negative scale becomes scale 0, in a
 * width that holds the digits. A time outside the day, such as 24:00, throws a RangeError with its `row`.
 */
export function fromArrow<ArrowType>(vector: ArrowVector<ArrowType>): ArrowColumn<ArrowType>;
export function fromArrow(
  vector: ArrowVector,
  options: Partial<FromArrowOptions> = {},
): DecimalColumn | TimeColumn {
  if (!Array.isArray(vector?.data) || !vector.type) {
    throw new TypeError(
      `fromArrow takes an Arrow Vector, such as table.getChild(name); got ${describe(vector)}`,
    );
  }
  checkCallOptions(options, ["type", "rounding"]);
  const { type } = options;
  const rounding = ruleOf(options.rounding, "exact");
  const { typeId } = vector.type as { typeId?: Type };
  if (typeId === Type.Decimal)
    return withRounding(rounding, "exact", (mode) =>
      decimalsFromArrow(vector as ArrowVector<DecimalShape>, type, mode),
    );
  if (typeId === Type.Time && type === undefined) return timesFromArrow(vector as ArrowVector<TimeShape>);
  if (isText(vector.type as TextShape)) {
    if (type === undefined)
      throw new TypeError("fromArrow needs { type } to read a vector of text as decimals");
    return withRounding(rounding, "exact", (mode) =>
      decimalsFromText(vector as ArrowVector<TextShape>, type, mode),
    );
  }
  const accepted =
    type === undefined ? "fromArrow takes decimals or times" : "fromArrow with a type takes decimals or text";
  throw new TypeError(`${accepted}; got a vector of ${describe(vector.type)}`);
}
