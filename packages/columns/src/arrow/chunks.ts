// The chunks of an Arrow vector, as one run of rows.
import { atRow } from "../rows.js";
import { concatRows, concatValidity, type Storage } from "../selection.js";
import { bitmapBytes, copyBits, isNull } from "../validity.js";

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

/** A copy of a chunk's bitmap that starts at its first row, if it has nulls. */
export function validityOf(chunk: Chunk): Uint8Array | undefined {
  const bitmap = bitmapOf(chunk);
  return bitmap && copyBits(bitmap, chunk.offset, chunk.length);
}

export function joinValidity(chunks: readonly Chunk[], length: number): Uint8Array | undefined {
  const parts = chunks.map((chunk) => ({ length: chunk.length, validity: validityOf(chunk) }));
  return concatValidity(parts, length);
}

/** The rows of the chunks, `width` bytes each. They are a copy, unless one chunk has them all. */
export function joinChunks(chunks: readonly Chunk[], width: number): Storage {
  let start = 0;
  const parts = chunks.map((chunk): Storage => {
    const { values, length } = chunk;
    const bytes = new Uint8Array(
      values.buffer,
      values.byteOffset,
      Math.min(values.byteLength, length * width),
    );
    const validity = validityOf(chunk);
    // A table pads a short column with nulls that have no bytes.
    for (let row = Math.floor(bytes.length / width); row < length; row++) {
      if (isNull(validity, row)) continue;
      throw atRow(new RangeError(`the vector has no bytes for row ${start + row}`), start + row);
    }
    start += length;
    return { length, bytes, validity };
  });
  return parts.length === 1 && parts[0].bytes.length === start * width ? parts[0] : concatRows(parts, width);
}
