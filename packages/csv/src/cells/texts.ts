import { decodeText, markLength } from "../bytes/encoding.js";
import { located } from "../errors.js";
import { MAX_COLUMNS, tooManyColumns } from "../limits.js";
import { CellCursor, unquote } from "../scan/grammar.js";

/** The cells of one row, and the line on which it starts. */
export interface Row {
  readonly cells: string[];
  readonly line: number;
}

export const LINE_BREAK = /\r\n?|\n/g;

/** How many line breaks the cells hold, which quotes allow. */
export function countLineBreaks(cells: readonly string[]): number {
  return cells.reduce((count, cell) => count + (cell.match(LINE_BREAK)?.length ?? 0), 0);
}

export function isBlank({ cells }: Row): boolean {
  return cells.every((cell) => cell.trim() === "");
}

const RECENT_SLOTS = 4096;
const LONGEST_RECENT = 48;

/** Turns cells into strings. */
export class CellTexts {
  // Cells repeat, and finding a recent one by its bytes takes a fraction of the time of decoding it.
  private readonly recentBytes = new Uint8Array(RECENT_SLOTS * LONGEST_RECENT);
  private readonly recentLengths = new Uint8Array(RECENT_SLOTS);
  private readonly recentTexts = Array<string>(RECENT_SLOTS).fill("");

  constructor(private readonly isUtf8: boolean) {}

  /** What the whole cell between two places says. */
  at(bytes: Uint8Array, start: number, end: number): string {
    const length = end - start;
    if (length > LONGEST_RECENT) return unquote(decodeText(bytes.subarray(start, end), this.isUtf8));
    let hash = length;
    let allBits = 0;
    for (let at = start; at < end; at++) {
      hash = (hash * 31 + bytes[at]) | 0;
      allBits |= bytes[at];
    }
    const slot = Math.imul(hash, 0x9e3779b1) >>> 20;
    const shift = slot * LONGEST_RECENT - start;
    let same = start;
    while (same < end && this.recentBytes[same + shift] === bytes[same]) same++;
    if (same < end || this.recentLengths[slot] !== length) {
      const cell = bytes.subarray(start, end);
      this.recentTexts[slot] = unquote(
        allBits < 0x80 ? Reflect.apply(String.fromCharCode, null, cell) : decodeText(cell, this.isUtf8),
      );
      this.recentBytes.set(cell, slot * LONGEST_RECENT);
      this.recentLengths[slot] = length;
    }
    return this.recentTexts[slot];
  }

  /** The whole row between two places. Exports that were joined may have a byte-order mark before it. */
  row(bytes: Uint8Array, start: number, end: number, delimiter: Uint8Array, line: number): Row {
    const cursor = new CellCursor(bytes.subarray(0, end), delimiter);
    const cells: string[] = [];
    cursor.moveTo(start + markLength(bytes, start));
    try {
      do {
        if (cells.length === MAX_COLUMNS) throw tooManyColumns();
        cells.push(this.at(bytes, cursor.start, Math.min(cursor.end, end)));
      } while (cursor.next());
    } catch (error) {
      throw located(error, line + countLineBreaks(cells), cells.length + 1);
    }
    return { cells, line };
  }
}
