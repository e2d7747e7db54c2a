import { lazyPattern } from "../lazy-pattern.js";
import type { Word } from "./words.js";

/** A text taken apart into its number and what stands around it. */
export interface Affixed {
  /** What is left, which is the number if the text is good. */
  bare: string;
  sign: "positive" | "negative" | "trailingMinus" | undefined;
  percent: boolean;
  /** No currency, one, or a symbol and its code, as in `$10 USD`. */
  readonly currencies: { readonly word: Word; readonly side: "before" | "after" }[];
  /** A symbol such as `Rs.`, if no space follows its dot, which may then be a decimal point. */
  dotted: string | undefined;
}

// The signs for cents and mills are left out, since 50¢ is not 50 of the currency.
const CURRENCY_SIGN = /* @__PURE__ */ lazyPattern("(?![¢₥])(?:^\\p{Sc}\\.?|\\p{Sc}$|₨\\.$)");

/** Takes off one sign, and a currency or a percent sign, in any order. Anything further stays, to be refused. */
export function stripAffixes(text: string, words: readonly Word[]): Affixed {
  const found: Affixed = { bare: text, sign: undefined, percent: false, currencies: [], dotted: undefined };
  while (words.some((word) => takeWord(found, word)) || takeSign(found) || takeOtherSign(found));
  return found;
}

function cut(found: Affixed, front: number, back: number): true {
  if (front > 0) found.dotted = undefined;
  found.bare = found.bare.slice(front, found.bare.length - back).trim();
  return true;
}

function takeSign(found: Affixed): boolean {
  if (found.sign !== undefined) return false;
  const [first, last] = [found.bare[0], found.bare[found.bare.length - 1]];
  if (first === "+" || first === "-") {
    found.sign = first === "+" ? "positive" : "negative";
    return cut(found, 1, 0);
  }
  const inParentheses = first === "(" && last === ")";
  if (!inParentheses && last !== "-") return false;
  found.sign = inParentheses ? "negative" : "trailingMinus";
  return cut(found, inParentheses ? 1 : 0, 1);
}

function takeWord(found: Affixed, word: Word): boolean {
  const { bare, currencies } = found;
  const { text, meaning } = word;
  const side = bare.startsWith(text) ? "before" : bare.endsWith(text) ? "after" : undefined;
  if (side === undefined) return false;
  if (meaning === "negative" || meaning === "positive") {
    if (found.sign !== undefined) return false;
    found.sign = meaning;
  } else if (meaning === "percent") {
    if (found.percent) return false;
    found.percent = true;
  } else {
    if (currencies.some(({ word }) => word.meaning === meaning || word.meaning === "otherCurrency"))
      return false;
    currencies.push({ word, side });
  }
  if (side === "after") return cut(found, 0, text.length);
  cut(found, text.length, 0);
  if (word.addedDot && bare[text.length] !== " ") found.dotted = text;
  return true;
}

function takeOtherSign(found: Affixed): boolean {
  const match = found.currencies.length === 0 && CURRENCY_SIGN().exec(found.bare)?.[0];
  if (!match) return false;
  // U+20A8 is the letters Rs as one character, and takes a dot as they do.
  const addedDot = match === "\u20a8.";
  return takeWord(found, {
    text: addedDot ? match : match.replace(".", ""),
    meaning: "otherCurrency",
    addedDot,
  });
}
