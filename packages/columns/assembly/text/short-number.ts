// A number of up to 16 bytes, read in one vector that ends where it does. A loop over its bytes mispredicts its
// length. Up to 17 bytes before the end are loaded, which is safe since no data lies that low in memory.

export const VECTOR_BYTES: usize = 16;

/** 16 bytes of zeros, then 16 of ones. */
const MASKS = memory.data<i64>([0, 0, -1, -1], 32);
// V8 builds a vector constant anew at each use, which takes longer than loading it.
const ZEROS = memory.data<u64>([0x3030303030303030, 0x3030303030303030], 16);
const PAST_NINE = memory.data<u64>([0x7676767676767676, 0x7676767676767676], 16);
const TENS = memory.data<u16>([0xa01, 0xa01, 0xa01, 0xa01, 0xa01, 0xa01, 0xa01, 0xa01], 16);
const HUNDREDS = memory.data<u16>([100, 1, 100, 1, 100, 1, 100, 1], 16);
const TEN_THOUSANDS = memory.data<u16>([10000, 1, 10000, 1, 10000, 1, 10000, 1], 16);

@inline
function lastBytes(count: usize): v128 {
  return v128.load(MASKS + count);
}

@inline
function digitsBefore(end: usize): v128 {
  return i8x16.sub(v128.load(end - VECTOR_BYTES), v128.load(ZEROS));
}

/** A bit for each byte that is not a digit, with the lowest for `first`. */
@inline
export function nonDigits(first: usize, end: usize): u32 {
  const bits = <u32>i8x16.bitmask(i8x16.add_sat_u(digitsBefore(end), v128.load(PAST_NINE)));
  return bits >> <u32>(VECTOR_BYTES - (end - first));
}

/** The integer that the digits spell without their `point`, which is `end` if there is none. */
@inline
export function shortUnits(first: usize, point: usize, end: usize): u64 {
  const hasPoint = <usize>(point != end);
  const joined = v128.bitselect(digitsBefore(end), digitsBefore(end - hasPoint), lastBytes(end - point - hasPoint));
  return valueOfDigits(v128.and(joined, lastBytes(end - first - hasPoint)));
}

/** The integer whose 16 digits these are, the most significant first. */
@inline
export function valueOfDigits(digits: v128): u64 {
  const twos = i16x8.shr_u(i16x8.mul(digits, v128.load(TENS)), 8);
  const fours = i32x4.dot_i16x8_s(twos, v128.load(HUNDREDS));
  const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(fours, fours), v128.load(TEN_THOUSANDS));
  const halves = <u64>i64x2.extract_lane(eights, 0);
  return (halves & 0xffffffff) * 100_000_000 + (halves >> 32);
}
