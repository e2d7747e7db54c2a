// rows × factors / divisors for rows of any width and magnitude, eight at a time. The work grows with the digits
// that the rows have, and not with their width.
import { divideDigits, planDivisors } from "../../fldmod-by-const/assembly/long-division";
import {
  DIGIT, foldDigits, GROUP, joinRows, MOST_DIGITS, multiplyDigits, sizeInDigits, splitRows,
} from "../../wide-int/assembly/digits";
import { isConstant } from "./constant";
import { awayFromFives, besideFives, LIMITS, Mode, mode, roundPair } from "./rounding";

const OPERAND_BYTES: i32 = <i32>(MOST_DIGITS * DIGIT);
const ROW_DIGITS: usize = memory.data(OPERAND_BYTES, 64);
const FACTOR_DIGITS: usize = memory.data(OPERAND_BYTES, 64);
const DIVISOR_DIGITS: usize = memory.data(OPERAND_BYTES, 64);
const PRODUCT: usize = memory.data(3 * OPERAND_BYTES, 64);
const QUOTIENT: usize = memory.data(2 * OPERAND_BYTES, 64);
const SIGNED: usize = memory.data(<i32>DIGIT, 64);

/** Rounds the lowest digit of QUOTIENT, and returns how many rows come before one that may not be rounded. */
function roundQuotient(size: usize): i32 {
  foldDigits(SIGNED, QUOTIENT, QUOTIENT + size);
  let exact = 0;
  for (let pair: usize = 0; pair < DIGIT; pair += 16) {
    const lowest = v128.load(QUOTIENT + pair);
    let rounded = roundPair(lowest, v128.load(SIGNED + pair), v128.load64_splat(LIMITS), v128.load64_splat(LIMITS, 8));
    if (mode == Mode.ZeroFiveUp) {
      // The base is 1 modulo 5.
      let above = i64x2.splat(0);
      for (let at = DIGIT; at < size; at += DIGIT) above = f64x2.add(above, besideFives(v128.load(QUOTIENT + pair + at)));
      rounded = awayFromFives(lowest, rounded, above);
    }
    exact |= i64x2.bitmask(f64x2.eq(lowest, rounded)) << (<i32>pair >> 3);
    v128.store(QUOTIENT + pair, rounded);
  }
  return mode == Mode.Exact ? ctz(~exact) : GROUP;
}

/** Does the rows of a batch, in whole groups, and returns how many come before one that fails. */
export function digitLane(rows: usize, factors: usize, divisors: usize, count: i32, width: usize): i32 {
  const rowSize = sizeInDigits(rows, count, width);
  const factorSize = sizeInDigits(factors, isConstant(factors) ? 1 : count, width);
  const divisorSize = sizeInDigits(divisors, isConstant(divisors) ? 1 : count, width);
  for (let row = 0; row < count; row += GROUP) {
    const at = row * width;
    splitRows(ROW_DIGITS, rowSize, rows + at, width);
    if (row == 0 || !isConstant(factors)) splitRows(FACTOR_DIGITS, factorSize, factors + at, width);
    if (row == 0 || !isConstant(divisors)) {
      splitRows(DIVISOR_DIGITS, divisorSize, divisors + at, width);
      planDivisors(DIVISOR_DIGITS, divisorSize);
    }
    const productSize = multiplyDigits(PRODUCT, ROW_DIGITS, rowSize, FACTOR_DIGITS, factorSize);
    const size = divideDigits(QUOTIENT, PRODUCT, productSize, DIVISOR_DIGITS, divisorSize);
    let done = GROUP;
    if (mode != Mode.HalfEven) done = roundQuotient(size);
    else for (let at = QUOTIENT; at < QUOTIENT + DIGIT; at += 16) v128.store(at, f64x2.nearest(v128.load(at)));
    done = min(done, joinRows(rows + at, width, QUOTIENT, size));
    if (done < GROUP) return row + done;
  }
  return count;
}
