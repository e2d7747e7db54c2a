import { Fraction } from "../fraction.js";
import {
  fail,
  type Mode,
  orderOf,
  roundToDigits,
  roundToInteger,
  roundToUnits,
  unitsText,
} from "../rounding.js";

export const ZERO: Fraction = new Fraction(0n);

/** The multiple of a step that a value rounds to. */
export function multipleOf(value: Fraction, step: Fraction, mode: Mode): Fraction {
  return step.mul(new Fraction(roundToInteger(value.div(step), mode)));
}

/** Largest remainders: each share is rounded against the total's sign, and spare pieces go out one by one. */
export function sharesOf(total: Fraction, weights: readonly Fraction[], piece: Fraction): Fraction[] {
  const pieces = roundToInteger(total.abs().div(piece), "exact");
  if (pieces === 0n) return weights.map(() => ZERO);
  const sum = weights.reduce((a, b) => a.add(b));
  if (sum.sign() === 0) fail("InvalidOperationError");
  const ideal = weights.map((weight) => new Fraction(pieces).mul(weight).div(sum));
  const counts = ideal.map((share) => share.floor());
  const owed = (index: number): Fraction => ideal[index].sub(new Fraction(counts[index]));
  while (counts.reduce((a, b) => a + b) < pieces) {
    counts[[...counts.keys()].reduce((best, index) => (owed(index).cmp(owed(best)) > 0 ? index : best))]++;
  }
  return counts.map((count) => piece.mul(new Fraction(count * BigInt(total.sign()))));
}

/** Text with this many significant digits, as ECMAScript lays out `toExponential` or `toPrecision`. */
export function significantText(value: Fraction, digits: number, mode: Mode, exponential: boolean): string {
  const rounded = roundToDigits(value, digits, mode);
  const order = rounded.sign() === 0 ? 0 : orderOf(rounded);
  const units = roundToUnits(rounded, digits - 1 - order, "exact");
  return exponential || order < -6 || order >= digits
    ? `${unitsText(units, digits - 1)}e${order < 0 ? "-" : "+"}${Math.abs(order)}`
    : unitsText(units, digits - 1 - order);
}

/** The digits with no trailing zero, and their exponent. */
export function keyOf(value: Fraction): string {
  if (value.sign() === 0) return "0";
  let exponent = orderOf(value);
  while (multipleOf(value, Fraction.scaled(1n, exponent), "trunc").cmp(value) !== 0) exponent--;
  return `${roundToUnits(value, -exponent, "exact")}e${exponent}`;
}

/** Plain text with a decimal comma, and points between thousands. */
export function germanText(plain: string): string {
  return plain.replace(".", ",").replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "."));
}
