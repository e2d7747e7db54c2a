import type { RoundingMode } from "@denary/core";
import type { Ordering } from "@denary/core/internal";
import {
  type Comparand,
  type FixedDecimal,
  type FixedDecimalType,
  fixedDecimal,
} from "@denary/fixed-decimal";
import { roundingOfType, valueWithUnits } from "@denary/fixed-decimal/internal";
import { dotUnits } from "./aggregate/dot.js";
import { extremeUnits } from "./aggregate/extremes.js";
import { type MeanOptions, meanOf } from "./aggregate/mean.js";
import { sumUnits } from "./aggregate/sum.js";
import { BaseColumn, shadowTag } from "./base-column.js";
import type { DecimalColumn } from "./column.js";
import { compareEach, orderings } from "./compare.js";
import { doublesOf } from "./doubles.js";
import { codeKeys, type GroupKey, keysAt } from "./groups/keys.js";
import { partitionBy } from "./groups/partition.js";
import { totalsOf } from "./groups/totals.js";
import { rowsOf } from "./memory/attach.js";
import type { RowWindow } from "./memory/window.js";
import { readUnits, widthOf } from "./rows.js";
import { checkLength } from "./selection.js";
import { textsOf } from "./text/print.js";

/** A column of the same length or one value for every row, of any scale, but not of another name. */
export type ColumnComparand<Name extends string | undefined> =
  | DecimalColumn<number, Name>
  | DecimalColumn<number, Name extends string ? Name | undefined : string | undefined>
  | Comparand<Name>
  | null;

/** The half of `DecimalColumn` that reads rows: aggregates, comparisons and conversions. */
export abstract class ReadableColumn<
  Scale extends number,
  Name extends string | undefined,
> extends BaseColumn<FixedDecimal<Scale, Name>> {
  /** The type of the values. */
  readonly type: FixedDecimalType<Scale, Name>;

  /** @internal */
  constructor(window: RowWindow, type: FixedDecimalType) {
    super(window);
    this.type = type as FixedDecimalType<Scale, Name>;
  }

  /** The name of this kind of column. */
  get [Symbol.toStringTag](): "DecimalColumn" {
    return "DecimalColumn";
  }

  /** @internal */
  set [Symbol.toStringTag](tag: unknown) {
    shadowTag(this, tag);
  }

  /** The exact total of the rows that are not null, in the unbounded type of the same scale, name and rounding. */
  sum(): FixedDecimal<Scale, Name> {
    return this.totalType().fromUnits(sumUnits(rowsOf(this)));
  }

  /**
   * The `sum` of each key's rows, in the order in which the keys are first seen. There is one key for each row.
   * A key with a `key()` method, such as a decimal or a time, is grouped and listed under that text.
   * Any other key, null included, is grouped as a Map would. A group of nulls totals zero.
   */
  sumBy<Key>(keys: ArrayLike<Key> | Iterable<Key>): Map<GroupKey<Key>, FixedDecimal<Scale, Name>> {
    const coded = codeKeys("sumBy", keys);
    checkLength("the list of keys", coded.codes, this.length);
    const partition = partitionBy([coded.codes]);
    const [type, totals] = [this.totalType(), totalsOf(partition, rowsOf(this))];
    const sums = new Map<GroupKey<Key>, FixedDecimal<Scale, Name>>();
    keysAt(coded, partition.firstRows).forEach((key, group) => {
      sums.set(key as GroupKey<Key>, type.fromUnits(totals[group]));
    });
    return sums;
  }

  /** The exact total of the products, unbounded and unnamed, at the sum of the scales. It skips a row with a null. */
  dot(other: DecimalColumn): FixedDecimal<number, undefined> {
    const units = dotUnits(this, other);
    const { scale, rounding } = this.type;
    return fixedDecimal({ scale: scale + other.type.scale, rounding, bits: "unbounded" }).fromUnits(units);
  }

  /** The mean of the values, rounded once: to the column's type and as that type rounds, unless told. Null if there is none. */
  mean<ResultScale extends number = Scale, ResultName extends string | undefined = Name>(
    options: RoundingMode | MeanOptions<ResultScale, ResultName> = {},
  ): FixedDecimal<NoInfer<ResultScale>, NoInfer<ResultName>> | null {
    return meanOf(this, options) as FixedDecimal<ResultScale, ResultName> | null;
  }

  /** The least value, or null if there is none. */
  min(): FixedDecimal<Scale, Name> | null {
    const extremes = extremeUnits(rowsOf(this));
    return extremes ? valueWithUnits(this.type, extremes[0]) : null;
  }

  /** The greatest value, or null if there is none. */
  max(): FixedDecimal<Scale, Name> | null {
    const extremes = extremeUnits(rowsOf(this));
    return extremes ? valueWithUnits(this.type, extremes[1]) : null;
  }

  /** Each row's exact order against the other: -1, 0 or 1, or null for a null. Throws for a NaN or another name. */
  cmp(other: ColumnComparand<Name>): (Ordering | null)[] {
    return orderings(this, other);
  }

  /** A mask for `filter`: 1 where the row equals the other, and 0 elsewhere and for a null. */
  eq(other: ColumnComparand<Name>): Uint8Array {
    return compareEach(this, other, [0, 1, 0]);
  }

  /** A mask for `filter`: 1 where the row is below the other, and 0 elsewhere and for a null. */
  lt(other: ColumnComparand<Name>): Uint8Array {
    return compareEach(this, other, [1, 0, 0]);
  }

  /** A mask for `filter`: 1 where the row is at most the other, and 0 elsewhere and for a null. */
  lte(other: ColumnComparand<Name>): Uint8Array {
    return compareEach(this, other, [1, 1, 0]);
  }

  /** A mask for `filter`: 1 where the row is above the other, and 0 elsewhere and for a null. */
  gt(other: ColumnComparand<Name>): Uint8Array {
    return compareEach(this, other, [0, 0, 1]);
  }

  /** A mask for `filter`: 1 where the row is at least the other, and 0 elsewhere and for a null. */
  gte(other: ColumnComparand<Name>): Uint8Array {
    return compareEach(this, other, [0, 1, 1]);
  }

  /** Each row's plain text, with all the places of the scale, or null. */
  toStrings(): (string | null)[] {
    return textsOf(rowsOf(this));
  }

  /** The double nearest to each row, and NaN for a null. */
  toFloat64(): Float64Array {
    return doublesOf(rowsOf(this));
  }

  private totalType(): FixedDecimalType<Scale, Name> {
    const { scale, name, rounding } = this.type;
    return fixedDecimal<Scale, Name>({ scale, name, rounding, bits: "unbounded" });
  }

  /** @internal */
  protected get signature(): string {
    const { scale, bits, name } = this.type;
    return JSON.stringify({ scale, bits, name, rounding: roundingOfType(this.type) });
  }

  /** @internal */
  protected read(view: DataView, row: number): FixedDecimal<Scale, Name> {
    return valueWithUnits(this.type, readUnits(view, row, widthOf(this.type)));
  }
}
