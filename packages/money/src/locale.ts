import {
  type DecimalParts,
  type LocaleOptions,
  type Locales,
  ParseError,
  type ParseLocalizedOptions,
  type Rounding,
} from "@denary/core";
import { describe, mayBeSameCurrency, moneyReader, planCache } from "@denary/core/internal";
import type { FixedDecimal } from "@denary/fixed-decimal";
import { type CurrencyInput, checkCode, isKnown } from "./currency.js";

/** The options of `Money.parse`: those of `parseLocalized`, with a currency that is required. */
export interface MoneyParseOptions<Input extends CurrencyInput = CurrencyInput>
  extends Omit<ParseLocalizedOptions, "style" | "currency"> {
  /** The currency of the text. The sign or the code of any other is refused. */
  currency: Input;
  /** How to round text with more places than the currency has, which is otherwise an error. */
  rounding?: Rounding | undefined;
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
  if (/^[A-Z]{3}$/.test(code)) return amount.toLocaleString(locales, { ...options, style, currency: code });
  // Intl takes only codes of three letters. XXX, which is ISO's code for no currency, stands in for any other.
  return amount
    .toLocaleString(locales, { ...options, style, currency: "XXX", currencyDisplay: "code" })
    .replace("XXX", code);
}

export const PARSE_OPTIONS = [
  "locale",
  "currency",
  "rounding",
  "currencySymbols",
  "negativeMarkers",
  "positiveMarkers",
];

// Planning builds several `Intl.NumberFormat`s, each of which costs more than any parse.
const readerFor = /* @__PURE__ */ planCache((options: ParseLocalizedOptions, code?: string) =>
  moneyReader({ ...options, style: "currency", currency: code }, isKnown),
);

/** The amount in a text, which must name this currency or none. */
export function readLocaleText(text: string, code: string, options: MoneyParseOptions): DecimalParts {
  const {
    coefficient,
    exponent,
    currency = code,
  } = readerFor(options as ParseLocalizedOptions, code).readOrThrow(text);
  if (currency === code || mayBeSameCurrency(currency, code)) return { coefficient, exponent };
  throw new ParseError(`${describe(text)} is in ${currency}, where ${code} is expected`, {
    code: "otherCurrency",
    option: "currency",
  });
}
