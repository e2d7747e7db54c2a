import { type DecimalInput, ParseError, type Rounding } from "@denary/core";
import { checkBytes, checkInteger } from "@denary/core/internal";
import { Decimal } from "@denary/decimal";
import { columnUnits } from "../column-units.js";
import { readBigEndian, writeBigEndian } from "./big-endian.js";

const MAX_PRECISION = 65;
// MariaDB's limit. MySQL stops at 30.
const MAX_SCALE = 38;
const GROUP_DIGITS = 9;
const BYTES_FOR_DIGITS = [0, 1, 1, 2, 2, 3, 3, 4, 4, 4];

/** The digit count of each group, first to last, and the bytes that they take together. */
function layoutOf(precision: number, scale: number): { groups: number[]; byteLength: number } {
  checkInteger("precision", precision, 1, MAX_PRECISION);
  checkInteger("scale", scale, 0, Math.min(precision, MAX_SCALE));
  const integerDigits = precision - scale;
  const groups = [integerDigits % GROUP_DIGITS];
  const fullGroups = Math.floor(integerDigits / GROUP_DIGITS) + Math.floor(scale / GROUP_DIGITS);
  for (let count = 0; count < fullGroups; count++) groups.push(GROUP_DIGITS);
  groups.push(scale % GROUP_DIGITS);
  return { groups, byteLength: groups.reduce((total, digits) => total + BYTES_FOR_DIGITS[digits], 0) };
}

/** Turns a magnitude's bytes into the stored ones, or back: both steps are their own inverse. */
function flipForSign(bytes: Uint8Array, negative: boolean): Uint8Array {
  if (negative) for (let index = 0; index < bytes.length; index++) bytes[index] ^= 0xff;
  bytes[0] ^= 0x80;
  return bytes;
}

/**
 * The bytes of a DECIMAL(precision, scale) in a table or a row binlog. Throws an `InexactError` for
 * too many places, unless a rounding mode is given, and an `OverflowError` for too many digits.
 */
export function encodeDecimal(
  value: DecimalInput,
  precision: number,
  scale: number,
  rounding?: Rounding,
): Uint8Array {
  const { groups, byteLength } = layoutOf(precision, scale);
  const units = columnUnits(value, precision, scale, rounding);
  const text = String(units < 0 ? -units : units).padStart(precision, "0");
  const bytes = new Uint8Array(byteLength);
  let offset = 0;
  let place = 0;
  for (const digits of groups) {
    writeBigEndian(bytes, offset, BYTES_FOR_DIGITS[digits], Number(text.slice(place, place + digits)));
    offset += BYTES_FOR_DIGITS[digits];
    place += digits;
  }
  return flipForSign(bytes, units < 0);
}

/** The value in the bytes of a DECIMAL(precision, scale), at that scale. Throws a `ParseError` for bad bytes. */
export function decodeDecimal(bytes: Uint8Array, precision: number, scale: number): Decimal {
  const { groups, byteLength } = layoutOf(precision, scale);
  if (checkBytes("decodeDecimal", bytes).length !== byteLength) {
    throw new ParseError(`a DECIMAL(${precision}, ${scale}) takes ${byteLength} bytes; got ${bytes.length}`);
  }
  const negative = bytes[0] < 0x80;
  const magnitudeBytes = flipForSign(new Uint8Array(bytes), negative);
  let magnitude = 0n;
  let offset = 0;
  for (const digits of groups) {
    const group = readBigEndian(magnitudeBytes, offset, BYTES_FOR_DIGITS[digits]);
    if (group >= 10 ** digits) {
      throw new ParseError(
        `cannot read a DECIMAL(${precision}, ${scale}): the group at byte ${offset} must be below ${10 ** digits}; got ${group}`,
      );
    }
    magnitude = magnitude * BigInt(10 ** digits) + BigInt(group);
    offset += BYTES_FOR_DIGITS[digits];
  }
  return Decimal.from({ coefficient: negative ? -magnitude : magnitude, exponent: 0 - scale });
}
