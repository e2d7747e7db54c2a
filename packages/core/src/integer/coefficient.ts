/** An integer in its one form: a number while it is a safe integer (never -0), and a bigint beyond. */
export type Coefficient = number | bigint;

// Converting through shared memory is compiled inline. `Number()` and `BigInt()` call into the runtime,
// and take three to five times as long.
const word: BigInt64Array = /* @__PURE__ */ new BigInt64Array(1);
const halves: Int32Array = /* @__PURE__ */ (() => new Int32Array(word.buffer))();
const LOW: number = /* @__PURE__ */ (() => new Int32Array(new BigInt64Array([1n]).buffer)[1])();
const HIGH: number = 1 - LOW;

/** A bigint in the one form of a coefficient. */
export function narrow(value: bigint): Coefficient {
  word[0] = value;
  // The low word of a long value is nearly always too large already, which saves comparing bigints.
  const low = halves[HIGH] * 2 ** 32 + (halves[LOW] >>> 0);
  return Math.abs(low) > Number.MAX_SAFE_INTEGER || value > 9007199254740991n || value < -9007199254740991n
    ? value
    : low;
}

/** A coefficient as a bigint. Any other whole double gives its low 64 bits, signed. */
export function widen(value: Coefficient): bigint {
  if (typeof value === "bigint") return value;
  halves[LOW] = value;
  halves[HIGH] = Math.floor(value / 2 ** 32);
  return word[0];
}

/** The sign of a coefficient. */
export function signOf(value: Coefficient): -1 | 0 | 1 {
  if (typeof value === "bigint") return value < 0n ? -1 : value > 0n ? 1 : 0;
  return signOfNumber(value);
}

/** The sign of a number, from flags: a branch on the order of real data mispredicts half the time. */
export function signOfNumber(value: number): -1 | 0 | 1 {
  return (+(value > 0) - +(value < 0)) as -1 | 0 | 1;
}

/** The negation, which is never -0. */
export function negate(value: Coefficient): Coefficient {
  return typeof value === "number" ? 0 - value : -value;
}

/** The absolute value. */
export function magnitudeOf(value: Coefficient): Coefficient {
  return typeof value === "number" ? Math.abs(value) : value < 0n ? -value : value;
}

/** The exact sum. */
export function addCoefficients(a: Coefficient, b: Coefficient): Coefficient {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) return sum;
  }
  return narrow(widen(a) + widen(b));
}

/** The exact product. */
export function multiplyCoefficients(a: Coefficient, b: Coefficient): Coefficient {
  if (typeof a === "number" && typeof b === "number") {
    // Both factors are safe integers, so a product below 2^53 is exact. Adding zero turns -0 into 0.
    const product = a * b + 0;
    if (Math.abs(product) <= Number.MAX_SAFE_INTEGER) return product;
  }
  return a === 0 || b === 0 ? 0 : widen(a) * widen(b);
}
