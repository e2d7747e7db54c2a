import { clearLimbs, negateIf } from "../../../wide-int/assembly/limbs";
import { splitmulUpper } from "../../../wide-int/assembly/splitmul";
import { nonDigits, shortUnits, VECTOR_BYTES } from "./short-number";

const POWERS_OF_TEN = memory.data<u64>([
  1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, 10000000000, 100000000000,
  1000000000000, 10000000000000, 100000000000000, 1000000000000000, 10000000000000000, 100000000000000000,
  1000000000000000000,
]);

/** The most digits that every 64-bit integer holds. */
const WORD_DIGITS = 18;

@inline
export function powerOfTen(count: i32): u64 {
  return load<u64>(POWERS_OF_TEN + (<usize>count << 3));
}

/**
 * Reads `-? digits (mark digits)?` as units at `scale`, into the `width` bytes at `target`: 4, 8, 16 or 32. Returns
 * false, for the general reader to decide, on any other text, and on a number that needs rounding or nearly fills
 * the width. `mark` is a byte, or -1 to read integers only.
 */
@inline
export function readPlainNumber(start: usize, end: usize, mark: i32, scale: i32, target: usize, width: usize): bool {
  const isNegative = <usize>(load<u8>(start) == 0x2d);
  const first = start + isNegative;
  let units: u64 = 0;
  let point = end;
  if (end - first <= VECTOR_BYTES) {
    const others = nonDigits(first, end);
    if (others != 0) {
      point = first + ctz(others);
      if ((others & (others - 1)) != 0 || <i32>load<u8>(point) != mark || point + 1 == end) return false;
    }
    units = shortUnits(first, point, end);
  } else {
    for (let at = first; at < end; at++) {
      const byte = <i32>load<u8>(at);
      if (<u32>(byte - 0x30) < 10) units = units * 10 + <u64>(byte - 0x30);
      else if (byte == mark && point == end && at + 1 < end) point = at;
      else return false;
    }
  }
  const zeros = point == end ? scale : scale - <i32>(end - point - 1);
  if (point <= first || zeros < 0) return false;
  const digits = <i32>(point - first) + scale;
  const sign = 0 - <u64>isNegative;
  if (digits > WORD_DIGITS) return readLongNumber(first, point, end, zeros, digits, sign, target, width);
  const value = <i64>(((units * powerOfTen(zeros)) ^ sign) - sign);
  if (width == 4) {
    store<i32>(target, <i32>value);
    return <i64>(<i32>value) == value;
  }
  store<i64>(target, value);
  for (let limb: usize = 8; limb < width; limb += 8) store<i64>(target + limb, value >> 63);
  return true;
}

/** The same for more digits than a word holds, which have been checked. They are taken a word at a time. */
function readLongNumber(
  first: usize,
  point: usize,
  end: usize,
  zeros: i32,
  digits: i32,
  sign: u64,
  target: usize,
  width: usize,
): bool {
  if (width < 16 || digits > (width == 16 ? 38 : 76)) return false;
  clearLimbs(target, width);
  let group: u64 = 0;
  let count = 0;
  for (let at = first; at < end; at++) {
    if (at == point) continue;
    group = group * 10 + <u64>(load<u8>(at) - 0x30);
    if (++count < WORD_DIGITS) continue;
    appendDigits(target, width, group, count);
    group = 0;
    count = 0;
  }
  appendDigits(target, width, group, count);
  for (; zeros > 0; zeros -= WORD_DIGITS) appendDigits(target, width, 0, min(zeros, WORD_DIGITS));
  negateIf(target, target, sign, width);
  return true;
}

/** Writes `count` more digits, whose value is `group`, behind an unsigned integer. */
function appendDigits(target: usize, width: usize, group: u64, count: i32): void {
  const factor = powerOfTen(count);
  let carry = group;
  for (let at = target; at < target + width; at += 8) {
    const limb = load<u64>(at);
    const low = limb * factor + carry;
    carry = splitmulUpper(limb, factor) + u64(low < carry);
    store<u64>(at, low);
  }
}
