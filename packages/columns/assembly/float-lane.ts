// Multiply-and-round in doubles, two rows to a vector, while the product is within ±2^51.
// The product is then exact. Its quotient is off by less than 1 / (4 × divisor), while a quotient that is
// not an integer or a tie is at least 1 / (2 × divisor) from one, so the division never crosses either.
import { divisor, mode } from "./divisor";
import { DIVISOR_DOUBLE, MIDDLE, NUDGES } from "./doubles";
import { Mode } from "./rounding";

/** The exponent of the doubles that are the integers, and a mask for it. */
export const EXPONENT = memory.data<u64>([0x4330000000000000, 0xfff0000000000000]);

/** With a nudge below this, the dividend stays below 2^52, where a division still crosses no integer. */
const LONGEST_DIVISOR: u64 = 1 << 51;

/** How a loop rounds. */
const enum Way {
  HalfEven,
  Nudged,
  Exact,
}

/**
 * A factor beyond ±2^51 converts to a NaN or to some other double beyond ±2^51. So it needs no check of its own:
 * the product is out of range too, unless it is rightly zero.
 */
@inline
export function productOf(a: v128, b: v128, middle: v128): v128 {
  return f64x2.mul(f64x2.sub(i64x2.add(a, middle), middle), f64x2.sub(i64x2.add(b, middle), middle));
}

/** Has a bit of the exponent set in each lane that is out of range. */
@inline
export function strayBits(product: v128, middle: v128, exponent: v128): v128 {
  return v128.xor(f64x2.add(product, middle), exponent);
}

/** The conversion to an integer rounds half-even by itself. Every other mode is a truncation after a nudge. */
@inline
function quotientOf(product: v128, by: v128, upward: v128, downward: v128, way: Way): v128 {
  let dividend = product;
  if (way == Way.Nudged) {
    dividend = f64x2.add(product, v128.bitselect(downward, upward, f64x2.lt(product, v128.xor(by, by))));
  }
  const quotient = f64x2.div(dividend, by);
  return way == Way.HalfEven ? quotient : f64x2.trunc(quotient);
}

/** `way` is a literal, so each call gets a loop of its own. */
@inline
function run(rows: usize, factors: usize, from: usize, end: usize, way: Way): usize {
  const middle = v128.load64_splat(MIDDLE);
  const exponent = v128.load64_splat(EXPONENT);
  const exponentMask = v128.load64_splat(EXPONENT, 8);
  const by = v128.load64_splat(DIVISOR_DOUBLE);
  const upward = v128.load64_splat(NUDGES);
  const downward = v128.load64_splat(NUDGES, 8);
  let at = from;
  // Two vectors a turn share the cost of the loop and of the check.
  for (; at + 32 <= end; at += 32) {
    const first = productOf(v128.load(rows + at), v128.load(factors + at), middle);
    const second = productOf(v128.load(rows + at, 16), v128.load(factors + at, 16), middle);
    const stray = v128.or(strayBits(first, middle, exponent), strayBits(second, middle, exponent));
    if (v128.any_true(v128.and(stray, exponentMask))) break;

    const low = quotientOf(first, by, upward, downward, way);
    const high = quotientOf(second, by, upward, downward, way);
    if (way == Way.Exact) {
      if (v128.any_true(v128.or(f64x2.ne(f64x2.mul(low, by), first), f64x2.ne(f64x2.mul(high, by), second)))) break;
    }
    v128.store(rows + at, i64x2.sub(f64x2.add(low, middle), middle));
    v128.store(rows + at, i64x2.sub(f64x2.add(high, middle), middle), 16);
  }
  return at;
}

/** Does the rows from byte `from` until the last four before `end` or the first it cannot do. Returns where it stopped. */
export function floatLane(rows: usize, factors: usize, from: usize, end: usize): usize {
  if (mode == Mode.ZeroFiveUp || divisor > LONGEST_DIVISOR) return from;
  if (mode == Mode.HalfEven) return run(rows, factors, from, end, Way.HalfEven);
  if (mode == Mode.Exact) return run(rows, factors, from, end, Way.Exact);
  return run(rows, factors, from, end, Way.Nudged);
}
