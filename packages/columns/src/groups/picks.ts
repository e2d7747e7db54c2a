// One row of each group, as indices for `take`.
import type { Coefficient } from "@denary/core/internal";
import { type Kernels, loadKernels } from "../backend.js";
import { Chunk } from "../chunk.js";
import { readUnits, viewOf } from "../rows.js";
import type { Storage } from "../selection.js";
import { isNull } from "../validity.js";
import { kernelIds, type Partition } from "./partition.js";

export function lastRows({ ids, firstRows }: Partition): Int32Array {
  const rows = new Int32Array(firstRows.length);
  for (let row = 0; row < ids.length; row++) rows[ids[row]] = row;
  return rows;
}

function extremesInKernel(
  kernels: Kernels,
  ids: Storage,
  groupCount: number,
  rows: Storage,
  isGreatest: boolean,
): Int32Array {
  const { GROUP_TOTALS, memory, view } = kernels;
  const chunk = new Chunk(kernels, rows.length, rows.validity, Math.max(8, rows.bytes.length / rows.length));
  const stride = chunk.width + 8;
  memory.fill(0xff, GROUP_TOTALS, GROUP_TOTALS + stride * groupCount);
  while (chunk.advance()) {
    chunk.load(kernels.LEFT, rows);
    chunk.copy(kernels.IDS, ids);
    kernels.pickExtremes(chunk.count, chunk.start, chunk.width, chunk.hasNulls, isGreatest);
  }
  return new Int32Array(groupCount).map((_, group) => view.getInt32(GROUP_TOTALS + group * stride, true));
}

function extremesInScalars({ ids, firstRows }: Partition, rows: Storage, isGreatest: boolean): Int32Array {
  const [view, width] = [viewOf(rows.bytes), rows.bytes.length / rows.length];
  const picks = new Int32Array(firstRows.length).fill(-1);
  const best = new Array<Coefficient>(firstRows.length).fill(isGreatest ? -Infinity : Infinity);
  for (let row = 0; row < ids.length; row++) {
    if (isNull(rows.validity, row)) continue;
    const id = ids[row];
    const units = readUnits(view, row, width);
    if (isGreatest ? units > best[id] : units < best[id]) {
      best[id] = units;
      picks[id] = row;
    }
  }
  return picks;
}

/** The row with each group's least or greatest units, or -1 if all its rows are null. */
export function extremeRows(partition: Partition, rows: Storage, isGreatest: boolean): Int32Array {
  const [kernels, ids] = [loadKernels(), kernelIds(partition)];
  return kernels && ids
    ? extremesInKernel(kernels, ids, partition.firstRows.length, rows, isGreatest)
    : extremesInScalars(partition, rows, isGreatest);
}
