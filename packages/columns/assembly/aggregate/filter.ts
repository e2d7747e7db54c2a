// A mask is a byte for each row, in RIGHT. A row is kept unless its byte is zero.
import { LEFT, RIGHT } from "../chunk";

export function countKept(count: i32): i32 {
  const zeros = i8x16.splat(0);
  v128.store(count, zeros, RIGHT);
  let kept = 0;
  for (let row = 0; row < count; row += 16) kept += 16 - popcnt(i8x16.bitmask(i8x16.eq(v128.load(row, RIGHT), zeros)));
  return kept;
}

@inline
function keepRowsOf(count: i32, width: usize): i32 {
  const zeros = i8x16.splat(0);
  for (let byte = 0; byte < 64; byte += 16) v128.store(count + byte, zeros, RIGHT);
  let target: usize = 0;
  // A branch on each row would be mispredicted. This loop over set bits is so only once in 64 rows.
  for (let first = 0; first < count; first += 64) {
    let dropped: u64 = 0;
    for (let part = 0; part < 64; part += 16) {
      dropped |= <u64>i8x16.bitmask(i8x16.eq(v128.load(first + part, RIGHT), zeros)) << part;
    }
    for (let kept = ~dropped; kept != 0; kept &= kept - 1) {
      const source = (first + <usize>ctz(kept)) * width;
      if (width == 4) store<u32>(target, load<u32>(source, LEFT), LEFT);
      else if (width == 8) store<u64>(target, load<u64>(source, LEFT), LEFT);
      else v128.store(target, v128.load(source, LEFT), LEFT);
      if (width == 32) v128.store(target, v128.load(source, LEFT + 16), LEFT + 16);
      target += width;
    }
  }
  return <i32>target;
}

/** Moves the kept rows of LEFT to its start, and returns how many bytes they take. */
export function keepRows(count: i32, width: usize): i32 {
  if (width == 4) return keepRowsOf(count, 4);
  if (width == 8) return keepRowsOf(count, 8);
  return width == 16 ? keepRowsOf(count, 16) : keepRowsOf(count, 32);
}
