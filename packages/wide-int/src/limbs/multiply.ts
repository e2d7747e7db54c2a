import { type Limbs, storeColumn } from "./column.js";

/** Stores the magnitude of a product in eight limbs, and returns its sign, which is either for zero. */
export function multiplyLimbs(
  out: Int32Array,
  { limb0: a0, limb1: a1, limb2: a2, limb3: a3 }: Limbs,
  b: Limbs,
): number {
  const { imul } = Math;
  const sign = (((a0 | a1 | a2 | a3) ^ (b.limb0 | b.limb1 | b.limb2 | b.limb3)) >> 31) | 1;
  const b0 = imul(b.limb0, sign);
  const b1 = imul(b.limb1, sign);
  const b2 = imul(b.limb2, sign);
  const b3 = imul(b.limb3, sign);
  const column0 = a0 * b0;
  const column1 = a0 * b1 + a1 * b0 + column0 * 1e-9;
  const column2 = a0 * b2 + a1 * b1 + a2 * b0 + column1 * 1e-9;
  const column3 = a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0 + column2 * 1e-9;
  const column4 = a1 * b3 + a2 * b2 + a3 * b1 + column3 * 1e-9;
  let carry = storeColumn(out, 0, column0, imul(a0, b0));
  carry = storeColumn(out, 1, column1, (imul(a0, b1) + imul(a1, b0) + carry) | 0);
  carry = storeColumn(out, 2, column2, (imul(a0, b2) + imul(a1, b1) + imul(a2, b0) + carry) | 0);
  carry = storeColumn(
    out,
    3,
    column3,
    (imul(a0, b3) + imul(a1, b2) + imul(a2, b1) + imul(a3, b0) + carry) | 0,
  );
  carry = storeColumn(out, 4, column4, (imul(a1, b3) + imul(a2, b2) + imul(a3, b1) + carry) | 0);
  if ((a3 | b3) === 0) {
    out[5] = carry;
    out[6] = out[7] = 0;
  } else {
    const column5 = a2 * b3 + a3 * b2 + column4 * 1e-9;
    carry = storeColumn(out, 5, column5, (imul(a2, b3) + imul(a3, b2) + carry) | 0);
    out[7] = storeColumn(out, 6, a3 * b3 + column5 * 1e-9, (imul(a3, b3) + carry) | 0);
  }
  return sign;
}
