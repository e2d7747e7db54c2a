import type { Coefficient } from "@denary/core/internal";
import { type Kernels, loadKernels } from "../backend.js";
import { Chunk } from "../chunk.js";
import { type Rows, readUnits, viewOf, widthOf } from "../rows.js";
import type { Storage } from "../selection.js";
import { isNull } from "../validity.js";

/** Takes the total of some rows that have the key of `row`, which is their first. It may not use the kernels. */
type Visit = (row: number, units: Coefficient) => void;

const GROUP_BYTES = 16;

function visitRows({ type, bytes, validity }: Rows, start: number, end: number, visit: Visit): void {
  const [view, width] = [viewOf(bytes), widthOf(type)];
  for (let row = start; row < end; row++) visit(row, isNull(validity, row) ? 0 : readUnits(view, row, width));
}

function visitGroups(kernels: Kernels, visit: Visit): void {
  const count = kernels.closeGroups();
  const groups = new DataView(kernels.memory.buffer, kernels.GROUPS);
  for (let group = 0; group < count; group++) {
    const lower = readUnits(groups, 2 * group, 8);
    const upper = readUnits(groups, 2 * group + 1, 8);
    const near = Number(upper) * 2 ** 32 + Number(lower);
    const isExact = typeof lower === "number" && Number.isSafeInteger(near);
    const row = groups.getInt32(kernels.GROUP_DETAILS + group * GROUP_BYTES + 8, true);
    visit(row, isExact ? near : (BigInt(upper) << 32n) + BigInt(lower));
  }
}

function subtotalsInKernel(kernels: Kernels, rows: Rows, codes: Storage, visit: Visit): void {
  const codeWidth = codes.bytes.length / codes.length;
  const width = Math.max(8, widthOf(rows.type), codeWidth);
  const amounts = new Chunk(kernels, rows.length, rows.validity, width);
  const keys = new Chunk(kernels, rows.length, codes.validity, width);
  while (amounts.advance()) {
    const fits = amounts.loadWords(kernels.LEFT, rows);
    // Both loads write their bitmap to the same buffer, and the kernel needs that of the keys, so they are loaded last.
    keys.advance();
    const { start, count } = keys;
    if (codeWidth === 4) keys.load(kernels.RIGHT, codes, 4);
    if (fits && (codeWidth === 4 || keys.loadWords(kernels.RIGHT, codes))) {
      for (let row = 0; row < count; ) {
        row = kernels.groupRows(row, count, start, Math.min(codeWidth, 8), keys.hasNulls);
        if (row < count) visitGroups(kernels, visit);
      }
    } else {
      visitGroups(kernels, visit);
      visitRows(rows, start, start + count, visit);
    }
  }
  visitGroups(kernels, visit);
}

/**
 * Visits subtotals that count each row once, in the order of their first rows. Rows with equal `codes` must have
 * the same key. A key may be visited many times: without the kernels, once for each of its rows.
 */
export function forEachSubtotal(rows: Rows, codes: Storage, visit: Visit): void {
  const kernels = rows.length > 0 && loadKernels();
  if (kernels) subtotalsInKernel(kernels, rows, codes, visit);
  else visitRows(rows, 0, rows.length, visit);
}
