// A magnitude is a list of limbs in base 10^9, the lowest first. Each is a small integer in every engine, and a
// power of ten divides by moving them.

/** An integer of up to 36 digits, as four limbs that each have its sign. */
export interface Limbs {
  readonly limb0: number;
  readonly limb1: number;
  readonly limb2: number;
  readonly limb3: number;
}

/**
 * Stores a column of a calculation modulo the base, and returns its carry modulo 2^32. The column is given twice:
 * modulo 2^32, which is exact enough to tell the limb, and as a double within ±6 × 10^18, which is near enough to tell
 * the carry. That double may count the column below over the base in place of its carry, so no column waits for another.
 */
export function storeColumn(limbs: Int32Array, index: number, estimate: number, low: number): number {
  // The nudge exceeds the estimate's error, so the carry is never too small, and seldom too large.
  // With it comes 2^33, which makes the truncation a floor, and is dropped by it.
  const carry = (estimate * 1e-9 + 8589934592.00001) | 0;
  const limb = (low - Math.imul(carry, 1e9)) | 0;
  limbs[index] = limb < 0 ? limb + 1e9 : limb;
  return limb < 0 ? (carry - 1) | 0 : carry;
}

/** The sign of four limbs that may each have either sign. A step that rounds is too large for the rest to undo. */
export function signOfLimbs(limb0: number, limb1: number, limb2: number, limb3: number): number {
  const estimate = ((limb3 * 1e9 + limb2) * 1e9 + limb1) * 1e9 + limb0;
  return +(estimate > 0) - +(estimate < 0);
}
