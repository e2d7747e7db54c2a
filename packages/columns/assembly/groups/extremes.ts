import { isBelow } from "../aggregate/compare";
import { LEFT, VALIDITY } from "../chunk";
import { idAt } from "./ids";
import { GROUP_TOTALS } from "./totals";

@inline
function pickEach(count: i32, start: i32, width: usize, hasNulls: bool, isGreatest: bool): void {
  for (let row = 0; row < count; row++) {
    const units = LEFT + row * width, pick = GROUP_TOTALS + idAt(row) * (width + 8), best = pick + 8;
    const isBetter = width == 8
      ? (isGreatest ? load<i64>(best) < load<i64>(units) : load<i64>(units) < load<i64>(best))
      : (isGreatest ? isBelow(best, units, width) : isBelow(units, best, width));
    // A new extreme soon becomes rare, so only then is the row checked for null.
    if (!isBetter && load<i32>(pick) >= 0) continue;
    if (hasNulls && ((load<u8>(row >> 3, VALIDITY) >> <u8>(row & 7)) & 1) == 0) continue;
    store<i32>(pick, start + row);
    for (let at: usize = 0; at < width; at += 8) store<u64>(best + at, load<u64>(units + at));
  }
}

/**
 * Keeps in GROUP_TOTALS, for each group in IDS, the index of its least or greatest row of LEFT, in 8 bytes, and
 * then that row. An index is negative until its group has a value. `start` is the chunk's first row.
 */
export function pickExtremes(count: i32, start: i32, width: usize, hasNulls: bool, isGreatest: bool): void {
  if (width == 8) pickEach(count, start, 8, hasNulls, isGreatest);
  else pickEach(count, start, width, hasNulls, isGreatest);
}
