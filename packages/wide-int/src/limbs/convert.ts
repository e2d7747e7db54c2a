import { storeColumn } from "./column.js";

// The engine does these loads and stores inline, where each operation on a bigint would make another.
const words = /* @__PURE__ */ new BigInt64Array(2);
const halves = /* @__PURE__ */ (() => new Int32Array(words.buffer))();
/** 1 on a big-endian machine, where the halves of a word change places. */
const SWAP = /* @__PURE__ */ (() => new Int32Array(new BigInt64Array([1n]).buffer)[1])();

const LIMIT = /* @__PURE__ */ (() => 10n ** 36n)();
const NEGATIVE_LIMIT = /* @__PURE__ */ (() => -LIMIT)();

/** Stores an integer's magnitude in four limbs, and returns its sign: 1 for zero, and 0 if it has over 36 digits. */
export function splitInteger(limbs: Int32Array, value: bigint): number {
  const { imul } = Math;
  if (value >= LIMIT || value <= NEGATIVE_LIMIT) return 0;
  words[0] = value;
  words[1] = value >> 64n;
  const sign = (halves[3 - SWAP] >> 31) | 1;
  const w0 = sign * (halves[SWAP] >>> 0);
  const w1 = sign * (halves[1 - SWAP] >>> 0);
  const w2 = sign * (halves[2 + SWAP] >>> 0);
  const w3 = sign * halves[3 - SWAP];
  // The constants are the limbs of 2^32, 2^64 and 2^96.
  const column0 = w0 + w1 * 294967296 + w2 * 709551616 + w3 * 543950336;
  const column1 = w1 * 4 + w2 * 446744073 + w3 * 264337593 + column0 * 1e-9;
  const column2 = w2 * 18 + w3 * 228162514 + column1 * 1e-9;
  let carry = storeColumn(
    limbs,
    0,
    column0,
    ((w0 | 0) + imul(w1, 294967296) + imul(w2, 709551616) + imul(w3, 543950336)) | 0,
  );
  carry = storeColumn(
    limbs,
    1,
    column1,
    (imul(w1, 4) + imul(w2, 446744073) + imul(w3, 264337593) + carry) | 0,
  );
  carry = storeColumn(limbs, 2, column2, (imul(w2, 18) + imul(w3, 228162514) + carry) | 0);
  limbs[3] = imul(w3, 79) + carry;
  return sign;
}

function storePair(index: number, low: number, high: number): void {
  const half = (Math.imul(high, 1e9) + low) | 0;
  halves[index + SWAP] = half;
  halves[index + 1 - SWAP] = Math.floor((high * 1e9 + low - (half >>> 0)) / 2 ** 32 + 0.5);
}

/** The integer of four limbs of either sign. */
export function joinLimbs(limb0: number, limb1: number, limb2: number, limb3: number): bigint {
  storePair(0, limb0, limb1);
  storePair(2, limb2, limb3);
  return words[1] * 1_000_000_000_000_000_000n + words[0];
}
