import type { Coefficient } from "../integer/coefficient.js";
import { POWERS_OF_TEN } from "../integer/powers.js";
import { MAX_DIGITS, tooManyDigits } from "../limits.js";
import { checkInteger } from "../options.js";
import { type Rounding, type RoundingMode, ruleOf } from "../rounding/modes.js";
import { rescale } from "../rounding/rescale.js";

/** The text of every group of digits, by its place: inside a number, a fraction of 1, 2 or 3 places, first, and first with a minus. */
let groupTexts: string[][] | undefined;

function fillGroupTexts(): string[][] {
  groupTexts = ["", ".", ".", ".", "", "-"].map((prefix, place) =>
    Array.from({ length: 1000 }, (_, group) => prefix + `${group}`.padStart(place > 3 ? 0 : place || 3, "0")),
  );
  return groupTexts;
}

/** `coefficient * 10^exponent` with no exponent in the text. Trailing zeros are kept. */
export function plainText(coefficient: Coefficient, exponent: number): string {
  if (typeof coefficient !== "number" || exponent >= 0 || exponent < -3)
    return placePoint(`${coefficient}`, exponent);
  // Joining groups from a table is as fast as the engine printing a bare integer, and saves cutting its text.
  const texts = groupTexts ?? fillGroupTexts();
  const magnitude = Math.abs(coefficient);
  const unit = POWERS_OF_TEN[-exponent];
  let whole = Math.floor(magnitude / unit);
  let text = texts[-exponent][magnitude - whole * unit];
  while (whole >= 1000) {
    const thousands = Math.floor(whole / 1000);
    text = texts[0][whole - thousands * 1000] + text;
    whole = thousands;
  }
  return texts[4 + +(coefficient < 0)][whole] + text;
}

/** As `plainText`, for a coefficient that is already printed, with its sign. */
export function placePoint(integer: string, exponent: number): string {
  if (exponent === 0 || (exponent > 0 && integer === "0")) return integer;
  const start = integer[0] === "-" ? 1 : 0;
  const point = integer.length + exponent;
  if (exponent < 0 && point > start) return `${integer.slice(0, point)}.${integer.slice(point)}`;
  if (Math.max(point - start, -exponent) > MAX_DIGITS) {
    throw tooManyDigits(`the plain text of a value with exponent ${exponent}`);
  }
  if (exponent > 0) return integer + "0".repeat(exponent);
  return `${start ? "-" : ""}0.${integer.slice(start).padStart(-exponent, "0")}`;
}

/** The body of every `toFixed`: exactly `places` decimals, rounded by `fallback` unless told. Errors show `value`. */
export function fixedText(
  coefficient: Coefficient,
  exponent: number,
  places: number,
  rounding: Rounding | undefined,
  value: unknown,
  fallback: RoundingMode = "halfEven",
): string {
  if (places === 0 - exponent && exponent <= 0 && rounding === undefined)
    return plainText(coefficient, exponent);
  checkInteger("places", places, 0, Number.MAX_SAFE_INTEGER);
  return plainText(
    rescale(coefficient, exponent, places, ruleOf(rounding, fallback, places), value),
    0 - places,
  );
}

/** The body of every `key()`: one text for all the spellings of a value. */
export function keyText(coefficient: Coefficient, exponent: number): string {
  const digits = `${coefficient}`;
  if (digits === "0") return digits;
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return `${digits.slice(0, end)}e${exponent + digits.length - end}`;
}
