// Intl takes only codes of three letters. Any other stands in for it as XXX, which is ISO's code for no currency.
import {
  type DecimalParts,
  type LocaleOptions,
  type Locales,
  type ParseLocalizedOptions,
  parseLocalized,
  type Rounding,
} from "@denary/core";
import { checkKeys, planCache } from "@denary/core/internal";
import type { FixedDecimal } from "@denary/fixed-decimal";
import { type CurrencyInput, checkCode } from "./currency.js";
import { mixed } from "./same-currency.js";

/** The options of `Money.parse`: those of `parseLocalized`, with a currency that is required. */
export interface MoneyParseOptions<Input extends CurrencyInput = CurrencyInput>
  extends Omit<ParseLocalizedOptions, "style" | "currency"> {
  /** The currency of the text. The sign or the code of any other is refused. */
  currency: Input;
  /** How to round text with more places than the currency has, which is otherwise an error. */
  rounding?: Rounding | undefined;
}

function intlCode(code: string): string {
  return /^[A-Z]{3}$/.test(code) ? code : "XXX";
}

export function localeTextOf(
  amount: FixedDecimal,
  code: string,
  locales: Locales,
  options: LocaleOptions = {},
): string {
  const { style = "currency", currency = code } = options;
  if (style !== "currency" || checkCode(currency) !== code)
    throw new TypeError(`${code} is written only as ${code}: for another style, format its amount`);
  const standIn = intlCode(code);
  if (standIn === code) return amount.toLocaleString(locales, { ...options, style, currency: code });
  return amount
    .toLocaleString(locales, { ...options, style, currency: standIn, currencyDisplay: "code" })
    .replace(standIn, code);
}

/** All that Intl writes for a currency, in a locale and in English. */
const signsOf = /* @__PURE__ */ planCache(
  ["currency"],
  (options: { currency: string }, locale?: Locales): string =>
    [locale, "en"]
      .flatMap((tag) =>
        (["symbol", "narrowSymbol"] as const).map((currencyDisplay) =>
          (0).toLocaleString(tag as string, { ...options, style: "currency", currencyDisplay }),
        ),
      )
      .join()
      .normalize("NFKC"),
);

export function readLocaleText(text: string, code: string, options: MoneyParseOptions): DecimalParts {
  const { rounding: _, currencySymbols = [], ...others } = options;
  const currency = intlCode(code);
  // The code may have digits, which no other spelling may.
  const spelled = currency === code || typeof text !== "string" ? text : text.replace(code, currency);
  const parts = parseLocalized(spelled, { ...others, style: "currency", currency, currencySymbols });
  if (currency !== code && text.replace(code, "").includes(currency)) throw mixed(text, code);
  // `parseLocalized` passes over any currency's sign. One between digits is a decimal separator, as in Cape Verde.
  for (const sign of text.match(/(?<!\d)\p{Sc}|\p{Sc}(?!\d)/gu) ?? []) {
    if (
      !`${currencySymbols}`.includes(sign) &&
      !signsOf({ currency }, options.locale).includes(sign.normalize("NFKC"))
    )
      throw mixed(text, code);
  }
  return parts;
}

export function checkParseOptions(options: MoneyParseOptions): void {
  checkKeys(options, [
    "locale",
    "currency",
    "rounding",
    "currencySymbols",
    "negativeMarkers",
    "positiveMarkers",
  ]);
}
