import { hasMinus, isSpecial, magnitudeOf, placePoint, plainText } from "@denary/core/internal";
import type { Fields } from "../form/fields.js";

/** The text of a NaN or an infinity. */
function specialText({ units, nan }: Fields): string {
  return nan ? `${nan.negative ? "-" : ""}${nan.signaling ? "s" : ""}NaN${nan.payload}` : `${units}`;
}

function signedPower(power: number): string {
  return power < 0 ? `${power}` : `+${power}`;
}

/** Plain while the leading digit is within 100 places of the point, and scientific beyond. */
export function everydayText(x: Fields): string {
  const { units, exponent } = x;
  if (isSpecial(x)) return specialText(x);
  const isShort = typeof units === "number" && exponent >= -100 && exponent <= 0;
  return isShort ? plainText(units, exponent) : longText(x);
}

// Inside `everydayText`, V8 merges this conversion with that of `plainText`, and runs it for every value.
function longText({ units, exponent }: Fields): string {
  const integer = `${units}`;
  const places = integer.length - (integer[0] === "-" ? 2 : 1);
  const adjusted = exponent + places;
  return Math.abs(adjusted) <= 100
    ? placePoint(integer, exponent)
    : `${placePoint(integer, -places)}e${signedPower(adjusted)}`;
}

/** The specification's to-scientific-string, and with a step of 3 its to-engineering-string. */
export function specificationText(x: Fields, step: 1 | 3): string {
  if (isSpecial(x)) return specialText(x);
  const { units, exponent } = x;
  const sign = hasMinus(units) ? "-" : "";
  const digits = `${magnitudeOf(units)}`;
  const adjusted = exponent + digits.length - 1;
  if (exponent <= 0 && adjusted >= -6) return sign + placePoint(digits, exponent);
  const power = (units === 0 ? Math.ceil(adjusted / step) : Math.floor(adjusted / step)) * step;
  return sign + placePoint(digits, exponent - power) + (power === 0 ? "" : `E${signedPower(power)}`);
}
