// Finds groups by splitting: all rows start as one group, and each 64 bits of key divide the groups further.
import { type Kernels, loadKernels } from "../backend.js";
import { Chunk } from "../chunk.js";
import { viewOf } from "../rows.js";
import type { Storage } from "../selection.js";
import { isNull } from "../validity.js";
import { storageIn } from "./codes.js";
import { TripleIndex } from "./triple-index.js";

/** Rows in groups, which are numbered from zero in the order first seen. */
export interface Partition {
  /** Each row's group. It has 16 bits only if the kernels have room for that many groups. */
  readonly ids: Uint16Array | Int32Array;
  readonly firstRows: Int32Array;
}

/** The ids, if the kernels can take them, in the form that a chunk copies. */
export function kernelIds({ ids }: Partition): Storage | undefined {
  return ids instanceof Uint16Array ? storageIn(ids) : undefined;
}

/** Undefined if there are too many groups. */
function splitInKernel(
  kernels: Kernels,
  before: Partition | undefined,
  codes: Storage,
  offset: number,
): Partition | undefined {
  const parents = before && kernelIds(before);
  if (before && !parents) return undefined;
  const { length } = codes;
  const width = codes.bytes.length / length;
  const ids = new Uint16Array(length);
  const target = storageIn(ids);
  const parentCount = before?.firstRows.length ?? 1;
  const chunk = new Chunk(kernels, length, codes.validity, Math.max(4, width));
  let hasRoom = true;
  while (hasRoom && chunk.advance()) {
    chunk.copy(kernels.RIGHT, codes);
    if (parents) chunk.copy(kernels.IDS, parents);
    else kernels.memory.fill(0, kernels.IDS, kernels.IDS + 2 * chunk.count);
    hasRoom = kernels.splitRows(chunk.count, chunk.start, width, offset, parentCount, chunk.hasNulls) !== 0;
    chunk.store(kernels.IDS, target);
  }
  const firstRows = new Int32Array(kernels.memory.buffer, kernels.FIRST_ROWS, kernels.closeGroups());
  return hasRoom ? { ids, firstRows: firstRows.slice() } : undefined;
}

function splitInScalars(before: Partition | undefined, codes: Storage, offset: number): Partition {
  const { length, validity } = codes;
  const [view, width] = [viewOf(codes.bytes), codes.bytes.length / length];
  const ids = new Int32Array(length);
  const firstRows: number[] = [];
  const table = new TripleIndex();
  for (let row = 0, at = offset; row < length; row++, at += width) {
    const parent = before ? before.ids[row] : 0;
    const low = width === 1 ? view.getInt8(at) : width === 2 ? view.getInt16(at) : view.getInt32(at);
    const id = isNull(validity, row)
      ? table.numberOf(~parent, 0, 0)
      : table.numberOf(parent, low, width > 4 ? view.getInt32(at + 4) : 0);
    if (id === firstRows.length) firstRows.push(row);
    ids[row] = id;
  }
  return { ids, firstRows: Int32Array.from(firstRows) };
}

/** Groups the rows whose codes have the same bytes, or are null, in every list. There is at least one list. */
export function partitionBy(lists: readonly Storage[]): Partition {
  const kernels = loadKernels();
  let partition: Partition | undefined;
  for (const codes of lists) {
    for (let offset = 0; offset * codes.length < codes.bytes.length; offset += 8) {
      partition =
        (kernels && splitInKernel(kernels, partition, codes, offset)) ??
        splitInScalars(partition, codes, offset);
    }
  }
  return partition ?? { ids: new Int32Array(0), firstRows: new Int32Array(0) };
}
