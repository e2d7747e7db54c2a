import { pow10 } from "../integer/powers.js";
import { intlParts } from "./intl-parts.js";
import type { NumberFormat } from "./number-format.js";

/** The digits on each side of the point that a stand-in keeps. */
export const STAND_IN_DIGITS = 9;

/** Digits of any length in a locale's layout. Intl lays out a short stand-in, whose digits are then replaced. */
export function layOut(
  sign: string,
  whole: string,
  fraction: string,
  power: number,
  layout: Intl.NumberFormatOptions,
  formatFor: (places: number) => NumberFormat,
  glyphs: readonly string[],
): string {
  // The stand-in keeps what the wording depends on: the sign, the digits beside the point, and being zero.
  const isLong = whole.length > STAND_IN_DIGITS;
  const near = fraction.slice(0, STAND_IN_DIGITS) + (/[1-9]/.test(fraction.slice(STAND_IN_DIGITS)) ? 1 : "");
  const shift = Math.sign(power) * 3 - (layout.style === "percent" ? 2 : 0);
  const standIn = `${sign}${isLong ? 1 : ""}${whole.slice(-STAND_IN_DIGITS)}.${near}e${shift}`;
  const format = formatFor(near.length);
  const localize = (digits: string): string => digits.replace(/\d/g, (digit) => glyphs[+digit]);
  const isDigits = (part?: Intl.NumberFormatPart): boolean =>
    part?.type === "integer" || part?.type === "group";
  // Intl prints a bigint of any length, so one as long as the integer shows where its groups fall.
  const grouped = (): string => {
    const digits = whole.padStart(layout.minimumIntegerDigits ?? 1, "0");
    let next = 0;
    return format
      .formatToParts(pow10(whole.length - 1 + shift))
      .filter(isDigits)
      .map(({ type, value }) =>
        type === "group" ? value : value.replace(/./gu, () => glyphs[+digits[next++]]),
      )
      .join("");
  };
  return intlParts(format, standIn as unknown as number)
    .map((part, index, parts) => {
      if (isDigits(part) && isLong) return isDigits(parts[index - 1]) ? "" : grouped();
      if (part.type === "fraction") return localize(fraction);
      return part.type === "exponentInteger" ? localize(`${Math.abs(power)}`) : part.value;
    })
    .join("");
}
