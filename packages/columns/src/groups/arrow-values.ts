// The exact key of one row of an Arrow vector. Vectors are known by shape, so that Arrow need not be installed.
import { keyText, plainText } from "@denary/core/internal";
import { type Chunk, joinChunks } from "../arrow/chunks.js";
import { readUnits, viewOf } from "../rows.js";
import type { Storage } from "../selection.js";
import { isNull } from "../validity.js";

// The values of Arrow's `Type`.
export const DICTIONARY = -1;
export const FLOAT = 3;
export const UTF8 = 5;
const DECIMAL = 7;
const TIMESTAMP = 10;
const UNION = 14;
/** Int, Decimal, Date, Time, Timestamp and Duration, whose equal values have equal bytes. */
export const INTEGERS: readonly number[] = [2, DECIMAL, 8, 9, TIMESTAMP, 18];

interface KeyType {
  readonly typeId: number;
  /** Of a decimal. */
  readonly scale: number;
  /** Of a timestamp: 0 for seconds, up to 3 for nanoseconds. */
  readonly unit: number;
  /** Of a union. */
  readonly typeIdToChildIndex: Readonly<Record<number, number>>;
}

export interface KeyChunk extends Chunk {
  /** Of any element type, with `stride` elements to a row. */
  readonly values: Int32Array;
  readonly stride: number;
  readonly valueOffsets: Int32Array;
  readonly dictionary: KeyVector;
  /** Of a union, whose `valueOffsets` are missing if it is sparse. */
  readonly typeIds: Int8Array;
  readonly children: readonly KeyChunk[];
}

export interface KeyVector {
  readonly length: number;
  readonly type: KeyType;
  readonly data: readonly KeyChunk[];
  get(row: number): unknown;
}

/** The rows of a vector of a fixed width, or the indices of one with a dictionary. */
export function rowsIn({ data }: KeyVector): Storage {
  return joinChunks(data, data[0].values.BYTES_PER_ELEMENT * data[0].stride);
}

/** Milliseconds, as Arrow gives them: a number, unless none prints as the exact value, and then that text. */
function timestampKey(count: number | bigint, unit: number): number | string {
  const exponent = 3 - 3 * unit;
  const text = plainText(count, exponent);
  const exact = exponent < 0 ? text.replace(/\.?0*$/, "") : text;
  return String(Number(exact)) === exact ? Number(exact) : exact;
}

/** Each row of a union is a row of one of its children. */
function unionKeys(union: KeyVector): unknown[] {
  const Vector = union.constructor as new (chunks: KeyChunk[]) => KeyVector;
  return union.data.flatMap(({ length, children, typeIds, valueOffsets }) => {
    const readers = children.map((child) => keyReader(new Vector([child])));
    return Array.from({ length }, (_, row) =>
      readers[union.type.typeIdToChildIndex[typeIds[row]]](valueOffsets?.[row] ?? row),
    );
  });
}

/** Reads keys that are equal to a Map just if the vector's values are equal, unless they are objects. */
export function keyReader(vector: KeyVector, rows?: Storage): (row: number) => unknown {
  const { type } = vector;
  if (type.typeId === DECIMAL || type.typeId === TIMESTAMP) {
    const { bytes, length, validity } = rows ?? rowsIn(vector);
    const view = viewOf(bytes);
    return (row) => {
      if (isNull(validity, row)) return null;
      const units = readUnits(view, row, bytes.length / length);
      return type.typeId === DECIMAL ? keyText(units, -type.scale) : timestampKey(units, type.unit);
    };
  }
  if (type.typeId !== UNION) return (row) => vector.get(row);
  const keys = unionKeys(vector);
  return (row) => keys[row];
}
