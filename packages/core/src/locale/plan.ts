import { type CurrencyLayout, currencyLayout, currencyLike } from "./currency-layout.js";
import { localeDigits } from "./locales.js";
import type { ParseLocalizedOptions } from "./parse-options.js";
import { type Separators, sampleParts, separatorsOf, valuesOf } from "./separators.js";
import { type Word, wordsOf } from "./words.js";

/** All that reading needs to know of a locale and a set of options. */
export interface ReadingPlan {
  readonly tag: string;
  readonly style: NonNullable<ParseLocalizedOptions["style"]>;
  readonly digits: readonly string[];
  /** What the locale writes for the `e` of an exponent, such as `×10^`. */
  readonly exponentMark: string;
  /** The separators of a number that is not money. */
  readonly plain: Separators;
  /** The layout of the currency that was named. */
  readonly money: CurrencyLayout | undefined;
  readonly words: readonly Word[];
  /** The currency that was named, as it was given. */
  readonly currency: string | undefined;
  /** The words to try on a text that names another currency, if it does. Without this, only bare signs are read. */
  readonly otherWords?: (text: string) => readonly Word[] | undefined;
  /** The layout of a currency that is known only by its sign. */
  layoutOfSign(sign: string): CurrencyLayout;
}

/** Asks Intl about the options. The currency may be any name, though only a code of three letters has a layout. */
export function planReading(options: ParseLocalizedOptions): ReadingPlan {
  const { locale, currency, style = "decimal" } = options;
  // Intl would silently put the runtime's own locale in place of one that it lacks.
  if (locale !== undefined && Intl.NumberFormat.supportedLocalesOf(locale as string).length === 0) {
    throw new RangeError(
      `this runtime has no number format for the locale "${locale}": name another, or a list that ends in a fallback`,
    );
  }
  const tag = new Intl.NumberFormat(locale).resolvedOptions().locale;
  const money = currency && /^[a-z]{3}$/i.test(currency) ? currencyLayout(tag, currency) : undefined;
  // It has at most the three entries that `currencyLike` can name.
  const layouts: Record<string, CurrencyLayout> = {};
  return {
    tag,
    style,
    digits: localeDigits(tag),
    exponentMark: valuesOf(sampleParts(tag, { notation: "scientific" }), "exponentSeparator")[0],
    plain: separatorsOf([
      sampleParts(tag, style === "percent" ? { style } : {}),
      // Where money is grouped in another way, as in de-AT, people type other numbers that way too.
      sampleParts(tag, { style: "currency", currency: "EUR" }),
    ]),
    money,
    currency,
    words: wordsOf(options, money),
    layoutOfSign(sign) {
      const code = currencyLike(sign);
      layouts[code] ??= currencyLayout(tag, code);
      return layouts[code];
    },
  };
}
