// The exact total of each group's rows, and how many rows it has.
import { addCoefficients, type Coefficient, narrow } from "@denary/core/internal";
import { type Kernels, loadKernels } from "../backend.js";
import { Chunk } from "../chunk.js";
import { readUnits, viewOf } from "../rows.js";
import type { Storage } from "../selection.js";
import { isNull } from "../validity.js";
import { kernelIds, type Partition } from "./partition.js";

/** The sum of `count` totals of 32-bit words, each worth 2^32 of the one before. */
function joinWords(view: DataView, first: number, count: number): Coefficient {
  const lowest = readUnits(view, first, 8);
  if (count === 2 && typeof lowest === "number") {
    // The product is exact, so a sum that is a safe integer is too.
    const near = Number(readUnits(view, first + 1, 8)) * 2 ** 32 + lowest;
    if (Number.isSafeInteger(near)) return near;
  }
  let total = 0n;
  for (let word = first + count - 1; word >= first; word--)
    total = (total << 32n) + view.getBigInt64(8 * word, true);
  return narrow(total);
}

/** Adds up by group what `load` puts in LEFT. */
function totalsInKernel(
  kernels: Kernels,
  ids: Storage,
  groupCount: number,
  chunk: Chunk,
  load: () => void,
): Coefficient[] {
  const { GROUP_TOTALS, memory, view } = kernels;
  const words = chunk.width / 4;
  memory.fill(0, GROUP_TOTALS, GROUP_TOTALS + 8 * words * groupCount);
  while (chunk.advance()) {
    load();
    chunk.copy(kernels.IDS, ids);
    kernels.addToGroups(chunk.count, chunk.width, groupCount);
  }
  const totals: Coefficient[] = [];
  for (let group = 0; group < groupCount; group++)
    totals.push(joinWords(view, GROUP_TOTALS / 8 + group * words, words));
  return totals;
}

/** The total units of each group's rows that are not null. */
export function totalsOf(partition: Partition, rows: Storage): Coefficient[] {
  const [kernels, ids, groupCount] = [loadKernels(), kernelIds(partition), partition.firstRows.length];
  const width = rows.bytes.length / rows.length;
  if (kernels && ids) {
    const chunk = new Chunk(kernels, rows.length, rows.validity, Math.max(8, width));
    return totalsInKernel(kernels, ids, groupCount, chunk, () => chunk.load(kernels.LEFT, rows));
  }
  const view = viewOf(rows.bytes);
  const totals = new Array<Coefficient>(groupCount).fill(0);
  for (let row = 0; row < rows.length; row++) {
    const id = partition.ids[row];
    if (!isNull(rows.validity, row)) totals[id] = addCoefficients(totals[id], readUnits(view, row, width));
  }
  return totals;
}

/** The number of rows in each group. */
export function countsOf(partition: Partition): number[] {
  const [kernels, ids, groupCount] = [loadKernels(), kernelIds(partition), partition.firstRows.length];
  if (kernels && ids) {
    const chunk = new Chunk(kernels, ids.length, undefined, 8);
    new BigInt64Array(kernels.memory.buffer, kernels.LEFT, kernels.CHUNK_BYTES / 8).fill(1n);
    return totalsInKernel(kernels, ids, groupCount, chunk, () => {}) as number[];
  }
  const counts = new Array<number>(groupCount).fill(0);
  for (let row = 0; row < partition.ids.length; row++) counts[partition.ids[row]]++;
  return counts;
}
