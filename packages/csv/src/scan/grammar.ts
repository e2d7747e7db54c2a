// Where cells and rows end. The twin of assembly/stops.ts.
//
// A cell is quoted if its first character after any spaces is a quote, and it then runs to a quote that is not
// doubled. Any other quote is text. A row ends at a line feed, a return, or both.

export const QUOTE = 0x22;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;

/** The first byte that is no space or tab, or that is the delimiter. */
function skipBlanks(bytes: Uint8Array, start: number, delimiter: number): number {
  let at = start;
  while (at < bytes.length && (bytes[at] === 0x20 || bytes[at] === 9) && bytes[at] !== delimiter) at++;
  return at;
}

/** Steps through the cells of one row after another. */
export class CellCursor {
  start = 0;
  /** Past the end of the bytes if a quote is still open there. */
  end = 0;
  /** Whether the cell holds more than blanks, in quotes or not. */
  isFilled = false;
  /** How many line breaks the cell holds. */
  lineBreaks = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly delimiter: Uint8Array,
  ) {}

  /** Moves to the cell that starts here. */
  moveTo(start: number): void {
    const { bytes } = this;
    const first = skipBlanks(bytes, start, this.delimiter[0]);
    const isQuoted = first < bytes.length && bytes[first] === QUOTE;
    this.start = start;
    this.lineBreaks = 0;
    const last = isQuoted ? this.closingQuote(first + 1) : this.cellEnd(first);
    this.end = isQuoted ? this.cellEnd(last + 1) : last;
    this.isFilled = isQuoted ? skipBlanks(bytes, first + 1, 0) < last || this.end > last + 1 : first < last;
  }

  /** Moves to the row's next cell, if it has one. */
  next(): boolean {
    const { bytes, end } = this;
    if (end >= bytes.length || bytes[end] === LINE_FEED || bytes[end] === RETURN) return false;
    this.moveTo(end + this.delimiter.length);
    return true;
  }

  /** At a row's last cell: where the next row starts, or -1 if the row may go on after these bytes. */
  nextRow(isLast: boolean): number {
    const { bytes, end } = this;
    if (end >= bytes.length) return isLast && end === bytes.length ? end : -1;
    if (bytes[end] !== RETURN) return end + 1;
    if (end + 1 === bytes.length) return isLast ? end + 1 : -1;
    return end + (bytes[end + 1] === LINE_FEED ? 2 : 1);
  }

  private cellEnd(start: number): number {
    const { bytes, delimiter } = this;
    const first = delimiter[0];
    let at = start;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === LINE_FEED || byte === RETURN) break;
      if (byte === first && (delimiter.length === 1 || startsWith(bytes, at, delimiter))) break;
    }
    return at;
  }

  private closingQuote(start: number): number {
    const { bytes } = this;
    let at = start;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        if (at + 1 === bytes.length || bytes[at + 1] !== QUOTE) break;
        at++;
      } else if (byte === RETURN || (byte === LINE_FEED && bytes[at - 1] !== RETURN)) this.lineBreaks++;
    }
    return at;
  }
}

function startsWith(bytes: Uint8Array, at: number, part: Uint8Array): boolean {
  return part.every((byte, index) => bytes[at + index] === byte);
}

/** The bytes that a whole cell says. One with more than blanks after its closing quote keeps its quotes. */
export function unquote(cell: Uint8Array): Uint8Array {
  const open = skipBlanks(cell, 0, 0);
  if (cell[open] !== QUOTE) return cell;
  let close = cell.indexOf(QUOTE, open + 1);
  if (close === cell.length - 1) return cell.subarray(open + 1, close);
  const said = new Uint8Array(cell.length);
  let length = 1;
  for (
    close = open + 1;
    close < cell.length && (cell[close] !== QUOTE || cell[close + 1] === QUOTE);
    close++
  ) {
    said[length++] = cell[close];
    if (cell[close] === QUOTE) close++;
  }
  if (skipBlanks(cell, close + 1, 0) >= cell.length) return said.subarray(1, length);
  said[0] = QUOTE;
  said.set(cell.subarray(close), length);
  return said.subarray(0, length + cell.length - close);
}
