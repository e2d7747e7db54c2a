import { negateIf, signMask } from "../../wide-int/assembly/limbs";
import { BATCH_ROWS } from "./chunk";
import { rowsAt } from "./constant";

/** Stores two results, and returns a vector whose lanes are negative where they wrapped. */
@inline
function combinePair(rows: usize, terms: usize, subtract: bool, offset: usize): v128 {
  const left = v128.load(rows + offset);
  const right = v128.load(terms + offset);
  const result = subtract ? i64x2.sub(left, right) : i64x2.add(left, right);
  v128.store(rows + offset, result);
  // A sum wrapped if its sign differs from both terms'. A difference is the sum left = result + right.
  return v128.and(v128.xor(left, result), v128.xor(right, subtract ? left : result));
}

/** Eight rows share a check. If it fails, the caller is told of the first of them, and finds the one at fault. */
@inline
function combineWords(rows: usize, terms: usize, count: i32, subtract: bool): i32 {
  for (let row = 0; row < count; row += 8, rows += 64, terms += 64) {
    const first = v128.or(combinePair(rows, terms, subtract, 0), combinePair(rows, terms, subtract, 16));
    const second = v128.or(combinePair(rows, terms, subtract, 32), combinePair(rows, terms, subtract, 48));
    if (i64x2.bitmask(v128.or(first, second)) != 0) return row;
  }
  return count;
}

/** Stores a limb of the result, and returns what it carries or borrows. */
@inline
function combineLimb(row: usize, term: usize, carry: u64, subtract: bool): u64 {
  const left = load<u64>(row);
  const partial = subtract ? left - load<u64>(term) : left + load<u64>(term);
  const result = subtract ? partial - carry : partial + carry;
  store<u64>(row, result);
  return subtract ? u64(partial > left) | u64(result > partial) : u64(partial < left) | u64(result < partial);
}

/** Given as a literal, a width of 16 or 32 leaves no inner loop, which would take longer than the sum. */
@inline
function combineLimbs(rows: usize, terms: usize, count: i32, width: usize, subtract: bool): i32 {
  for (let row = 0; row < count; row++, rows += width, terms += width) {
    let carry = combineLimb(rows, terms, 0, subtract);
    if (width == 32) carry = combineLimb(rows + 16, terms + 16, combineLimb(rows + 8, terms + 8, carry, subtract), subtract);
    if (width > 32) for (let at: usize = 8; at < width - 8; at += 8) carry = combineLimb(rows + at, terms + at, carry, subtract);
    const left = load<i64>(rows + width - 8);
    const right = load<i64>(terms + width - 8);
    const result = subtract ? left - right - <i64>carry : left + right + <i64>carry;
    store<i64>(rows + width - 8, result);
    if (((left ^ result) & (right ^ (subtract ? left : result))) < 0) return row;
  }
  return count;
}

@inline
function combine(rows: usize, terms: usize, count: i32, width: usize, subtract: bool): i32 {
  for (let row = 0; row < count; row += BATCH_ROWS) {
    const batch = min(BATCH_ROWS, count - row);
    const left = rows + row * width;
    const right = rowsAt(terms, row * width);
    let done: i32;
    if (width == 8) done = combineWords(left, right, batch, subtract);
    else if (width == 16) done = combineLimbs(left, right, batch, 16, subtract);
    else if (width == 32) done = combineLimbs(left, right, batch, 32, subtract);
    else done = combineLimbs(left, right, batch, width, subtract);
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

/** Negates every row, or only the negative ones. */
export function negateRows(rows: usize, count: i32, width: usize, onlyNegative: bool): i32 {
  const always: u64 = onlyNegative ? 0 : -1;
  for (let row = 0; row < count; row++, rows += width) {
    const sign = signMask(rows, width);
    negateIf(rows, rows, sign | always, width);
    if ((sign & signMask(rows, width)) != 0) return row;
  }
  return count;
}
