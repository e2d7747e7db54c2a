// Long division of eight integers side by side, by way of each divisor's reciprocal. No digit of the quotient is
// ever corrected, and nothing is normalized: a digit that is a little off leaves a rest of either sign, which the
// next one takes up. The idea is from Smith, "A multiple-precision division algorithm" (1996).
//
// Each digit of the rest stays below 2^52, so it is exact, even in the last step, which works in halves. With c for the
// divisor, B for the base, and r for a digit of the dividend, which is below 2^50.5:
// - A digit of the quotient is estimated within 0.4, so it leaves under 0.9 |c|. The next is then below
//   0.9 B + |r / c| + 1, and the first below 4 B + |r / c| + 1.
// - Below 2^47, c has two digits, neither above |c| or 2^23. A digit of the rest takes in under |r| + 2^50.
// - From there on, |r / c| is below 12 and an estimate is good to 2^-19, so a digit leaves barely over |c| / 2. A digit
//   of the rest takes in about 2^49 once, and about 2^46 at most 21 times.
// - The last r is one product, so the last digit is below 2^47 and is estimated within 1/16.
import { appended, BASE, DIGIT, foldDigits, storeDigit } from "../../wide-int/assembly/digits";

const ONE = memory.data<f64>([1]);
const FOUR = memory.data<f64>([4]);
const QUARTER = memory.data<f64>([0.25]);
/** Adding 1.5 × 2^52 rounds to an integer, and adding half of that to a half. */
const ROUNDERS = memory.data<f64>([6755399441055744, 3377699720527872]);
const RECIPROCALS: usize = memory.data(<i32>DIGIT, 16);

/** Plans to divide by a result of `splitRows`. A zero divisor gives a quotient that is not finite. */
@inline
export function planDivisors(divisors: usize, size: usize): void {
  const one = v128.load64_splat(ONE);
  foldDigits(RECIPROCALS, divisors, divisors + size);
  for (let at = RECIPROCALS; at < RECIPROCALS + DIGIT; at += 16) v128.store(at, f64x2.div(one, v128.load(at)));
}

@inline
function estimateOf(rest: v128, offset: usize): v128 {
  return f64x2.mul(rest, v128.load(RECIPROCALS + offset));
}

@inline
function lessProduct(rest: usize, digit: v128, divisor: usize, offset: usize): v128 {
  return f64x2.sub(v128.load(rest + offset), f64x2.mul(digit, v128.load(divisor + offset)));
}

@inline
function takeProduct(rest: usize, digit: v128, divisor: usize, offset: usize): v128 {
  const less = lessProduct(rest, digit, divisor, offset);
  v128.store(rest + offset, less);
  return less;
}

/** A digit that is the nearest half, moved by a quarter toward what it leaves. */
@inline
function withQuarter(digit: v128, left: v128): v128 {
  const zero = i64x2.splat(0);
  const quarter = v128.load64_splat(QUARTER);
  return f64x2.sub(f64x2.add(digit, v128.and(quarter, f64x2.gt(left, zero))), v128.and(quarter, f64x2.lt(left, zero)));
}

/**
 * Stores the quotient of a result of `multiplyDigits` by the planned divisors, and returns its size. The dividend is used
 * up, and has room for the divisors' digits after it.
 *
 * The quotient's lowest digit has a fraction, in quarters. An even count of them is exact. An odd one stands for any
 * value between its neighbours, and so rounds in every mode as the exact quotient does.
 */
@inline
export function divideDigits(quotient: usize, rest: usize, size: usize, divisors: usize, length: usize): usize {
  const base = v128.load64_splat(BASE);
  const zero = i64x2.splat(0);
  const four = v128.load64_splat(FOUR);
  // The value of the rest from the digit `at` up. Leading digits are passed over while every quotient is small.
  let left0 = zero, left1 = zero, left2 = zero, left3 = zero;
  let at = size;
  while (true) {
    at -= DIGIT;
    left0 = appended(left0, base, v128.load(rest + at));
    left1 = appended(left1, base, v128.load(rest + at, 16));
    left2 = appended(left2, base, v128.load(rest + at, 32));
    left3 = appended(left3, base, v128.load(rest + at, 48));
    // A NaN may hide the rows after it, which then do not count: it is a failure.
    const lower = f64x2.pmax(f64x2.abs(estimateOf(left0, 0)), f64x2.abs(estimateOf(left1, 16)));
    const upper = f64x2.pmax(f64x2.abs(estimateOf(left2, 32)), f64x2.abs(estimateOf(left3, 48)));
    if (at == 0 || !i64x2.all_true(f64x2.lt(f64x2.pmax(lower, upper), four))) break;
  }
  const quotientSize = at + DIGIT;
  // Each step works on as many digits as the divisors have, and on one above them that holds all the higher ones.
  foldDigits(rest + at + length, rest + at + length, rest + size);
  for (let above = size; above < at + length; above += DIGIT) storeDigit(rest + above, zero, zero, zero, zero);

  while (true) {
    let digit0 = estimateOf(left0, 0), digit1 = estimateOf(left1, 16);
    let digit2 = estimateOf(left2, 32), digit3 = estimateOf(left3, 48);
    const rounder = v128.load64_splat(ROUNDERS + (usize(at == 0) << 3));
    digit0 = f64x2.sub(f64x2.add(digit0, rounder), rounder);
    digit1 = f64x2.sub(f64x2.add(digit1, rounder), rounder);
    digit2 = f64x2.sub(f64x2.add(digit2, rounder), rounder);
    digit3 = f64x2.sub(f64x2.add(digit3, rounder), rounder);

    // What the top digit of the rest still holds moves into the one below, which is the top in the next step.
    let divisor = divisors + length - DIGIT;
    let window = rest + at + length - DIGIT;
    left0 = appended(v128.load(window, DIGIT), base, lessProduct(window, digit0, divisor, 0));
    left1 = appended(v128.load(window, DIGIT + 16), base, lessProduct(window, digit1, divisor, 16));
    left2 = appended(v128.load(window, DIGIT + 32), base, lessProduct(window, digit2, divisor, 32));
    left3 = appended(v128.load(window, DIGIT + 48), base, lessProduct(window, digit3, divisor, 48));
    storeDigit(window, left0, left1, left2, left3);
    while (divisor > divisors) {
      divisor -= DIGIT;
      window -= DIGIT;
      left0 = appended(left0, base, takeProduct(window, digit0, divisor, 0));
      left1 = appended(left1, base, takeProduct(window, digit1, divisor, 16));
      left2 = appended(left2, base, takeProduct(window, digit2, divisor, 32));
      left3 = appended(left3, base, takeProduct(window, digit3, divisor, 48));
    }
    if (at == 0) {
      v128.store(quotient, withQuarter(digit0, estimateOf(left0, 0)));
      v128.store(quotient, withQuarter(digit1, estimateOf(left1, 16)), 16);
      v128.store(quotient, withQuarter(digit2, estimateOf(left2, 32)), 32);
      v128.store(quotient, withQuarter(digit3, estimateOf(left3, 48)), 48);
      return quotientSize;
    }
    storeDigit(quotient + at, digit0, digit1, digit2, digit3);
    at -= DIGIT;
    window -= DIGIT;
    left0 = appended(left0, base, v128.load(window));
    left1 = appended(left1, base, v128.load(window, 16));
    left2 = appended(left2, base, v128.load(window, 32));
    left3 = appended(left3, base, v128.load(window, 48));
  }
}
