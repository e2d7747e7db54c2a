// Each kind of list of keys, as codes.
import { describe } from "@denary/core/internal";
import { type Column, storageOf } from "../memory/attach.js";
import { isNull } from "../validity.js";
import { codeVector, isArrowVector } from "./arrow-keys.js";
import { type CodedKeys, codeFloats, codeNumbered, storageIn, type TypedArray } from "./codes.js";
import { KeyIndex } from "./key-index.js";

/** One key for each row: an array, a typed array, a column, an Arrow vector or any other iterable. */
export type KeyList<Key = unknown> = ArrayLike<Key> | Iterable<Key>;

/**
 * What a key is listed as: the text of its `key()` if it has one, or else itself.
 * Arrow's decimals, which it types as words, are listed as such a text too.
 */
export type GroupKey<Key> = Key extends { key(): string } | Uint32Array ? string : Key;

interface KeyColumn extends Column {
  at(row: number): unknown;
}

function isColumn(keys: object): keys is KeyColumn {
  return "bytes" in keys && "validity" in keys && "at" in keys;
}

function groupKey(key: unknown): unknown {
  return typeof key === "object" && key !== null && "key" in key && typeof key.key === "function"
    ? key.key()
    : key;
}

function codeTypedArray(keys: TypedArray): CodedKeys {
  return Reflect.get(keys, Symbol.toStringTag).startsWith("Float")
    ? codeFloats(keys as ArrayLike<number>)
    : { codes: storageIn(keys), keyAt: (row) => keys[row] };
}

/** Says whether the list holds only 32-bit integers, which need no Map. */
function copyIntegers(list: readonly unknown[], integers: Int32Array): boolean {
  for (let row = 0; row < integers.length; row++) {
    const key = list[row];
    if (typeof key !== "number" || (key | 0) !== key) return false;
    integers[row] = key;
  }
  return true;
}

function codeList(list: readonly unknown[]): CodedKeys {
  const numbers = new Int32Array(list.length);
  if (copyIntegers(list, numbers)) return codeTypedArray(numbers);
  const index = new KeyIndex();
  for (let row = 0; row < numbers.length; row++) numbers[row] = index.numberOf(groupKey(list[row]));
  return codeNumbered(numbers, index);
}

/** Reads a list of keys. That can run any code, so it comes before the rows that they group are read. */
export function codeKeys(operation: string, keys: KeyList): CodedKeys {
  if (typeof keys !== "object" || keys === null || !(Symbol.iterator in keys || "length" in keys)) {
    throw new TypeError(
      `${operation} takes an array, a column or another iterable of keys; got ${describe(keys)}`,
    );
  }
  if (isColumn(keys)) return { codes: storageOf(keys), keyAt: (row) => groupKey(keys.at(row)) };
  if (isArrowVector(keys)) return codeVector(keys);
  if (ArrayBuffer.isView(keys)) return codeTypedArray(keys as TypedArray);
  return codeList(Array.isArray(keys) ? keys : Array.from(keys));
}

/** The key of each group, given its first row. */
export function keysAt({ codes, keyAt }: CodedKeys, firstRows: Int32Array): unknown[] {
  const keys: unknown[] = [];
  for (const row of firstRows) keys.push(isNull(codes.validity, row) ? null : keyAt(row));
  return keys;
}
