import type { DecimalColumn, TimeColumn } from "@denary/columns";
import { describe } from "@denary/core/internal";
import type { NumberStyle } from "../cells/number-style.js";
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
