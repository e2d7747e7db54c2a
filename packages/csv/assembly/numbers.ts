// The lane for numbers. It knows no spelling but the plain one: src/scan/shapes.ts says how it is taught others.
import { powerOfTen, readPlainNumber } from "../../columns/assembly/text/plain-number";
import { valueOfDigits } from "../../columns/assembly/text/short-number";
import { splitmulUpper } from "../../wide-int/assembly/splitmul";
import { TABLE, TAGS, VALUES } from "./memory";
import { cellAt, isInQuotes, rowCount } from "./rows";
import { firstBytes, hashOf } from "./vectors";

const LONGEST_SHAPE: usize = 31;
const SHAPE_BYTES: usize = 80;

const ZEROS = memory.data<u64>([0x3030303030303030, 0x3030303030303030], 16);
const ONES = memory.data<u64>([0x3131313131313131, 0x3131313131313131], 16);
const NINE = memory.data<u64>([0x0909090909090909, 0x0909090909090909], 16);
const SIXTEEN = memory.data<u64>([0x1010101010101010, 0x1010101010101010], 16);

/** The value of each byte that is a digit, and zero for any other. */
@inline
function digitsOf(bytes: v128): v128 {
  const values = i8x16.sub(bytes, v128.load(ZEROS));
  return v128.and(values, i8x16.eq(values, i8x16.min_u(values, v128.load(NINE))));
}

/** Reads a cell into a row if its shape is among the 2^(32 - `shift`) slots of the table. */
@inline
function readShaped(start: usize, length: usize, shift: u32, row: usize, width: usize): bool {
  if (length > LONGEST_SHAPE) return false;
  const low = v128.bitselect(v128.load(start), v128.load(ONES), firstBytes(length));
  const high = v128.bitselect(v128.load(start, 16), v128.load(ONES), firstBytes(length - 16));
  const lowDigits = v128.and(digitsOf(low), firstBytes(length));
  const highDigits = v128.and(digitsOf(high), firstBytes(length - 16));
  const lowKey = i8x16.sub(low, lowDigits);
  const highKey = i8x16.sub(high, highDigits);
  let slot = hashOf(lowKey, highKey) >> shift;
  let shape = TABLE + slot * SHAPE_BYTES;
  while (v128.any_true(v128.or(v128.xor(lowKey, v128.load(shape)), v128.xor(highKey, v128.load(shape, 16))))) {
    if (load<u8>(shape, LONGEST_SHAPE) == 0) return false;
    slot = (slot + 1) & (u32.MAX_VALUE >> shift);
    shape = TABLE + slot * SHAPE_BYTES;
  }
  const zeros = i8x16.bitmask(i8x16.eq(low, lowKey)) | (i8x16.bitmask(i8x16.eq(high, highKey)) << 16);
  if ((zeros & load<i32>(shape, 48)) != load<i32>(shape, 52)) return false;

  const order = v128.load(shape, 32);
  const highOrder = i8x16.sub(order, v128.load(SIXTEEN));
  const digits = valueOfDigits(v128.or(v128.swizzle(lowDigits, order), v128.swizzle(highDigits, highOrder)));
  const factor = load<u64>(shape, 56);
  const sign = <u64>(<i64>load<i16>(shape, 64));
  const units = ((digits * factor) ^ sign) - sign;
  const target = VALUES + row * width;
  // Of 32 bits, the next row overwrites what is too much.
  store<u64>(target, units);
  if (width > 8) {
    const upper = (splitmulUpper(digits, factor) ^ sign) + (sign & u64(units == 0));
    store<u64>(target, upper, 8);
    if (width > 16) v128.store(target, i64x2.splat(<i64>upper >> 63), 16);
  }
  store<u16>(row << 1, load<u16>(shape, 66), TAGS);
  return true;
}

/** Reads `-? digits (mark digits)?` of up to eight bytes after the sign, as one word. The scale is at most 10. */
@inline
function readWord(start: usize, end: usize, mark: i32, scale: i32, target: usize): bool {
  const isNegative = usize(load<u8>(start) == 0x2d);
  const length = end - start - isNegative;
  if (length - 1 >= 8) return false;
  const before = <u64>(64 - 8 * length);
  let word = ((load<u64>(end - 8) ^ 0x3030303030303030) >> before) << before;
  const others = ((word + 0x7676767676767676) | word) & 0x8080808080808080;
  let zeros = scale;
  if (others != 0) {
    const point = ctz(others) - 7;
    zeros -= 7 - <i32>(point >> 3);
    if (point == before || point == 56 || zeros < 0) return false;
    if ((others & (others - 1)) != 0 || <i32>(<u8>(word >> point) ^ 0x30) != mark) return false;
    word = (word & (0xffffffffffffff00 << point)) | ((word & ((others >> 7) - 1)) << 8);
  }
  word = ((word * 2561) >> 8) & 0x00ff00ff00ff00ff;
  word = ((word * 6553601) >> 16) & 0x0000ffff0000ffff;
  const sign = 0 - <u64>isNegative;
  store<u64>(target, ((((word * 42949672960001) >> 32) * powerOfTen(zeros)) ^ sign) - sign);
  return true;
}

/** Most columns have only short plain numbers, which take a fifth to two fifths less time in a loop of their own. */
function readWords(column: usize, row: usize, mark: i32, scale: i32): usize {
  for (const end = rowCount; row < end; row++) {
    const cell = cellAt(row, column);
    if (!readWord(<usize>cell, <usize>(cell >> 32), mark, scale, VALUES + (row << 3))) break;
    store<u16>(row << 1, 0, TAGS);
  }
  return row;
}

/** Reads a column into VALUES and TAGS from a row on, and returns the first row that it cannot read. */
export function readNumbers(column: usize, row: usize, mark: i32, scale: i32, width: usize, shift: u32): usize {
  if (width == 8 && scale <= 10) row = readWords(column, row, mark, scale);
  for (; row < rowCount; row++) {
    const cell = cellAt(row, column);
    const start = <usize>cell;
    const end = <usize>(cell >> 32);
    if (shift < 32 && readShaped(start, end - start, shift, row, width)) continue;
    const quote = usize(isInQuotes(start, end));
    if (start == end || !readPlainNumber(start + quote, end - quote, mark, scale, VALUES + row * width, width)) break;
    store<u16>(row << 1, 0, TAGS);
  }
  return row;
}
