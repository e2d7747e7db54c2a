import { type DecimalInput, OverflowError, ParseError, type RoundingMode } from "@denary/core";
import {
  checkBytes,
  checkCallOptions,
  checkFinite,
  checkInteger,
  describe,
  exceedsMaxDigits,
  rescale,
  ruleOf,
  tooManyDigits,
} from "@denary/core/internal";
import { type Decimal, toDecimal } from "./decimal.js";
import { EXPONENT_LIMIT } from "./engine/environment/environment.js";
import { readSigned, signedLength, writeSigned } from "./twos-complement.js";

/** How `toUnscaledBytes` fits a value to a field. */
export interface UnscaledOptions {
  /** The bytes in the field, which is padded with the sign. The default is as few as the value needs. */
  readonly length?: number | undefined;
  /** How to drop digits beyond the scale. The default throws an `InexactError`. */
  readonly rounding?: RoundingMode | undefined;
}

/** The bytes that 1,000,000 digits and a sign need. */
const MAX_LENGTH = 415_242;

/**
 * The big-endian two's complement integer in `bytes`, divided by 10^`scale`, exactly.
 * Throws a `ParseError` if there are no bytes, and a `LimitError` past 1,000,000 digits.
 */
export function fromUnscaledBytes(bytes: Uint8Array, scale: number): Decimal {
  const { length } = checkBytes("fromUnscaledBytes", bytes);
  checkScale(scale);
  if (length === 0) throw new ParseError("an unscaled value needs at least one byte, for its sign");
  const coefficient = length <= MAX_LENGTH ? readSigned(bytes) : undefined;
  if (coefficient === undefined || exceedsMaxDigits(coefficient)) {
    throw tooManyDigits(`an unscaled value of ${length} bytes`);
  }
  return toDecimal({ coefficient, exponent: 0 - scale });
}

/**
 * A finite value times 10^`scale`, as a big-endian two's complement integer. Throws an `InexactError` if
 * that drops a digit and no rounding is given, and an `OverflowError` if it does not fit `length` bytes.
 */
export function toUnscaledBytes(
  value: DecimalInput,
  scale: number,
  options: UnscaledOptions = {},
): Uint8Array {
  checkScale(scale);
  checkCallOptions(options, ["length", "rounding"]);
  const length =
    options.length === undefined ? undefined : checkInteger("length", options.length, 1, MAX_LENGTH);
  const exact = checkFinite(toDecimal(value), "toUnscaledBytes");
  const rule = ruleOf(options.rounding, "exact", scale);
  const unscaled = BigInt(rescale(exact.units, exact.exponent, scale, rule, exact));

  const needed = signedLength(unscaled);
  const bytes = new Uint8Array(length ?? needed);
  if (needed > bytes.length) {
    throw new OverflowError(
      `toUnscaledBytes(${describe(exact)}) needs ${needed} bytes at scale ${scale}, and the length is ${length}`,
    );
  }
  writeSigned(unscaled, bytes, 0, bytes.length);
  return bytes;
}

function checkScale(scale: number): void {
  checkInteger("scale", scale, -EXPONENT_LIMIT, EXPONENT_LIMIT);
}
