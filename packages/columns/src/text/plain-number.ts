// The twin of assembly/text/plain-number.ts.
import { POWERS_OF_TEN } from "@denary/core/internal";

const [MINUS, ZERO] = [0x2d, 0x30];

/**
 * The units of `-? digits (mark digits)?`. `mark` is a byte, or -1 to read integers only. NaN leaves to the general
 * reader any other text, and a number that needs rounding or is no safe integer.
 */
export function plainUnits(
  text: Uint8Array,
  start: number,
  end: number,
  mark: number,
  scale: number,
): number {
  const first = text[start] === MINUS ? start + 1 : start;
  let point = end;
  let digits = 0;
  for (let at = first; at < end; at++) {
    const digit = text[at] - ZERO;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (text[at] === mark && point === end && at + 1 < end) point = at;
    else return Number.NaN;
  }
  const zeros = point === end ? scale : scale - (end - point - 1);
  if (!(point > first) || zeros < 0 || zeros > 22) return Number.NaN;
  // No step made the number smaller, so if the result is a safe integer then each step was exact.
  const units = digits * POWERS_OF_TEN[zeros];
  return units > Number.MAX_SAFE_INTEGER ? Number.NaN : first > start ? 0 - units : units;
}
