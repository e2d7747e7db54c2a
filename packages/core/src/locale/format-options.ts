import { describe } from "../describe.js";
import { checkKeys } from "../options.js";
import type { RoundingMode } from "../rounding/modes.js";
import { checkLocales, type Locales } from "./locales.js";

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

/** The options that are set, as own properties. Throws for a locale or an option that Intl would ignore. */
export function checkLocaleOptions(locales: Locales, given: LocaleOptions): LocaleOptions {
  checkKeys(given, FORMAT_OPTIONS);
  if (!Array.isArray(locales) || locales.length > 0) checkLocales(locales);
  const options: LocaleOptions = Object.fromEntries(
    FORMAT_OPTIONS.map((name) => [name, given[name]]).filter(([, value]) => value !== undefined),
  );
  for (const name in options) {
    // These do nothing without another option. A caller who names some other `style` has switched them off.
    const value = /^(currency|unit|compact)/.exec(name)?.[0];
    const needed = value === "compact" ? "notation" : "style";
    if (value && !(needed in options)) throw new TypeError(`${name} needs ${needed}: "${value}"`);
  }
  const { rounding, roundingMode, numberingSystem } = options;
  if (rounding !== undefined && roundingMode !== undefined && rounding !== roundingMode) {
    throw new TypeError(
      `rounding is ${describe(rounding)} but roundingMode is ${describe(roundingMode)}: give only one`,
    );
  }
  const [minPlaces, maxPlaces, minDigits, maxDigits] = DIGIT_OPTIONS.map((name) => name in options);
  if ((minPlaces || maxPlaces) && (minDigits || maxDigits) && !("roundingPriority" in options)) {
    throw new TypeError("fraction digits and significant digits together need a roundingPriority");
  }
  if ((options.useGrouping as unknown) === "false") {
    throw new TypeError('useGrouping must be false, without quotes; got "false"');
  }
  if (numberingSystem !== undefined) {
    const used = new Intl.NumberFormat(locales, { numberingSystem }).resolvedOptions().numberingSystem;
    if (used !== `${numberingSystem}`.toLowerCase()) {
      throw new RangeError(
        `numberingSystem must be one of Intl.supportedValuesOf("numberingSystem"); got ${describe(numberingSystem)}`,
      );
    }
  }
  return options;
}
