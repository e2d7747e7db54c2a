// Floored division of one chunk by a constant. JavaScript fills the buffers and reads the results.
//
// An N-bit magnitude u is divided as in Granlund and Montgomery (1994), figure 4.1, which keeps the
// multiplier's bit N implicit: with t = splitmulUpper(u, multiplier), the quotient is
// (t + ((u - t) >> firstShift)) >> secondShift.
//
// Signs need no correction step: floor(x / c) = floor(-x / -c), and for y < 0 < c,
// floor(y / c) = ~(~y / c). The remainder is x - quotient * c, which may wrap on the way.
import { splitmulUpper } from "../../wide-int/assembly/splitmul";
import {
  addLimbs, flipLimbs, mulLimbs, negLimbs, shrLimbs, signMask, subLimbs, widemulLimbs,
} from "../../wide-int/assembly/limbs";

export const CHUNK_BYTES: i32 = 16384;
export const DIVIDENDS: usize = memory.data(CHUNK_BYTES, 64);
export const QUOTIENTS: usize = memory.data(CHUNK_BYTES, 64);
export const REMAINDERS: usize = memory.data(CHUNK_BYTES, 64);
export const DIVISOR: usize = memory.data(64, 16);
export const MULTIPLIER: usize = memory.data(64, 16);
const MAGNITUDE: usize = memory.data(64, 16);
const PRODUCT: usize = memory.data(128, 16);

/** Divides 32-bit words, four at a time. Spare lanes at the end work on stale bytes that nobody reads. */
export function fldmod32(bytes: usize, signed: bool, firstShift: i32, secondShift: i32): void {
  const divisor = v128.load32_splat(DIVISOR);
  const multiplier = v128.load32_splat(MULTIPLIER);
  const signedMask = i32x4.splat(-i32(signed));
  const negate = v128.and(i32x4.shr_s(divisor, 31), signedMask);
  for (let at: usize = 0; at < bytes; at += 16) {
    const x = v128.load(at, DIVIDENDS);
    const y = i32x4.sub(v128.xor(x, negate), negate);
    // -MIN wraps to MIN but is positive, so after a negation the sign must also differ from x's.
    const sign = v128.and(i32x4.shr_s(v128.andnot(y, v128.and(x, negate)), 31), signedMask);
    const magnitude = v128.xor(y, sign);
    const low = i64x2.extmul_low_i32x4_u(magnitude, multiplier);
    const high = i64x2.extmul_high_i32x4_u(magnitude, multiplier);
    const upper = v128.shuffle<u32>(low, high, 1, 3, 5, 7);
    const sum = i32x4.add(upper, i32x4.shr_u(i32x4.sub(magnitude, upper), firstShift));
    const quotient = v128.xor(i32x4.shr_u(sum, secondShift), sign);
    v128.store(at, quotient, QUOTIENTS);
    v128.store(at, i32x4.sub(x, i32x4.mul(quotient, divisor)), REMAINDERS);
  }
}

@inline
function divideWords(bytes: usize, signed: bool, negate: bool, firstShift: u64, secondShift: u64): void {
  const divisor = load<i64>(DIVISOR);
  const multiplier = load<u64>(MULTIPLIER);
  for (let at: usize = 0; at < bytes; at += 8) {
    const x = load<i64>(at, DIVIDENDS);
    const sign: i64 = negate ? -i64(x > 0) : signed ? x >> 63 : 0;
    const magnitude = <u64>((negate ? -x : x) ^ sign);
    const upper = splitmulUpper(magnitude, multiplier);
    const quotient = <i64>((upper + ((magnitude - upper) >> firstShift)) >> secondShift) ^ sign;
    store<i64>(at, quotient, QUOTIENTS);
    store<i64>(at, x - quotient * divisor, REMAINDERS);
  }
}

/** Divides 64-bit words. Each call is inlined with constant flags, so no loop tests them. */
export function fldmod64(bytes: usize, signed: bool, firstShift: i32, secondShift: i32): void {
  if (!signed) divideWords(bytes, false, false, firstShift, secondShift);
  else if (load<i64>(DIVISOR) > 0) divideWords(bytes, true, false, firstShift, secondShift);
  else divideWords(bytes, true, true, firstShift, secondShift);
}

@inline
function divideLimbs(bytes: usize, signed: bool, firstShift: i32, secondShift: i32, size: usize): void {
  const negate = signed && signMask(DIVISOR, size) != 0;
  const upper = PRODUCT + size;
  for (let at: usize = 0; at < bytes; at += size) {
    const x = DIVIDENDS + at;
    const quotient = QUOTIENTS + at;
    let sign: u64 = signed ? signMask(x, size) : 0;
    if (negate) {
      negLimbs(MAGNITUDE, x, size);
      sign = signMask(MAGNITUDE, size) & ~sign;
    }
    flipLimbs(MAGNITUDE, negate ? MAGNITUDE : x, sign, size);
    widemulLimbs(PRODUCT, MULTIPLIER, MAGNITUDE, size);
    subLimbs(quotient, MAGNITUDE, upper, size);
    shrLimbs(quotient, quotient, firstShift, size);
    addLimbs(quotient, quotient, upper, size);
    shrLimbs(quotient, quotient, secondShift, size);
    flipLimbs(quotient, quotient, sign, size);
    mulLimbs(PRODUCT, quotient, DIVISOR, size);
    subLimbs(REMAINDERS + at, x, PRODUCT, size);
  }
}

/** Divides 128-bit words. */
export function fldmod128(bytes: usize, signed: bool, firstShift: i32, secondShift: i32): void {
  divideLimbs(bytes, signed, firstShift, secondShift, 16);
}

/** Divides 256-bit words. */
export function fldmod256(bytes: usize, signed: bool, firstShift: i32, secondShift: i32): void {
  divideLimbs(bytes, signed, firstShift, secondShift, 32);
}

/** Divides 512-bit words. */
export function fldmod512(bytes: usize, signed: bool, firstShift: i32, secondShift: i32): void {
  divideLimbs(bytes, signed, firstShift, secondShift, 64);
}
