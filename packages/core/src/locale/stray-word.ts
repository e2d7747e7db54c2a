import { describe } from "../describe.js";
import { lazyPattern } from "../lazy-pattern.js";
import type { Fault } from "./fault.js";

// An e between digits is an exponent.
const STRAY = /* @__PURE__ */ lazyPattern("(?!(?<=[\\p{Nd}.,])e[-+]?\\p{Nd})[\\p{L}\\p{Sc}%\u066a]", "giu");
const LETTER = /* @__PURE__ */ lazyPattern("\\p{L}");
const LAST_WORD = /* @__PURE__ */ lazyPattern("[\\p{L}\\p{M}]*$");
const FIRST_WORD = /* @__PURE__ */ lazyPattern("^[\\p{L}\\p{M}]*");
const LONGEST_WORD = 40;

/** Names the first word or symbol that is left in `bare`, the part of `text` that should be only a number. */
export function strayWord(
  text: string,
  bare: string,
  isExpected: (character: string) => boolean,
): Fault | undefined {
  for (const { 0: character, index } of bare.matchAll(STRAY())) {
    if (isExpected(character)) continue;
    if ("%\u066a".includes(character))
      return {
        code: "percentSign",
        reason: `unexpected "${character}"`,
        option: "style",
        remedy: 'style: "percent" reads one',
      };
    if (!LETTER().test(character)) return { code: "malformed", reason: `unexpected ${describe(character)}` };
    // An end of the word may have passed for a symbol, as the R of CR does for the rand.
    const at = text.indexOf(bare) + index;
    const head = LAST_WORD().exec(text.slice(Math.max(0, at - LONGEST_WORD), at))![0];
    const tail = FIRST_WORD().exec(text.slice(at, at + LONGEST_WORD))![0];
    return {
      code: "unknownWord",
      reason: `unexpected word ${describe(head + tail)}`,
      option: "currencySymbols",
      remedy:
        "one currency and one sign may be named, by currency, currencySymbols, negativeMarkers or positiveMarkers",
    };
  }
  return undefined;
}
