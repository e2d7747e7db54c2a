import { type DecimalInput, ParseError, type Rounding } from "@denary/core";
import { checkBytes, checkInteger, pow10 } from "@denary/core/internal";
import { Decimal } from "@denary/decimal";
import { columnUnits } from "./column-units.js";

export { InexactError, InvalidOperationError, LimitError, OverflowError, ParseError } from "@denary/core";

const MAX_PRECISION = 38;

/** The largest precision of a magnitude of 4, 8, 12 and 16 bytes. */
const PRECISIONS = [9, 19, 28, MAX_PRECISION];

/**
 * SQL Server's DECIMAL(precision, scale): the sign byte and the magnitude, without the length byte.
 * Throws an `OverflowError` if the value is too large, and an `InexactError` for a longer fraction
 * unless a rounding mode is given.
 */
export function encodeDecimal(
  value: DecimalInput,
  precision: number,
  scale: number,
  rounding?: Rounding,
): Uint8Array {
  checkInteger("precision", precision, 1, MAX_PRECISION);
  const units = columnUnits(value, precision, checkInteger("scale", scale, 0, precision), rounding);
  const bytes = new Uint8Array(5 + 4 * PRECISIONS.findIndex((largest) => precision <= largest));
  const view = new DataView(bytes.buffer);
  bytes[0] = units < 0n ? 0 : 1;
  for (let rest = units < 0n ? -units : units, offset = 1; rest > 0n; rest >>= 32n, offset += 4) {
    view.setUint32(offset, Number(BigInt.asUintN(32, rest)), true);
  }
  return bytes;
}

/** The value of a sign byte and a magnitude of any of the four widths. Throws a `ParseError` for other bytes. */
export function decodeDecimal(bytes: Uint8Array, scale: number): Decimal {
  const { length } = checkBytes("decodeDecimal", bytes);
  checkInteger("scale", scale, 0, MAX_PRECISION);
  if (length < 5 || length > 17 || length % 4 !== 1) {
    throw new ParseError(`the length of a TDS DECIMAL must be 5, 9, 13 or 17 bytes; got ${length}`);
  }
  if (bytes[0] > 1) throw new ParseError(`the sign of a TDS DECIMAL must be 0 or 1; got ${bytes[0]}`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let magnitude = 0n;
  for (let offset = length - 4; offset > 0; offset -= 4) {
    magnitude = (magnitude << 32n) | BigInt(view.getUint32(offset, true));
  }
  // A server may narrow a value to any width that holds its bits, so only the largest precision is a limit.
  if (magnitude >= pow10(MAX_PRECISION)) {
    throw new ParseError(
      `the magnitude of a TDS DECIMAL has at most ${MAX_PRECISION} digits; got ${magnitude}`,
    );
  }
  return Decimal.from({ coefficient: bytes[0] === 0 ? -magnitude : magnitude, exponent: -scale });
}
