// What sets the decimal types apart: the values that each holds, and where it rounds.
import fc from "fast-check";
import { decimalParts, integerIn } from "../arbitraries.js";
import { Fraction } from "../fraction.js";
import { applyPolicy, wordRange } from "../ranges.js";
import { fail, type Mode, orderOf, roundToDigits, roundToPlaces, roundToUnits } from "../rounding.js";

export interface Parts {
  readonly coefficient: bigint;
  readonly exponent: number;
}

export interface DecimalModel {
  /** Values that the type holds. */
  readonly values: fc.Arbitrary<Parts>;
  /** What becomes of an exact sum or remainder. */
  sum(exact: Fraction): Fraction;
  /** What becomes of an exact product. */
  product(exact: Fraction, mode: Mode): Fraction;
  /** What becomes of an exact quotient, root or power. */
  quotient(exact: Fraction, mode: Mode): Fraction;
  /** The error of 0 / 0 and of a remainder by zero, if it is not that of any other zero divisor. */
  readonly undefinedDivision?: string;
  /** In an IEEE format, the most digits. There, a zero divisor or an invalid operation throws nothing. */
  readonly ieeeDigits?: number;
}

export const DECIMAL_MODEL: DecimalModel = {
  values: decimalParts(40, 12),
  sum: (exact) => exact,
  product: (exact) => exact,
  quotient: (exact, mode) => roundToDigits(exact, 34, mode),
  undefinedDivision: "InvalidOperationError",
};

/** An IEEE format, with values far from the ends of its exponents: the public vectors cover those. */
export function ieeeModel(digits: number): DecimalModel {
  const round = (exact: Fraction, mode: Mode): Fraction => roundToDigits(exact, digits, mode);
  return {
    values: decimalParts(digits, 8),
    sum: (exact) => round(exact, "halfEven"),
    product: round,
    quotient: round,
    ieeeDigits: digits,
  };
}

export function fixedModel(scale: number, bits: number | "unbounded", signed: boolean): DecimalModel {
  const range = wordRange(bits === "unbounded" ? 160 : bits, signed);
  function round(exact: Fraction, mode: Mode): Fraction {
    const units = roundToUnits(exact, scale, mode);
    if (bits !== "unbounded") applyPolicy(units, range, "throwing");
    return Fraction.scaled(units, -scale);
  }
  return {
    values: integerIn(range).map((coefficient) => ({ coefficient, exponent: 0 - scale })),
    sum: (exact) => round(exact, "exact"),
    product: round,
    quotient: round,
  };
}

const MAX_MANTISSA = 2n ** 96n - 1n;

function roundTo96Bits(exact: Fraction, mode: Mode): Fraction {
  for (let scale = Math.min(28, exact.sign() === 0 ? 0 : 28 - orderOf(exact)); scale >= 0; scale--) {
    const units = roundToUnits(exact, scale, mode === "exact" ? "trunc" : mode);
    if (units <= MAX_MANTISSA && -units <= MAX_MANTISSA) return roundToPlaces(exact, scale, mode);
  }
  return fail("OverflowError");
}

export const DECIMAL96_MODEL: DecimalModel = {
  values: fc
    .tuple(integerIn({ min: -MAX_MANTISSA, max: MAX_MANTISSA }), fc.oneof(fc.nat(4), fc.nat(28)))
    .map(([coefficient, scale]) => ({ coefficient, exponent: 0 - scale })),
  sum: (exact) => roundTo96Bits(exact, "halfEven"),
  product: roundTo96Bits,
  quotient: roundTo96Bits,
};
