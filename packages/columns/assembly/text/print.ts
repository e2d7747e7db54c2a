// Rows as plain text. Digits are made eight at a time, in the bytes of one word.
import { negateIf } from "../../../wide-int/assembly/limbs";
import { LEFT, VALIDITY } from "../chunk";
import { OFFSETS, TEXT } from "./buffers";

const GROUP: u64 = 100_000_000;
const ZEROS: u64 = 0x3030303030303030;
const MINUS: u8 = 0x2d;
const POINT: u8 = 0x2e;

const MAGNITUDE: usize = memory.data(32, 16);
/** The end of room for ten groups of digits. Copying them reads up to 16 bytes further. */
const DIGITS_END: usize = memory.data(80 + 16, 16) + 80;

/**
 * The digits of a value below 10^8, one in each byte, with the first in the lowest. Each step halves every lane
 * at once. Its reciprocal is exact for all that a lane can hold: below 10^8, 10^4 and 100.
 */
@inline
function eightDigits(value: u64): u64 {
  const upper = (value * 109951163) >> 40;
  const fours = upper | ((value - upper * 10000) << 32);
  const hundreds = ((fours * 10486) >> 20) & 0x0000007f0000007f;
  const twos = hundreds | ((fours - hundreds * 100) << 16);
  const tens = ((twos * 103) >> 10) & 0x000f000f000f000f;
  return tens | ((twos - tens * 10) << 8);
}

/** Prints a magnitude below 10^8 at a scale below 8, with no branch on its length. Returns the text's end. */
@inline
function printShort(at: usize, magnitude: u64, scale: i32): usize {
  const digits = eightDigits(magnitude);
  const leadingZeros = min(<i32>ctz(digits) >> 3, 7 - scale);
  store<u64>(at, (digits | ZEROS) >> (8 * leadingZeros));
  at += 8 - scale - leadingZeros;
  if (scale == 0) return at;
  store<u8>(at, POINT);
  store<u64>(at, (digits | ZEROS) >> (64 - 8 * scale), 1);
  return at + 1 + scale;
}

/** Divides the `size` bytes of MAGNITUDE by 10^8, and returns the remainder. */
@inline
function takeGroup(size: usize): u64 {
  let rest: u64 = 0;
  for (; size > 0; size -= 4) {
    const part = (rest << 32) | load<u32>(MAGNITUDE + size - 4);
    const quotient = part / GROUP;
    store<u32>(MAGNITUDE + size - 4, <u32>quotient);
    rest = part - quotient * GROUP;
  }
  return rest;
}

@inline
function copyDigits(at: usize, start: usize, end: usize): usize {
  for (let done: usize = 0; start + done < end; done += 8) store<u64>(at + done, load<u64>(start + done));
  return at + (end - start);
}

/** Prints the `size` bytes of MAGNITUDE. Returns the text's end. */
function printLong(at: usize, size: usize, scale: i32): usize {
  const point = DIGITS_END - scale;
  let first = DIGITS_END;
  let digits: u64 = 0;
  while (true) {
    while (size > 0 && load<u32>(MAGNITUDE + size - 4) == 0) size -= 4;
    if (size == 0 && first < point) break;
    digits = eightDigits(takeGroup(size));
    first -= 8;
    store<u64>(first, digits | ZEROS);
  }
  at = copyDigits(at, min(first + (<usize>ctz(digits) >> 3), point - 1), point);
  if (scale == 0) return at;
  store<u8>(at, POINT);
  return copyDigits(at + 1, point, DIGITS_END);
}

@inline
function printRow(at: usize, row: usize, width: usize, scale: i32): usize {
  const low = width == 4 ? <i64>load<i32>(row) : load<i64>(row);
  const sign = <i64>load<i8>(row + width - 1) >> 63;
  const magnitude = <u64>((low ^ sign) - sign);
  let beyond = (low >> 63) ^ sign;
  for (let limb: usize = 8; limb < width; limb += 8) beyond |= load<i64>(row + limb) ^ sign;
  // A row that is not negative writes over its sign.
  store<u8>(at, MINUS);
  at -= <usize>sign;
  if (beyond == 0 && magnitude < GROUP && scale < 8) return printShort(at, magnitude, scale);
  if (beyond == 0) store<u64>(MAGNITUDE, magnitude);
  else negateIf(MAGNITUDE, row, sign, width);
  return printLong(at, beyond == 0 ? 8 : width, scale);
}

/**
 * Prints the rows of LEFT to TEXT, and returns the bytes that they take. OFFSETS gets the end of each cell, counted
 * from `base`, in 32 bits. With `hasNulls`, the rows that VALIDITY marks as null are empty.
 */
export function printCells(count: i32, width: usize, scale: i32, hasNulls: bool, base: i32): i32 {
  let at = TEXT;
  for (let row = 0; row < count; row++) {
    if (!hasNulls || (load<u8>(VALIDITY + (row >> 3)) >> <u8>(row & 7)) & 1) {
      at = printRow(at, LEFT + row * width, width, scale);
    }
    store<i32>(OFFSETS + row * 4, base + <i32>(at - TEXT));
  }
  return <i32>(at - TEXT);
}
