// Rows as their nearest doubles.
import { nearestDouble } from "@denary/core/internal";
import { loadKernels } from "./backend.js";
import { Chunk } from "./chunk.js";
import { type Rows, readUnits, viewOf, widthOf } from "./rows.js";
import { fillNulls } from "./validity.js";

/** 10^22 is the last power of ten that a double holds exactly. */
const LARGEST_EXACT_SCALE = 22;

function convertInScalars({ type, bytes }: Rows, doubles: Float64Array, start: number, end: number): void {
  const [view, width, exponent] = [viewOf(bytes), widthOf(type), 0 - type.scale];
  for (let row = start; row < end; row++) doubles[row] = nearestDouble(readUnits(view, row, width), exponent);
}

export function doublesOf(rows: Rows): Float64Array {
  const { type, length, validity } = rows;
  const doubles = new Float64Array(length);
  const kernels = type.scale <= LARGEST_EXACT_SCALE && loadKernels();
  if (kernels) {
    const power = nearestDouble(1, type.scale);
    const target = { bytes: new Uint8Array(doubles.buffer), length, validity };
    const chunk = new Chunk(kernels, length, validity, Math.max(8, widthOf(type)));
    while (chunk.advance()) {
      const isDone = chunk.loadWords(kernels.LEFT, rows) && kernels.rowsToDoubles(chunk.count, power);
      if (isDone) chunk.store(kernels.LEFT, target);
      else convertInScalars(rows, doubles, chunk.start, chunk.start + chunk.count);
    }
  } else convertInScalars(rows, doubles, 0, length);
  return fillNulls(doubles, validity, Number.NaN);
}
