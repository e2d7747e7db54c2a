import { storeColumn } from "./column.js";

/** Takes `factor` divisors from the rest, from its limb `at` up. Returns whether that goes below zero. */
function subtractMultiple(rest: Int32Array, at: number, divisor: Int32Array, factor: number): boolean {
  const { imul } = Math;
  const column0 = rest[at] - factor * divisor[0];
  const column1 = rest[at + 1] - factor * divisor[1] + column0 * 1e-9;
  const column2 = rest[at + 2] - factor * divisor[2] + column1 * 1e-9;
  const column3 = rest[at + 3] - factor * divisor[3] + column2 * 1e-9;
  let carry = storeColumn(rest, at, column0, (rest[at] - imul(factor, divisor[0])) | 0);
  carry = storeColumn(rest, at + 1, column1, (rest[at + 1] - imul(factor, divisor[1]) + carry) | 0);
  carry = storeColumn(rest, at + 2, column2, (rest[at + 2] - imul(factor, divisor[2]) + carry) | 0);
  carry = storeColumn(rest, at + 3, column3, (rest[at + 3] - imul(factor, divisor[3]) + carry) | 0);
  rest[at + 4] += carry;
  return rest[at + 4] < 0;
}

/**
 * Long division of the first `restLength` limbs of `rest`, which has room for four more and is left as the remainder,
 * by four limbs that are not all zero. Returns false if the quotient needs more than four.
 */
export function divideLimbs(
  quotient: Int32Array,
  rest: Int32Array,
  restLength: number,
  divisor: Int32Array,
): boolean {
  let length = 4;
  while (divisor[length - 1] === 0) length--;
  let leading = 0;
  for (let index = 0; index < length; index++) leading = leading * 1e-9 + divisor[index];
  const reciprocal = 1 / leading;
  rest[restLength] = rest[restLength + 1] = rest[restLength + 2] = rest[restLength + 3] = 0;
  let top = restLength - 1;
  while (top > 0 && rest[top] === 0) top--;
  quotient[0] = quotient[1] = quotient[2] = quotient[3] = 0;
  for (let start = top + 1 - length; start >= 0; start--, top--) {
    // Three limbs give the next one of the quotient within 10^-6. With the nudge it is right, or one too large.
    const head = rest[top + 1] * 1e9 + rest[top] + (top > 0 ? rest[top - 1] * 1e-9 : 0);
    let limb = Math.floor(head * reciprocal + 1e-5) | 0;
    if (subtractMultiple(rest, start, divisor, limb)) {
      subtractMultiple(rest, start, divisor, -1);
      limb--;
    }
    if (start < 4) quotient[start] = limb;
    else if (limb !== 0) return false;
  }
  return true;
}
