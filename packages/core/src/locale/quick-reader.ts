// The quick twin of the reader. Texts from one source differ in their digits, and seldom in what is around them.
import { widen } from "../integer/coefficient.js";
import type { DecimalParts } from "../interop/input.js";
import type { Separators } from "./separators.js";

/** What the text around a number says of it. */
export interface Frame {
  readonly negative: boolean;
  readonly percent: boolean;
  readonly separators: Separators;
  readonly currency: string | undefined;
}

/** A number, and the currency beside it: the one that was named, in whichever spelling, or else another as written. */
export interface Amount extends DecimalParts {
  readonly currency: string | undefined;
}

const LONGEST_TEXT = 48;
const FRAME_LIMIT = 32;

const isDigit = (text: string, index: number): boolean => (text.charCodeAt(index) ^ 48) < 10;

/**
 * Reads up to 15 ASCII digits, in threes or ungrouped, and gives `undefined` for all else. `frameOf` is asked
 * about a text with `0` in place of its number, and gives `null` if the meaning depends on the digits.
 */
export function quickReader(frameOf: (sample: string) => Frame | null): (text: string) => Amount | undefined {
  const known: { before: string; after: string; frame: Frame | null }[] = [];
  function frameAround(before: string, after: string): Frame | null {
    for (const entry of known) if (entry.before === before && entry.after === after) return entry.frame;
    if (known.length === FRAME_LIMIT) known.length = 0;
    const frame = frameOf(`${before}0${after}`);
    known.push({ before, after, frame });
    return frame;
  }
  return (text) => {
    let start = 0;
    let end = text.length;
    if (end > LONGEST_TEXT) return undefined;
    while (start < end && !isDigit(text, start)) start++;
    if (start === end) return undefined;
    while (!isDigit(text, end - 1)) end--;
    const frame = frameAround(text.slice(0, start), text.slice(end));
    return frame ? readDigits(text, start, end, frame) : undefined;
  };
}

function readDigits(text: string, start: number, end: number, frame: Frame): Amount | undefined {
  const { decimal, groups } = frame.separators;
  let units = 0;
  let run = 0;
  let group: string | undefined;
  let hasPoint = false;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) ^ 48;
    if (digit < 10) {
      units = units * 10 + digit;
      run++;
      continue;
    }
    const written = text[index];
    const character = written === "\u00a0" || written === "\u202f" ? " " : written;
    if (hasPoint || (group !== undefined && run !== 3)) return undefined;
    if (character === decimal) hasPoint = true;
    else if (group === undefined && run <= 3 && text[start] !== "0" && groups.includes(character))
      group = character;
    else if (character !== group) return undefined;
    run = 0;
  }
  if (units >= 1e15 || (!hasPoint && group !== undefined && run !== 3)) return undefined;
  return {
    coefficient: widen(frame.negative ? 0 - units : units),
    exponent: 0 - (hasPoint ? run : 0) - (frame.percent ? 2 : 0),
    currency: frame.currency,
  };
}
