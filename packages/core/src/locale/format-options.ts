import type { RoundingMode } from "../rounding/modes.js";

/** The options of `Intl.NumberFormat`, with any number of digits. `rounding` may stand for `roundingMode`. */
export type LocaleOptions = Intl.NumberFormatOptions & { rounding?: RoundingMode | undefined };

/** The options that count digits. */
export const DIGIT_OPTIONS = [
  "minimumFractionDigits",
  "maximumFractionDigits",
  "minimumSignificantDigits",
  "maximumSignificantDigits",
] as const;

/** The names of all the options. */
export const FORMAT_OPTIONS = [
  "style",
  "currency",
  "currencyDisplay",
  "currencySign",
  "unit",
  "unitDisplay",
  "notation",
  "compactDisplay",
  "signDisplay",
  "useGrouping",
  "numberingSystem",
  "localeMatcher",
  "minimumIntegerDigits",
  "minimumFractionDigits",
  "maximumFractionDigits",
  "minimumSignificantDigits",
  "maximumSignificantDigits",
  "trailingZeroDisplay",
  "rounding",
  "roundingMode",
  "roundingIncrement",
  "roundingPriority",
] as const;
