// The rows that a mask keeps. Here a mask is a byte for each row, which is zero to drop it.
import { type Kernels, loadKernels } from "./backend.js";
import { Chunk } from "./chunk.js";
import { checkArrayLike, checkLength, type Storage, takeRows } from "./selection.js";
import { bitmapBytes } from "./validity.js";

/** A byte for each row, which is not zero if its entry in the list is truthy, or its index passes the test. */
export function maskOf(keep: ArrayLike<unknown> | ((row: number) => unknown), length: number): Uint8Array {
  if (typeof keep !== "function") {
    checkArrayLike("a mask", keep);
    checkLength("the mask", keep, length);
    if (keep instanceof Uint8Array) return new Uint8Array(keep.buffer, keep.byteOffset, length);
  }
  const mask = new Uint8Array(length);
  for (let row = 0; row < length; row++) mask[row] = +!!(typeof keep === "function" ? keep(row) : keep[row]);
  return mask;
}

/** The bitmap of the `length` rows that are kept, unless none of them is null. */
function keptValidity(validity: Uint8Array, mask: Uint8Array, length: number): Uint8Array | undefined {
  const bitmap = new Uint8Array(bitmapBytes(length));
  let nulls = 0;
  for (let row = 0, count = 0; count < length; row++) {
    // One for any byte but zero, without a branch.
    const isKept = (mask[row] + 0xff) >>> 8;
    const bit = (validity[row >>> 3] >>> (row & 7)) & isKept;
    bitmap[count >>> 3] |= bit << (count & 7);
    nulls |= bit ^ isKept;
    count += isKept;
  }
  return nulls ? bitmap : undefined;
}

function filterInKernel(kernels: Kernels, rows: Storage, width: number, mask: Uint8Array): Storage {
  let length = 0;
  const flags = { bytes: mask, length: rows.length, validity: undefined };
  for (const chunk = new Chunk(kernels, rows.length, undefined, 1); chunk.advance(); ) {
    chunk.load(kernels.RIGHT, flags);
    length += kernels.countKept(chunk.count);
  }
  const bytes = new Uint8Array(length * width);
  const chunk = new Chunk(kernels, rows.length, rows.validity, width);
  for (let filled = 0; filled < bytes.length && chunk.advance(); ) {
    chunk.load(kernels.LEFT, rows);
    chunk.copy(kernels.RIGHT, flags);
    const size = kernels.keepRows(chunk.count, width);
    bytes.set(kernels.memory.subarray(kernels.LEFT, kernels.LEFT + size), filled);
    filled += size;
  }
  return { bytes, length, validity: rows.validity && keptValidity(rows.validity, mask, length) };
}

function filterInScalars(rows: Storage, width: number, mask: Uint8Array): Storage {
  const kept = new Int32Array(rows.length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    kept[count] = row;
    count += +!!mask[row];
  }
  return takeRows(rows, width, kept.subarray(0, count));
}

/** A copy of the rows that are kept. */
export function filterRows(rows: Storage, width: number, mask: Uint8Array): Storage {
  const kernels = loadKernels();
  return kernels ? filterInKernel(kernels, rows, width, mask) : filterInScalars(rows, width, mask);
}
