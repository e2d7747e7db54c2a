// Turns a product of 128-bit rows into one of 64-bit rows. With a = p × divisor + r and b = q × divisor + s,
//   a × b / divisor = (a × q + p × s) + r × s / divisor.
// p and q are even, and r and s have the signs of a and b. So the last term has the sign, the parity and
// the remainder of the whole, and rounds as the whole does in every mode but ZeroFiveUp.
// That takes 5 integer multiplications a row beside the last term's 5, where the two-limb lane takes over 30.
import { BATCH_ROWS } from "./chunk";
import { divisor, mode } from "./divisor";
import { INVERSE, MIDDLE, nearestInteger } from "./doubles";
import { Mode } from "./rounding";

/** r and s are about 1 to 3 divisors. Beyond this one, the last term would often overflow. */
const LONGEST_DIVISOR: u64 = 1 << 60;

/** 2^64, 2^-64, 1/2, then 2^47 and just under 2^126, which bound p / 2 + q / 2 and half the result. */
const CONSTANTS = memory.data<f64>([18446744073709551616.0, 1.0 / 18446744073709551616.0, 0.5, 140737488355328, 8.5e37]);

/** a × q + p × s for each row. */
const WHOLE_PARTS: usize = memory.data(BATCH_ROWS * 16, 16);

/** The upper limb, for a lower limb that is read as signed. If that wraps, the row is far too large anyway. */
@inline
function upperLimb(row: usize): i64 {
  return load<i64>(row, 8) - (load<i64>(row) >> 63);
}

/** An even quotient that leaves 1 to 3 divisors, with the row's sign. `half` is off by less than 1/12. */
@inline
function evenQuotient(half: f64, row: usize, middle: f64): i64 {
  return (nearestInteger(half, middle) - ((load<i64>(row, 8) >> 63) | 1)) << 1;
}

/** Stores r and s for at most BATCH_ROWS rows, until one is too large, and returns how many it did. */
export function splitFactors(rows: usize, factors: usize, rests: usize, factorRests: usize, count: i32): i32 {
  if (divisor > LONGEST_DIVISOR || mode == Mode.ZeroFiveUp) return 0;
  const by = <i64>divisor;
  const middle = load<f64>(MIDDLE);
  const inverse = load<f64>(INVERSE);
  const limb = load<f64>(CONSTANTS);
  const perLimb = load<f64>(CONSTANTS, 8);
  const half = load<f64>(CONSTANTS, 16);
  const largestQuotient = load<f64>(CONSTANTS, 24);
  const largestResult = load<f64>(CONSTANTS, 32);
  let row = 0;
  for (; row < count; row++, rows += 16, factors += 16) {
    const a0 = load<i64>(rows);
    const a1 = upperLimb(rows);
    const b0 = load<i64>(factors);
    const a = <f64>a1 * limb + <f64>a0;
    const halfP = a * (inverse * half);
    const halfQ = (<f64>upperLimb(factors) * limb + <f64>b0) * (inverse * half);
    if (abs(halfP) + abs(halfQ) > largestQuotient) break;
    if (abs(a * halfQ) > largestResult) break;

    const p = evenQuotient(halfP, rows, middle);
    const q = evenQuotient(halfQ, factors, middle);
    const s = b0 - q * by;
    store<i64>(rests + row * 8, a0 - p * by);
    store<i64>(factorRests + row * 8, s);
    // This sum is below 2^112, so doubles know it to well within a limb, and tell what its lower limb carries.
    const low = a0 * q + p * s;
    const carry = nearestInteger((<f64>a0 * <f64>q + <f64>p * <f64>s - <f64>low) * perLimb, middle);
    store<i64>(row * 16, low, WHOLE_PARTS);
    store<i64>(row * 16, a1 * q + carry + (low >> 63), WHOLE_PARTS + 8);
  }
  return row;
}

/** Stores in `rows` the sum of what `splitFactors` set aside and the rounded last terms. */
export function addWholeParts(rows: usize, terms: usize, count: i32): void {
  for (let row = 0; row < count; row++, rows += 16) {
    const term = load<i64>(terms + row * 8);
    const low = load<u64>(row * 16, WHOLE_PARTS) + term;
    store<u64>(rows, low);
    store<i64>(rows, load<i64>(row * 16, WHOLE_PARTS + 8) + (term >> 63) + i64(low < <u64>term), 8);
  }
}
