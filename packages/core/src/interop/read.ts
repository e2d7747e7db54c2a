import { describe, describeTyped } from "../describe.js";
import { InvalidOperationError, LimitError, ParseError } from "../errors.js";
import { type Coefficient, narrow, widen } from "../integer/coefficient.js";
import { exceedsMaxDigits } from "../integer/digits.js";
import { POWERS_OF_TEN } from "../integer/powers.js";
import { MAX_EXPONENT, tooManyDigits } from "../limits.js";
import { checkInteger } from "../options.js";
import { type Rounding, ruleOf } from "../rounding/modes.js";
import { rescale } from "../rounding/rescale.js";
import { type Operand, operand, scanDecimal } from "../text/scan.js";
import { foreignText } from "./foreign.js";
import type { DecimalInput, DecimalLike, DecimalParts } from "./input.js";

/** Reads any finite input exactly. Returns the shared record: take both fields out before reading another. */
export function readOperand(input: DecimalInput): Operand {
  if (typeof input === "string") {
    if (scanDecimal(input) === undefined) throw notDecimalText(input);
  } else if (Number.isSafeInteger(input)) {
    operand.coefficient = (input as number) + 0;
    operand.exponent = 0;
  } else if (typeof input === "number") {
    readNumber(input);
  } else {
    readOther(input);
  }
  if (Math.abs(operand.exponent) > MAX_EXPONENT) throw exponentTooLarge(input);
  return operand;
}

function notDecimalText(text: string): ParseError {
  return new ParseError(`${describe(text)} is not a decimal number such as -1.5, 1_000 or 1e-7`);
}

function exponentTooLarge(input: DecimalInput): LimitError {
  return new LimitError(`the exponent of ${describe(input)} exceeds the limit of ±${MAX_EXPONENT}`);
}

function readNumber(input: number): void {
  // No two decimals of up to 15 digits have the same nearest double, so one that reads back as the input
  // is what it prints as. Finding it takes a fraction of the time of printing.
  for (let places = 1; places <= 22; places++) {
    const coefficient = Math.round(input * POWERS_OF_TEN[places]);
    if (Math.abs(coefficient) >= 1e15) break;
    if (coefficient / POWERS_OF_TEN[places] === input) {
      operand.coefficient = coefficient;
      operand.exponent = -places;
      return;
    }
  }
  if (!scanDecimal(`${input}`)) throw new InvalidOperationError(`${input} is not a finite number`);
}

function readOther(input: Exclude<DecimalInput, string | number>): void {
  const text = foreignText(input);
  if (text !== undefined) return void readOperand(text);
  const { coefficient, exponent } =
    typeof input === "bigint" ? { coefficient: input, exponent: 0 } : partsOf(input);
  if (exceedsMaxDigits(coefficient)) throw tooManyDigits("an operand");
  operand.coefficient = narrow(coefficient);
  operand.exponent = exponent + 0;
}

function partsOf(input: object): DecimalParts {
  const like = input as Partial<DecimalLike> | undefined;
  const parts = (typeof like?.toParts === "function" ? like.toParts() : input) as DecimalParts | undefined;
  // A getter may read operands of its own, so each field is read once, and before the shared record is filled.
  const { coefficient, exponent } = parts ?? {};
  if (typeof coefficient === "bigint" && Number.isInteger(exponent))
    return { coefficient, exponent: exponent! };
  throw new TypeError(
    `expected a string, number, bigint, decimal value or { coefficient: bigint, exponent: integer }; got ${describeTyped(input)}`,
  );
}

/** The exact parts of any finite input. Throws a `ParseError` for bad text, and refuses NaN and Infinity. */
export function toParts(input: DecimalInput): DecimalParts {
  const { coefficient, exponent } = readOperand(input);
  return { coefficient: widen(coefficient), exponent };
}

/**
 * Any finite input as a bigint. Throws an `InexactError` for a fraction, unless a rounding mode is given. An operation
 * that takes none gives the `remedy` that ends that error.
 */
export function toInteger(input: DecimalInput, rounding?: Rounding, remedy?: string): bigint {
  const mode = ruleOf(rounding, "exact", 0);
  const { coefficient, exponent } = readOperand(input);
  return widen(rescale(coefficient, exponent, 0, mode, input, remedy));
}

/** A whole count of units. A number must be a safe integer, since a larger one may have lost digits. */
export function readUnits(units: bigint | number | string): Coefficient {
  if (typeof units === "number")
    return checkInteger("units", units, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  return narrow(typeof units === "bigint" ? units : toInteger(units, "exact", "as a count of units must be"));
}
