/** A locale, or several in order of preference. */
export type Locales = string | readonly string[] | Intl.Locale | undefined;

/** The locale's digits, from zero to nine. */
export function localeDigits(locales: Locales, numberingSystem?: string): string[] {
  return [
    ...new Intl.NumberFormat(locales, { numberingSystem, useGrouping: false }).format(9876543210),
  ].reverse();
}
