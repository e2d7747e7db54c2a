import { type DecimalInput, OverflowError, type Rounding } from "@denary/core";
import { describe, digitCount, magnitudeOf, rescale, ruleOf } from "@denary/core/internal";
import { Decimal } from "@denary/decimal";
import { checkLength, malformed, viewOf } from "./wire.js";

const HEADER_BYTES = 8;
const MAX_WHOLE_DIGITS = 131_072;
const MAX_SCALE = 16_383;

const POSITIVE = 0x0000;
const NEGATIVE = 0x4000;
const NAN = 0xc000;
const INFINITY = 0xd000;
const MINUS_INFINITY = 0xf000;
/** The scale of an infinity means nothing, and this is the one that the server sends. */
const INFINITY_SCALE = 32;

/** The bytes of a header and of decimal digits, four to a group. A short last group is filled with zeros. */
function pack(sign: number, scale: number, weight = 0, digits = ""): Uint8Array {
  const count = Math.ceil(digits.length / 4);
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + 2 * count));
  view.setUint16(0, count);
  view.setInt16(2, weight);
  view.setUint16(4, sign);
  view.setUint16(6, scale);
  for (let group = 0; group < count; group++) {
    view.setUint16(HEADER_BYTES + 2 * group, Number(digits.slice(4 * group, 4 * group + 4).padEnd(4, "0")));
  }
  return new Uint8Array(view.buffer);
}

/**
 * The binary NUMERIC of any decimal, with its trailing zeros. Every kind of NaN becomes the server's one NaN.
 * Throws an `OverflowError` past 131,072 digits before the point, and an `InexactError` past 16,383 after it
 * unless a rounding mode is given.
 */
export function encodeNumeric(input: DecimalInput, rounding?: Rounding): Uint8Array {
  const mode = ruleOf(rounding, "exact");
  const value = Decimal.from(input);
  if (value.isNaN()) return pack(NAN, 0);
  if (value.isInfinite()) return pack(value.isNegative() ? MINUS_INFINITY : INFINITY, INFINITY_SCALE);

  const exponent = Math.max(value.exponent, -MAX_SCALE);
  const coefficient = rescale(value.coefficient, value.exponent, -exponent, mode, value);
  const scale = Math.max(-exponent, 0);
  if (coefficient === 0) return pack(POSITIVE, scale);
  const wholeDigits = digitCount(coefficient) + exponent;
  if (wholeDigits > MAX_WHOLE_DIGITS) {
    throw new OverflowError(
      `${describe(value)} exceeds the ${MAX_WHOLE_DIGITS} digits that a NUMERIC holds before the point`,
    );
  }

  const weight = Math.ceil(wholeDigits / 4) - 1;
  const digits = "0".repeat(4 * (weight + 1) - wholeDigits) + magnitudeOf(coefficient);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return pack(coefficient < 0 ? NEGATIVE : POSITIVE, scale, weight, digits.slice(0, end));
}

function specialText(sign: number, count: number): string {
  const text = { [NAN]: "NaN", [INFINITY]: "Infinity", [MINUS_INFINITY]: "-Infinity" }[sign];
  if (text === undefined) throw malformed("NUMERIC", `its sign 0x${sign.toString(16)} is unknown`);
  if (count > 0) throw malformed("NUMERIC", `the digit count of ${text} must be 0; got ${count}`);
  return text;
}

/** @internal The text that the server would send in place of these bytes. */
export function numericText(bytes: Uint8Array): string {
  const view = viewOf("decodeNumeric", bytes);
  if (view.byteLength < HEADER_BYTES) {
    throw malformed("NUMERIC", `its header needs ${HEADER_BYTES} bytes; got ${view.byteLength}`);
  }
  const count = view.getUint16(0);
  const sign = view.getUint16(4);
  const scale = view.getUint16(6);
  checkLength(`NUMERIC with a digit count of ${count}`, view, HEADER_BYTES + 2 * count);
  if (sign !== POSITIVE && sign !== NEGATIVE) return specialText(sign, count);
  if (scale > MAX_SCALE) throw malformed("NUMERIC", `its scale must be at most ${MAX_SCALE}; got ${scale}`);

  const wholeDigits = 4 * (view.getInt16(2) + 1);
  let digits = "0".repeat(Math.max(-wholeDigits, 0));
  for (let offset = HEADER_BYTES; offset < view.byteLength; offset += 2) {
    const group = view.getUint16(offset);
    if (group > 9999) throw malformed("NUMERIC", `a digit must be at most 9999; got ${group}`);
    digits += String(group).padStart(4, "0");
  }
  const point = Math.max(wholeDigits, 0);
  // The server would cut these off without a word, and never sends them.
  if (/[1-9]/.test(digits.slice(point + scale))) {
    throw malformed("NUMERIC", `it has digits beyond its scale of ${scale}`);
  }
  const minus = sign === NEGATIVE && /[1-9]/.test(digits) ? "-" : "";
  digits = digits.padEnd(point + scale, "0");
  const whole = minus + (digits.slice(0, point).replace(/^0+/, "") || "0");
  return scale === 0 ? whole : `${whole}.${digits.slice(point, point + scale)}`;
}

/** The value of a binary NUMERIC, at its display scale. Throws a `ParseError` for bad bytes. */
export function decodeNumeric(bytes: Uint8Array): Decimal {
  return Decimal.from(numericText(bytes));
}
