// A filter on the first three bytes of a cell, in either case. It may let others through.
import { utf8Of } from "../bytes/encoding.js";

const SLOT_BITS = 13;

export function slotOfStart(bytes: Uint8Array, at: number): number {
  const start = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | 0x202020;
  return Math.imul(start << 8, 0x9e3779b1) >>> (32 - SLOT_BITS);
}

/** The filter for cells that start like one of these words, each of three bytes or more. */
export function startsOf(words: readonly string[]): Uint8Array {
  const slots = new Uint8Array(2 ** SLOT_BITS);
  for (const word of words) {
    for (const spelled of [word, word.toUpperCase()]) slots[slotOfStart(utf8Of(spelled), 0)] = 1;
  }
  return slots;
}
