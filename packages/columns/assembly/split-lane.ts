// Turns a product of 128-bit rows over a shared divisor into one of 64-bit rows, which takes little over half the time
// of the digit lane. With a = p × divisor + r and b = q × divisor + s,
//   a × b / divisor = (a × q + p × s) + r × s / divisor.
// p and q are even, and r and s have the signs of a and b. So the last term has the sign, the parity and
// the remainder of the whole, and rounds as the whole does in every mode but ZeroFiveUp.
import { appended, MIDDLE } from "../../wide-int/assembly/digits";
import { BATCH_ROWS, NARROW_FACTORS, NARROW_ROWS } from "./chunk";
import { doublesOf, nearestInteger, withSignsOf } from "./doubles";
import { Mode, mode } from "./rounding";

/** r and s are about 1 to 3 divisors. Beyond this one, the last term would often overflow. */
const LONGEST_DIVISOR: u64 = 1 << 60;

/** 2^32, 2^-60 and 1; then 2^46 and just under 2^126, which bound p / 2 + q / 2 and half the result. */
const CONSTANTS = memory.data<f64>([4294967296, 1.0 / 1152921504606846976, 1, 70368744177664, 8.5e37]);
const HALF_INVERSE = memory.data(8, 8);

const P: usize = memory.data(BATCH_ROWS * 8, 16);
const Q: usize = memory.data(BATCH_ROWS * 8, 16);
/** As doubles: p / 2, and q / 2 times the lower limb of a. */
const HALF_P: usize = memory.data(BATCH_ROWS * 8, 16);
const HALF_PRODUCT: usize = memory.data(BATCH_ROWS * 8, 16);

/** One limb of each of two rows. */
@inline
function limbsOf(rows: usize, upper: bool): v128 {
  const first = v128.load(rows), second = v128.load(rows, 16);
  return upper ? i64x2.shuffle(first, second, 1, 3) : i64x2.shuffle(first, second, 0, 2);
}

/** The upper or the lower 32 bits of two limbs, as doubles. */
@inline
function halvesOf(limbs: v128, middle: v128, upper: bool): v128 {
  return f64x2.sub(upper ? i32x4.shuffle(limbs, middle, 1, 5, 3, 7) : i32x4.shuffle(limbs, middle, 0, 5, 2, 7), middle);
}

/** Stores r and s for pairs of rows of a batch, until one is too large, and returns how many rows it did. */
export function splitFactors(rows: usize, factors: usize, by: i64, count: i32): i32 {
  if (<u64>by > LONGEST_DIVISOR || mode == Mode.ZeroFiveUp) return 0;
  store<f64>(HALF_INVERSE, 0.5 / <f64>by);
  const middle = v128.load64_splat(MIDDLE);
  const word = v128.load64_splat(CONSTANTS);
  const one = v128.load64_splat(CONSTANTS, 16);
  const largestQuotient = v128.load64_splat(CONSTANTS, 24);
  const largestResult = v128.load64_splat(CONSTANTS, 32);
  const halfInverse = v128.load64_splat(HALF_INVERSE);
  let end: usize = 0;
  for (; end + 16 <= <usize>count << 3; end += 16) {
    const lowerA = limbsOf(rows + 2 * end, false), upperA = doublesOf(limbsOf(rows + 2 * end, true), middle);
    const lowerB = limbsOf(factors + 2 * end, false), upperB = doublesOf(limbsOf(factors + 2 * end, true), middle);
    // An upper limb beyond ±2^51 makes a quotient fail its check. Horner's rule keeps a short negative row from cancelling.
    const highA = halvesOf(lowerA, middle, true), lowA = halvesOf(lowerA, middle, false);
    const a = appended(appended(upperA, word, highA), word, lowA);
    const b = appended(appended(upperB, word, halvesOf(lowerB, middle, true)), word, halvesOf(lowerB, middle, false));
    const halfP = f64x2.mul(a, halfInverse);
    const halfQ = f64x2.mul(b, halfInverse);
    const areShort = f64x2.le(f64x2.add(f64x2.abs(halfP), f64x2.abs(halfQ)), largestQuotient);
    if (i64x2.bitmask(v128.and(areShort, f64x2.le(f64x2.abs(f64x2.mul(a, halfQ)), largestResult))) != 3) break;
    // Each half is off by less than 1/12. One step toward zero from the nearest leaves 1 to 3 divisors, with the row's sign.
    const p = f64x2.add(f64x2.sub(halfP, withSignsOf(a, one)), middle);
    const q = f64x2.add(f64x2.sub(halfQ, withSignsOf(b, one)), middle);
    v128.store(end, i64x2.shl(i64x2.sub(p, middle), 1), P);
    v128.store(end, i64x2.shl(i64x2.sub(q, middle), 1), Q);
    v128.store(end, f64x2.sub(p, middle), HALF_P);
    v128.store(end, f64x2.mul(f64x2.sub(q, middle), appended(highA, word, lowA)), HALF_PRODUCT);
  }
  for (let at: usize = 0; at < end; at += 16, rows += 32, factors += 32) {
    store<i64>(at, load<i64>(rows) - load<i64>(at, P) * by, NARROW_ROWS);
    store<i64>(at, load<i64>(factors) - load<i64>(at, Q) * by, NARROW_FACTORS);
    store<i64>(at, load<i64>(rows, 16) - load<i64>(at, P + 8) * by, NARROW_ROWS + 8);
    store<i64>(at, load<i64>(factors, 16) - load<i64>(at, Q + 8) * by, NARROW_FACTORS + 8);
  }
  return <i32>(end >> 3);
}

/** Stores the results, once NARROW_ROWS has the rounded last terms. */
export function addWholeParts(rows: usize, count: i32): void {
  const middle = load<f64>(MIDDLE);
  const scale = load<f64>(CONSTANTS, 8);
  for (let at: usize = 0, end = <usize>count << 3; at < end; at += 8, rows += 16) {
    const q = load<i64>(at, Q);
    const s = load<i64>(at, NARROW_FACTORS);
    const term = load<i64>(at, NARROW_ROWS);
    const low = load<i64>(rows) * q + load<i64>(at, P) * s + term;
    // In eighths of a limb, this sum is below 2^51 and is known to within 3, so it tells what `low` carries.
    const half = load<f64>(at, HALF_PRODUCT) + load<f64>(at, HALF_P) * <f64>s;
    const eighths = nearestInteger(half * scale, middle) + (term >> 61);
    store<i64>(rows, low);
    store<i64>(rows, load<i64>(rows, 8) * q + ((eighths - (low >>> 61) + 4) >> 3), 8);
  }
}
