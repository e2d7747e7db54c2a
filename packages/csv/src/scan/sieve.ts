// A sieve says which columns to look at, and catches their cells by the first three bytes. It may catch others too.
import { utf8Of } from "../bytes/encoding.js";

/** The slots that cells are hashed to, as in assembly/texts.ts. A byte for each column follows them. */
export const SIEVE_SLOTS = 2 ** 13;

export function slotOfStart(bytes: Uint8Array, at: number): number {
  return Math.imul(bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | 0x202020, 0x3779b100) >>> 19;
}

/** The sieve for cells that start like one of these words, in either case. Each has three bytes or more. */
export function sieveOf(words: readonly string[], columns: readonly number[], width: number): Uint8Array {
  const sieve = new Uint8Array(SIEVE_SLOTS + width);
  for (const word of words) {
    for (const spelled of [word, word.toUpperCase()]) sieve[slotOfStart(utf8Of(spelled), 0)] = 1;
  }
  for (const column of columns) sieve[SIEVE_SLOTS + column] = 1;
  return sieve;
}
