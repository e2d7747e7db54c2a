/** A locale, or several in order of preference. */
export type Locales = string | readonly string[] | Intl.Locale | undefined;

/** Throws where Intl would silently put the runtime's own locale in place of those asked for. */
export function checkLocales(locales: Locales): void {
  if (locales === undefined || Intl.NumberFormat.supportedLocalesOf(locales as string).length > 0) return;
  throw new RangeError(
    `this runtime has no number format for the locale "${locales}": name another, or a list that ends in a fallback`,
  );
}

/** The locale's digits, from zero to nine. */
export function localeDigits(locales: Locales, numberingSystem?: string): string[] {
  return [
    ...new Intl.NumberFormat(locales, { numberingSystem, useGrouping: false }).format(9876543210),
  ].reverse();
}
