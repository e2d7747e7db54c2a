// Arrow vectors of keys, as codes that are read from their buffers.
import { validityOf } from "../arrow/chunks.js";
import { isNull } from "../validity.js";
import {
  DICTIONARY,
  FLOAT,
  INTEGERS,
  type KeyChunk,
  type KeyVector,
  keyReader,
  rowsIn,
  UTF8,
} from "./arrow-values.js";
import { type CodedKeys, codeFloats, codeNumbered } from "./codes.js";
import { KeyIndex } from "./key-index.js";

const MOST_CACHED_TEXTS = 2 ** 16;

export function isArrowVector(keys: object): keys is KeyVector {
  const { data, type, get } = keys as Partial<KeyVector>;
  return Array.isArray(data) && typeof type?.typeId === "number" && typeof get === "function";
}

/** Whether the indices will do as codes: the chunks share one dictionary, and it is short and has distinct primitives. */
function hasDistinctEntries({ data, length }: KeyVector): boolean {
  const { dictionary } = data[0];
  if (dictionary.length > length || data.some((chunk) => chunk.dictionary !== dictionary)) return false;
  const entries = Array.from({ length: dictionary.length }, (_, entry) => entry).map(keyReader(dictionary));
  return entries.every((key) => typeof key !== "object") && new Set(entries).size === entries.length;
}

/** Arrow makes a new object for each row of bytes, lists and the like, so those are keys only while they all differ. */
function checkObjectKeys({ type }: KeyVector, keys: readonly unknown[]): void {
  const texts = keys
    .filter((key) => typeof key === "object" && key !== null)
    .map((key) => (ArrayBuffer.isView(key) ? (key as Uint8Array).join() : String(key)));
  if (new Set(texts).size === texts.length) return;
  throw new TypeError(
    `an Arrow vector of ${type} cannot be a list of keys if a value repeats: group by its parts, or by a text for each row`,
  );
}

/** Gives the number of each entry of a dictionary, and reads it only once. */
function entryNumbers(dictionary: KeyVector, index: KeyIndex): (entry: number) => number {
  const keyAt = keyReader(dictionary);
  const known = new Int32Array(dictionary.length).fill(-1);
  return (entry) => {
    if (!(known[entry] >= 0)) known[entry] = index.numberOf(keyAt(entry));
    return known[entry];
  };
}

function numberEntries({ data }: KeyVector, index: KeyIndex, numbers: Int32Array): void {
  let [start, dictionary] = [0, data[0].dictionary];
  let numberOf = entryNumbers(dictionary, index);
  for (const chunk of data) {
    if (chunk.dictionary !== dictionary) numberOf = entryNumbers(chunk.dictionary, index);
    dictionary = chunk.dictionary;
    const validity = validityOf(chunk);
    for (let row = 0; row < chunk.length; row++) {
      numbers[start++] = isNull(validity, row) ? index.numberOf(null) : numberOf(Number(chunk.values[row]));
    }
  }
}

/** Decoding is the cost, so a row takes the number of the last one with its hash if their bytes are the same. */
function numberTexts(chunk: KeyChunk, numberAt: (row: number) => number, numbers: Int32Array): void {
  const { values, valueOffsets } = chunk;
  const validity = validityOf(chunk);
  const shift = Math.clz32(Math.min(4 * numbers.length, MOST_CACHED_TEXTS - 1));
  const lastRows = new Int32Array(2 ** (32 - shift)).fill(-1);
  let nullNumber: number | undefined;
  for (let row = 0; row < numbers.length; row++) {
    if (isNull(validity, row)) {
      nullNumber ??= numberAt(row);
      numbers[row] = nullNumber;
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
    numbers[row] = isSame ? numbers[last] : numberAt(row);
  }
}

/** For a vector whose bytes do not tell its keys apart. */
function codeByValue(vector: KeyVector): CodedKeys {
  const { typeId } = vector.type;
  const [index, numbers, keyAt] = [new KeyIndex(), new Int32Array(vector.length), keyReader(vector)];
  const numberAt = (row: number): number => index.numberOf(keyAt(row));
  if (typeId === DICTIONARY) numberEntries(vector, index, numbers);
  else if (typeId === UTF8) {
    let start = 0;
    for (const chunk of vector.data) {
      numberTexts(chunk, (row) => numberAt(start + row), numbers.subarray(start, start + chunk.length));
      start += chunk.length;
    }
  } else for (let row = 0; row < numbers.length; row++) numbers[row] = numberAt(row);
  checkObjectKeys(vector, index.keys);
  return codeNumbered(numbers, index);
}

export function codeVector(vector: KeyVector): CodedKeys {
  const { type, length } = vector;
  if (length === 0) return codeNumbered(new Int32Array(0), new KeyIndex());
  const { typeId } = type;
  const { values, dictionary } = vector.data[0];
  if (INTEGERS.includes(typeId)) {
    const codes = rowsIn(vector);
    return { codes, keyAt: keyReader(vector, codes) };
  }
  const isFloat = typeId === FLOAT && values.BYTES_PER_ELEMENT > 2;
  if (!isFloat && !(typeId === DICTIONARY && hasDistinctEntries(vector))) return codeByValue(vector);
  const codes = rowsIn(vector);
  const numbers = new (values.constructor as Int32ArrayConstructor)(
    codes.bytes.buffer as ArrayBuffer,
    codes.bytes.byteOffset,
    length,
  );
  if (isFloat) return codeFloats(numbers, codes.validity);
  const entryAt = keyReader(dictionary);
  return { codes, keyAt: (row) => entryAt(Number(numbers[row])) };
}
