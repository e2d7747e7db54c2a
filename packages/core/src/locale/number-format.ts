import { intlParts } from "./intl-parts.js";
import type { Locales } from "./locales.js";

/** The part of an `Intl.NumberFormat` that writes. */
export interface NumberFormat {
  format(value: number | bigint): string;
  formatToParts(value: number | bigint): Intl.NumberFormatPart[];
}

function hasDigits(parts: readonly Intl.NumberFormatPart[]): boolean {
  return parts.some(({ type }) => type === "integer");
}

/**
 * As `Intl.NumberFormat`, but no value is written as another. Some languages have a word for one or two of a unit,
 * which Intl also writes for -1, -2 and even 0.5. Those get their digits, in the wording of a hundred.
 */
export function numberFormat(locales: Locales, options: Intl.NumberFormatOptions): NumberFormat {
  const formatWith = (changes?: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locales, { ...options, ...changes });
  const format = formatWith();
  const { style, unit, unitDisplay } = options;
  if (style !== "unit" || [0.5, 1, 2].every((value) => hasDigits(intlParts(format, value)))) return format;

  const bare = formatWith({ style: "decimal" });
  const [before, after] = new Intl.NumberFormat(locales, {
    style,
    unit,
    unitDisplay,
    numberingSystem: "latn",
  })
    .format(100)
    .split("100")
    .map((value) => ({ type: "literal", value }) as const);
  const worded = [bare.format(1), bare.format(2)];
  function formatToParts(value: number | bigint): Intl.NumberFormatPart[] {
    const parts = format.formatToParts(value);
    return hasDigits(parts) || worded.includes(bare.format(value))
      ? parts
      : [before, ...bare.formatToParts(value), after];
  }
  return {
    formatToParts,
    format: (value) => formatToParts(value).reduce((text, part) => text + part.value, ""),
  };
}
