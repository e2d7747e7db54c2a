// One row of each group, as indices for `take`.
import type { Coefficient } from "@denary/core/internal";
import { readUnits, viewOf } from "../rows.js";
import type { Storage } from "../selection.js";
import { isNull } from "../validity.js";
import type { Partition } from "./partition.js";

export function lastRows({ ids, firstRows }: Partition): Int32Array {
  const rows = new Int32Array(firstRows.length);
  for (let row = 0; row < ids.length; row++) rows[ids[row]] = row;
  return rows;
}

/** The row with each group's least or greatest units, or -1 if all its rows are null. */
export function extremeRows({ ids, firstRows }: Partition, rows: Storage, isGreatest: boolean): Int32Array {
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
