// rows × factors / divisors for any 64-bit rows, without the product's upper limb. Doubles estimate the upper part of
// the quotient. What that leaves of the product fits one limb, so wrapping arithmetic finds it exactly, and doubles
// then estimate the rest to within one.
//
// Each row is one long chain of steps, and the processor overlaps more rows when the chain is cut into two loops.
import { MIDDLE } from "../../wide-int/assembly/digits";
import { BATCH_ROWS } from "./chunk";
import { nearestInteger } from "./doubles";
import { Mode, mode, roundFromFloor } from "./rounding";

/** 2^-14 and 2^32; then 2^49 - 2^5 and 2^31 - 2^16, the largest estimates that are sure not to overflow; and 1. */
const CONSTANTS = memory.data<f64>([1.0 / 16384, 4294967296, 562949953421280, 2147418112, 1]);
const QUOTIENTS: usize = memory.data(BATCH_ROWS * 8, 16);
const PRODUCTS: usize = memory.data(BATCH_ROWS * 8, 16);
const INVERSE = memory.data(8, 8);

/** Stores the low limbs of the products, and quotients that are off by less than 3/4. */
function estimate(rows: usize, factors: usize, divisors: usize, from: usize, end: usize, isShared: bool): usize {
  const middle = load<f64>(MIDDLE);
  const cut = load<f64>(CONSTANTS);
  const word = load<f64>(CONSTANTS, 8);
  const largestShort = load<f64>(CONSTANTS, 16);
  const largestLong = load<f64>(CONSTANTS, 24);
  const one = load<f64>(CONSTANTS, 32);
  store<f64>(INVERSE, one / <f64>load<i64>(divisors));
  let at = from;
  for (; at < end; at += 8) {
    const a = load<i64>(rows + at);
    const b = load<i64>(factors + at);
    const by = load<i64>(divisors + at);
    const inverse = isShared ? load<f64>(INVERSE) : one / <f64>by;
    const product = a * b;
    store<i64>(at, product, PRODUCTS);
    const ratio = <f64>b * inverse;
    if (<u64>((by >> 48) + 1) < 2) {
      // Five roundings leave the estimate off by less than 2^13, and it is cut to a multiple of 2^14. So it leaves
      // under 2^14 divisors, which is within ±2^62. A zero divisor fails the check.
      const scaled = <f64>a * cut * ratio;
      if (!(abs(scaled) < largestShort)) break;
      const upper = nearestInteger(scaled, middle) << 14;
      store<i64>(at, upper + nearestInteger(<f64>(product - upper * by) * inverse, middle), QUOTIENTS);
    } else {
      // Long division on the halves of `a`. The ratio is within ±2^15, so each estimate is off by less than 1/8.
      const scaled = <f64>(a >> 32) * ratio;
      if (abs(scaled) > largestLong) break;
      const upper = nearestInteger(scaled, middle);
      const lower = <f64>((a >> 32) * b - upper * by) * (inverse * word) + <f64>(a & 0xffffffff) * ratio;
      store<i64>(at, (upper << 32) + nearestInteger(lower, middle), QUOTIENTS);
    }
  }
  return at;
}

/** Finds what each quotient leaves, which fits one limb, and so its floor and its rounding. */
function round(rows: usize, divisors: usize, from: usize, end: usize): usize {
  const refused: i64 = mode == Mode.Exact ? -1 : 0;
  let at = from;
  for (; at < end; at += 8) {
    const by = load<i64>(divisors + at);
    const sign = by >> 63;
    const size = (by ^ sign) - sign;
    const near = load<i64>(at, QUOTIENTS);
    const left = ((load<i64>(at, PRODUCTS) - near * by) ^ sign) - sign;
    if ((left & refused) != 0) break;
    const borrow = left >> 63;
    store<i64>(rows + at, roundFromFloor(near + borrow, left + (size & borrow), size));
  }
  return at;
}

/** Does the rows of a batch from byte `from` until `end` or the first that it cannot do, and returns where it stopped. */
export function estimateLane(rows: usize, factors: usize, divisors: usize, from: usize, end: usize, isShared: bool): usize {
  if (mode == Mode.ZeroFiveUp || from == end) return from;
  return round(rows, divisors, from, estimate(rows, factors, divisors, from, end, isShared));
}
