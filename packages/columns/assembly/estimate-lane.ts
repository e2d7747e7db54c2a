// rows × factors / divisors for any 64-bit rows, without the product's upper limb. Doubles estimate the upper part of
// the quotient. What that leaves of the product fits one limb, so wrapping arithmetic finds it exactly, and doubles
// then estimate the rest to within a half.
import { MIDDLE } from "../../wide-int/assembly/digits";
import { isConstant } from "./constant";
import { Mode, mode, rises } from "./rounding";

/** 2^48, 2^-14 and 2^32; then 2^49 - 2^5 and 2^31 - 2^16, the largest estimates that are sure not to overflow. */
const CONSTANTS = memory.data<f64>([281474976710656, 1.0 / 16384, 4294967296, 562949953421280, 2147418112, 1]);
const SHARED = memory.data(8, 8);

/** The integer nearest to a value within ±2^51. `middle` is the double at MIDDLE. */
@inline
function nearestInteger(value: f64, middle: f64): i64 {
  return reinterpret<i64>(value + middle) - reinterpret<i64>(middle);
}

@inline
function run(rows: usize, factors: usize, divisors: usize, from: usize, end: usize, isShared: bool): usize {
  const middle = load<f64>(MIDDLE);
  const cut = load<f64>(CONSTANTS, 8);
  const word = load<f64>(CONSTANTS, 16);
  const largestShort = load<f64>(CONSTANTS, 24);
  const largestLong = load<f64>(CONSTANTS, 32);
  const one = load<f64>(CONSTANTS, 40);
  const table = rises;
  const refused: i64 = mode == Mode.Exact ? 3 : 0;
  if (isShared) store<f64>(SHARED, one / <f64>load<i64>(divisors));
  let at = from;
  for (; at < end; at += 8) {
    const a = load<i64>(rows + at);
    const b = load<i64>(factors + at);
    const by = load<i64>(divisors + at);
    const inverse = isShared ? load<f64>(SHARED) : one / <f64>by;
    const ratio = <f64>b * inverse;
    let upper: i64;
    let lower: f64;
    if (<u64>(by + (1 << 48)) >> 49 == 0) {
      // Six roundings leave the estimate off by less than 2^13, and it is cut to a multiple of 2^14. So it leaves
      // under 2^14 divisors, which is below 2^62. A zero divisor fails the check.
      const estimate = <f64>a * ratio * cut;
      if (!(abs(estimate) < largestShort)) break;
      upper = nearestInteger(estimate, middle) << 14;
      lower = <f64>(a * b - upper * by) * inverse;
    } else {
      // Long division on the halves of `a`. The ratio is within ±2^15, so each estimate is off by less than 1/8.
      const estimate = <f64>(a >> 32) * ratio;
      if (abs(estimate) > largestLong) break;
      upper = nearestInteger(estimate, middle);
      lower = <f64>((a >> 32) * b - upper * by) * (inverse * word) + <f64>(a & 0xffffffff) * ratio;
      upper <<= 32;
    }
    // The nearest half leaves under 3/4 of the divisor, doubled. Its sign tells the quarter, as in long division.
    const halves = nearestInteger(lower + lower, middle);
    const left = (((a * b) << 1) - ((upper << 1) + halves) * by);
    const toward = (left ^ (by >> 63)) - (by >> 63);
    const quarters = (halves << 1) + ((toward >> 63) | (-toward >>> 63));
    if ((quarters & refused) != 0) break;
    // `upper` is even, so the quarters tell the parity.
    const rise = (table >> <u64>((quarters & 7) | (((a ^ b ^ by) >>> 63) << 3))) & 1;
    store<i64>(rows + at, upper + (quarters >> 2) + <i64>rise);
  }
  return at;
}

/** Does the rows from byte `from` until `end` or the first that it cannot do, and returns where it stopped. */
export function estimateLane(rows: usize, factors: usize, divisors: usize, from: usize, end: usize): usize {
  if (mode == Mode.ZeroFiveUp) return from;
  return isConstant(divisors) ? run(rows, factors, divisors, from, end, true) : run(rows, factors, divisors, from, end, false);
}
