// Rows as plain text, with all the places of the scale: in Arrow's layout, or as strings.
import { plainText } from "@denary/core/internal";
import { type Kernels, loadKernels } from "../backend.js";
import { type Rows, readUnits, viewOf, widthOf } from "../rows.js";
import { bitmapBytes, isNull } from "../validity.js";
import { type Cells, canDecode, decode } from "./cells.js";
import { TextBuffer } from "./text-buffer.js";

/** Below this, a call to the kernel and the decoder costs more than it saves. */
const FEWEST_DECODED_ROWS = 64;

function printerFor({ type }: Rows): Kernels | undefined {
  const kernels = loadKernels();
  return kernels && type.scale <= kernels.MOST_PRINTED_SCALE ? kernels : undefined;
}

/** Prints some rows, and returns their text in the kernels' memory. OFFSETS has their ends, counted from `base`. */
function printBatch(kernels: Kernels, rows: Rows, first: number, count: number, base: number): Uint8Array {
  const { type, bytes, validity } = rows;
  const { memory, TEXT } = kernels;
  const width = widthOf(type);
  memory.set(bytes.subarray(first * width, (first + count) * width), kernels.LEFT);
  if (validity) memory.set(validity.subarray(first / 8, bitmapBytes(first + count)), kernels.VALIDITY);
  const size = kernels.printCells(count, width, type.scale, validity !== undefined, base);
  return memory.subarray(TEXT, TEXT + size);
}

function endsOf({ memory, OFFSETS, BATCH_CELLS }: Kernels): Int32Array {
  return new Int32Array(memory.buffer, OFFSETS, BATCH_CELLS);
}

function printInKernel(kernels: Kernels, rows: Rows, offsets: Int32Array, buffer: TextBuffer): void {
  const ends = endsOf(kernels);
  for (let first = 0; first < rows.length; first += ends.length) {
    const count = Math.min(ends.length, rows.length - first);
    const text = printBatch(kernels, rows, first, count, buffer.size);
    const start = buffer.extend(text.length, first + count);
    buffer.bytes.set(text, start);
    offsets.set(ends.subarray(0, count), first + 1);
  }
}

function printInScript(
  { type, bytes, length, validity }: Rows,
  offsets: Int32Array,
  buffer: TextBuffer,
): void {
  const view = viewOf(bytes);
  const width = widthOf(type);
  const exponent = 0 - type.scale;
  for (let row = 0; row < length; row++) {
    const text = isNull(validity, row) ? "" : plainText(readUnits(view, row, width), exponent);
    const start = buffer.extend(text.length, row + 1);
    for (let at = 0; at < text.length; at++) buffer.bytes[start + at] = text.charCodeAt(at);
    offsets[row + 1] = buffer.size;
  }
}

/** Each row as a cell. The cell of a null is empty. */
export function cellsOf(rows: Rows): Cells<Int32Array> {
  const { length } = rows;
  const offsets = new Int32Array(length + 1);
  const buffer = new TextBuffer(length);
  const kernels = printerFor(rows);
  if (kernels) printInKernel(kernels, rows, offsets, buffer);
  else printInScript(rows, offsets, buffer);
  return { length, offsets, text: buffer.contents() };
}

/** Decodes each batch as one string, and cuts that up. */
function textsInKernel(kernels: Kernels, rows: Rows): (string | null)[] {
  const texts = new Array<string | null>(rows.length);
  const ends = endsOf(kernels);
  for (let first = 0; first < rows.length; first += ends.length) {
    const count = Math.min(ends.length, rows.length - first);
    const text = decode(printBatch(kernels, rows, first, count, 0));
    for (let cell = 0, start = 0; cell < count; start = ends[cell++]) {
      texts[first + cell] = start === ends[cell] ? null : text.slice(start, ends[cell]);
    }
  }
  return texts;
}

function textsInScript({ type, bytes, length, validity }: Rows): (string | null)[] {
  const view = viewOf(bytes);
  const width = widthOf(type);
  const exponent = 0 - type.scale;
  const texts = new Array<string | null>(length);
  for (let row = 0; row < length; row++) {
    texts[row] = isNull(validity, row) ? null : plainText(readUnits(view, row, width), exponent);
  }
  return texts;
}

/** Each row as a string, or null. */
export function textsOf(rows: Rows): (string | null)[] {
  const kernels = rows.length >= FEWEST_DECODED_ROWS && canDecode() ? printerFor(rows) : undefined;
  return kernels ? textsInKernel(kernels, rows) : textsInScript(rows);
}
