// A chunk of an Arrow vector and a column over one memory, each of which sees what the other writes.
import { Data, type DataType, Vector } from "apache-arrow";
import type { BitmapHolder } from "../memory/memory.js";
import { borrowedWindow, ownWindow, type RowWindow } from "../memory/window.js";
import { bitmapBytes, copyBits, writeBits } from "../validity.js";
import { type ArrowVector, bitmapOf, type Chunk, joinChunks } from "./chunks.js";

/** Arrow counts a chunk's nulls once, and keeps the count in this field. */
const NULL_COUNT = "_nullCount";
const NOT_COUNTED = -1;

function holderOf(chunk: Chunk): BitmapHolder {
  const { offset, length } = chunk;
  let adopted: Uint8Array | undefined;
  return {
    firstBit: offset,
    get validity(): Uint8Array | undefined {
      // While Arrow counts no nulls, its bitmap may hold anything, so it is used only if it is known to be right.
      if (adopted === undefined || adopted !== chunk.nullBitmap) adopted = bitmapOf(chunk);
      return adopted;
    },
    set validity(allValid: Uint8Array | undefined) {
      const idle = chunk.nullBitmap;
      const isUsable = idle !== undefined && idle.length >= bitmapBytes(offset + length);
      if (isUsable) writeBits(idle, offset, length, undefined);
      adopted = isUsable ? idle : allValid;
      Object.assign(chunk, { nullBitmap: adopted });
    },
    bitsChanged: () => void Object.assign(chunk, { [NULL_COUNT]: NOT_COUNTED }),
  };
}

/** The rows of a vector, `width` bytes each. They share the memory of a single chunk. */
export function windowOnVector(vector: ArrowVector, width: number): RowWindow {
  const chunks = vector.data.filter((chunk) => chunk.length > 0);
  const [chunk] = chunks;
  if (chunks.length !== 1 || chunk.values.byteLength < chunk.length * width) {
    return ownWindow(joinChunks(chunks, width), width);
  }
  const bytes = new Uint8Array(chunk.values.buffer, chunk.values.byteOffset, chunk.length * width);
  const window = borrowedWindow(bytes, chunk.length, width, holderOf(chunk));
  window.memory.bitmap();
  return window;
}

/** Makes Arrow count the nulls again after each overwrite of the memory. */
function recountAfterWrites(data: Data, { memory }: RowWindow): void {
  let [count, version] = [NOT_COUNTED, memory.version];
  Object.defineProperty(data, NULL_COUNT, {
    get: () => (version === memory.version ? count : NOT_COUNTED),
    set(counted: number) {
      [count, version] = [counted, memory.version];
    },
  });
}

function dataOf<Type extends DataType>(
  type: Type,
  bytes: Uint8Array,
  bitmap: Uint8Array | undefined,
  firstBit: number,
  length: number,
): Data<Type> {
  const { ArrayType } = type;
  const values = new ArrayType(bytes.buffer, bytes.byteOffset, bytes.length / ArrayType.BYTES_PER_ELEMENT);
  const buffers = [undefined, values, bitmap ?? new Uint8Array(0)];
  return new Data(type, firstBit, length, bitmap ? NOT_COUNTED : 0, buffers as never);
}

/** A vector of one chunk. It shares the rows and their nulls, or neither if they are not aligned for it. */
export function vectorOn<Type extends DataType>(type: Type, window: RowWindow): Vector<Type> {
  const { length, bytes, validity } = window.storage();
  if (length === 0 || bytes.byteOffset % type.ArrayType.BYTES_PER_ELEMENT !== 0) {
    return new Vector([dataOf(type, bytes.slice(), validity && copyBits(validity, 0, length), 0, length)]);
  }
  const { memory, firstBit } = window;
  memory.isExposed = true;
  const bitmap = memory.ensureBitmap().subarray(firstBit >>> 3, bitmapBytes(firstBit + length));
  const data = dataOf(type, bytes, bitmap, firstBit & 7, length);
  recountAfterWrites(data, window);
  return new Vector([data]);
}
