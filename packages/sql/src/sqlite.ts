import { type DecimalInput, OverflowError, ParseError, type Rounding } from "@denary/core";
import { checkInteger, describe, describeTyped, MAX_DIGITS } from "@denary/core/internal";
import { Decimal } from "@denary/decimal";
import { unitsWithin } from "./column-units.js";

export { InexactError, InvalidOperationError, LimitError, OverflowError, ParseError } from "@denary/core";

const INT64_DIGITS = 19;

/** Text for a TEXT column, which `decodeText` reads back whole: trailing zeros, exponent, -0, NaN and Infinity. */
export function encodeText(value: DecimalInput): string {
  const decimal = Decimal.from(value);
  // Everyday text writes a positive exponent out as zeros, and has no -0.
  const losesForm = decimal.exponent > 0 || (decimal.isZero() && decimal.isNegative());
  return losesForm ? decimal.toScientificString() : decimal.toString();
}

/**
 * The value in a TEXT column. Throws a `ParseError` for anything but decimal text: for NULL,
 * and for a number, whose digits SQLite may already have changed.
 */
export function decodeText(stored: unknown): Decimal {
  if (typeof stored === "string") return Decimal.from(stored);
  const isNumber = typeof stored === "number" || typeof stored === "bigint";
  const advice = isNumber ? ", a number that may have lost digits: declare the column TEXT" : "";
  throw new ParseError(`decodeText takes stored text; got ${describeTyped(stored)}${advice}`);
}

/**
 * `value * 10^scale`, for an INTEGER column. Throws an `OverflowError` past 64 bits,
 * and an `InexactError` for a longer fraction unless a rounding mode is given.
 */
export function encodeUnits(value: DecimalInput, scale: number, rounding?: Rounding): bigint {
  const units = unitsWithin(value, INT64_DIGITS, checkInteger("scale", scale, 0, MAX_DIGITS), rounding);
  if (units !== undefined && isInt64(units)) return units;
  throw new OverflowError(`${describe(value)} at scale ${scale} does not fit SQLite's 64-bit INTEGER`);
}

/**
 * The value of the units in an INTEGER column. Throws a `ParseError` for anything but a 64-bit integer:
 * for NULL, and for a number past 2^53, which has been through a double.
 */
export function decodeUnits(stored: unknown, scale: number): Decimal {
  checkInteger("scale", scale, 0, MAX_DIGITS);
  if (typeof stored === "bigint" ? isInt64(stored) : Number.isSafeInteger(stored)) {
    return Decimal.from({ coefficient: BigInt(stored as number | bigint), exponent: -scale });
  }
  const advice = Number.isInteger(stored)
    ? ", a double that may have lost digits: declare the column INTEGER and read it as bigint"
    : "";
  throw new ParseError(`decodeUnits takes a stored 64-bit integer; got ${describeTyped(stored)}${advice}`);
}

function isInt64(integer: bigint): boolean {
  return BigInt.asIntN(64, integer) === integer;
}
