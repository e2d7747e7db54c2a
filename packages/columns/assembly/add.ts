import { negateIf, signMask } from "../../wide-int/assembly/limbs";
import { BATCH_ROWS } from "./chunk";
import { rowsAt } from "./constant";
import { signsOf } from "./widths";

/** A sum wrapped if its sign differs from both terms'. A difference is the sum left = result + right. */
@inline
function wrappedOf(left: v128, right: v128, result: v128, subtract: bool): v128 {
  return v128.and(v128.xor(left, result), v128.xor(right, subtract ? left : result));
}

/** Stores two results, and returns a vector whose lanes are negative where they wrapped. */
@inline
function combinePair(rows: usize, terms: usize, subtract: bool, offset: usize): v128 {
  const left = v128.load(rows + offset);
  const right = v128.load(terms + offset);
  const result = subtract ? i64x2.sub(left, right) : i64x2.add(left, right);
  v128.store(rows + offset, result);
  return wrappedOf(left, right, result, subtract);
}

/** Eight rows share a check. */
@inline
function combineWords(rows: usize, terms: usize, count: i32, subtract: bool): i32 {
  for (let row = 0; row < count; row += 8, rows += 64, terms += 64) {
    const first = v128.or(combinePair(rows, terms, subtract, 0), combinePair(rows, terms, subtract, 16));
    const second = v128.or(combinePair(rows, terms, subtract, 32), combinePair(rows, terms, subtract, 48));
    if (i64x2.bitmask(v128.or(first, second)) != 0) return row;
  }
  return count;
}

/** What each limb carries or borrows, from the top bits. */
@inline
function carriesOf(left: v128, right: v128, result: v128, subtract: bool): v128 {
  const term = subtract ? result : left;
  return i64x2.shr_u(v128.or(v128.and(term, right), v128.andnot(v128.or(term, right), subtract ? left : result)), 63);
}

/** Stores two limbs of each of two wide results. Returns their carries, or for the top ones, what `combinePair` does. */
@inline
function combineLimbs(rows: usize, terms: usize, width: usize, carries: v128, subtract: bool, isTop: bool): v128 {
  const row = v128.load(rows), nextRow = v128.load(rows + width);
  const term = v128.load(terms), nextTerm = v128.load(terms + width);
  let left = i64x2.shuffle(row, nextRow, 0, 2), right = i64x2.shuffle(term, nextTerm, 0, 2);
  const low = subtract ? i64x2.sub(i64x2.sub(left, right), carries) : i64x2.add(i64x2.add(left, right), carries);
  carries = carriesOf(left, right, low, subtract);
  left = i64x2.shuffle(row, nextRow, 1, 3);
  right = i64x2.shuffle(term, nextTerm, 1, 3);
  const high = subtract ? i64x2.sub(i64x2.sub(left, right), carries) : i64x2.add(i64x2.add(left, right), carries);
  v128.store(rows, i64x2.shuffle(low, high, 0, 2));
  v128.store(rows + width, i64x2.shuffle(low, high, 1, 3));
  return isTop ? wrappedOf(left, right, high, subtract) : carriesOf(left, right, high, subtract);
}

/** Two wide rows share a check. A literal width of 16 or 32 leaves no inner loop, which would outlast the sum. */
@inline
function combineWide(rows: usize, terms: usize, count: i32, width: usize, subtract: bool): i32 {
  for (let row = 0; row < count; row += 2, rows += 2 * width, terms += 2 * width) {
    let carries = i64x2.splat(0);
    if (width > 16) {
      let at: usize = 0;
      do carries = combineLimbs(rows + at, terms + at, width, carries, subtract, false);
      while (width > 32 && (at += 16) < width - 16);
    }
    if (i64x2.bitmask(combineLimbs(rows + width - 16, terms + width - 16, width, carries, subtract, true)) != 0) return row;
  }
  return count;
}

@inline
function combine(rows: usize, terms: usize, count: i32, width: usize, subtract: bool): i32 {
  // Rows past the last share its check, and must not fail it.
  for (let at = rows + count * width, end = at + 64; at < end; at += 8) store<u64>(at, 0);
  for (let row = 0; row < count; row += BATCH_ROWS) {
    const batch = min(BATCH_ROWS, count - row);
    const left = rows + row * width;
    const right = rowsAt(terms, row * width);
    let done: i32;
    if (width == 8) done = combineWords(left, right, batch, subtract);
    else if (width == 16) done = combineWide(left, right, batch, 16, subtract);
    else if (width == 32) done = combineWide(left, right, batch, 32, subtract);
    else done = combineWide(left, right, batch, width, subtract);
    if (done < batch) return row + done;
  }
  return count;
}

/** rows += terms. */
export function addRows(rows: usize, terms: usize, count: i32, width: usize): i32 {
  return combine(rows, terms, count, width, false);
}

/** rows -= terms. */
export function subtractRows(rows: usize, terms: usize, count: i32, width: usize): i32 {
  return combine(rows, terms, count, width, true);
}

/** Two rows at a time. Only the least value is negative both before and after. */
function negateWords(rows: usize, count: i32, always: v128): bool {
  const end = rows + count * 8;
  store<u64>(end, 0);
  let wrapped = i64x2.splat(0);
  for (; rows < end; rows += 16) {
    const pair = v128.load(rows), mask = v128.or(signsOf(pair), always);
    const result = i64x2.sub(v128.xor(pair, mask), mask);
    v128.store(rows, result);
    wrapped = v128.or(wrapped, v128.and(pair, result));
  }
  return i64x2.bitmask(wrapped) == 0;
}

/** Negates every row, or only the negative ones. */
export function negateRows(rows: usize, count: i32, width: usize, onlyNegative: bool): i32 {
  const always: u64 = onlyNegative ? 0 : -1;
  if (width == 8) return negateWords(rows, count, i64x2.splat(always)) ? count : 0;
  for (let row = 0; row < count; row++, rows += width) {
    const sign = signMask(rows, width);
    negateIf(rows, rows, sign | always, width);
    if ((sign & signMask(rows, width)) != 0) return row;
  }
  return count;
}
