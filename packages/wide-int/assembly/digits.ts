// Eight integers side by side, as doubles that are digits of base 2^24, the lowest first. WebAssembly multiplies two
// doubles at once and has no widening multiply, so this takes about half the time of 64-bit limbs.
//
// A digit has either sign, so no integer is ever negated. It is any double that is exact, so carries can wait.
// The hot loops are written out for four vectors: their steps do not wait for each other, and share the loop's cost.

/** The integers in a group. */
export const GROUP: i32 = 8;
/** The bytes in one digit of a group. */
export const DIGIT: usize = 64;
/** The digits of an integer of 64 bytes. */
export const MOST_DIGITS: usize = 22;

// V8 rebuilds a literal on every turn of a loop, where a load stays where it is written.
export const BASE: usize = memory.data<f64>([16777216]);
const PER_BASE: usize = memory.data<f64>([1.0 / 16777216]);

/**
 * 1.5 × 2^52. The doubles from 2^52 to 2^53 are the integers, with consecutive bit patterns. So adding the one
 * in the middle rounds half-even and converts in one step, without a cast's range check, and in SIMD lanes too.
 */
export const MIDDLE: usize = memory.data<f64>([6755399441055744]);

/** The bytes of digits that hold any of `count` rows of `width` bytes, in two's complement. */
export function sizeInDigits(rows: usize, count: i32, width: usize): usize {
  const zero = i64x2.splat(0);
  const stride = max<usize>(width, 16);
  const end = rows + count * width;
  let part = stride;
  // Bit i is set if byte i + 1 of the part does more than repeat the sign of byte i, in some row.
  let needed: i32;
  do {
    part -= 16;
    let changes = zero;
    for (let at = rows + part; at < end; at += stride) {
      changes = v128.or(changes, v128.xor(v128.load(at, 1), i8x16.lt_s(v128.load(at), zero)));
    }
    needed = i8x16.bitmask(i8x16.ne(changes, zero));
    if (width == 8) needed = (needed | (needed >> 8)) & 0x7f;
    else if (part + 16 == width) needed &= 0x7fff;
  } while (needed == 0 && part != 0);
  const bytes = part + 33 - clz(needed);
  return ((bytes + 2) / 3) * DIGIT;
}

@inline
function splitFour(digit: usize, words: usize, width: usize, left: i32, right: i32): void {
  let four = v128.load32_zero(words);
  four = v128.load32_lane(words + width, four, 1);
  four = v128.load32_lane(words + 2 * width, four, 2);
  four = v128.load32_lane(words + 3 * width, four, 3);
  // The digit doubled, with the bit below it. Half of that, rounded up, is their sum.
  const twice = i32x4.shr_s(i32x4.shl(four, left), right);
  four = i32x4.sub(twice, i32x4.shr_s(twice, 1));
  v128.store(digit, f64x2.convert_low_i32x4_s(four));
  v128.store(digit, f64x2.convert_low_i32x4_s(i64x2.shuffle(four, four, 1, 1)), 16);
}

/**
 * Stores `size` bytes of the digits of eight rows. Each is three bytes read as signed, plus the sign bit of the three
 * below, as in Booth's recoding. So it is within ±2^23, no larger than its integer, and zero above the integer's top.
 */
@inline
export function splitRows(digits: usize, size: usize, rows: usize, width: usize): void {
  for (let at: usize = 0, below: i32 = -1; at < size; at += DIGIT, below += 3) {
    // Four bytes from the one below the digit are wanted. At either end of the row, shifts stand in for the missing ones.
    const first = min(max(below, 0), <i32>width - 4);
    const left = max(first - below, 0) << 3;
    const right = 7 + (max(below - first, 0) << 3);
    splitFour(digits + at, rows + first, width, left, right);
    splitFour(digits + at + 32, rows + first + 4 * width, width, left, right);
  }
}

/** Stores the product of two results of `splitRows`, and returns its size. Each digit is within ±MOST_DIGITS × 2^46. */
@inline
export function multiplyDigits(product: usize, a: usize, sizeA: usize, b: usize, sizeB: usize): usize {
  const size = sizeA + sizeB - DIGIT;
  for (let at: usize = 0; at < size; at += DIGIT) {
    let y = b + min(at, sizeB - DIGIT);
    let x = a + at - (y - b);
    const end = a + min(at + DIGIT, sizeA);
    let sum0 = i64x2.splat(0), sum1 = sum0, sum2 = sum0, sum3 = sum0;
    do {
      sum0 = f64x2.add(sum0, f64x2.mul(v128.load(x), v128.load(y)));
      sum1 = f64x2.add(sum1, f64x2.mul(v128.load(x, 16), v128.load(y, 16)));
      sum2 = f64x2.add(sum2, f64x2.mul(v128.load(x, 32), v128.load(y, 32)));
      sum3 = f64x2.add(sum3, f64x2.mul(v128.load(x, 48), v128.load(y, 48)));
      x += DIGIT;
      y -= DIGIT;
    } while (x < end);
    storeDigit(product + at, sum0, sum1, sum2, sum3);
  }
  return size;
}

