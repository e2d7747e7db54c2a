// A duration as it is given: amounts of several units, which may have fractions.
import {
  addCoefficients,
  type Coefficient,
  foldBalanced,
  MAX_DIGITS,
  multiplyCoefficients,
  narrow,
  pow10,
  type RoundingRule,
  readOperand,
  scaledQuotient,
} from "@denary/core/internal";

/** Exactly `coefficient * 10^exponent` nanoseconds. */
export type Amount = [coefficient: Coefficient, exponent: number];

/** So many of a unit of that length. A number means what it prints as. */
export function amountOf(count: string | number, length: number): Amount {
  const { coefficient, exponent } = readOperand(count);
  return [multiplyCoefficients(coefficient, length), exponent];
}

function addAmounts(a: Amount, b: Amount): Amount {
  if (a[1] < b[1]) return addAmounts(b, a);
  const aligned = a[1] === b[1] ? a[0] : multiplyCoefficients(a[0], narrow(pow10(a[1] - b[1])));
  return [addCoefficients(aligned, b[0]), b[1]];
}

/** The exact total of one amount or more, rounded once to nanoseconds, or the signal of `scaleLength`. */
export function totalOf(amounts: Amount[], rule: RoundingRule): Coefficient {
  const [coefficient, exponent] = foldBalanced(amounts, addAmounts);
  return exponent === 0 ? coefficient : scaledQuotient(coefficient, 1, exponent, rule, MAX_DIGITS);
}
