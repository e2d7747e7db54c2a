import { describe } from "../describe.js";
import { lazyPattern } from "../lazy-pattern.js";
import { type CurrencyLayout, commonSymbols } from "./currency.js";
import type { ParseLocalizedOptions } from "./parse-options.js";
import { plainForm } from "./plain-form.js";

/** Something that may stand before or after a number. */
export interface Word {
  readonly text: string;
  /** A `symbol` or `code` is of the currency that was named, and an `otherSign` of any other. */
  readonly meaning: "symbol" | "code" | "otherSign" | "percent" | "negative" | "positive";
  /** Whether it is a symbol with a dot added, which might be a decimal point instead. */
  readonly addedDot?: boolean;
}

// U+20A8 is the letters Rs as one character.
const ABBREVIATION = /* @__PURE__ */ lazyPattern("[\\p{L}\\p{M}/\\u20a8]$");

/** Whether a currency's symbol may be written with a dot after it, as `Rs` may and `$` may not. */
export function isAbbreviation(symbol: string): boolean {
  return ABBREVIATION().test(symbol);
}

/** The words that the options allow, longest first. Throws if one would have two meanings. */
export function vocabularyOf(options: ParseLocalizedOptions, layout: CurrencyLayout | undefined): Word[] {
  const code = options.currency?.toUpperCase();
  const words = new Map<string, Word>();
  const add = (texts: readonly string[] = [], meaning: Word["meaning"]): void => {
    for (const text of texts.map(plainForm)) {
      const word: Word = { text, meaning: meaning === "symbol" && text === code ? "code" : meaning };
      const other = words.get(text)?.meaning ?? word.meaning;
      if (other !== word.meaning) {
        throw new RangeError(`${describe(text)} cannot be both a ${other} and a ${meaning} marker`);
      }
      words.set(text, word);
    }
  };
  if (code && layout) add([...layout.before, ...layout.after, ...commonSymbols(code)], "symbol");
  add(options.currencySymbols, "symbol");
  const symbols = [...words.values()];
  if (options.style === "percent") add(["%", "\u066a"], "percent");
  add(options.negativeMarkers, "negative");
  add(options.positiveMarkers, "positive");

  // An abbreviation is written with its dot or without.
  for (const { text, meaning } of symbols) {
    const addedDot = isAbbreviation(text);
    const twin = addedDot ? `${text}.` : text.replace(/\.$/, "");
    if (!words.has(twin)) words.set(twin, { text: twin, meaning, addedDot });
  }
  return [...words.values()].sort((a, b) => b.text.length - a.text.length);
}
