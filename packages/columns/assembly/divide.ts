// Multiply-and-round where each row has a divisor of its own, so that no division can be planned.
import { divideTwoByOne, reciprocalOf, shiftedHigh } from "../../fldmod-by-const/assembly/reciprocal";
import { splitmulUpper } from "../../wide-int/assembly/splitmul";
import { DIVISORS, VALIDITY } from "./chunk";
import { planQuickDivide, quickDivide } from "./quick-divide";
import { largestDropped, mayRoundAway, Mode } from "./rounding";

/** Not zero if the row needs more than 64 bits. */
@inline
function excessOf(row: usize, width: usize): i64 {
  const sign = load<i64>(row) >> 63;
  let excess: i64 = 0;
  for (let limb: usize = 8; limb < width; limb += 8) excess |= load<i64>(row + limb) ^ sign;
  return excess;
}

@inline
function magnitudeOf(word: i64): u64 {
  return <u64>((word ^ (word >> 63)) - (word >> 63));
}

/** For `high` below the divisor. */
function divideTwoLimbs(high: u64, low: u64, by: u64): u64 {
  const shift = clz(by);
  return divideTwoByOne(shiftedHigh(high, low, shift), low << shift, by << shift, reciprocalOf(by << shift));
}

/** Does one row, if it can. */
@inline
function divideRow(rows: usize, factors: usize, row: i32, width: usize, mode: Mode, hasNulls: bool): bool {
  const at = row * width;
  if (width > 8 && (excessOf(rows + at, width) | excessOf(factors + at, width) | excessOf(DIVISORS + at, width)) != 0) {
    return false;
  }
  const a = load<i64>(rows + at);
  const b = load<i64>(factors + at);
  const c = load<i64>(DIVISORS + at);
  const by = magnitudeOf(c);
  const low = magnitudeOf(a) * magnitudeOf(b);
  const high = (magnitudeOf(a) | magnitudeOf(b)) >> 32 == 0 ? 0 : splitmulUpper(magnitudeOf(a), magnitudeOf(b));
  if (high >= by) {
    // A null's divisor has been zeroed, and is no failure.
    return hasNulls && ((load<u8>(VALIDITY + (row >> 3)) >> <u8>(row & 7)) & 1) == 0;
  }

  const negative = <u64>(a ^ b ^ c) >> 63;
  const quotient = high == 0 ? low / by : divideTwoLimbs(high, low, by);
  let away = u64(low - quotient * by > largestDropped(mode, by, negative != 0, (quotient & 1) != 0));
  if (mode >= Mode.ZeroFiveUp) {
    if (mode == Mode.Exact && away != 0) return false;
    away &= u64(mayRoundAway(mode, quotient));
  }
  if (quotient > <u64>i64.MAX_VALUE + negative - away) return false;
  const result = <i64>(((quotient + away) ^ -negative) + negative);
  store<i64>(rows + at, result);
  for (let limb: usize = 8; limb < width; limb += 8) store<i64>(rows + at + limb, result >> 63);
  return true;
}

/** rows = rows × factors / DIVISORS, rounded once, while the operands and the result fit 64 bits. */
export function divideRows(rows: usize, factors: usize, count: i32, width: usize, mode: Mode, hasNulls: bool): i32 {
  planQuickDivide(mode);
  for (let row = 0; row < count; row++) {
    if (width == 8) row = quickDivide(rows, factors, row, count, mode);
    if (row < count && !divideRow(rows, factors, row, width, mode, hasNulls)) return row;
  }
  return count;
}
