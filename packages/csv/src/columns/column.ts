import type { DecimalColumn, TimeColumn } from "@denary/columns";
import { describe } from "@denary/core/internal";
import type { NumberStyle } from "../cells/number-style.js";
import type { CellTexts } from "../cells/texts.js";
import { refusal } from "../errors.js";
import type { Scan } from "../scan/scan.js";
import type { Wanted } from "../settings.js";

/** A wanted column and its place in the file. An absent one has the index -1. */
export interface Field extends Wanted {
  readonly index: number;
  /** Whether a cell is a reason to read its row whole, as that of a repeated header is. */
  readonly isSuspect?: ((text: string) => boolean) | undefined;
}

/** One column of the batch that is being read. */
export interface Column {
  readonly field: Field;
  /** Starts a batch with a scan's cells. It does not throw, but marks each row that it cannot settle as odd. */
  read(scan: Scan, style: NumberStyle): void;
  /** Reads one cell into a row, or throws. */
  set(row: number, text: string, style: NumberStyle): void;
  /** The column, with only the rows that `kept` marks if it is given. */
  finish(kept: Uint8Array | undefined): DecimalColumn | TimeColumn | unknown[];
}

/** Hands a scanned cell's text to `use`, or marks its row as odd: if the row misfits, the cell is suspect, or `use` throws. */
export function settleCell(
  scan: Scan,
  row: number,
  field: Field,
  texts: CellTexts,
  use: (row: number, text: string) => void,
): void {
  try {
    const text = scan.fits(row) ? texts.cell(scan, row, field.index) : undefined;
    if (text === undefined || field.isSuspect?.(text)) scan.cut.odd[row] = 1;
    else use(row, text);
  } catch {
    // The row may be no data at all. If it is, the error comes again, with its place.
    scan.cut.odd[row] = 1;
  }
}

/** The error for a null in a column that allows none. */
export function emptyCell(text: string): Error {
  const reason = text.trim() === "" ? "the cell is empty" : `${describe(text)} holds no value`;
  return refusal("emptyCell", reason, { option: "nullable" });
}

const MOST_REMEMBERED = 8192;
const LONGEST_REMEMBERED = 64;

/** Cells repeat, and the general readers take twenty times as long as finding one here. */
export class Memo<Value> extends Map<string, Value> {
  remember(text: string, value: Value): Value {
    if (this.size === MOST_REMEMBERED) this.clear();
    if (text.length <= LONGEST_REMEMBERED) this.set(text, value);
    return value;
  }
}
