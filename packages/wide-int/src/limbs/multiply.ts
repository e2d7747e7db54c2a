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
  const column1 = a0 * b1 + a1 * b0;
  const column2 = a0 * b2 + a1 * b1 + a2 * b0;
  let column3 = a1 * b2 + a2 * b1;
  let column4 = a2 * b2;
  let carry = storeColumn(out, 0, column0, imul(a0, b0));
  carry = storeColumn(out, 1, column1 + column0 * 1e-9, (imul(a0, b1) + imul(a1, b0) + carry) | 0);
  carry = storeColumn(
    out,
    2,
    column2 + column1 * 1e-9,
    (imul(a0, b2) + imul(a1, b1) + imul(a2, b0) + carry) | 0,
  );
  let low3 = (imul(a1, b2) + imul(a2, b1) + carry) | 0;
  let low4 = imul(a2, b2);
  // Most values have at most 27 digits, and their product takes nine multiplications of the sixteen.
  const isLong = (a3 | b3) !== 0;
  if (isLong) {
    column3 += a0 * b3 + a3 * b0;
    column4 += a1 * b3 + a3 * b1;
    low3 = (low3 + imul(a0, b3) + imul(a3, b0)) | 0;
    low4 = (low4 + imul(a1, b3) + imul(a3, b1)) | 0;
  }
  carry = storeColumn(out, 3, column3 + column2 * 1e-9, low3);
  out[5] = carry = storeColumn(out, 4, column4 + column3 * 1e-9, (low4 + carry) | 0);
  out[6] = out[7] = 0;
  if (isLong) {
    const column5 = a2 * b3 + a3 * b2;
    carry = storeColumn(out, 5, column5 + column4 * 1e-9, (imul(a2, b3) + imul(a3, b2) + carry) | 0);
    out[7] = storeColumn(out, 6, a3 * b3 + column5 * 1e-9, (imul(a3, b3) + carry) | 0);
  }
  return sign;
}
