// Positive fractions in lowest terms, as exchange rates hold them.
import { type DecimalInput, InvalidOperationError, LimitError } from "@denary/core";
import { describe, digitCount, plainText, pow10, readOperand, widen } from "@denary/core/internal";

export type Fraction = readonly [numerator: bigint, denominator: bigint];

/** Reducing a fraction takes time that grows with the square of its digits. */
const MAX_TERM_DIGITS = 1000;

function tooLong(): LimitError {
  return new LimitError("an exchange rate exceeds the limit of 1,000 digits above or below its fraction bar");
}

/** The fraction in lowest terms. */
export function reduced(numerator: bigint, denominator: bigint): Fraction {
  let [divisor, rest] = [numerator, denominator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  const terms = [numerator / divisor, denominator / divisor] as const;
  if (terms.some((term) => digitCount(term) > MAX_TERM_DIGITS)) throw tooLong();
  return terms;
}

function termOf(input: DecimalInput, rate: DecimalInput): Fraction {
  const { coefficient, exponent } = readOperand(input);
  if (coefficient <= 0)
    throw new InvalidOperationError(`an exchange rate must be above zero; got ${describe(rate)}`);
  // A denominator of 2^3321 is within the limit, and takes that many places to write.
  if (Math.max(digitCount(coefficient), Math.abs(exponent)) > 5 * MAX_TERM_DIGITS) throw tooLong();
  return [widen(coefficient) * pow10(Math.max(exponent, 0)), pow10(Math.max(-exponent, 0))];
}

/** Reads a positive decimal, or text with two of them around a slash. */
export function readFraction(rate: DecimalInput): Fraction {
  const [, top = rate, bottom = 1] = (typeof rate === "string" && /^([^/]*)\/(.*)$/s.exec(rate)) || [];
  const [[a, b], [c, d]] = [termOf(top, rate), termOf(bottom, rate)];
  return reduced(a * d, b * c);
}

/** A decimal if the fraction is one, and otherwise its two terms around a slash. */
export function fractionText([numerator, denominator]: Fraction): string {
  // A quotient that ends has no more places than its divisor has bits.
  for (let places = 0; denominator >> BigInt(places) > 0n; places++) {
    if (pow10(places) % denominator === 0n)
      return plainText(numerator * (pow10(places) / denominator), -places);
  }
  return `${numerator}/${denominator}`;
}
