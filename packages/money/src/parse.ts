import { type DecimalParts, ParseError, type ParseLocalizedOptions, type Rounding } from "@denary/core";
import { describe, moneyReader, planCache } from "@denary/core/internal";
import { isIsoCode } from "./codes.js";
import type { CurrencyInput } from "./currency.js";

/** The options of `Money.parse`: those of `parseLocalized`, with a currency that is required. */
export interface MoneyParseOptions<Input extends CurrencyInput = CurrencyInput>
  extends Omit<ParseLocalizedOptions, "style" | "currency"> {
  /** The currency of the text. The sign or the code of any other is refused. */
  currency: Input;
  /** How to round text with more places than the currency has, which is otherwise an error. */
  rounding?: Rounding | undefined;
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
  moneyReader({ ...options, style: "currency", currency: code }, isIsoCode),
);

/** The amount in a text, which must name this currency or none. */
export function readLocaleText(text: string, code: string, options: MoneyParseOptions): DecimalParts {
  const amount = readerFor(options as ParseLocalizedOptions, code).readOrThrow(text);
  const { currency = code } = amount;
  if (currency === code) return amount;
  throw new ParseError(`${describe(text)} is in ${currency}, where ${code} is expected`, {
    code: "otherCurrency",
    option: "currency",
  });
}
