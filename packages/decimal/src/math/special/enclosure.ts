// Arithmetic on enclosures of the same width, which carries their errors along.
import { bitLength, pow10 } from "@denary/core/internal";
import type { Enclosure } from "../correct-rounding.js";

/** The product of two enclosures whose values are not negative. */
export function times(a: Enclosure, b: Enclosure): Enclosure {
  const width = BigInt(a.bits);
  return {
    value: (a.value * b.value) >> width,
    error: ((a.error * b.value + b.error * (a.value + a.error)) >> width) + 2n,
    bits: a.bits,
    exponent: a.exponent + b.exponent,
  };
}

/** The enclosure, or its negation. */
export function negatedIf(negative: boolean, a: Enclosure): Enclosure {
  return negative ? { ...a, value: -a.value } : a;
}

/** `whole + a`, for an enclosure whose exponent is not positive. */
export function plusWhole(whole: number, { value, error, bits, exponent }: Enclosure): Enclosure {
  // A divisor above both the value and its error gives the same quotients as any larger one.
  const unit = pow10(-exponent > bits ? Math.min(-exponent, bitLength(value * value + error)) : -exponent);
  return {
    value: (BigInt(whole) << BigInt(bits)) + value / unit,
    error: error / unit + 2n,
    bits,
    exponent: 0,
  };
}

/** Half the value. */
export function halved(a: Enclosure): Enclosure {
  return { ...a, bits: a.bits + 1 };
}
