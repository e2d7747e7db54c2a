// Cuts the input into rows, and finds a row's cells.
import { LINES, ODD, rowAt, STOPS, stopAt } from "./memory";
import { delimiter, delimiterLength, findStops, isDelimiterAt, LINE_FEED, QUOTE, RETURN } from "./stops";

/** The whole rows of the last input: how many are not blank, their lines, and the place after them. */
export let rowCount: usize = 0;
export let lineCount: usize = 0;
export let consumed: usize = 0;

/** The first place that holds no blank or delimiter, or `end`. */
@inline
function skipEmptyCells(at: usize, end: usize): usize {
  while (at < end) {
    if (isDelimiterAt(at)) at += delimiterLength;
    else if (load<u8>(at) == 0x20 || load<u8>(at) == 9) at++;
    else break;
  }
  return at;
}

/** Whether a row that has a quote here may still hold nothing. */
@inline
function hasOnlyQuotes(at: usize, end: usize): bool {
  while (at < end && load<u8>(at) == QUOTE) at = skipEmptyCells(at + 1, end);
  return at == end;
}

/** Fills ROWS and ODD. An ordinary row has from `fewest` to `most` cells. */
export function cutRows(start: usize, end: usize, isLast: bool, fewest: usize, most: usize): void {
  // The next bytes may start with the line feed of a return.
  let limit = end - usize(!isLast && load<u8>(end - 1) == RETURN);
  if (isLast) store<u8>(limit++, LINE_FEED);
  memory.fill(limit, 0, 64);
  const lines = findStops(start, limit);
  let row: usize = 0;
  let firstLine: usize = 0;
  let firstStop: usize = 0;
  for (let line: usize = 0; line < lines && start < end; line++) {
    const lastStop = load<i32>(line << 2, LINES);
    if (lastStop < 0) continue;
    const rowEnd = stopAt(lastStop);
    const cellCount = <usize>lastStop + 1 - firstStop;
    let isOdd = (cellCount - fewest > most - fewest) | (line != firstLine);
    let isBlank = false;
    const first = <u32>load<u8>(start);
    if (first <= QUOTE || first == <u8>delimiter) {
      const filled = skipEmptyCells(start, rowEnd);
      isBlank = filled == rowEnd;
      isOdd |= hasOnlyQuotes(filled, rowEnd);
    }
    const record = rowAt(row);
    record.start = start;
    record.firstStop = firstStop;
    record.cellCount = cellCount;
    record.line = firstLine;
    store<u8>(row, isOdd, ODD);
    row += usize(!isBlank);
    start = rowEnd + 1 + usize(load<u16>(rowEnd) == (RETURN | (LINE_FEED << 8)));
    firstStop = lastStop + 1;
    firstLine = line + 1;
  }
  rowCount = row;
  lineCount = firstLine;
  consumed = min(start, end);
}

/** Where a whole cell starts, and in the high word where it ends. One that its row lacks is empty, at the row's end. */
@inline
export function cellAt(row: usize, column: usize): u64 {
  const record = rowAt(row);
  const last = record.cellCount - 1;
  if (column - 1 < last) return load<u64>((record.firstStop + column) << 2, STOPS - 4) + delimiterLength;
  const end = <u64>stopAt(record.firstStop + min(column, last));
  return (end << 32) | (column == 0 ? <u64>record.start : end);
}

/** Whether a cell is one pair of quotes around some bytes, if those hold no quote. */
@inline
export function isInQuotes(start: usize, end: usize): bool {
  return load<u8>(start) == QUOTE && end - start > 1 && load<u8>(end - 1) == QUOTE;
}
