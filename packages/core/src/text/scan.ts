import { type Coefficient, narrow, widen } from "../integer/coefficient.js";
import { BIGINT_POWERS, POWERS_OF_TEN } from "../integer/powers.js";
import { MAX_DIGITS, MAX_EXPONENT, tooManyDigits } from "../limits.js";

/** A finite value, `coefficient * 10^exponent`. The coefficient has the sign. */
export interface Operand {
  coefficient: Coefficient;
  exponent: number;
}

/**
 * The one record that readers fill and return, so that reading allocates nothing.
 * Take both fields out before reading anything else.
 */
export const operand: Operand = { coefficient: 0n, exponent: 0 };

const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LETTER_E = 101;

/** Digits are gathered in groups of nine, since 32-bit arithmetic is the quickest. */
const groups = /* @__PURE__ */ new Int32Array(8);

/**
 * Reads `sign? digits? (. digits?)? (e sign? digits)?`, with at least one digit before the exponent and
 * nothing around it. Returns the shared record, or `undefined` if the text is anything else.
 * An exponent too large to count with reads as twice `MAX_EXPONENT`.
 */
export function scanStrict(text: string): Operand | undefined {
  const length = text.length;
  if (length === 0) return undefined;
  const first = text.charCodeAt(0);
  // Numbers in place of branches: the sign of real data mispredicts.
  const minus = +(first === MINUS);
  let end = minus + +(first === PLUS);
  let point = -1;
  let digits = 0;
  let group = 0;
  for (let groupEnd = 9; end < length; end++) {
    const digit = text.charCodeAt(end) - ZERO;
    if (digit >>> 0 < 10) {
      group = (group * 10 + digit) | 0;
      if (++digits === groupEnd) {
        groups[(((groupEnd / 9) | 0) - 1) & 7] = group;
        groupEnd += 9;
        group = 0;
      }
    } else if (digit === POINT - ZERO && point < 0) point = end;
    else break;
  }
  if (digits === 0) return undefined;
  let exponent = point < 0 ? 0 : point + 1 - end;
  if (end < length) {
    if ((text.charCodeAt(end) | 32) !== LETTER_E) return undefined;
    exponent += scanExponent(text.slice(end));
    if (Number.isNaN(exponent)) return undefined;
  }
  const sign = 1 - 2 * minus;
  // An integer product: once a field has held a double, V8 boxes it in every value.
  if (digits <= 9) operand.coefficient = Math.imul(sign, digits < 9 ? group : groups[0]);
  else if (digits <= 15) operand.coefficient = sign * (groups[0] * POWERS_OF_TEN[digits - 9] + group) + 0;
  else
    operand.coefficient = narrow(
      digits < 72 ? joinGroups(sign, digits, group) : longCoefficient(text, point, end, digits),
    );
  operand.exponent = exponent;
  return operand;
}

/** The integer that the groups spell. Pairs are joined in 64 bits, inline: twice as fast as `BigInt(text)`. */
function joinGroups(sign: number, digits: number, last: number): bigint {
  groups[(digits / 9) | 0] = last;
  let value = 0n;
  for (let index = 0, left = digits; left > 0; index += 2, left -= 18) {
    const count = Math.min(left, 18);
    const high = widen(sign * groups[index]);
    const word =
      count > 9 ? BigInt.asIntN(64, high * BIGINT_POWERS[count - 9] + widen(sign * groups[index + 1])) : high;
    value = index === 0 ? word : value * BIGINT_POWERS[count] + word;
  }
  return value;
}

function scanExponent(text: string): number {
  if (!/^e[-+]?\d+$/i.test(text)) return Number.NaN;
  return Math.max(-2 * MAX_EXPONENT, Math.min(2 * MAX_EXPONENT, Number(text.slice(1))));
}

function longCoefficient(text: string, point: number, end: number, digits: number): bigint {
  if (digits > MAX_DIGITS) throw tooManyDigits(`a text of ${digits} digits`);
  return BigInt(point < 0 ? text.slice(0, end) : text.slice(0, point) + text.slice(point + 1, end));
}

/** As `scanStrict`, for text as people write it: with whitespace around it, and `_` between digits. */
export function scanDecimal(text: string): Operand | undefined {
  return scanStrict(text) ?? scanTidied(text);
}

function scanTidied(text: string): Operand | undefined {
  const tidied = (text.includes("_") ? text.replace(/(?<=\d)_(?=\d)/g, "") : text).trim();
  return tidied.length < text.length ? scanStrict(tidied) : undefined;
}
