// π by the Chudnovskys' series, summed exactly by binary splitting (Haible and Papanikolaou, 1998).

import { isqrt } from "@denary/core/internal";
import type { Environment } from "../engine/environment/environment.js";
import type { Form } from "../engine/form/form.js";
import { roundCorrectly } from "./correct-rounding.js";
import { constant } from "./fixed-point.js";

/** Each term is more than this many bits below the one before. */
const BITS_PER_TERM = 45;

/** The terms from `first` until `end` add up to `sum / denominator`, and shrink by `numerator / denominator`. */
function split(first: number, end: number): [numerator: bigint, denominator: bigint, sum: bigint] {
  if (end - first === 1) {
    const k = BigInt(first);
    const numerator = (5n - 6n * k) * (2n * k - 1n) * (6n * k - 1n);
    return [numerator, k ** 3n * (640320n ** 3n / 24n), numerator * (13591409n + 545140134n * k)];
  }
  const middle = (first + end) >> 1;
  const [leftNumerator, leftDenominator, leftSum] = split(first, middle);
  const [rightNumerator, rightDenominator, rightSum] = split(middle, end);
  return [
    leftNumerator * rightNumerator,
    leftDenominator * rightDenominator,
    leftSum * rightDenominator + leftNumerator * rightSum,
  ];
}

/** π within 2 ulps: the quotient loses one, and the root and the series' tail less than a tenth of one. */
export const piFixed: (bits: number) => bigint = /* @__PURE__ */ constant((bits) => {
  const [, denominator, sum] = split(1, Math.ceil(bits / BITS_PER_TERM) + 2);
  const root = isqrt(10005n << BigInt(2 * bits));
  return (426880n * root * denominator) / (13591409n * denominator + sum);
});

export function piOperation(env: Environment): Form {
  return roundCorrectly(env, (bits) => ({ value: piFixed(bits), error: 2n, bits, exponent: 0 }));
}
