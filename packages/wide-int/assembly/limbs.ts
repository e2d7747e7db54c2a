// Integers of `size` bytes in memory, as little-endian 64-bit limbs. Results wrap at that size.
// A result may be stored over an operand, except by the multiplications.
import { splitmulUpper } from "./splitmul";

/** Stores `a + b` and returns the carry. */
@inline
export function addLimbs(out: usize, a: usize, b: usize, size: usize): u64 {
  let carry: u64 = 0;
  for (let at: usize = 0; at < size; at += 8) {
    const partial = load<u64>(a + at) + carry;
    const sum = partial + load<u64>(b + at);
    carry = u64(partial < carry) | u64(sum < partial);
    store<u64>(out + at, sum);
  }
  return carry;
}

/** Stores `a - b` and returns the borrow, which is 1 when `a < b` as unsigned values. */
@inline
export function subLimbs(out: usize, a: usize, b: usize, size: usize): u64 {
  let borrow: u64 = 0;
  for (let at: usize = 0; at < size; at += 8) {
    const limb = load<u64>(a + at);
    const partial = limb - load<u64>(b + at);
    store<u64>(out + at, partial - borrow);
    borrow = u64(partial > limb) | u64(partial < borrow);
  }
  return borrow;
}

/** Stores `-a` if `mask` is all ones, and `a` if it is zero. */
@inline
export function negateIf(out: usize, a: usize, mask: u64, size: usize): void {
  let carry = mask & 1;
  for (let at: usize = 0; at < size; at += 8) {
    const limb = (load<u64>(a + at) ^ mask) + carry;
    carry &= u64(limb == 0);
    store<u64>(out + at, limb);
  }
}

/** Stores `-a`. */
@inline
export function negLimbs(out: usize, a: usize, size: usize): void {
  negateIf(out, a, -1, size);
}

/** Stores `a` with `mask` xored into every limb: a copy for zero, `~a` for all ones. */
@inline
export function flipLimbs(out: usize, a: usize, mask: u64, size: usize): void {
  for (let at: usize = 0; at < size; at += 8) store<u64>(out + at, load<u64>(a + at) ^ mask);
}

/** All ones if `a` is negative in two's complement, otherwise zero. */
@inline
export function signMask(a: usize, size: usize): u64 {
  return <u64>(load<i64>(a + size - 8) >> 63);
}

/** Stores the unsigned `a >> count`. The count is not masked. */
@inline
export function shrLimbs(out: usize, a: usize, count: u32, size: usize): void {
  const bits = <u64>(count & 63);
  let from = <usize>(count >> 6) << 3;
  let low = from < size ? load<u64>(a + from) : 0;
  for (let at: usize = 0; at < size; at += 8) {
    from += 8;
    const high = from < size ? load<u64>(a + from) : 0;
    // Two steps, because WebAssembly takes a shift by 64 as a shift by 0.
    store<u64>(out + at, (low >> bits) | ((high << 1) << (63 - bits)));
    low = high;
  }
}

/** Adds `a * factor` to `out` and returns the limb that is carried out. */
@inline
export function addProduct(out: usize, a: usize, factor: u64, size: usize): u64 {
  let carry: u64 = 0;
  for (let at: usize = 0; at < size; at += 8) {
    const limb = load<u64>(a + at);
    const partial = limb * factor + carry;
    const sum = partial + load<u64>(out + at);
    carry = splitmulUpper(limb, factor) + u64(partial < carry) + u64(sum < partial);
    store<u64>(out + at, sum);
  }
  return carry;
}

@inline
export function clearLimbs(out: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 8) store<u64>(out + at, 0);
}

/** Stores the lower half of `a * b`, signed or not. Zero limbs of `b` cost nothing. */
@inline
export function mulLimbs(out: usize, a: usize, b: usize, size: usize): void {
  clearLimbs(out, size);
  for (let at: usize = 0; at < size; at += 8) {
    const factor = load<u64>(b + at);
    if (factor != 0) addProduct(out + at, a, factor, size - at);
  }
}

/** Stores the whole unsigned `a * b` in `2 * size` bytes; the second half is its `splitmulUpper`. */
@inline
export function widemulLimbs(out: usize, a: usize, b: usize, size: usize): void {
  clearLimbs(out, size);
  for (let at: usize = 0; at < size; at += 8) {
    const factor = load<u64>(b + at);
    store<u64>(out + at + size, factor == 0 ? 0 : addProduct(out + at, a, factor, size));
  }
}
