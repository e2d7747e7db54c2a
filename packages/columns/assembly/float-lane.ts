// rows × factors / divisors in doubles, two 64-bit rows to a vector, while the product and the divisor are within ±2^51.
// The product is then exact. Its quotient is off by less than 1 / (4 × divisor), while a quotient that is
// not an integer or a tie is at least 1 / (2 × divisor) from one, so the division never crosses either.
import { MIDDLE } from "../../wide-int/assembly/digits";
import { doublesOf, withSignsOf } from "./doubles";
import { awayFromFives, FRACTIONS, LIMITS, Mode, mode, roundPair } from "./rounding";

/** The exponent of the doubles that are the integers, and a mask for it. */
const EXPONENT = memory.data<u64>([0x4330000000000000, 0xfff0000000000000]);

/**
 * Has a bit of the exponent set in each lane that is out of range, or is a zero divisor. A factor needs no check of its
 * own: if it is out of range then so is the product, unless that is rightly zero.
 */
@inline
function strayBits(product: v128, by: v128, middle: v128, exponent: v128, checksDivisor: bool): v128 {
  const stray = v128.xor(f64x2.add(product, middle), exponent);
  return checksDivisor ? v128.or(stray, strayDivisor(by, middle, exponent)) : stray;
}

@inline
function strayDivisor(by: v128, middle: v128, exponent: v128): v128 {
  return v128.or(v128.xor(f64x2.add(by, middle), exponent), f64x2.eq(by, i64x2.splat(0)));
}

/** Billing's mode, in half the steps of `roundPair`. Only a tie or more sums to the next integer. */
@inline
function halfExpanded(values: v128, belowHalf: v128): v128 {
  return f64x2.trunc(f64x2.add(values, withSignsOf(values, belowHalf)));
}

/** The last two arguments are literals, so each call gets a loop of its own. */
@inline
function run(rows: usize, factors: usize, divisors: usize, end: usize, isHalfEven: bool, isShared: bool): usize {
  const middle = v128.load64_splat(MIDDLE);
  const exponent = v128.load64_splat(EXPONENT);
  const exponentMask = v128.load64_splat(EXPONENT, 8);
  const upward = v128.load64_splat(LIMITS);
  const downward = v128.load64_splat(LIMITS, 8);
  const belowHalf = v128.load64_splat(FRACTIONS, 8);
  const rounding = mode;
  const shared = doublesOf(v128.load(divisors), middle);
  if (isShared && v128.any_true(v128.and(strayDivisor(shared, middle, exponent), exponentMask))) return 0;
  let at: usize = 0;
  // Two vectors a turn share the cost of the loop and of the check.
  for (; at + 32 <= end; at += 32) {
    const first = f64x2.mul(doublesOf(v128.load(rows + at), middle), doublesOf(v128.load(factors + at), middle));
    const second = f64x2.mul(doublesOf(v128.load(rows + at, 16), middle), doublesOf(v128.load(factors + at, 16), middle));
    const firstBy = isShared ? shared : doublesOf(v128.load(divisors + at), middle);
    const secondBy = isShared ? shared : doublesOf(v128.load(divisors + at, 16), middle);
    const stray = v128.or(
      strayBits(first, firstBy, middle, exponent, !isShared),
      strayBits(second, secondBy, middle, exponent, !isShared),
    );
    if (v128.any_true(v128.and(stray, exponentMask))) break;

    let low = f64x2.div(first, firstBy);
    let high = f64x2.div(second, secondBy);
    // The conversion to an integer rounds half-even by itself.
    if (!isHalfEven) {
      if (rounding == Mode.HalfExpand) {
        low = halfExpanded(low, belowHalf);
        high = halfExpanded(high, belowHalf);
      } else if (rounding < Mode.ZeroFiveUp) {
        low = roundPair(low, low, upward, downward);
        high = roundPair(high, high, upward, downward);
      } else if (rounding == Mode.ZeroFiveUp) {
        low = awayFromFives(low, f64x2.trunc(low), i64x2.splat(0));
        high = awayFromFives(high, f64x2.trunc(high), i64x2.splat(0));
      } else if (v128.any_true(v128.or(f64x2.ne(low, f64x2.trunc(low)), f64x2.ne(high, f64x2.trunc(high))))) break;
    }
    v128.store(rows + at, i64x2.sub(f64x2.add(low, middle), middle));
    v128.store(rows + at, i64x2.sub(f64x2.add(high, middle), middle), 16);
  }
  return at;
}

/** Does rows in fours, up to byte `end` or the first that it cannot do, and returns where it stopped. */
export function floatLane(rows: usize, factors: usize, divisors: usize, end: usize, isShared: bool): usize {
  if (mode == Mode.HalfEven) {
    return isShared ? run(rows, factors, divisors, end, true, true) : run(rows, factors, divisors, end, true, false);
  }
  return isShared ? run(rows, factors, divisors, end, false, true) : run(rows, factors, divisors, end, false, false);
}
