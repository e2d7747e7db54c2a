import { LEFT, RESULT, RIGHT } from "../chunk";

/** The three outcomes, kept in memory because V8 would splat them again on every turn of the loop. */
const OUTCOMES: usize = memory.data(4, 4);

@inline
function borrow(a: u64, b: u64, below: i32): i32 {
  return <i32>(a < b) | (<i32>(a == b) & below);
}

/** 1 if the wide row at `a` is below that at `b`, and otherwise 0. It has no branch, for signs come in any order. */
@inline
export function isBelow(a: usize, b: usize, width: usize): i32 {
  let below = <i32>(load<u64>(a) < load<u64>(b));
  if (width == 32) {
    below = borrow(load<u64>(a, 8), load<u64>(b, 8), below);
    below = borrow(load<u64>(a, 16), load<u64>(b, 16), below);
  }
  if (width > 32) {
    for (let at: usize = 8; at < width - 8; at += 8) below = borrow(load<u64>(a + at), load<u64>(b + at), below);
  }
  const topA = load<i64>(a + width - 8);
  const topB = load<i64>(b + width - 8);
  return <i32>(topA < topB) | (<i32>(topA == topB) & below);
}

@inline
function compareAt(count: i32, width: usize, step: usize): void {
  for (let row = 0, a = LEFT, b = RIGHT; row < count; row++, a += width, b += step) {
    let differing = v128.xor(v128.load(a), v128.load(b));
    for (let at: usize = 16; at < width; at += 16) {
      differing = v128.or(differing, v128.xor(v128.load(a + at), v128.load(b + at)));
    }
    store<u8>(row, load<u8>(1 + i32(v128.any_true(differing)) - 2 * isBelow(a, b, width), OUTCOMES), RESULT);
  }
}

/** A 32-bit lane of ones for each of four rows at `a` that is above its row at `b`. */
@inline
function fourAbove(a: usize, aStep: usize, b: usize, bStep: usize): v128 {
  const first = i64x2.gt_s(v128.load(a), v128.load(b));
  return i32x4.shuffle(first, i64x2.gt_s(v128.load(a + 2 * aStep), v128.load(b + 2 * bStep)), 0, 2, 4, 6);
}

/** A byte of ones for each of eight rows, in the lower half. */
@inline
function eightAbove(a: usize, aStep: usize, b: usize, bStep: usize): v128 {
  const lanes = i16x8.narrow_i32x4_s(fourAbove(a, aStep, b, bStep), fourAbove(a + 4 * aStep, aStep, b + 4 * bStep, bStep));
  return i8x16.narrow_i16x8_s(lanes, lanes);
}

@inline
function compareWords(count: i32, step: usize): void {
  if (step == 0) store<u64>(RIGHT, load<u64>(RIGHT), 8);
  const below = v128.load8_splat(OUTCOMES);
  const equal = v128.load8_splat(OUTCOMES, 1);
  const above = v128.load8_splat(OUTCOMES, 2);
  for (let row = 0, a = LEFT, b = RIGHT; row < count; row += 8, a += 64, b += 8 * step) {
    const unlessBelow = v128.bitselect(above, equal, eightAbove(a, 8, b, step));
    v128.store64_lane(row, v128.bitselect(below, unlessBelow, eightAbove(b, step, a, 8)), 0, RESULT);
  }
}

/**
 * Writes a byte to RESULT for each row of LEFT: byte 0, 1 or 2 of `outcomes`, as the row is below, equal to or
 * above that of RIGHT. The rows of RIGHT are `step` bytes apart, so with a step of zero there is one for all.
 */
export function compareRows(count: i32, width: usize, step: usize, outcomes: u32): void {
  store<u32>(OUTCOMES, outcomes);
  if (width == 8 && step == 0) compareWords(count, 0);
  else if (width == 8) compareWords(count, 8);
  else if (width == 16) compareAt(count, 16, step);
  else if (width == 32) compareAt(count, 32, step);
  else compareAt(count, width, step);
}
