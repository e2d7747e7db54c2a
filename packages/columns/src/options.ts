import type { DecimalInput, RoundingMode } from "@denary/core";
import type { Addend, FixedDecimalType } from "@denary/fixed-decimal";
import type { DecimalColumn } from "./column.js";

/** A column of the same length, or one value for every row. */
export type ColumnOperand = DecimalColumn | DecimalInput | null;

/** Any `ColumnOperand`, except a column or a fixed value of another scale or another name. */
export type ColumnAddend<Scale extends number, Name extends string | undefined> =
  // Named apart, since the conditional type below stays unresolved in a generic function.
  | DecimalColumn<Scale, Name>
  | DecimalColumn<Scale, Name extends string ? Name | undefined : string | undefined>
  | Addend<Scale, Name>
  | null;

/** Where the result of an operation goes. */
export interface ResultOptions<
  Scale extends number = number,
  Name extends string | undefined = string | undefined,
> {
  /** The result's type: that of `out`, or else the receiver's, unless told. */
  readonly type?: FixedDecimalType<Scale, Name> | undefined;
  /** A column to overwrite and return. It may not overlap an input. If a row fails, it is left as it was. */
  readonly out?: DecimalColumn<Scale, Name> | undefined;
}

/** The options of an operation that rounds. */
export interface RoundedResultOptions<
  Scale extends number = number,
  Name extends string | undefined = string | undefined,
> extends ResultOptions<Scale, Name> {
  /** How the result is rounded: as its type rounds unless told, except in `cast`, which is exact. */
  readonly rounding?: RoundingMode | undefined;
}

/** The options of `DecimalColumn.wrap`. */
export interface WrapOptions {
  /** Arrow's bitmap: bit i, counted from the lowest, is set unless row i is null. Without it no row is null. */
  readonly validity?: Uint8Array | null | undefined;
}
