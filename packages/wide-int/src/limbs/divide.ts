import { type Limbs, signOfLimbs, storeColumn } from "./column.js";

/**
 * Long division of the eight limbs of `rest`, which has zeros after them and is used up, by a divisor's magnitude.
 * Stores four limbs, and returns the remainder's quarter: 0 for none, 1 below a half, 2 at it and 3 above.
 * It is -1 if the quotient needs more limbs, or the divisor is zero.
 */
export function divideLimbs(quotient: Int32Array, rest: Int32Array, divisor: Limbs): number {
  const { imul, abs } = Math;
  const b0 = abs(divisor.limb0);
  const b1 = abs(divisor.limb1);
  const b2 = abs(divisor.limb2);
  const b3 = abs(divisor.limb3);
  const last = b3 ? 3 : b2 ? 2 : b1 ? 1 : 0;
  const reciprocal = (b3 ? 1e27 : b2 ? 1e18 : b1 ? 1e9 : 1) / (((b3 * 1e9 + b2) * 1e9 + b1) * 1e9 + b0);
  if ((rest[last + 5] | rest[last + 6] | rest[last + 7]) !== 0) return -1;
  for (let at = 3; at >= 0; at--) {
    // Three limbs give the next one of the quotient within 10^-6. With the nudge it is right, or one too large.
    const top = at + last;
    const estimate =
      (rest[top + 1] * 1e9 + rest[top] + (top > 0 ? rest[top - 1] * 1e-9 : 0)) * reciprocal + 1e-5;
    if (!(estimate < 1e9)) return -1;
    let factor = estimate | 0;
    quotient[at] = factor;
    // An estimate that is clear of every half tells the quarter, and saves the last subtraction.
    const halves = (2 * estimate) | 0;
    if (at === 0 && 2 * estimate - halves > 4e-5) return 1 + 2 * (halves & 1);
    while (factor !== 0) {
      const column0 = rest[at] - factor * b0;
      const column1 = rest[at + 1] - factor * b1 + column0 * 1e-9;
      const column2 = rest[at + 2] - factor * b2 + column1 * 1e-9;
      const column3 = rest[at + 3] - factor * b3 + column2 * 1e-9;
      let carry = storeColumn(rest, at, column0, (rest[at] - imul(factor, b0)) | 0);
      carry = storeColumn(rest, at + 1, column1, (rest[at + 1] - imul(factor, b1) + carry) | 0);
      carry = storeColumn(rest, at + 2, column2, (rest[at + 2] - imul(factor, b2) + carry) | 0);
      rest[at + 4] += storeColumn(rest, at + 3, column3, (rest[at + 3] - imul(factor, b3) + carry) | 0);
      // A rest below zero gets one divisor back.
      factor = rest[at + 4] >> 31;
      quotient[at] += factor;
    }
  }
  if ((rest[0] | rest[1] | rest[2] | rest[3]) === 0) return 0;
  return 2 + signOfLimbs(2 * rest[0] - b0, 2 * rest[1] - b1, 2 * rest[2] - b2, 2 * rest[3] - b3);
}
