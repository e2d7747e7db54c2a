// The twin of assembly/kernels.ts, for runtimes without WebAssembly and for rows that are too long for its memory.
import { plainUnits, writeUnits } from "@denary/columns/internal";
import { quickParseTime } from "@denary/time/internal";
import { hasHighBytes } from "../bytes/encoding.js";
import { MAX_COLUMNS } from "../limits.js";
import { CellCursor, QUOTE } from "./grammar.js";
import { type Cut, type Cutting, MAX_ROWS, type NumberLane, ROW_WORDS, Scan } from "./scan.js";
import { SIEVE_SLOTS, slotOfStart } from "./sieve.js";

/** The nanoseconds of `(date [ T])? hh:mm (:ss)?`, or NaN. A date is digits, `-`, `.` and `/`. */
function plainTime(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] >= 0x2d && bytes[at] <= 0x39) at++;
  at = at >= start + 6 && (bytes[at] === 0x20 || bytes[at] === 0x54) ? at + 1 : start;
  if (end - at !== 5 && end - at !== 8) return Number.NaN;
  // One call with a fixed number of bytes takes a fraction of the time of a decoder.
  // biome-ignore format: eight bytes in a row
  const clock = String.fromCharCode(
    bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3], bytes[at + 4], bytes[at + 5], bytes[at + 6], bytes[at + 7],
  );
  return quickParseTime(clock.slice(0, end - at)) ?? Number.NaN;
}

function cutRows(bytes: Uint8Array, isLast: boolean, { delimiter, fewest, most }: Cutting): Cut {
  const capacity = Math.min(MAX_ROWS, bytes.length);
  const rows = new Int32Array(ROW_WORDS * capacity);
  const flags = new Uint8Array(capacity);
  let stops = new Int32Array(capacity);
  const cell = new CellCursor(bytes, delimiter);
  let [start, rowCount, lineCount, stopCount] = [0, 0, 0, 0];
  while (start < bytes.length && lineCount < MAX_ROWS) {
    let cellCount = 0;
    let lineBreaks = 0;
    let isFilled = false;
    cell.moveTo(start);
    do {
      // Of a row with too many cells, only the end is kept.
      if (cellCount <= MAX_COLUMNS) cellCount++;
      if (stopCount + cellCount > stops.length) stops = doubled(stops);
      stops[stopCount + cellCount - 1] = cell.end;
      lineBreaks += cell.lineBreaks;
      isFilled ||= cell.isFilled;
    } while (cell.next());
    const next = cell.nextRow(isLast);
    if (next < 0) break;
    if (isFilled) {
      const at = ROW_WORDS * rowCount;
      rows[at] = start;
      rows[at + 1] = stopCount;
      rows[at + 2] = cellCount;
      rows[at + 3] = lineCount;
      flags[rowCount++] = +(cellCount < fewest || cellCount > most || lineBreaks > 0);
      stopCount += cellCount;
    }
    lineCount += 1 + lineBreaks;
    start = next;
  }
  const [odd, values, tags] = [
    flags.subarray(0, rowCount),
    new Uint8Array(32 * rowCount),
    new Uint16Array(rowCount),
  ];
  return { bytes, stops, rows, odd, values, tags, rowCount, lineCount, byteCount: start };
}

function doubled(list: Int32Array): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(2 * list.length);
  longer.set(list);
  return longer;
}

/** A scan in JavaScript. */
export class ScriptScan extends Scan {
  private readonly view = new DataView(this.cut.values.buffer);

  static of(bytes: Uint8Array, isLast: boolean, cutting: Cutting, firstLine: number): Scan {
    return new ScriptScan(cutRows(bytes, isLast, cutting), cutting, firstLine);
  }

  hasHighBytes(): boolean {
    return hasHighBytes(this.cut.bytes.subarray(0, this.cut.byteCount));
  }

  readNumbers(column: number, first: number, { mark, scale, width, shapes }: NumberLane): number {
    const { bytes, tags, rowCount } = this.cut;
    const largest = width === 4 ? 2 ** 31 - 1 : Number.MAX_SAFE_INTEGER;
    for (let row = first; row < rowCount; row++) {
      const start = this.cellStart(row, column);
      const end = this.cellEnd(row, column);
      const quote = this.quotesAround(start, end);
      tags[row] = 0;
      let units = plainUnits(bytes, start + quote, end - quote, mark, scale);
      if (Number.isNaN(units)) units = shapes.read(bytes, start, end, tags, row);
      if (!(Math.abs(units) <= largest)) return row;
      writeUnits(this.view, row, width, units);
    }
    return rowCount;
  }

  readTimes(column: number, first: number): number {
    const { bytes, tags, rowCount } = this.cut;
    for (let row = first; row < rowCount; row++) {
      const start = this.cellStart(row, column);
      const end = this.cellEnd(row, column);
      const quote = this.quotesAround(start, end);
      const nanoseconds = plainTime(bytes, start + quote, end - quote);
      if (Number.isNaN(nanoseconds)) return row;
      tags[row] = 0;
      writeUnits(this.view, row, 8, nanoseconds);
    }
    return rowCount;
  }

  /** It finds none: the general reader remembers recent cells, and is as quick as a search here would be. */
  findRepeats(): Int32Array {
    return this.words.map((_, row) => row);
  }

  countFilled(first: number, end: number, least: number, sieve: Uint8Array): number {
    const { bytes } = this.cut;
    for (let row = first, above = least; row < end; above = this.words[row++]) {
      let [count, caught] = [0, 0];
      for (let column = 0; column < this.cellCount(row); column++) {
        if (!sieve[SIEVE_SLOTS + column]) continue;
        const stop = this.cellEnd(row, column);
        let at = this.cellStart(row, column);
        while (at < stop && (bytes[at] === QUOTE || bytes[at] === 0x20 || bytes[at] === 9)) at++;
        count += +(at < stop);
        caught |= sieve[slotOfStart(bytes, at)];
      }
      this.words[row] = count ^ -caught;
      if (caught || count < above) return row;
    }
    return end;
  }

  /** 1 if a cell starts and ends with a quote, and otherwise 0. */
  private quotesAround(start: number, end: number): number {
    return +(end - start > 1 && this.cut.bytes[start] === QUOTE && this.cut.bytes[end - 1] === QUOTE);
  }
}
