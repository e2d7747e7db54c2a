// Patterns in the letters of Unicode's LDML (UTS 35).
import { LimitError } from "@denary/core";
import { describe, describeTyped } from "@denary/core/internal";

/** The first and last hour of each hour letter. */
export const HOUR_RANGES: Record<string, [first: number, last: number]> = {
  H: [0, 23],
  k: [1, 24],
  K: [0, 11],
  h: [1, 12],
};

/** A pattern becomes a regular expression, and engines refuse a long one. */
export const LONGEST_PATTERN = 1000;

/** A cache that has this many patterns starts afresh. */
const MOST_PLANS = 1000;

/** The runs of a letter that a pattern may have, and how an error lists them. */
export type Letters = [runs: RegExp, list: string];

const CLOCK_LETTERS: Letters = [
  /^(?:[HkKhms]{1,2}|S{1,9}|a{1,3})$/,
  "H, k, K, h, m and s once or twice, S up to 9 times, a",
];

/** A run of one letter, or literal text, whose width is 0. */
export type Token = [text: string, width: number];

/** The regular expression that matches a literal text. */
export function literalSource(text: string): string {
  // Intl writes a no-break space, narrow or not, where people type a plain one.
  return text.replace(/[$(-+.?[-^{-}]/g, "\\$&").replace(/[ \u00a0\u202f]/g, "[ \u00a0\u202f]");
}

function tokensOf(pattern: string, [runs, list]: Letters): Token[] {
  return Array.from(pattern.matchAll(/''|'((?:[^']|'')+)'|([a-zA-Z'])\2*|./gs), ([run, quoted, letter]) => {
    if (!letter) return [(quoted ?? run).replaceAll("''", "'"), 0];
    if (runs.test(run)) return [letter, run.length];
    throw new RangeError(`a pattern takes ${list}, and 'quoted text'; got ${describe(run)}`);
  });
}

/** A function from a pattern to what `compile` makes of it, which is kept for the next call. */
export function patternCompiler<Plan>(
  compile: (tokens: Token[], pattern: string) => Plan,
  letters = CLOCK_LETTERS,
): (pattern: string) => Plan {
  const plans = new Map<string, Plan>();
  return (pattern) => {
    const known = plans.get(pattern);
    if (known) return known;
    if (typeof pattern !== "string")
      throw new TypeError(`a pattern must be a string; got ${describeTyped(pattern)}`);
    if (pattern.length > LONGEST_PATTERN) {
      throw new LimitError(`the pattern ${describe(pattern)} exceeds the limit of 1,000 characters`);
    }
    if (plans.size >= MOST_PLANS) plans.clear();
    const plan = compile(tokensOf(pattern, letters), pattern);
    plans.set(pattern, plan);
    return plan;
  };
}
