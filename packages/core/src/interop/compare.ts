import { describe } from "../describe.js";
import { InvalidOperationError } from "../errors.js";
import { type Coefficient, signOf, signOfNumber, widen } from "../integer/coefficient.js";
import { digitCount } from "../integer/digits.js";
import { POWERS_OF_TEN, pow10 } from "../integer/powers.js";
import { foreignText } from "./foreign.js";
import type { DecimalInput } from "./input.js";
import { readOperand } from "./read.js";

/** The result of a comparison: below, equal or above. */
export type Ordering = -1 | 0 | 1;

/** Compares `a * 10^shift` with `b` exactly, in time that depends on the digits alone. */
export function compareShifted(a: Coefficient, shift: number, b: Coefficient): Ordering {
  if (typeof a === "number" && typeof b === "number" && Math.abs(shift) <= 22) {
    // A padded term that rounds is beyond 2^53, and so beyond the other, whichever way it rounds.
    return signOfNumber(shift > 0 ? a * POWERS_OF_TEN[shift] - b : a - b * POWERS_OF_TEN[0 - shift]);
  }
  if (shift < 0) return (0 - compareShifted(b, -shift, a)) as Ordering;
  const sign = signOf(a);
  if (sign !== signOf(b)) return sign > signOf(b) ? 1 : -1;
  if (sign === 0 || (shift > 64 && shift >= digitCount(b))) return sign;
  const left = shift === 0 ? widen(a) : widen(a) * pow10(shift);
  const right = widen(b);
  return left < right ? -1 : left === right ? 0 : 1;
}

/** What a type with NaN and Infinity offers beside `toParts`. */
interface MaybeFinite {
  isFinite?(): boolean;
  isNaN(): boolean;
  isNegative(): boolean;
}

/** NaN or ±Infinity if that is what the input is, as a number, a text or a decimal value. */
export function nonFiniteOf(input: DecimalInput): number | undefined {
  if (typeof input === "number") return Number.isFinite(input) ? undefined : input;
  const text = typeof input === "string" ? input : foreignText(input);
  if (text !== undefined) {
    const match = /^\s*([-+]?)(?:(inf(?:inity)?)|s?nan\d*)\s*$/i.exec(text);
    return match ? Number(match[2] ? `${match[1]}Infinity` : "NaN") : undefined;
  }
  const value = input as unknown as MaybeFinite | undefined;
  if (value?.isFinite?.() !== false) return undefined;
  return value.isNaN() ? Number.NaN : (value.isNegative() ? -1 : 1) * Number.POSITIVE_INFINITY;
}

/** The error of `cmp`, `min` and `max` for a NaN. */
export function unordered(a: unknown, b: unknown): InvalidOperationError {
  return new InvalidOperationError(`${describe(a)} cannot be compared with ${describe(b)}: NaN has no order`);
}

/** Compares any two inputs: -1, 0 or 1, and NaN if either is NaN. */
export function orderOfInputs(a: DecimalInput, b: DecimalInput): number {
  const [left, right] = [nonFiniteOf(a), nonFiniteOf(b)];
  if ((left ?? right) !== undefined) return left === right ? 0 : Math.sign((left ?? 0) - (right ?? 0));
  const { coefficient, exponent } = readOperand(a);
  const other = readOperand(b);
  return compareShifted(coefficient, exponent - other.exponent, other.coefficient);
}

/** As `orderOfInputs`, but a NaN throws. */
export function compareInputs(a: DecimalInput, b: DecimalInput): Ordering {
  const order = orderOfInputs(a, b);
  if (Number.isNaN(order)) throw unordered(a, b);
  return order as Ordering;
}
