// The quick twins of core's reader and printer, for values in limbs.
import { RESULT } from "./result-limbs.js";

const ZERO = 48;

/** Leaves the units of `-? digits (. digits)?` in RESULT and returns their sign, or 0 for the general reader. */
export function quickTextLimbs(text: string, scale: number): number {
  const { length } = text;
  const first = +(text.charCodeAt(0) === 45);
  const point =
    scale < length && text.charCodeAt(length - scale - 1) === 46 ? length - scale - 1 : text.indexOf(".");
  const digits = (point < 0 ? length : point) - first + scale;
  if (digits > 36 || digits <= scale || (point >= 0 && length - point - 1 > scale)) return 0;
  RESULT[1] = RESULT[2] = RESULT[3] = 0;
  let at = first;
  let index = ((digits - 1) / 9) | 0;
  for (let width = digits - 9 * index; index >= 0; index--, width = 9) {
    let limb = 0;
    for (; width > 0; width--, at++) {
      if (at === point) at++;
      const digit = at < length ? text.charCodeAt(at) - ZERO : 0;
      if (digit >>> 0 > 9) return 0;
      limb = (limb * 10 + digit) | 0;
    }
    RESULT[index] = limb;
  }
  return 1 - 2 * first;
}

/** A list of each length, since `fromCharCode` is the one way to a flat string that copies nothing twice. */
const codeLists: number[][] = [];

/** The plain text of four limbs of one sign, at a scale of up to 36. */
export function limbText(limb0: number, limb1: number, limb2: number, limb3: number, scale: number): string {
  const top = Math.abs(limb3 || limb2 || limb1);
  let digits = limb3 ? 28 : limb2 ? 19 : 10;
  for (let power = 10; top >= power; power *= 10) digits++;
  const first = (limb0 | limb1 | limb2 | limb3) >>> 31;
  const length = first + Math.max(digits, scale + 1) + +(scale > 0);
  codeLists[length] ??= Array.from({ length }, () => ZERO);
  const codes = codeLists[length];
  const point = scale > 0 ? length - scale - 1 : -1;
  codes[0] = 45;
  for (let at = length - 1, index = 0; at >= first; index++) {
    let limb = Math.abs(
      index === 0 ? limb0 : index === 1 ? limb1 : index === 2 ? limb2 : index === 3 ? limb3 : 0,
    );
    for (let count = 0; count < 9 && at >= first; count++) {
      if (at === point) codes[at--] = 46;
      const tens = (limb / 10) | 0;
      codes[at--] = ZERO + limb - tens * 10;
      limb = tens;
    }
  }
  return String.fromCharCode(...codes);
}
