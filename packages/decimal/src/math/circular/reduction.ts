// Taking whole quarter turns off an angle.

import { bitLength } from "@denary/core/internal";
import { adjustedOf, type Form } from "../../engine/form/form.js";
import { BITS_PER_DIGIT, checkWorkingDigits } from "../correct-rounding.js";
import { toFixedPoint } from "../fixed-point.js";
import { piFixed } from "../pi.js";

/** An angle as `quadrant * π/2 + r`, less whole turns, where |r| < 0.8 is `value / 2^bits * 10^exponent`. */
export interface ReducedAngle {
  readonly quadrant: number;
  /** Within 2 of the truth, and at least 2^significantBits in magnitude. */
  readonly value: bigint;
  readonly bits: number;
  /** Zero, unless the quadrant is. */
  readonly exponent: number;
  /** r^2 with `significantBits` fraction bits, within 6 ulps. */
  readonly square: bigint;
}

/** With this many spare bits, about one angle in 3,000 is so near a quarter turn that it is reduced twice. */
const SPARE_BITS = 12;

/** Reduces a finite angle that is not zero. Throws a LimitError if too many digits of π would cancel. */
export function reduceAngle(x: Form, significantBits: number): ReducedAngle {
  const adjusted = adjustedOf(x);
  const width = BigInt(significantBits);
  if (adjusted < -1) {
    const unscaled = toFixedPoint(x, significantBits);
    const value = toFixedPoint(x, significantBits, adjusted);
    const square = (unscaled * unscaled) >> width;
    return { quadrant: 0, value, bits: significantBits, exponent: adjusted, square };
  }
  // Each quarter turn taken off brings 2 units of error, and all of them stay below 2^wholeBits.
  const wholeBits = Math.ceil((adjusted + 1) * BITS_PER_DIGIT) + 3;
  for (let zeros = SPARE_BITS, cancelledDigits = adjusted; ; ) {
    checkWorkingDigits(cancelledDigits);
    const bits = significantBits + zeros;
    const quarterTurn = piFixed(bits + wholeBits - 1);
    const angle = toFixedPoint(x, bits + wholeBits);
    const turns = (angle < 0n ? angle - (quarterTurn >> 1n) : angle + (quarterTurn >> 1n)) / quarterTurn;
    const value = (angle - turns * quarterTurn) >> BigInt(wholeBits);
    const short = value >> BigInt(zeros);
    const leading = value >> width;
    if (leading > 0n || leading < -1n)
      return { quadrant: Number(turns & 3n), value, bits, exponent: 0, square: (short * short) >> width };
    // If nothing but error is left, the count of zeros is only a lower bound, so it at least doubles.
    const found = bits - bitLength(value);
    cancelledDigits = adjusted + found / BITS_PER_DIGIT;
    zeros = found < bits - 4 ? found + SPARE_BITS : 2 * bits;
  }
}
