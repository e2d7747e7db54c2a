import { describe } from "../describe.js";
import { lazyPattern } from "../lazy-pattern.js";
import { checkKeys, checkOption } from "../options.js";
import { foldCharacters } from "./fold-characters.js";
import type { Locales } from "./locales.js";

/** The options of `parseLocalized`. */
export interface ParseLocalizedOptions {
  /** Whose separators the text uses. The default is the runtime's locale. */
  locale?: Locales;
  /**
   * `"percent"` needs a percent sign, and divides by 100. `"currency"` reads with the locale's separators
   * for money even where no currency stands beside the number, which the default, `"decimal"`, does not.
   */
  style?: "decimal" | "currency" | "percent" | undefined;
  /** An ISO 4217 code whose code and symbols, such as `CHF`, `kr` or `R$`, may stand beside the number. */
  currency?: string | undefined;
  /** Further spellings of the currency, such as `["Euro", "euros"]`. */
  currencySymbols?: readonly string[] | undefined;
  /** Words that stand before or after a negative number in place of a sign, such as `["DR"]`. */
  negativeMarkers?: readonly string[] | undefined;
  /** Words that stand before or after a positive number in place of a sign, such as `["CR"]`. */
  positiveMarkers?: readonly string[] | undefined;
}

const PARSE_OPTIONS = [
  "locale",
  "style",
  "currency",
  "currencySymbols",
  "negativeMarkers",
  "positiveMarkers",
];
const LISTS = ["currencySymbols", "negativeMarkers", "positiveMarkers"] as const;
const PART_OF_A_NUMBER = /* @__PURE__ */ lazyPattern("\\p{Nd}|^[-+()%.,'\\u2019\\u066b\\u066c\\s]*$");
const STYLES = ["decimal", "currency", "percent"];

/** Throws for an option that is unknown, malformed or at odds with another. */
export function checkParseOptions(options: ParseLocalizedOptions): void {
  checkKeys(options, PARSE_OPTIONS);
  const { style, currency } = options;
  if (style !== undefined) checkOption("style", style, STYLES);
  if (currency && (typeof currency !== "string" || !/^[a-z]{3}$/i.test(currency))) {
    const Kind = typeof currency === "string" ? RangeError : TypeError;
    throw new Kind(
      `currency must be a code of three letters, with other spellings in currencySymbols; got ${describe(currency)}`,
    );
  }
  if (style === "percent" && (currency || options.currencySymbols)) {
    throw new TypeError('style: "percent" takes neither currency nor currencySymbols');
  }
  checkWordLists(options);
}

/** Throws unless each list of words is absent, or holds words that cannot be mistaken for part of a number. */
export function checkWordLists(options: ParseLocalizedOptions): void {
  for (const name of LISTS) if (options[name] !== undefined) checkWords(name, options[name]);
}

function checkWords(name: string, words: unknown): void {
  if (!Array.isArray(words))
    throw new TypeError(`${name} must be an array of strings; got ${describe(words)}`);
  for (const word of words) {
    if (typeof word !== "string") throw new TypeError(`${name} must hold strings; got ${describe(word)}`);
    if (PART_OF_A_NUMBER().test(foldCharacters(word))) {
      throw new RangeError(`${name} must hold words that cannot be part of a number; got ${describe(word)}`);
    }
  }
}
