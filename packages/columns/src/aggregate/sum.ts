import { Total, widen } from "@denary/core/internal";
import { type Kernels, loadKernels } from "../backend.js";
import { Chunk } from "../chunk.js";
import { type Rows, readUnits, viewOf, widthOf } from "../rows.js";
import { isNull } from "../validity.js";

const BLOCK_BYTES = 32;

function sumInKernel(kernels: Kernels, rows: Rows): bigint {
  const width = widthOf(rows.type);
  const totals = new BigUint64Array(kernels.memory.buffer, kernels.RESULT, 8).fill(0n);
  const chunk = new Chunk(kernels, rows.length, rows.validity, width);
  while (chunk.advance()) {
    chunk.load(kernels.LEFT, rows);
    kernels.sumWords(chunk.count, width);
  }
  // Flipping its sign bit added half the range to each row, and to the zeros that fill the last block.
  const rowsPerBlock = BLOCK_BYTES / width;
  let sum = -BigInt(Math.ceil(rows.length / rowsPerBlock) * rowsPerBlock) << BigInt(8 * width - 1);
  for (let limb = 0; limb < 4; limb++) {
    const upper = totals[4 + limb];
    const lower = BigInt.asUintN(64, totals[limb] - (upper << 32n));
    sum += width === 4 ? lower + upper : (lower + (upper << 32n)) << BigInt((64 * limb) % (8 * width));
  }
  return sum;
}

function sumInScalars({ type, bytes, length, validity }: Rows): bigint {
  const view = viewOf(bytes);
  const width = widthOf(type);
  const total = new Total();
  for (let row = 0; row < length; row++) {
    if (!isNull(validity, row)) total.add(readUnits(view, row, width));
  }
  return widen(total.result());
}

/** The exact total of the units of the rows that are not null. */
export function sumUnits(rows: Rows): bigint {
  const kernels = loadKernels();
  return kernels ? sumInKernel(kernels, rows) : sumInScalars(rows);
}
