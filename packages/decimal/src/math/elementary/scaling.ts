// Powers of ten and of two, as they enter fixed-point values.
import { pow10 } from "@denary/core/internal";
import { constant, ln10, lnFixed } from "../fixed-point.js";

/** ln 2, within 2 ulps. */
export const ln2: (bits: number) => bigint = /* @__PURE__ */ constant((bits) =>
  lnFixed(2n << BigInt(bits), bits),
);

/** `value / 10^count` within 1 ulp, for a value below 100. The cost does not grow with the count. */
export function shrink(value: bigint, count: number, bits: number): bigint {
  return count === 0 ? value : count > bits ? 0n : value / pow10(count);
}

/** ln(mantissa * 10^exponent) within 4 ulps, for a mantissa from 0.1 to 10. */
export function lnScaled(mantissa: bigint, exponent: number, bits: number): bigint {
  const ofMantissa = lnFixed(mantissa, bits);
  return exponent === 0 ? ofMantissa : ofMantissa + ((BigInt(exponent) * ln10(bits + 60)) >> 60n);
}
