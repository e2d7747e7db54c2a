// A radix sort of signed little-endian rows, from the lowest word up. Each pass is stable, so the whole is.
import { checkKeys, checkOption, sortEntries } from "@denary/core/internal";
import { viewOf } from "./rows.js";
import { countNulls, type Storage } from "./selection.js";
import { isNull } from "./validity.js";

/** The options of `sortIndices`. */
export interface SortOptions {
  /** Whether the greatest comes first. Equal rows keep their order, and nulls come last, either way. */
  readonly descending?: boolean | undefined;
}

const SIGN_BIT = 1 << 31;

/** The offset of the highest word that, in some row, does more than repeat the sign. */
function topWordOffset(view: DataView, width: number, rows: Int32Array): number {
  let top = 0;
  for (let index = 0; index < rows.length && top < width - 4; index++) {
    const at = rows[index] * width;
    for (let byte = width - 4; byte > top; byte -= 4) {
      if (view.getInt32(at + byte, true) !== view.getInt32(at + byte - 4, true) >> 31) top = byte;
    }
  }
  return top;
}

/** Reads one word of each row as an unsigned distance from the least, and returns the greatest distance. */
function readWords(rows: Int32Array, words: Int32Array, view: DataView, width: number, flip: number): number {
  let least = ~SIGN_BIT;
  let greatest = SIGN_BIT;
  for (let index = 0; index < rows.length; index++) {
    const word = view.getInt32(rows[index] * width, true) ^ flip;
    words[index] = word;
    if (word < least) least = word;
    if (word > greatest) greatest = word;
  }
  for (let index = 0; index < rows.length; index++) words[index] -= least;
  return greatest - least;
}

export function isDescending(options: SortOptions = {}): boolean {
  checkKeys(options, ["descending"]);
  return checkOption("descending", options.descending ?? false, [true, false]);
}

/** The indices of the rows in order. Equal rows keep their order, and nulls come last. */
export function sortRows(rows: Storage, width: number, descending: boolean): Uint32Array {
  const reversal = descending ? -1 : 0;
  const order = new Uint32Array(rows.length);
  const count = rows.length - countNulls(rows);
  for (let row = 0, nextValue = 0, nextNull = count; row < rows.length; row++) {
    order[isNull(rows.validity, row) ? nextNull++ : nextValue++] = row;
  }
  let entries: Parameters<typeof sortEntries>[0] = {
    rows: new Int32Array(order.buffer, 0, count),
    words: new Int32Array(count),
  };
  const top = topWordOffset(viewOf(rows.bytes), width, entries.rows);
  for (let byte = 0; byte <= top; byte += 4) {
    // Words below the top are unsigned, and with their highest bit flipped they order as signed ones do.
    const flip = reversal ^ (byte < top ? SIGN_BIT : 0);
    const spread = readWords(entries.rows, entries.words, viewOf(rows.bytes.subarray(byte)), width, flip);
    entries = sortEntries(entries, spread);
  }
  order.set(entries.rows);
  return order;
}
