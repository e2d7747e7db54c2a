import type { Storage } from "../selection.js";
import type { KeyIndex } from "./key-index.js";

/** A list of keys in the form that rows are grouped by. */
export interface CodedKeys {
  /** Two rows have the same key just if their codes have the same bytes, or are both null. */
  readonly codes: Storage;
  /** What a row's key is listed as. */
  keyAt(row: number): unknown;
}

export type TypedArray = ArrayBufferView & ArrayLike<unknown>;

export function storageIn({ buffer, byteOffset, byteLength, length }: TypedArray): Storage {
  return { bytes: new Uint8Array(buffer, byteOffset, byteLength), length, validity: undefined };
}

/** Keys by their numbers in an index. */
export function codeNumbered(numbers: Int32Array, { keys }: KeyIndex): CodedKeys {
  return { codes: storageIn(numbers), keyAt: (row) => keys[numbers[row]] };
}

/** A Map has one zero and one NaN, where a float has many spellings of them. */
export function codeFloats(floats: ArrayLike<number>, validity?: Uint8Array): CodedKeys {
  const plain = new Float64Array(floats.length);
  for (let row = 0; row < plain.length; row++) {
    const key = floats[row];
    plain[row] = Number.isNaN(key) ? Number.NaN : key + 0;
  }
  return { codes: { ...storageIn(plain), validity }, keyAt: (row) => plain[row] };
}
