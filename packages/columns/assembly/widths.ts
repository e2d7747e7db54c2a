// Rows from one width to another. Widths are in bytes, and the source may be the target.

/** All ones in each negative 64-bit lane. Before AVX-512, x86 has this shift for 32-bit lanes only. */
@inline
export function signsOf(words: v128): v128 {
  return i32x4.shr_s(i32x4.shuffle(words, words, 1, 1, 3, 3), 31);
}

/** All ones if the row is negative. */
@inline
function signOf(row: usize, width: usize): v128 {
  return i32x4.shr_s(v128.load32_splat(row + width - 4), 31);
}

/** Given as literals, the widths leave no branch in the loop. */
@inline
function widenEach(source: usize, target: usize, count: i32, from: usize, to: usize): void {
  for (let row = source + count * from, at = target + count * to; row > source; ) {
    row -= from;
    at -= to;
    const sign = signOf(row, from);
    const low = from == 8 ? v128.load64_lane(row, sign, 0) : v128.load(row);
    if (to > 16) v128.store(at, from == 32 ? v128.load(row, 16) : sign, 16);
    v128.store(at, low);
    if (to == 64) {
      v128.store(at, sign, 32);
      v128.store(at, sign, 48);
    }
  }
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
  } else if (to == 16) {
    // An odd row goes alone: the row after it may be one that is still to be read.
    if (count & 1) widenEach(source + (count - 1) * 8, target + (count - 1) * 16, 1, 8, 16);
    for (let row = (count & ~1) - 2; row >= 0; row -= 2) {
      const lows = v128.load(source + row * 8);
      const signs = signsOf(lows);
      v128.store(target + row * 16, i64x2.shuffle(lows, signs, 0, 2));
      v128.store(target + row * 16, i64x2.shuffle(lows, signs, 1, 3), 16);
    }
  } else if (to == 32 && from == 8) widenEach(source, target, count, 8, 32);
  else widenEach(source, target, count, from, to);
}

/** Cuts rows of 16 or 32 bytes to 8, two at a time, and returns how many it did. */
@inline
function narrowPairs(source: usize, target: usize, count: i32, from: usize): i32 {
  let row = 0;
  for (; row + 1 < count; row += 2, source += 2 * from, target += 16) {
    const first = v128.load(source);
    const second = v128.load(source + from);
    const lows = i64x2.shuffle(first, second, 0, 2);
    let stray = v128.xor(signsOf(lows), i64x2.shuffle(first, second, 1, 3));
    if (from == 32) {
      // Each of the upper two limbs must equal the one below it.
      stray = v128.or(stray, v128.xor(v128.load(source, 8), v128.load(source, 16)));
      stray = v128.or(stray, v128.xor(v128.load(source, 40), v128.load(source, 48)));
    }
    if (v128.any_true(stray)) break;
    v128.store(target, lows);
  }
  return row;
}

@inline
function narrowEach(source: usize, target: usize, row: i32, count: i32, from: usize, to: usize): i32 {
  for (source += row * from, target += row * to; row < count; row++, source += from, target += to) {
    const sign = signOf(source, to);
    let stray = v128.xor(from == 16 ? v128.load64_splat(source, 8) : v128.load(source + from - 16), sign);
    if (from - to > 16) {
      for (let part = to; part < from - 16; part += 8) stray = v128.or(stray, v128.xor(v128.load(source + part), sign));
    }
    if (v128.any_true(stray)) return row;
    if (to == 8) store<u64>(target, load<u64>(source));
    else v128.store(target, v128.load(source));
    if (to == 32) v128.store(target, v128.load(source, 16), 16);
  }
  return count;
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
  if (from == 32 && to == 16) return narrowEach(source, target, 0, count, 32, 16);
  const row = from == 16 ? narrowPairs(source, target, count, 16) : from == 32 ? narrowPairs(source, target, count, 32) : 0;
  return narrowEach(source, target, row, count, from, to);
}
