// What a programmer would write without columns. Each loop has its divisor as a literal, and none checks
// for overflow.

/** Units: packed where they fit 64 bits, and an array of bigints beyond. */
export type Units = BigInt64Array | bigint[];
export type Loop = (left: Units, right: Units, out: Units) => void;

export const multiplyMoney: Loop = (left, right, out) => {
  for (let i = 0; i < out.length; i++) {
    const product = left[i] * right[i];
    const half = product < 0n ? -50n : 50n;
    const raised = product + half;
    const quotient = raised / 100n;
    out[i] = quotient * 100n === raised && (quotient & 1n) === 1n ? quotient - half / 50n : quotient;
  }
};

export const multiplyFull: Loop = (left, right, out) => {
  for (let i = 0; i < out.length; i++) {
    const product = left[i] * right[i];
    const half = product < 0n ? -50_000_000n : 50_000_000n;
    const raised = product + half;
    const quotient = raised / 100_000_000n;
    const isOddTie = quotient * 100_000_000n === raised && (quotient & 1n) === 1n;
    out[i] = isOddTie ? quotient - half / 50_000_000n : quotient;
  }
};

export const multiplyFine: Loop = (left, right, out) => {
  for (let i = 0; i < out.length; i++) {
    const product = left[i] * right[i];
    const half = product < 0n ? -500_000_000_000_000_000n : 500_000_000_000_000_000n;
    const raised = product + half;
    const quotient = raised / 1_000_000_000_000_000_000n;
    const isOddTie = (quotient & 1n) === 1n && quotient * 1_000_000_000_000_000_000n === raised;
    out[i] = isOddTie ? quotient - (product < 0n ? -1n : 1n) : quotient;
  }
};

export const add: Loop = (left, right, out) => {
  for (let i = 0; i < out.length; i++) out[i] = left[i] + right[i];
};

export const multiplyMoneyHalfExpand: Loop = (left, right, out) => {
  for (let i = 0; i < out.length; i++) {
    const product = left[i] * right[i];
    out[i] = (product < 0n ? product - 50n : product + 50n) / 100n;
  }
};

/** Divides by 1.175. The divisor in units is odd, so there are no ties. */
export const removeVat: Loop = (left, _, out) => {
  for (let i = 0; i < out.length; i++) {
    const dividend = left[i] * 40n;
    out[i] = (dividend < 0n ? dividend - 23n : dividend + 23n) / 47n;
  }
};

export function sum(units: Units): bigint {
  let total = 0n;
  for (let i = 0; i < units.length; i++) total += units[i];
  return total;
}

export function dot(left: Units, right: Units): bigint {
  let total = 0n;
  for (let i = 0; i < left.length; i++) total += left[i] * right[i];
  return total;
}

/** Multiplies, divides by 365, and rounds half away from zero. */
export const prorate: Loop = (left, right, out) => {
  for (let i = 0; i < out.length; i++) {
    const product = left[i] * right[i];
    out[i] = (product < 0n ? product - 18_250n : product + 18_250n) / 36_500n;
  }
};

/** Multiplies by 365 and divides by the right side, toward zero. */
export const annualize: Loop = (left, right, out) => {
  for (let i = 0; i < out.length; i++) out[i] = (left[i] * 36_500n) / right[i];
};

/** Rounds to 0.05. The step in units is odd, so there are no ties. */
export const roundToCash: Loop = (left, _, out) => {
  for (let i = 0; i < out.length; i++) {
    const units = left[i];
    out[i] = ((units < 0n ? units - 2n : units + 2n) / 5n) * 5n;
  }
};

/** Divides money by money, half-even. */
export const ratio: Loop = (left, right, out) => {
  for (let i = 0; i < out.length; i++) {
    const doubled = left[i] * 200n;
    const by = right[i];
    const isNegative = doubled < 0n !== by < 0n;
    const raised = isNegative ? doubled - by : doubled + by;
    const quotient = raised / (2n * by);
    const isOddTie = (quotient & 1n) === 1n && quotient * 2n * by === raised;
    out[i] = isOddTie ? quotient - (isNegative ? -1n : 1n) : quotient;
  }
};
