// Arrow vectors of keys, read from their buffers. They are known by shape, so that Arrow need not be installed.
import { allValid, copyBits, isNull, writeBits } from "../validity.js";
import type { KeyIndex } from "./key-index.js";

// The values of Arrow's `Type` and `Precision`.
const DICTIONARY = -1;
const INT = 2;
const FLOAT = 3;
const UTF8 = 5;
const HALF = 0;

const MOST_CACHED_TEXTS = 2 ** 16;

/** Of any element type. */
type TypedArray = Int32Array;

/** A chunk's values and offsets start at its first row, but its bitmap starts `offset` bits before. */
interface ArrowChunk {
  readonly length: number;
  readonly offset: number;
  readonly nullCount: number;
  readonly nullBitmap: Uint8Array;
  readonly values: TypedArray;
  readonly valueOffsets: Int32Array;
  readonly dictionary: ArrowVector;
}

export interface ArrowVector {
  readonly length: number;
  readonly type: { readonly typeId: number; readonly precision?: number };
  readonly data: readonly ArrowChunk[];
  get(row: number): unknown;
}

export function isArrowVector(keys: object): keys is ArrowVector {
  const { data, type, get } = keys as Partial<ArrowVector>;
  return Array.isArray(data) && typeof type?.typeId === "number" && typeof get === "function";
}

function validityOf({ nullCount, nullBitmap, offset, length }: ArrowChunk): Uint8Array | undefined {
  return nullCount > 0 ? copyBits(nullBitmap, offset, length) : undefined;
}

export function holdsNumbers({ type, length }: ArrowVector): boolean {
  return length > 0 && (type.typeId === INT || (type.typeId === FLOAT && type.precision !== HALF));
}

/** The entries of a dictionary of primitives that all the chunks share, if it is short enough to read whole. */
export function sharedEntries({ type, data, length }: ArrowVector): unknown[] | undefined {
  if (type.typeId !== DICTIONARY || length === 0) return undefined;
  const { dictionary } = data[0];
  if (dictionary.length > length || data.some((chunk) => chunk.dictionary !== dictionary)) return undefined;
  const entries = Array.from({ length: dictionary.length }, (_, entry) => dictionary.get(entry));
  return entries.some((key) => typeof key === "object" && key !== null) ? undefined : entries;
}

/** The values of a vector of numbers, or the indices of one with a dictionary, and their bitmap. */
export function numbersIn({ data, length }: ArrowVector): [TypedArray, Uint8Array | undefined] {
  if (data.length === 1) return [data[0].values.subarray(0, length), validityOf(data[0])];
  const values = new (data[0].values.constructor as Int32ArrayConstructor)(length);
  const validity = data.some(({ nullCount }) => nullCount > 0) ? allValid(length) : undefined;
  let start = 0;
  for (const chunk of data) {
    values.set(chunk.values.subarray(0, chunk.length), start);
    if (validity) writeBits(validity, start, chunk.length, validityOf(chunk));
    start += chunk.length;
  }
  return [values, validity];
}

/** Looks up each dictionary entry once, and keeps its group plus one in `known`. An object cannot be kept, as each row may get a new one. */
function groupEntries(chunk: ArrowChunk, known: Int32Array, index: KeyIndex, groups: Int32Array): boolean {
  const { values, dictionary } = chunk;
  const validity = validityOf(chunk);
  for (let row = 0; row < groups.length; row++) {
    const entry = isNull(validity, row) ? known.length - 1 : Number(values[row]);
    if (!known[entry]) {
      const key = isNull(validity, row) ? null : dictionary.get(entry);
      if (entry >= known.length || entry < 0 || (typeof key === "object" && key !== null)) return false;
      known[entry] = index.numberOf(key) + 1;
    }
    groups[row] = known[entry] - 1;
  }
  return true;
}

/** Decoding is the cost, so a row takes the group of the last one with its hash if their bytes are the same. */
function groupTexts(chunk: ArrowChunk, groupAt: (row: number) => number, groups: Int32Array): void {
  const { values, valueOffsets } = chunk;
  const validity = validityOf(chunk);
  const shift = Math.clz32(Math.min(4 * groups.length, MOST_CACHED_TEXTS - 1));
  const lastRows = new Int32Array(2 ** (32 - shift)).fill(-1);
  let nullGroup: number | undefined;
  for (let row = 0; row < groups.length; row++) {
    if (isNull(validity, row)) {
      nullGroup ??= groupAt(row);
      groups[row] = nullGroup;
      continue;
    }
    const start = valueOffsets[row];
    const size = valueOffsets[row + 1] - start;
    let hash = size;
    for (let at = 0; at < size; at++) hash = Math.imul(hash ^ values[start + at], 0x9e3779b1);
    const last = lastRows[hash >>> shift];
    let isSame = last >= 0 && valueOffsets[last + 1] - valueOffsets[last] === size;
    for (let at = 0; isSame && at < size; at++)
      isSame = values[valueOffsets[last] + at] === values[start + at];
    if (!isSame) lastRows[hash >>> shift] = row;
    groups[row] = isSame ? groups[last] : groupAt(row);
  }
}

/** Each row's number in the index, for a vector of text or a dictionary of primitives. */
export function groupsIn(vector: ArrowVector, index: KeyIndex): Int32Array | undefined {
  const { typeId } = vector.type;
  if (typeId !== DICTIONARY && typeId !== UTF8) return undefined;
  const groups = new Int32Array(vector.length);
  let dictionary: ArrowVector | undefined;
  let known = new Int32Array(1);
  let start = 0;
  for (const chunk of vector.data) {
    const part = groups.subarray(start, start + chunk.length);
    if (typeId === UTF8) groupTexts(chunk, (row) => index.numberOf(vector.get(start + row)), part);
    else {
      // The last place is for nulls.
      if (chunk.dictionary !== dictionary) known = new Int32Array(chunk.dictionary.length + 1);
      dictionary = chunk.dictionary;
      if (!groupEntries(chunk, known, index, part)) return undefined;
    }
    start += chunk.length;
  }
  return groups;
}