@inline
export function storeDigit(digit: usize, first: v128, second: v128, third: v128, fourth: v128): void {
  v128.store(digit, first);
  v128.store(digit, second, 16);
  v128.store(digit, third, 32);
  v128.store(digit, fourth, 48);
}

/**
 * One step of Horner's rule, on digits within ±2^52. A step that rounds leaves too much for the digits below to cancel.
 * So the result has the integer's sign, is exact if that is within ±2^52, and otherwise errs by under 2^-52 a step.
 */
@inline
export function appended(upper: v128, base: v128, digit: v128): v128 {
  return f64x2.add(f64x2.mul(upper, base), digit);
}

/** Stores, as one digit, the value of those from `first` up to `end`: zero if there are none. */
@inline
export function foldDigits(target: usize, first: usize, end: usize): void {
  const base = v128.load64_splat(BASE);
  let value0 = i64x2.splat(0), value1 = value0, value2 = value0, value3 = value0;
  while (end > first) {
    end -= DIGIT;
    value0 = appended(value0, base, v128.load(end));
    value1 = appended(value1, base, v128.load(end, 16));
    value2 = appended(value2, base, v128.load(end, 32));
    value3 = appended(value3, base, v128.load(end, 48));
  }
  storeDigit(target, value0, value1, value2, value3);
}

/** Stores the low bytes of two digits with their carries in two rows, and returns the next carries. */
@inline
function joinPair(sum: v128, row: usize, width: usize, middle: v128, perBase: v128): v128 {
  const bits = f64x2.add(sum, middle);
  v128.store32_lane(row, bits, 0);
  v128.store32_lane(row + width, bits, 2);
  return f64x2.floor(f64x2.mul(sum, perBase));
}

/** Stores the last one or two bytes of two rows, and returns a bit for each row that they hold. */
@inline
function joinTop(sum: v128, row: usize, width: usize, middle: v128): i32 {
  const bits = f64x2.add(sum, middle);
  const isShort = width % 3 == 1;
  if (isShort) {
    v128.store8_lane(row, bits, 0);
    v128.store8_lane(row + width, bits, 8);
  } else {
    v128.store16_lane(row, bits, 0);
    v128.store16_lane(row + width, bits, 4);
  }
  const unused = isShort ? 24 : 16;
  const kept = f64x2.convert_low_i32x4_s(i32x4.shr_s(i32x4.shl(i32x4.shuffle(bits, bits, 0, 2, 0, 2), unused), unused));
  return i64x2.bitmask(f64x2.eq(kept, sum));
}

/**
 * Stores digits within ±0.9 × 2^51 as eight rows, and returns how many come before one that does not fit its row, or is
 * not finite. There must be room for the digits of a row, which are changed.
 */
@inline
export function joinRows(rows: usize, width: usize, digits: usize, size: usize): i32 {
  const middle = v128.load64_splat(MIDDLE);
  const perBase = v128.load64_splat(PER_BASE);
  const top = digits + (width / 3) * DIGIT;
  const end = digits + size;
  foldDigits(top, top, end);
  let sum0 = i64x2.splat(0), sum1 = sum0, sum2 = sum0, sum3 = sum0;
  for (; ; digits += DIGIT, rows += 3) {
    if (digits < end) {
      sum0 = f64x2.add(sum0, v128.load(digits));
      sum1 = f64x2.add(sum1, v128.load(digits, 16));
      sum2 = f64x2.add(sum2, v128.load(digits, 32));
      sum3 = f64x2.add(sum3, v128.load(digits, 48));
    }
    if (digits == top) break;
    sum0 = joinPair(sum0, rows, width, middle, perBase);
    sum1 = joinPair(sum1, rows + 2 * width, width, middle, perBase);
    sum2 = joinPair(sum2, rows + 4 * width, width, middle, perBase);
    sum3 = joinPair(sum3, rows + 6 * width, width, middle, perBase);
  }
  const lower = joinTop(sum0, rows, width, middle) | (joinTop(sum1, rows + 2 * width, width, middle) << 2);
  const upper = joinTop(sum2, rows + 4 * width, width, middle) | (joinTop(sum3, rows + 6 * width, width, middle) << 2);
  return ctz(~(lower | (upper << 4)));
}
