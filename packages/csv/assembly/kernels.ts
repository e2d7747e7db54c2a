// The quick twin of src/scan/script-scanner.ts. src/scan/scan.ts describes the records that both fill.
import { readPlainNumber } from "../../columns/assembly/text/plain-number";
import { cellEnd, closingQuote, INPUT, markStops, mayBeLabel, quotedLineBreaks, skipBlanks } from "./cells";
import { readTimestamp } from "./timestamp";

export { INPUT, INPUT_BYTES } from "./cells";

export const WORKSPACE_BYTES: i32 = 1 << 21;
export const WORKSPACE: usize = memory.data(WORKSPACE_BYTES, 64);

const QUOTE = 0x22;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;

@unmanaged
class Settings {
  delimiter: u32;
  delimiterLength: i32;
  mark: i32;
  watchesLabels: i32;
  columnCount: i32;
  capacity: i32;
  rows: usize;
  pending: usize;
  line: i32;
  consumed: i32;
  pendingCount: i32;
}

const enum Lane {
  None,
  Number,
  Time,
}

@unmanaged
class ColumnPlan {
  lane: i32;
  scale: i32;
  width: i32;
  values: usize;
}

const PLANS = WORKSPACE + offsetof<Settings>();

// The row that is being scanned. Its cells are read in functions of their own, which keeps the main loop in registers.
let row = 0;
let blanks = 0;
let lineBreaks = 0;
let isLabelled = false;
let pending: usize = 0;

@inline
function settings(): Settings {
  return changetype<Settings>(WORKSPACE);
}

@inline
function isLineEnd(byte: i32): bool {
  return byte <= RETURN && (byte == LINE_FEED || byte == RETURN);
}

@inline
function setRecord(record: usize, a: i32, b: i32, c: i32, d: i32): void {
  store<i32>(record, a);
  store<i32>(record, b, 4);
  store<i32>(record, c, 8);
  store<i32>(record, d, 12);
}

function addPending(column: i32, start: usize, end: usize): void {
  setRecord(pending, row, column, <i32>(start - INPUT), <i32>(end - INPUT));
  pending += 16;
}

/** Tries the cell's lane, and otherwise leaves the whole cell, from `start` to `end`, to the general reader. */
function readCell(plan: ColumnPlan, from: usize, to: usize, start: usize, end: usize): void {
  const target = WORKSPACE + plan.values + <usize>(row * plan.width);
  if (end <= to + 1) {
    if (plan.lane == Lane.Number && readPlainNumber(from, to, settings().mark, plan.scale, target, plan.width)) return;
    if (plan.lane == Lane.Time && readTimestamp(from, to, target)) return;
  }
  addPending(<i32>(changetype<usize>(plan) - PLANS) >> 4, start, end);
}

/** The end of a cell that starts with a blank or a quote. It is past the limit if the quote is still open there. */
function scanAnyCell(plan: ColumnPlan, start: usize, limit: usize): usize {
  const delimiter = settings().delimiter;
  let from = skipBlanks(start, delimiter);
  const isQuoted = load<u8>(from) == QUOTE;
  const close = isQuoted ? closingQuote(from + 1, limit) : 0;
  if (close >= limit) return limit + 1;
  const end = cellEnd(isQuoted ? close + 1 : from, delimiter, settings().delimiterLength);
  const to = isQuoted ? close : end;
  if (isQuoted) {
    lineBreaks += quotedLineBreaks;
    from = skipBlanks(from + 1, 0);
  }
  blanks += i32(to == from && end <= to + 1);
  if (settings().watchesLabels && mayBeLabel(from, to)) isLabelled = true;
  if (plan.lane != Lane.None) readCell(plan, from, to, start, end);
  return end;
}

/** Scans the whole rows at the start of the input, and returns how many are not blank. */
export function scanRows(length: i32, isLast: bool): i32 {
  const columnCount = settings().columnCount;
  const watchesLabels = settings().watchesLabels;
  // Any other delimiter takes the general path, as does a cell that starts at or below this byte.
  const highestOdd: u32 = settings().delimiterLength == 1 ? QUOTE : 0xff;
  const limit = INPUT + length;
  store<u8>(limit, LINE_FEED);
  markStops(length, settings().delimiter);

  let rowStart = INPUT;
  let kept = WORKSPACE + settings().pending;
  for (row = 0; rowStart < limit && row < settings().capacity; ) {
    pending = kept;
    blanks = lineBreaks = 0;
    isLabelled = false;
    let at = rowStart;
    let column = 0;
    while (true) {
      // The plan after the last one is empty, and serves each cell too many.
      const plan = changetype<ColumnPlan>(PLANS + (<usize>min(column, columnCount) << 4));
      const start = at;
      column++;
      if (<u32>load<u8>(start) > highestOdd) {
        at = cellEnd(start, 0, 1);
        if (at == start) blanks++;
        if (watchesLabels && mayBeLabel(start, at)) isLabelled = true;
        if (plan.lane != Lane.None) readCell(plan, start, at, start, at);
        if (isLineEnd(load<u8>(at))) break;
        at++;
      } else {
        at = scanAnyCell(plan, start, limit);
        if (at > limit || isLineEnd(load<u8>(at))) break;
        at += settings().delimiterLength;
      }
    }
    // The next bytes may go on with the row, or be the line feed of its return.
    if (at > limit || (!isLast && at + usize(load<u8>(at) == RETURN) >= limit)) break;

    if (blanks != column) {
      if (column != columnCount || lineBreaks != 0 || isLabelled) {
        pending = kept;
        addPending(-1, rowStart, at);
      }
      kept = pending;
      const record = WORKSPACE + settings().rows + (<usize>row << 4);
      row++;
      setRecord(record, <i32>(rowStart - INPUT), <i32>(at - INPUT), settings().line, column - blanks);
    }
    settings().line += 1 + lineBreaks;
    rowStart = at + 1 + usize(load<u16>(at) == (RETURN | (LINE_FEED << 8)));
  }
  settings().consumed = <i32>(min(rowStart, limit) - INPUT);
  settings().pendingCount = <i32>(kept - WORKSPACE - settings().pending) >> 4;
  return row;
}
