import { checkWordLists, type ParseLocalizedOptions } from "./parse-options.js";
import { planReading } from "./plan.js";
import { type Reader, readerOf } from "./reader.js";
import { currencyNameIn } from "./spellings.js";
import { longestFirst, twinOf, type Word } from "./words.js";

/**
 * The reader of `parseLocalized`, for text in any currency. It says which one it saw, and leaves to its caller
 * whether that one will do. `currency` may be any name, and `isCode` tells the other codes from mere words.
 */
export function moneyReader(options: ParseLocalizedOptions, isCode: (word: string) => boolean): Reader {
  checkWordLists(options);
  const plan = planReading(options);
  const markers = plan.words.filter(({ meaning }) => meaning === "negative" || meaning === "positive");
  function otherWords(text: string): Word[] | undefined {
    const name = currencyNameIn(text, isCode);
    if (name === undefined) return undefined;
    const word: Word = { text: name, meaning: "otherCurrency" };
    return longestFirst([word, twinOf(word), ...markers]);
  }
  return readerOf({ ...plan, otherWords });
}
