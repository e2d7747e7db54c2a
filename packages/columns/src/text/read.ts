// Cells of text as rows. Plain numbers are read from their bytes, and any other cell by the type itself.

import type { RoundingMode } from "@denary/core";
import { unitsFrom } from "@denary/fixed-decimal/internal";
import { type Kernels, loadKernels } from "../backend.js";
import { atRow, type Rows, viewOf, widthOf, writeUnits } from "../rows.js";
import { isNull } from "../validity.js";
import { type Cells, decode } from "./cells.js";
import { plainUnits } from "./plain-number.js";

const POINT = 0x2e;

/** Reads the plain cells, and hands each other one to `readOther`, in order. */
type PlainReader = (cells: Cells, rows: Rows, firstRow: number, readOther: (cell: number) => void) => void;

const readInScript: PlainReader = ({ length, offsets, text }, { type, bytes }, firstRow, readOther) => {
  const view = viewOf(bytes);
  const width = widthOf(type);
  const { scale } = type;
  const limit = 2 ** (8 * width - 1);
  for (let cell = 0; cell < length; cell++) {
    const units = plainUnits(text, Number(offsets[cell]), Number(offsets[cell + 1]), POINT, scale);
    if (Math.abs(units) < limit) writeUnits(view, firstRow + cell, width, units);
    else readOther(cell);
  }
};

function readInKernel(
  kernels: Kernels,
  ...[cells, rows, firstRow, readOther]: Parameters<PlainReader>
): void {
  const { memory, BATCH_CELLS, TEXT_BYTES, RESULT } = kernels;
  const { length, offsets, text } = cells;
  const width = widthOf(rows.type);
  const { scale } = rows.type;
  const offsetWidth = offsets.BYTES_PER_ELEMENT;
  const offsetBytes = new Uint8Array(offsets.buffer, offsets.byteOffset, offsets.byteLength);
  const unreadCells = new Uint16Array(memory.buffer, kernels.UNREAD, BATCH_CELLS);
  for (let first = 0, count = 0; first < length; first += count) {
    const start = Number(offsets[first]);
    count = Math.min(BATCH_CELLS, length - first);
    while (count > 1 && Number(offsets[first + count]) - start > TEXT_BYTES) count >>= 1;
    const size = start < 0 ? 0 : Math.min(Number(offsets[first + count]) - start, TEXT_BYTES);
    const batch = text.subarray(start, start + Math.max(size, 0));
    memory.set(batch, kernels.TEXT);
    memory.set(offsetBytes.subarray(first * offsetWidth, (first + count + 1) * offsetWidth), kernels.OFFSETS);
    const unread = kernels.readCells(count, offsetWidth, batch.length, scale, width);
    rows.bytes.set(memory.subarray(RESULT, RESULT + count * width), (firstRow + first) * width);
    // The list is copied, since a type's `from` may be a caller's code, which may use the kernels.
    if (unread > 0) for (const cell of unreadCells.slice(0, unread)) readOther(first + cell);
  }
}

function textAt({ offsets, text }: Cells, cell: number): string {
  const [start, end] = [Number(offsets[cell]), Number(offsets[cell + 1])];
  // A copy, since browsers do not decode shared memory.
  if (start >= 0 && start <= end && end <= text.length) return decode(text.slice(start, end));
  throw new RangeError(
    cell + 1 < offsets.length
      ? `a cell's offsets must be in order and within ${text.length} bytes of text; got ${start} and ${end}`
      : "the vector has no offsets for a cell that is not null",
  );
}

/** Writes the cells to `rows` from `firstRow` on. The first that fails and is not null throws, with its row. */
export function readCells(cells: Cells, rows: Rows, firstRow: number, rounding: RoundingMode): void {
  const { type, validity } = rows;
  const view = viewOf(rows.bytes);
  const width = widthOf(type);
  function readOther(cell: number): void {
    const row = firstRow + cell;
    try {
      writeUnits(
        view,
        row,
        width,
        isNull(validity, row) ? 0 : unitsFrom(type, textAt(cells, cell), rounding),
      );
    } catch (error) {
      throw atRow(error, row);
    }
  }
  // A table pads a short column with nulls that have no offsets.
  const length = Math.max(0, Math.min(cells.length, cells.offsets.length - 1));
  const kernels = loadKernels();
  if (kernels) readInKernel(kernels, { ...cells, length }, rows, firstRow, readOther);
  else readInScript({ ...cells, length }, rows, firstRow, readOther);
  for (let cell = length; cell < cells.length; cell++) readOther(cell);
}
