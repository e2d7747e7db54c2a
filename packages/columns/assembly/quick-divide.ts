// The quick twin of `divideRow`: two 64-bit rows to a vector of doubles, while the product and the divisor are
// within ±2^51. As in the float lane, the division then crosses no integer and no tie.
import { DIVISORS } from "./chunk";
import { MIDDLE } from "./doubles";
import { EXPONENT, productOf, strayBits } from "./float-lane";
import { largestDropped, Mode } from "./rounding";

/** The largest fraction that is dropped, by `largestDropped` in quarters. The second is just below a half. */
const FRACTIONS = memory.data<f64>([0, 0.49999999999999994, 0.5, 0.75, 1]);
/** That of a positive and then of a negative quotient. */
const LIMITS: usize = memory.data(16, 8);

export function planQuickDivide(mode: Mode): void {
  store<f64>(LIMITS, load<f64>(FRACTIONS + <usize>largestDropped(mode, 4, false, false) * 8));
  store<f64>(LIMITS, load<f64>(FRACTIONS + <usize>largestDropped(mode, 4, true, false) * 8), 8);
}

/** Does pairs of rows from `row` until the first that it cannot do, and returns where it stopped. */
export function quickDivide(rows: usize, factors: usize, row: i32, count: i32, mode: Mode): i32 {
  if (mode == Mode.ZeroFiveUp) return row;
  const middle = v128.load64_splat(MIDDLE);
  const exponent = v128.load64_splat(EXPONENT);
  const exponentMask = v128.load64_splat(EXPONENT, 8);
  const upward = v128.load64_splat(LIMITS);
  const downward = f64x2.neg(v128.load64_splat(LIMITS, 8));
  for (; row + 2 <= count; row += 2) {
    const at = <usize>row << 3;
    const product = productOf(v128.load(rows + at), v128.load(factors + at), middle);
    const by = f64x2.sub(i64x2.add(v128.load(DIVISORS + at), middle), middle);
    let quotient = f64x2.div(product, by);
    // A zero divisor puts the quotient out of range.
    const stray = v128.or(strayBits(product, middle, exponent), strayBits(by, middle, exponent));
    if (v128.any_true(v128.and(v128.or(stray, strayBits(quotient, middle, exponent)), exponentMask))) break;

    // The conversion to an integer rounds half-even by itself. A comparison that holds is -1.
    let step = v128.xor(by, by);
    if (mode != Mode.HalfEven) {
      const whole = f64x2.trunc(quotient);
      const fraction = f64x2.sub(quotient, whole);
      step = i64x2.sub(f64x2.lt(fraction, downward), f64x2.gt(fraction, upward));
      if (mode == Mode.Exact && v128.any_true(step)) break;
      quotient = whole;
    }
    v128.store(rows + at, i64x2.add(i64x2.sub(f64x2.add(quotient, middle), middle), step));
  }
  return row;
}
