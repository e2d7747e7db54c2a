import { describe, INSPECT, toPrimitive } from "@denary/core/internal";
import { filterRows, maskOf } from "./filter.js";
import { attachWindow, storageOf, windowOf } from "./memory/attach.js";
import { lendBytes, lendValidity } from "./memory/lend.js";
import { ownWindow, type RowWindow } from "./memory/window.js";
import { viewOf } from "./rows.js";
import { checkIndices, countNulls, type Storage, sliceBounds, takeRows } from "./selection.js";
import { isDescending, type SortOptions, sortRows } from "./sort.js";

const PRINTED_ROWS = 20;

/** What columns of decimals and of times share: rows of one width, any of which may be null. */
export abstract class BaseColumn<Value> {
  /** The number of rows. */
  readonly length: number;

  /** @internal */
  constructor(window: RowWindow) {
    this.length = window.length;
    attachWindow(this, window);
  }

  /** The name of this kind of column. */
  abstract get [Symbol.toStringTag](): string;

  /** Each row's text, or null. */
  abstract toStrings(): (string | null)[];

  /** @internal A column of the same kind and type over other rows. */
  protected abstract over(window: RowWindow): this;

  /** @internal All that tells this kind and type of column from another. */
  protected abstract get signature(): string;

  /** @internal The value of a row that is not null. */
  protected abstract read(view: DataView, row: number): Value;

  /** Each row's units or nanoseconds, in little-endian two's complement. Those of a null mean nothing. */
  get bytes(): Uint8Array {
    return lendBytes(windowOf(this));
  }

  /**
   * Arrow's bitmap: bit i, counted from the lowest, is set unless row i is null. Without it no row is null.
   * A slice that starts or ends inside a byte of its column's bitmap gives a copy.
   */
  get validity(): Uint8Array | undefined {
    return lendValidity(windowOf(this));
  }

  /** @internal How a version of this package without windows writes the nulls of an `out`. */
  set validity(bitmap: Uint8Array | undefined) {
    windowOf(this).rewrite(bitmap?.slice());
  }

  /** The number of rows that are null. */
  get nullCount(): number {
    return countNulls(storageOf(this));
  }

  /** A row's value, or null. A negative row counts from the end, and one out of range throws a RangeError. */
  at(row: number): Value | null {
    if (!Number.isInteger(row) || row < -this.length || row >= this.length) {
      throw new RangeError(`there is no row ${describe(row)} in a column of ${this.length} rows`);
    }
    const window = windowOf(this);
    return this.valueAt(window, viewOf(window.bytes()), row < 0 ? row + this.length : row);
  }

  /** Each row's value, or null. */
  *[Symbol.iterator](): IterableIterator<Value | null> {
    const window = windowOf(this);
    const view = viewOf(window.bytes());
    for (let row = 0; row < this.length; row++) yield this.valueAt(window, view, row);
  }

  /** A copy of the rows that a mask of the same length marks as truthy, or for which a function, called on `thisArg`, returns so. */
  filter(
    keep: ArrayLike<unknown> | ((value: Value | null, row: number) => unknown),
    thisArg?: unknown,
  ): this {
    const window = windowOf(this);
    const view = viewOf(window.bytes());
    const mask = maskOf(
      typeof keep === "function" ? (row) => keep.call(thisArg, this.valueAt(window, view, row), row) : keep,
      this.length,
    );
    return this.copyBy(filterRows, mask);
  }

  /** A copy of the rows at the indices. Null and -1 give a null, and any other index out of range a RangeError. */
  take(indices: ArrayLike<number | null>): this {
    return this.copyBy(takeRows, checkIndices(indices, this.length));
  }

  /** The rows that an array's `slice` would give. They share this column's bytes and nulls, which are not copied. */
  slice(start?: number, end?: number): this {
    return this.over(windowOf(this).slice(...sliceBounds(this.length, start, end)));
  }

  /** The indices that put the rows in order, for `take`. Equal rows keep their order, and nulls come last. */
  sortIndices(options?: SortOptions): Uint32Array {
    const descending = isDescending(options);
    const window = windowOf(this);
    return sortRows(window.storage(), window.memory.width, descending);
  }

  /** The first rows, for people to read. */
  toString(): string {
    const texts = Array.from({ length: Math.min(this.length, PRINTED_ROWS) }, (_, row) =>
      String(this.at(row)),
    );
    if (this.length > PRINTED_ROWS) texts.push(`… ${this.length - PRINTED_ROWS} more`);
    return `[${texts.join(", ")}]`;
  }

  /** Each row's text, or null, which `from` reads back. */
  toJSON(): (string | null)[] {
    return this.toStrings();
  }

  /** What the `bson` package stores: the texts of `toJSON`. */
  toBSON(): (string | null)[] {
    return this.toStrings();
  }

  /**
   * A text that only equal columns share, in no fixed format. Libraries such as fast-deep-equal compare by it,
   * and would otherwise use `toString`, which has only the first rows.
   */
  valueOf(): string {
    return `${this.signature} ${JSON.stringify(this.toStrings())}`;
  }

  /** The text of `toString` in a template. Otherwise a TypeError, so that `a + b` cannot quietly join two texts. */
  [Symbol.toPrimitive](hint: string): string {
    return toPrimitive(this, hint);
  }

  /** @internal */
  [INSPECT](): string {
    return `${this[Symbol.toStringTag]}(${this.length}) ${this}`;
  }

  /** @internal */
  private copyBy<Choice>(
    copy: (rows: Storage, width: number, choice: Choice) => Storage,
    choice: Choice,
  ): this {
    const window = windowOf(this);
    const { width } = window.memory;
    return this.over(ownWindow(copy(window.storage(), width, choice), width));
  }

  /** @internal The caller's code may run between two rows, so the window is asked about each. */
  private valueAt(window: RowWindow, view: DataView, row: number): Value | null {
    return window.isNull(row) ? null : this.read(view, row);
  }
}

/** The setter of a column's tag. lodash compares and clones an object only if it can hide its tag for a moment. */
export function shadowTag(column: object, tag: unknown): void {
  Reflect.defineProperty(column, Symbol.toStringTag, { value: tag, writable: true, configurable: true });
}
