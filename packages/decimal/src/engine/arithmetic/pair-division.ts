// Steps of a long division on pairs of doubles, for operands of up to 34 digits. The steps pass their values in
// an array, and call next to nothing: V8 boxes a double that crosses a call, which costs more than the arithmetic.
import { type Coefficient, POWERS_OF_TEN, pow10, widen } from "@denary/core/internal";

// One word and its two halves, through which a bigint becomes doubles with no call into the runtime.
const word = /* @__PURE__ */ new BigInt64Array(1);
const halves = /* @__PURE__ */ (() => new Int32Array(word.buffer))();
const LOW = /* @__PURE__ */ (() => new Int32Array(new BigInt64Array([1n]).buffer)[1])();
const HIGH = 1 - LOW;

/** The dividend and the divisor, each as a double and what that lacks, and then the latest quotient. */
export const pairs: Float64Array = /* @__PURE__ */ new Float64Array(5);

/** Stores an operand within a part in 2^104: the dividend at 0, or the divisor at 2. False from ±2^113 on. */
export function loadPair(value: Coefficient, index: 0 | 2): boolean {
  let upper = 0;
  let lower = 0;
  let middle: number;
  if (typeof value === "number") middle = value;
  else if (value >= 0x20000000000000000000000000000n || value <= -0x20000000000000000000000000000n)
    return false;
  else {
    word[0] = value >> 64n;
    upper = (halves[HIGH] * 2 ** 32 + (halves[LOW] >>> 0)) * 2 ** 64;
    word[0] = value;
    middle = (halves[HIGH] >>> 0) * 2 ** 32;
    lower = halves[LOW] >>> 0;
  }
  // Each sum's error is found on its own: for a short negative value, the upper two parts nearly cancel.
  const leading = upper + middle;
  pairs[index] = leading + lower;
  pairs[index + 1] = upper - leading + middle + (leading - pairs[index] + lower);
  return true;
}

/** The leading 26 bits, by Veltkamp's split. */
function upperHalf(value: number): number {
  const spread = value * 134217729;
  return spread - (spread - value);
}

/**
 * Divides the dividend, times 10^shift, to a whole double, and leaves the remainder as the dividend's first double.
 * That errs by less than a part in 2^51 of the divisor and a part in 2^100 of the scaled dividend together.
 */
export function dividePairs(shift: number): void {
  const top = pairs[0];
  const scale = POWERS_OF_TEN[shift];
  const bottom = pairs[2];
  const quotient = Math.floor((top * scale) / bottom + 0.5);
  // Products of halves are exact, and so give what each rounded product lacks (Dekker, 1971).
  const a = upperHalf(top);
  const b = upperHalf(scale);
  const c = upperHalf(quotient);
  const d = upperHalf(bottom);
  const scaledError = a * b - top * scale + a * (scale - b) + (top - a) * b + (top - a) * (scale - b);
  const takenError =
    c * d - quotient * bottom + c * (bottom - d) + (quotient - c) * d + (quotient - c) * (bottom - d);
  pairs[0] =
    top * scale - quotient * bottom + (scaledError - takenError + (pairs[1] * scale - pairs[3] * quotient));
  pairs[4] = quotient;
}

/** Makes the first step's remainder a pair. After a quotient up to 10^15 it errs by less than 2^63: the low words tell. */
export function completeRemainder(top: bigint, bottom: bigint, shift: number): void {
  const scaled = BigInt.asIntN(64, BigInt.asIntN(64, top) * BigInt.asIntN(64, pow10(shift)));
  const taken = BigInt.asIntN(64, BigInt.asIntN(64, bottom) * widen(pairs[4]));
  word[0] = BigInt.asIntN(64, BigInt.asIntN(64, scaled - taken) - widen(pairs[0]));
  pairs[1] = halves[HIGH] * 2 ** 32 + (halves[LOW] >>> 0);
}

/** The latest quotient, corrected to the nearest integer, unless it may be whole, a tie or past a word. */
export function nearestQuotient(): bigint | undefined {
  // This errs by less than 2^-30.
  const rest = pairs[0] / pairs[2];
  const correction = Math.floor(rest + 0.5);
  const quotient = pairs[4];
  if (Math.abs(Math.abs(rest - correction) - 0.25) > 0.249999 || Math.abs(quotient) > 9e18) return undefined;
  const low = (quotient >>> 0) + correction;
  halves[LOW] = low;
  halves[HIGH] = Math.floor(quotient / 2 ** 32) + Math.floor(low / 2 ** 32);
  return word[0];
}
