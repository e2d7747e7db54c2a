import { describe } from "../describe.js";
import { lazyPattern } from "../lazy-pattern.js";
import type { CurrencyLayout } from "./currency-layout.js";
import { foldCharacters } from "./fold-characters.js";
import type { ParseLocalizedOptions } from "./parse-options.js";
import { commonSymbols } from "./spellings.js";

/** Something that may stand before or after a number. */
export interface Word {
  readonly text: string;
  /** A `symbol` or `code` is of the currency that was named, and `otherCurrency` of any other. */
  readonly meaning: "symbol" | "code" | "otherCurrency" | "percent" | "negative" | "positive";
  /** Whether it is a symbol with a dot added, which might be a decimal point instead. */
  readonly addedDot?: boolean;
}

// The sign ₨ is the letters Rs as one character.
const ABBREVIATION = /* @__PURE__ */ lazyPattern("[\\p{L}\\p{M}/₨]$");

/** A currency's word with a dot or without, whichever it is not. Only an abbreviation gains one: `Rs` does, and `$` does not. */
export function twinOf({ text, meaning }: Word): Word {
  const addedDot = ABBREVIATION().test(text);
  return { text: addedDot ? `${text}.` : text.replace(/\.$/, ""), meaning, addedDot };
}

export function longestFirst(words: Iterable<Word>): Word[] {
  return [...words].sort((a, b) => b.text.length - a.text.length);
}

/** The words that the options allow, longest first. Throws if one would have two meanings. */
export function wordsOf(options: ParseLocalizedOptions, layout: CurrencyLayout | undefined): Word[] {
  const currency = options.currency || "";
  const code = currency.toUpperCase();
  const words = new Map<string, Word>();
  const add = (texts: readonly string[] = [], meaning: Word["meaning"]): void => {
    for (const text of texts.map(foldCharacters)) {
      const word: Word = { text, meaning: meaning === "symbol" && text === code ? "code" : meaning };
      const other = words.get(text)?.meaning ?? word.meaning;
      if (other !== word.meaning) {
        throw new RangeError(`${describe(text)} cannot be both a ${other} and a ${meaning} marker`);
      }
      words.set(text, word);
    }
  };
  // A numeric code, such as 840, could not be told from the number.
  if (/[^-+\d.,\s]/.test(currency)) add([currency, code], "symbol");
  if (layout) add([...layout.before, ...layout.after, ...commonSymbols(code)], "symbol");
  add(options.currencySymbols, "symbol");
  const twins = Array.from(words.values(), twinOf);
  if (options.style === "percent") add(["%", "\u066a"], "percent");
  add(options.negativeMarkers, "negative");
  add(options.positiveMarkers, "positive");
  for (const twin of twins) if (!words.has(twin.text)) words.set(twin.text, twin);
  return longestFirst(words.values());
}
