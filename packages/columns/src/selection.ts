// Choosing rows, whatever they hold. A width is in bytes, and a multiple of four.
import { describe } from "@denary/core/internal";
import { viewOf } from "./rows.js";
import { allValid, isNull, setNull, writeBits } from "./validity.js";

/** Rows of one width, with their nulls. */
export interface Storage {
  readonly bytes: Uint8Array;
  readonly validity: Uint8Array | undefined;
  readonly length: number;
}

export function checkArrayLike(subject: string, list: ArrayLike<unknown>): void {
  const isIndexed = typeof list === "object" && Number.isInteger(list?.length) && (!list.length || 0 in list);
  if (isIndexed || Array.isArray(list)) return;
  throw new TypeError(`${subject} must be an array or a typed array; got ${describe(list)}`);
}

/** Throws unless a list has one entry for each row of a column. */
export function checkLength(name: string, list: { readonly length: number }, length: number): void {
  if (list.length === length) return;
  throw new RangeError(`${name} has ${list.length} rows, but the column has ${length}`);
}

/** The number of rows that are null. */
export function countNulls({ validity, length }: Storage): number {
  if (validity === undefined) return 0;
  let nulls = 0;
  for (let first = 0; first < length; first += 8) {
    const present = length - first < 8 ? (1 << (length - first)) - 1 : 0xff;
    for (let bits = ~validity[first >>> 3] & present; bits !== 0; bits &= bits - 1) nulls++;
  }
  return nulls;
}

function boundOf(name: string, bound: number, length: number): number {
  if (typeof bound !== "number") throw new TypeError(`${name} must be a number; got ${describe(bound)}`);
  const row = Math.trunc(bound) || 0;
  return row < 0 ? Math.max(0, length + row) : Math.min(row, length);
}

/** The first and the number of the rows that an array's `slice` would give. */
export function sliceBounds(length: number, start = 0, end: number = length): [first: number, count: number] {
  const first = boundOf("start", start, length);
  return [first, Math.max(0, boundOf("end", end, length) - first)];
}

function noSuchRow(index: unknown, length: number): Error {
  const Kind = typeof index === "number" ? RangeError : TypeError;
  return new Kind(`there is no row ${describe(index)} in a column of ${length} rows`);
}

/** The indices, read once and checked, with -1 for null. Any other out of range throws. */
export function checkIndices(indices: ArrayLike<number | null>, rowCount: number): Int32Array {
  checkArrayLike("indices", indices);
  const checked = new Int32Array(indices.length);
  for (let row = 0; row < checked.length; row++) {
    const given = indices[row];
    const index = given === null ? -1 : given;
    if (!Number.isInteger(index) || index < -1 || index >= rowCount) throw noSuchRow(index, rowCount);
    checked[row] = index;
  }
  return checked;
}

/** A copy of the rows at indices that are in range. An index of -1 gives a null. */
export function takeRows(rows: Storage, width: number, indices: Int32Array): Storage {
  const { length } = indices;
  const bytes = new Uint8Array(length * width);
  const source = viewOf(rows.bytes);
  const target = viewOf(bytes);
  let validity: Uint8Array | undefined;
  for (let row = 0; row < length; row++) {
    const index = indices[row];
    if (index < 0 || isNull(rows.validity, index)) {
      validity ??= allValid(length);
      setNull(validity, row);
      continue;
    }
    for (let byte = 0; byte < width; byte += 4) {
      target.setInt32(row * width + byte, source.getInt32(index * width + byte, true), true);
    }
  }
  return { bytes, validity, length };
}

/** A copy of the parts' rows, one after another. A part may lack the bytes of its last rows, which are then zero. */
export function concatRows(parts: readonly Storage[], width: number): Storage {
  const length = parts.reduce((total, part) => total + part.length, 0);
  const bytes = new Uint8Array(length * width);
  let start = 0;
  for (const part of parts) {
    bytes.set(part.bytes, start * width);
    start += part.length;
  }
  return { length, bytes, validity: concatValidity(parts, length) };
}

/** The bitmap of `concatRows`. */
export function concatValidity(
  parts: readonly Omit<Storage, "bytes">[],
  length: number,
): Uint8Array | undefined {
  let validity: Uint8Array | undefined;
  let start = 0;
  for (const part of parts) {
    if (part.validity) {
      validity ??= allValid(length);
      writeBits(validity, start, part.length, part.validity);
    }
    start += part.length;
  }
  return validity;
}
