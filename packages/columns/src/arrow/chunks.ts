// The chunks of an Arrow vector, copied to one run of rows.
import { atRow } from "../rows.js";
import type { Storage } from "../selection.js";
import { allValid, bitmapBytes, isNull, setNull } from "../validity.js";

export interface Chunk {
  readonly length: number;
  /** The first row's place in `nullBitmap`. A slice's `values` is already advanced. */
  readonly offset: number;
  readonly nullCount: number;
  readonly nullBitmap?: Uint8Array | undefined;
  readonly values: ArrayBufferView;
}

/** A `Vector` of `apache-arrow`, told by shape, so that one from any copy of that package counts. */
export interface ArrowVector<Type = unknown> {
  /** The vector's Arrow type. */
  readonly type: Type;
  /** Its chunks, in order. */
  readonly data: readonly Chunk[];
}

export function bitmapOf({ nullBitmap, nullCount, offset, length }: Chunk): Uint8Array | undefined {
  if (!nullBitmap || nullCount === 0) return undefined;
  // An empty bitmap stands for none, but one whose buffer has gone looks empty too. Its methods throw.
  if (nullBitmap.length === 0) return void nullBitmap.keys();
  const needed = bitmapBytes(offset + length);
  if (nullBitmap.length >= needed) return nullBitmap;
  throw new RangeError(`the validity of an Arrow chunk takes ${needed} bytes; got ${nullBitmap.length}`);
}

export function joinValidity(chunks: readonly Chunk[], length: number): Uint8Array | undefined {
  let validity: Uint8Array | undefined;
  let start = 0;
  for (const chunk of chunks) {
    const bitmap = bitmapOf(chunk);
    if (bitmap) {
      validity ??= allValid(length);
      for (let row = 0; row < chunk.length; row++) {
        if (isNull(bitmap, chunk.offset + row)) setNull(validity, start + row);
      }
    }
    start += chunk.length;
  }
  return validity;
}

/** A copy of the rows of the chunks, `width` bytes each. */
export function joinChunks(chunks: readonly Chunk[], width: number): Storage {
  const length = chunks.reduce((total, chunk) => total + chunk.length, 0);
  const validity = joinValidity(chunks, length);
  const parts = chunks.map(
    ({ values, length }) =>
      new Uint8Array(values.buffer, values.byteOffset, Math.min(values.byteLength, length * width)),
  );

  const bytes = new Uint8Array(length * width);
  let start = 0;
  for (const [index, part] of parts.entries()) {
    const end = start + chunks[index].length;
    // A table pads a short column with nulls that have no bytes.
    for (let row = start + Math.floor(part.length / width); row < end; row++) {
      if (!isNull(validity, row)) throw atRow(new RangeError(`the vector has no bytes for row ${row}`), row);
    }
    bytes.set(part, start * width);
    start = end;
  }
  return { length, bytes, validity };
}
