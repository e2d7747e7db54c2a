// The records that a scanner reads and fills: 32-bit words in one workspace, so that both twins share one layout.
// First come the settings, then a plan for each of the file's columns and an empty one, then what the settings point to.

/** The words of the settings, as in assembly/kernels.ts. The scanner moves `line` on, and sets the two after it. */
export const SETTING = {
  delimiter: 0,
  delimiterLength: 1,
  /** The decimal mark's byte, or -1 while it is not known. */
  mark: 2,
  watchesLabels: 3,
  columnCount: 4,
  /** The most rows of one scan. */
  capacity: 5,
  /** The place of the rows' records: start, end, line, and the count of cells that are not blank. */
  rows: 6,
  /** The place of the records of what is left to the general reader: row, column, start and end. */
  pending: 7,
  line: 8,
  consumed: 9,
  pendingCount: 10,
} as const;

/** The word at which the plans start. Each is a lane, a scale, the bytes of a value, and the place of the values. */
export const PLANS = 11;

/** The words of a plan, and of each kind of record. */
export const RECORD = 4;

/** Each cell of a column is passed over, is tried as a plain number or time, or is left to the general reader. */
export const LANE = { none: 0, number: 1, time: 2, general: 3 } as const;

/** In place of a column: the row is ragged, has a line break in a cell, or may be labelled as a total. */
export const WHOLE_ROW = -1;

/** How to scan one of the file's columns. */
export interface ColumnPlan {
  readonly index: number;
  readonly lane: number;
  readonly scale: number;
  readonly width: number;
}

/** The rows at the start of a window. The arrays are good until any reader scans again. */
export interface Scan {
  readonly bytes: Uint8Array;
  readonly rowCount: number;
  readonly rows: Int32Array;
  readonly pending: Int32Array;
  readonly consumed: number;
  /** The lines in the records count from this one. */
  readonly firstLine: number;
  readonly nextLine: number;
  /** The bytes that hold a column's values, in Arrow's layout. */
  valuesOf(index: number): Uint8Array;
}
