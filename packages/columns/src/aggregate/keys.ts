// Each kind of keys for `sumBy`, as rows of integers that the kernels can group.
import { describe } from "@denary/core/internal";
import { type Column, storageOf } from "../memory/attach.js";
import { readUnits, viewOf } from "../rows.js";
import { checkLength, type Storage } from "../selection.js";
import { isNull } from "../validity.js";
import {
  type ArrowVector,
  groupsIn,
  holdsNumbers,
  isArrowVector,
  numbersIn,
  sharedEntries,
} from "./arrow-keys.js";
import { KeyIndex } from "./key-index.js";

export type Keys = ArrayLike<unknown> | Iterable<unknown>;

export interface CodedKeys {
  /** Rows with equal codes have the same key. */
  readonly codes: Storage;
  /** The number of a row's group, counted from zero. Rows are asked about in order, and no caller's code runs. */
  groupOf(row: number): number;
  /** The key to list a group under, given its first row too. */
  keyOf(group: number, row: number): unknown;
}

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

function codesIn({ buffer, byteOffset, byteLength, length }: ArrayBufferView & ArrayLike<unknown>): Storage {
  return { bytes: new Uint8Array(buffer, byteOffset, byteLength), length, validity: undefined };
}

/** Equal values in a column have equal units, so only the first row of a group is made into a value. */
function codeColumn(keys: KeyColumn): CodedKeys {
  const codes = storageOf(keys);
  const [view, width] = [viewOf(codes.bytes), codes.bytes.length / codes.length];
  const index = new KeyIndex();
  return {
    codes,
    groupOf: (row) => index.numberOf(isNull(codes.validity, row) ? null : readUnits(view, row, width)),
    keyOf: (_, row) => groupKey(keys.at(row)),
  };
}

/** The bits of a number are its code. Those of the two zeros, or of two NaNs, differ, and the index joins them. */
function codeTypedArray(
  keys: ArrayBufferView & ArrayLike<unknown>,
  validity?: Uint8Array,
  dictionary?: readonly unknown[],
): CodedKeys {
  const index = new KeyIndex();
  const keyAt = (row: number): unknown => (dictionary ? dictionary[Number(keys[row])] : keys[row]);
  const words = keys.byteLength < 4 * keys.length ? new Float32Array(keys as ArrayLike<number>) : keys;
  return {
    codes: { ...codesIn(words), validity },
    groupOf: (row) => index.numberOf(isNull(validity, row) ? null : keyAt(row)),
    keyOf: (group) => index.keys[group],
  };
}

function codeGroups(groups: Int32Array, { keys }: KeyIndex): CodedKeys {
  return { codes: codesIn(groups), groupOf: (row) => groups[row], keyOf: (group) => keys[group] };
}

function codeVector(vector: ArrowVector): CodedKeys | undefined {
  const entries = sharedEntries(vector);
  if (entries || holdsNumbers(vector)) return codeTypedArray(...numbersIn(vector), entries);
  const index = new KeyIndex();
  const groups = groupsIn(vector, index);
  return groups && codeGroups(groups, index);
}

/** The buffer of the last call, to be used again: touching fresh memory costs more than adding the rows does. */
let spare: WeakRef<Int32Array> | undefined;

function copyIntegers(list: readonly unknown[], integers: Int32Array): boolean {
  const { length } = integers;
  for (let row = 0; row < length; row++) {
    const key = list[row];
    if (typeof key !== "number" || (key | 0) !== key) return false;
    integers[row] = key;
  }
  return true;
}

/** The list as 32-bit integers, unless it holds anything else. They last until the next call. */
function integersOf(list: readonly unknown[], length: number): Int32Array | undefined {
  if (typeof list[0] !== "number") return undefined;
  const kept = spare?.deref();
  // A WeakRef keeps its target until the current job ends, so ever longer lists must not each leave a buffer behind.
  const memory =
    kept && kept.length >= length ? kept : new Int32Array(Math.max(length, 2 * (kept?.length ?? 0)));
  // A getter of the list may call `sumBy` too.
  spare = undefined;
  const integers = memory.subarray(0, length);
  const isCopied = copyIntegers(list, integers);
  if (typeof WeakRef === "function") spare = new WeakRef(memory);
  return isCopied ? integers : undefined;
}

function codeList(list: readonly unknown[], length: number): CodedKeys {
  const integers = integersOf(list, length);
  if (integers) return codeTypedArray(integers);
  const index = new KeyIndex();
  const groups = new Int32Array(length);
  for (let row = 0; row < length; row++) groups[row] = index.numberOf(groupKey(list[row]));
  return codeGroups(groups, index);
}

/** Reads one key for each of `length` rows. That can run any code, so it comes before the rows are read. */
export function codeKeys(keys: Keys, length: number): CodedKeys {
  if (typeof keys !== "object" || keys === null || !(Symbol.iterator in keys || "length" in keys)) {
    throw new TypeError(`sumBy takes an array, a column or another iterable of keys; got ${describe(keys)}`);
  }
  if (isColumn(keys)) {
    checkLength("the column of keys", keys, length);
    return codeColumn(keys);
  }
  const coded = isArrowVector(keys) && keys.length === length && codeVector(keys);
  if (coded) return coded;
  const list =
    ArrayBuffer.isView(keys) || Array.isArray(keys) ? (keys as ArrayLike<unknown>) : Array.from(keys);
  checkLength("the list of keys", list, length);
  return ArrayBuffer.isView(list) ? codeTypedArray(list) : codeList(list as unknown[], length);
}
