// The twin of assembly/kernels.ts, for runtimes without WebAssembly and for rows longer than its window.

import { plainUnits, writeUnits } from "@denary/columns/internal";
import { quickParseTime } from "@denary/time/internal";
import { CellCursor } from "./grammar.js";
import { LANE, PLANS, RECORD, SETTING, WHOLE_ROW } from "./scan.js";

/** The first two bytes of each label of total-rows.ts, in lower case, where bit 5 is set. */
const LABEL_STARTS = new Set([
  0x746f, 0x6772, 0x6176, 0x7261, 0x736f, 0x6765, 0x7a77, 0x7375, 0xe5b0, 0xf0b8,
]);

function setRecord(words: Int32Array, at: number, a: number, b: number, c: number, d: number): number {
  words[at] = a;
  words[at + 1] = b;
  words[at + 2] = c;
  words[at + 3] = d;
  return at + RECORD;
}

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

/** Scans the whole rows at the start of the bytes into the workspace, and returns how many are not blank. */
export function scanRows(
  bytes: Uint8Array,
  isLast: boolean,
  delimiter: Uint8Array,
  words: Int32Array,
): number {
  const columnCount = words[SETTING.columnCount];
  const view = new DataView(words.buffer);
  const cell = new CellCursor(bytes, delimiter);

  /** Whether the cell's lane has stored its value. */
  function readCell(plan: number, row: number): boolean {
    const lane = words[plan];
    if (cell.hasTail || lane === LANE.general) return false;
    const width = words[plan + 2];
    const units =
      lane === LANE.time
        ? plainTime(bytes, cell.from, cell.to)
        : plainUnits(bytes, cell.from, cell.to, words[SETTING.mark], words[plan + 1]);
    if (!(Math.abs(units) <= (width === 4 ? 2 ** 31 - 1 : Number.MAX_SAFE_INTEGER))) return false;
    writeUnits(view, words[plan + 3] / width + row, width, units);
    return true;
  }

  let rowStart = 0;
  let pending = words[SETTING.pending] / 4;
  let row = 0;
  while (rowStart < bytes.length && row < words[SETTING.capacity]) {
    let entry = pending;
    let column = 0;
    let filled = 0;
    let lineBreaks = 0;
    let isLabelled = false;
    cell.moveTo(rowStart);
    do {
      const { from } = cell;
      const plan = PLANS + RECORD * column;
      filled += +(cell.to > from || cell.hasTail);
      lineBreaks += cell.lineBreaks;
      if (words[SETTING.watchesLabels])
        isLabelled ||= LABEL_STARTS.has((bytes[from] << 8) | bytes[from + 1] | 0x2020);
      if (column < columnCount && words[plan] !== LANE.none && !readCell(plan, row))
        entry = setRecord(words, entry, row, column, cell.start, cell.end);
      column++;
    } while (cell.next());
    const nextRow = cell.nextRow(isLast);
    if (nextRow < 0) break;

    if (filled > 0) {
      const isIrregular = column !== columnCount || lineBreaks > 0 || isLabelled;
      pending = isIrregular ? setRecord(words, pending, row, WHOLE_ROW, rowStart, cell.end) : entry;
      setRecord(
        words,
        words[SETTING.rows] / 4 + RECORD * row++,
        rowStart,
        cell.end,
        words[SETTING.line],
        filled,
      );
    }
    words[SETTING.line] += 1 + lineBreaks;
    rowStart = nextRow;
  }
  words[SETTING.consumed] = rowStart;
  words[SETTING.pendingCount] = (pending - words[SETTING.pending] / 4) / RECORD;
  return row;
}
