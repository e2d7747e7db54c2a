import { describe } from "@denary/core/internal";
import { type DurationInput, Time, type TimeInput } from "@denary/time";
import { extremeUnits } from "./aggregate/extremes.js";
import { BaseColumn, shadowTag } from "./base-column.js";
import { columnsIn } from "./concat.js";
import { storageOf } from "./memory/attach.js";
import { ownWindow, type RowWindow } from "./memory/window.js";
import type { WrapOptions } from "./options.js";
import { concatRows } from "./selection.js";
import { asOfRows } from "./time/as-of.js";
import { bucketRows } from "./time/bucket.js";
import { integerRows, readNanosecond, TIME_WIDTH, timeRowsFrom, wrapTimes } from "./time/rows.js";

/** Tells by its tag, so that a column from another copy of this package counts. */
export function isTimeColumn(value: unknown): value is TimeColumn {
  return (value as TimeColumn | undefined)?.[Symbol.toStringTag] === "TimeColumn";
}

/** Times of day, and nulls, in the layout of Arrow's Time64 in nanoseconds. */
export class TimeColumn extends BaseColumn<Time> {
  private constructor(window: RowWindow) {
    super(window);
  }

  /** @internal */
  static over(window: RowWindow): TimeColumn {
    return new TimeColumn(window);
  }

  /** A column of `Time.from(value)` for each value, and nulls for `null` and `undefined`. An error has its `row`. */
  static from(values: Iterable<TimeInput | null | undefined>): TimeColumn {
    return new TimeColumn(ownWindow(timeRowsFrom(values), TIME_WIDTH));
  }

  /** A column over nanoseconds in shared memory. One outside the day throws a RangeError with its `row`. */
  static wrap(bytes: Uint8Array | Uint32Array | BigInt64Array, options: WrapOptions = {}): TimeColumn {
    return new TimeColumn(wrapTimes(bytes, options));
  }

  /** A copy of the parts' rows, one after another. */
  static concat(parts: Iterable<TimeColumn>): TimeColumn {
    const columns = columnsIn("TimeColumn", parts, isTimeColumn);
    return new TimeColumn(ownWindow(concatRows(columns.map(storageOf), TIME_WIDTH), TIME_WIDTH));
  }

  /** The name of this kind of column. */
  get [Symbol.toStringTag](): "TimeColumn" {
    return "TimeColumn";
  }

  /** @internal */
  set [Symbol.toStringTag](tag: unknown) {
    shadowTag(this, tag);
  }

  /** Each time rounded down to a multiple of a step, which must divide a day. */
  bucket(step: DurationInput): TimeColumn {
    return new TimeColumn(ownWindow(bucketRows(this, step), TIME_WIDTH));
  }

  /**
   * For each row, the index of the last row of `other` at or before it, for `take`: -1 if there is none or the
   * row is null. Nulls in `other` are skipped, and a time out of order there throws a RangeError with its `row`.
   * This column may be in any order. If it is sorted too, the work is linear.
   */
  asOf(other: TimeColumn): Int32Array {
    if (!isTimeColumn(other)) throw new TypeError(`asOf takes a TimeColumn; got ${describe(other)}`);
    return asOfRows(storageOf(this), storageOf(other));
  }

  /** The earliest time, or null if there is none. */
  min(): Time | null {
    const extremes = extremeUnits(integerRows(storageOf(this)));
    return extremes ? Time.fromNanoseconds(extremes[0]) : null;
  }

  /** The latest time, or null if there is none. */
  max(): Time | null {
    const extremes = extremeUnits(integerRows(storageOf(this)));
    return extremes ? Time.fromNanoseconds(extremes[1]) : null;
  }

  /** Each row's text, as `Time` writes it, or null. */
  toStrings(): (string | null)[] {
    return Array.from(this, (time) => time?.toString() ?? null);
  }

  /** @internal */
  protected over(window: RowWindow): this {
    return new TimeColumn(window) as this;
  }

  /** @internal */
  protected get signature(): string {
    return "times";
  }

  /** @internal */
  protected read(view: DataView, row: number): Time {
    return Time.fromNanoseconds(readNanosecond(view, row));
  }
}
