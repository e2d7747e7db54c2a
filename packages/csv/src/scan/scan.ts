import type { Shapes } from "./shapes.js";

/** The most rows of one scan, as in assembly/memory.ts. */
export const MAX_ROWS = 2 ** 14;

/** The words of a row's record: where it starts, the index of its first stop, its count of cells, and its line. */
export const ROW_WORDS = 4;

/** How a file is cut: what stands between cells, and from how few to how many an ordinary row has. */
export interface Cutting {
  readonly delimiter: Uint8Array;
  readonly fewest: number;
  readonly most: number;
}

/** The whole rows at the start of some bytes, but for the blank ones, and the arrays that a lane fills. */
export interface Cut {
  readonly bytes: Uint8Array;
  /** Where each cell ends. */
  readonly stops: Int32Array;
  readonly rows: Int32Array;
  /** 1 for a row that must be read whole: it is not ordinary, has a line break in a cell, or may be blank. */
  readonly odd: Uint8Array;
  readonly values: Uint8Array;
  /** What the shape of each row's number says besides its value. It is 0 for a plain one. */
  readonly tags: Uint16Array;
  readonly rowCount: number;
  readonly lineCount: number;
  readonly byteCount: number;
}

/** How a column's numbers are read. */
export interface NumberLane {
  /** The decimal mark of a plain number, as a byte, or -1 to read only integers. */
  readonly mark: number;
  readonly scale: number;
  /** The bytes of a value. */
  readonly width: number;
  readonly shapes: Shapes;
}

/**
 * Some rows, and the lanes that read their columns. A lane that starts at a `row` returns the first that it leaves to
 * the general reader, or the count of rows. A scan is good until any reader scans again.
 */
export abstract class Scan {
  /** `values`, as a word for each row. */
  readonly words: Int32Array;

  constructor(
    readonly cut: Cut,
    readonly cutting: Cutting,
    readonly firstLine: number,
  ) {
    this.words = new Int32Array(cut.values.buffer, cut.values.byteOffset, cut.rowCount);
  }

  /** Whether a byte beyond ASCII is among the rows, or shortly after them. */
  abstract hasHighBytes(): boolean;

  /** Writes units to `values`, in Arrow's layout, and fills `tags`. */
  abstract readNumbers(column: number, row: number, lane: NumberLane): number;

  /** The same for the nanoseconds of plain times. */
  abstract readTimes(column: number, row: number): number;

  /** For each row, an earlier one whose cell has the same bytes, or else the row itself. */
  abstract findRepeats(column: number): Int32Array;

  /**
   * Writes to `words` how many of each row's cells in the sieve's columns are not blank, or the complement of that if
   * the sieve catches one. It stops at such a row, or at one with fewer than the row above: `least` for the first.
   */
  abstract countFilled(row: number, end: number, least: number, sieve: Uint8Array): number;

  lineOf(row: number): number {
    return this.firstLine + this.cut.rows[ROW_WORDS * row + 3];
  }

  cellCount(row: number): number {
    return this.cut.rows[ROW_WORDS * row + 2];
  }

  /** Whether a row has as many cells as an ordinary one. */
  fits(row: number): boolean {
    return this.cellCount(row) >= this.cutting.fewest && this.cellCount(row) <= this.cutting.most;
  }

  /** Where a whole cell ends. One that its row lacks is empty, at the row's end. */
  cellEnd(row: number, column: number): number {
    const { rows, stops } = this.cut;
    return stops[rows[ROW_WORDS * row + 1] + Math.min(column, this.cellCount(row) - 1)];
  }

  cellStart(row: number, column: number): number {
    if (column === 0) return this.cut.rows[ROW_WORDS * row];
    return this.cellEnd(row, column - 1) + (column < this.cellCount(row) ? this.cutting.delimiter.length : 0);
  }
}
