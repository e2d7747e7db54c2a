import { attempt } from "@denary/core/internal";
import { type Encoding, markLength } from "../bytes/encoding.js";
import type { Charset } from "../bytes/weigh-encoding.js";
import { asUtf8, decodeMixed } from "../bytes/windows-1252.js";
import { located, refusal } from "../errors.js";
import { MAX_COLUMNS, tooManyColumns } from "../limits.js";
import { CellCursor, unquote } from "../scan/grammar.js";
import type { Scan } from "../scan/scan.js";

/** The cells of one row, and the line on which it starts. */
export interface Row {
  readonly cells: string[];
  readonly line: number;
}

/** The line on which one of a row's cells starts, since those before it may hold line breaks. */
export function lineOfCell({ cells, line }: Row, index: number): number {
  let found = line;
  for (const cell of cells.slice(0, index)) for (const _ of cell.matchAll(/\r\n?|\n/g)) found++;
  return found;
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

  /** It stays open until the file has a byte beyond ASCII. */
  charset: Charset | undefined;

  constructor(readonly encoding: Encoding) {
    this.charset = encoding.name ? "utf-8" : undefined;
  }

  /** What a scanned cell says. Exports that were joined may have a byte-order mark before a row. */
  cell(scan: Scan, row: number, column: number): string {
    const { bytes } = scan.cut;
    const start = scan.cellStart(row, column);
    return this.at(bytes, column === 0 ? start + markLength(bytes, start) : start, scan.cellEnd(row, column));
  }

  /** The same for a cell that is only looked at. Bytes that are no text give "", and are reported where they are read. */
  glance(scan: Scan, row: number, column: number): string {
    return attempt(() => this.cell(scan, row, column)) ?? "";
  }

  /** What the whole cell between two places says. */
  at(bytes: Uint8Array, start: number, end: number): string {
    const length = end - start;
    if (length > LONGEST_RECENT) return this.decode(unquote(bytes.subarray(start, end)));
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
      const said = unquote(cell);
      this.recentTexts[slot] =
        allBits < 0x80 ? Reflect.apply(String.fromCharCode, null, said) : this.decode(said);
      this.recentBytes.set(cell, slot * LONGEST_RECENT);
      this.recentLengths[slot] = length;
    }
    return this.recentTexts[slot];
  }

  /** The whole row between two places. */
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
      throw located(error, lineOfCell({ cells, line }, cells.length), cells.length + 1);
    }
    return { cells, line };
  }

  /** Whether a text comes from bytes in an encoding that was not detected. */
  isGarbled(text: string): boolean {
    return this.charset === "other" && /[\x80-\uffff]/.test(text);
  }

  private decode(bytes: Uint8Array): string {
    const text = this.charset === "windows-1252" ? undefined : asUtf8(bytes);
    if (text === undefined && this.encoding.isGiven)
      throw refusal("wrongEncoding", "the text is not UTF-8", {
        option: "encoding",
        remedy: "pass the encoding that it has",
      });
    return text ?? decodeMixed(bytes);
  }
}
