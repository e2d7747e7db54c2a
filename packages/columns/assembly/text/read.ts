import { RESULT } from "../chunk";
import { OFFSETS, TEXT, UNREAD } from "./buffers";
import { readPlainNumber } from "./plain-number";

@inline
function offsetAt(cell: i32, offsetWidth: i32): i64 {
  return offsetWidth == 4 ? <i64>load<i32>(OFFSETS + cell * 4) : load<i64>(OFFSETS + cell * 8);
}

/**
 * Reads cells into rows of RESULT. TEXT holds `size` bytes from the first offset on. A cell that is not a plain
 * number within those bytes is listed in UNREAD, and its row is left with junk. Returns the length of that list.
 */
export function readCells(count: i32, offsetWidth: i32, size: i32, scale: i32, width: usize): i32 {
  const base = offsetAt(0, offsetWidth);
  let unread = 0;
  let start: u64 = 0;
  for (let cell = 0; cell < count; cell++) {
    const end = <u64>(offsetAt(cell + 1, offsetWidth) - base);
    const isRead =
      start < end &&
      end <= <u64>size &&
      readPlainNumber(TEXT + <usize>start, TEXT + <usize>end, 0x2e, scale, RESULT + cell * width, width);
    if (!isRead) store<u16>(UNREAD + 2 * unread++, cell);
    start = end;
  }
  return unread;
}
