import { type CurrencyLayout, currencyLayout, currencyLike } from "./currency.js";
import { checkLocales, localeDigits } from "./locales.js";
import { checkParseOptions, type ParseLocalizedOptions } from "./parse-options.js";
import { type Separators, sampleParts, separatorsOf, valuesOf } from "./separators.js";
import { vocabularyOf, type Word } from "./vocabulary.js";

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
  /** The layout of a currency that is known only by its sign. */
  layoutOfSign(sign: string): CurrencyLayout;
}

/** Checks the options, and asks Intl about them. */
export function planReading(options: ParseLocalizedOptions): ReadingPlan {
  checkParseOptions(options);
  const { locale, currency, style = "decimal" } = options;
  checkLocales(locale);
  const tag = new Intl.NumberFormat(locale).resolvedOptions().locale;
  const money = currency === undefined ? undefined : currencyLayout(tag, currency);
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
    words: vocabularyOf(options, money),
    layoutOfSign(sign) {
      const code = currencyLike(sign);
      layouts[code] ??= currencyLayout(tag, code);
      return layouts[code];
    },
  };
}
