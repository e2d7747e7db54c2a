// Rows from one width to another. Widths are in bytes, and the source may be the target.

/** All ones in each negative 64-bit lane. Before AVX-512, x86 has this shift for 32-bit lanes only. */
@inline
function signsOf(words: v128): v128 {
  return i32x4.shr_s(i32x4.shuffle(words, words, 1, 1, 3, 3), 31);
}

/** Sign-extends each row. It goes backwards, so that no row is overwritten before it is read. */
export function widenRows(source: usize, target: usize, count: i32, from: usize, to: usize): void {
  if (from == 4) {
    let row = count;
    for (; row & 3; row--) store<i64>(target + (row - 1) * 8, load<i32>(source + (row - 1) * 4));
    for (row -= 4; row >= 0; row -= 4) {
      const four = v128.load(source + row * 4);
      v128.store(target + row * 8, i64x2.extend_low_i32x4_s(four));
      v128.store(target + row * 8, i64x2.extend_high_i32x4_s(four), 16);
    }
    if (to > 8) widenRows(target, target, count, 8, to);
    return;
  }
  if (from == 8 && to == 16) {
    // An odd row goes alone: the row after it may be one that is still to be read.
    if (count & 1) {
      const last = load<i64>(source + (count - 1) * 8);
      store<i64>(target + (count - 1) * 16, last);
      store<i64>(target + (count - 1) * 16, last >> 63, 8);
    }
    for (let row = (count & ~1) - 2; row >= 0; row -= 2) {
      const lows = v128.load(source + row * 8);
      const signs = signsOf(lows);
      v128.store(target + row * 16, i64x2.shuffle(lows, signs, 0, 2));
      v128.store(target + row * 16, i64x2.shuffle(lows, signs, 1, 3), 16);
    }
    return;
  }
  for (let row = count - 1; row >= 0; row--) {
    const start = source + row * from;
    const at = target + row * to;
    const sign = i32x4.shr_s(v128.load32_splat(start + from - 4), 31);
    const low = from == 8 ? v128.load64_lane(start, sign, 0) : v128.load(start);
    const high = from == 32 ? v128.load(start, 16) : sign;
    v128.store(at, low);
    v128.store(at, high, 16);
    if (to == 64) {
      v128.store(at, sign, 32);
      v128.store(at, sign, 48);
    }
  }
}

/** Cuts each row down until one does not fit, and returns how many did. */
export function narrowRows(source: usize, target: usize, count: i32, from: usize, to: usize): i32 {
  if (to == 4) {
    if (from > 8) {
      count = narrowRows(source, target, count, from, 8);
      source = target;
    }
    for (let row = 0; row < count; row++) {
      const units = load<i64>(source + row * 8);
      if (units != <i64><i32>units) return row;
      store<i32>(target + row * 4, <i32>units);
    }
    return count;
  }
  let row = 0;
  for (; from == 16 && row + 1 < count; row += 2) {
    const first = v128.load(source + row * 16);
    const second = v128.load(source + row * 16, 16);
    const lows = i64x2.shuffle(first, second, 0, 2);
    if (v128.any_true(v128.xor(signsOf(lows), i64x2.shuffle(first, second, 1, 3)))) break;
    v128.store(target + row * 8, lows);
  }
  for (; row < count; row++) {
    const at = source + row * from;
    const sign = i32x4.shr_s(v128.load32_splat(at + to - 4), 31);
    let stray = to == 8 ? v128.xor(v128.load64_splat(at, 8), sign) : i64x2.splat(0);
    for (let part = max<usize>(to, 16); part < from; part += 16) stray = v128.or(stray, v128.xor(v128.load(at + part), sign));
    if (v128.any_true(stray)) return row;
    if (to == 8) store<u64>(target + row * 8, load<u64>(at));
    else v128.store(target + row * to, v128.load(at));
    if (to == 32) v128.store(target + row * to, v128.load(at, 16), 16);
  }
  return count;
}
