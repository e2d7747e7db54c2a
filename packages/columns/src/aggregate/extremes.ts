import type { Coefficient } from "@denary/core/internal";
import { type Kernels, loadKernels } from "../backend.js";
import { Chunk } from "../chunk.js";
import { type Rows, readUnits, viewOf, widthOf, writeUnits } from "../rows.js";
import { isNull } from "../validity.js";

type Extremes = [least: Coefficient, greatest: Coefficient];

function extremesInKernel(kernels: Kernels, rows: Rows, first: Coefficient, unsigned: boolean): Extremes {
  const width = Math.max(8, widthOf(rows.type));
  const { view } = kernels;
  const row = kernels.RESULT / width;
  writeUnits(view, row, width, first);
  writeUnits(view, row + 1, width, first);
  if (unsigned) kernels.flipSigns(kernels.RESULT, 2, width);
  const chunk = new Chunk(kernels, rows.length, rows.validity, width);
  while (chunk.advance()) {
    chunk.load(kernels.LEFT, rows);
    if (unsigned) kernels.flipSigns(kernels.LEFT, chunk.count, width);
    kernels.extremeRows(chunk.count, width, chunk.hasNulls);
  }
  if (unsigned) kernels.flipSigns(kernels.RESULT, 2, width);
  return [readUnits(view, row, width), readUnits(view, row + 1, width)];
}

function extremesInScalars(
  { type, bytes, length, validity }: Rows,
  first: Coefficient,
  unsigned: boolean,
): Extremes {
  const view = viewOf(bytes);
  const width = widthOf(type);
  const isBelow = (a: Coefficient, b: Coefficient): boolean => a < b !== (unsigned && a < 0 !== b < 0);
  let least = first;
  let greatest = first;
  for (let row = 0; row < length; row++) {
    if (isNull(validity, row)) continue;
    const units = readUnits(view, row, width);
    if (isBelow(units, least)) least = units;
    else if (isBelow(greatest, units)) greatest = units;
  }
  return [least, greatest];
}

/**
 * The least and the greatest units of the rows that are not null, or undefined if there is none. In the `unsigned`
 * order, every negative row is above the others.
 */
export function extremeUnits(rows: Rows, unsigned = false): Extremes | undefined {
  let row = 0;
  while (row < rows.length && isNull(rows.validity, row)) row++;
  if (row === rows.length) return undefined;
  const first = readUnits(viewOf(rows.bytes), row, widthOf(rows.type));
  const kernels = loadKernels();
  return kernels
    ? extremesInKernel(kernels, rows, first, unsigned)
    : extremesInScalars(rows, first, unsigned);
}
