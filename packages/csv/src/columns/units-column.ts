import type { DecimalColumn, TimeColumn } from "@denary/columns";
import { allValid, readUnits, setNull, writeUnits } from "@denary/columns/internal";
import type { Coefficient } from "@denary/core/internal";
import type { NumberStyle } from "../cells/number-style.js";
import { bareCell } from "../cells/spreadsheet.js";
import type { CellTexts } from "../cells/texts.js";
import type { Scan } from "../scan/scan.js";
import { type Column, emptyCell, type Field, Memo, settleCell } from "./column.js";

/** The tag of a null. A plain value has 0, and the higher ones are currencies. */
export const NULL_TAG = 1;

/** What a cell of a number or a time holds. One that is refused may still show its currency. */
export interface Reading {
  readonly units: Coefficient;
  readonly tag: number;
  readonly error?: unknown;
}

export const NO_VALUE: Reading = { units: 0, tag: NULL_TAG };

/** A column of integers: a lane reads what it can prove, and the general reader the rest. */
export abstract class UnitsColumn implements Column {
  protected bytes: Uint8Array = new Uint8Array(0);
  protected tags: Uint16Array = new Uint16Array(0);
  private view: DataView = new DataView(this.bytes.buffer);
  /** Whether any cell so far was null. Until one is, the tags need no search. */
  private hasNulls = false;
  private readonly readings = new Memo<Reading>();

  /** `width` is the bytes of a value. */
  constructor(
    readonly field: Field,
    protected readonly texts: CellTexts,
    protected readonly width: number,
  ) {}

  /** Reads from a row on, and returns the first that it cannot. */
  protected abstract lane(scan: Scan, row: number, style: NumberStyle): number;

  /** The general reader, for a cell that is not blank. */
  protected abstract parse(cell: string, style: NumberStyle): Reading;

  /** Hears of each cell that the general reader has accepted in place of the lane. */
  protected learn(_scan: Scan, _row: number, _reading: Reading, _style: NumberStyle): void {}

  protected abstract wrap(validity: Uint8Array | undefined): DecimalColumn | TimeColumn;

  read(scan: Scan, style: NumberStyle): void {
    const { rowCount, values, tags } = scan.cut;
    const { index } = this.field;
    if (index < 0) {
      this.hasNulls = true;
      this.use(new Uint8Array(rowCount * this.width), new Uint16Array(rowCount).fill(NULL_TAG));
      return;
    }
    this.use(values, tags);
    const teach = (row: number, text: string): void =>
      this.learn(scan, row, this.set(row, text, style), style);
    for (let row = this.lane(scan, 0, style); row < rowCount; row = this.lane(scan, row + 1, style))
      settleCell(scan, row, this.field, this.texts, teach);
    this.use(values.slice(0, rowCount * this.width), tags.slice(0, rowCount));
  }

  set(row: number, text: string, style: NumberStyle): Reading {
    const reading = this.readings.get(text) ?? this.readings.remember(text, this.readingOf(text, style));
    writeUnits(this.view, row, this.width, reading.units);
    this.tags[row] = reading.tag;
    if (reading.error) throw reading.error;
    if (reading.tag === NULL_TAG) {
      if (!this.field.nullable) throw emptyCell(text);
      this.hasNulls = true;
    }
    return reading;
  }

  /** Zeroes a row that is skipped, where a lane may have left anything. */
  clear(row: number): void {
    writeUnits(this.view, row, this.width, 0);
  }

  unitsAt(row: number): Coefficient {
    return readUnits(this.view, row, this.width);
  }

  finish(kept: Uint8Array | undefined): DecimalColumn | TimeColumn {
    const { tags } = this;
    let validity: Uint8Array | undefined;
    for (let row = 0; this.hasNulls && row < tags.length; row++) {
      if (tags[row] !== NULL_TAG) continue;
      validity ??= allValid(tags.length);
      setNull(validity, row);
    }
    const column = this.wrap(validity);
    return kept ? column.filter(kept) : column;
  }

  private use(bytes: Uint8Array, tags: Uint16Array): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.tags = tags;
  }

  private readingOf(text: string, style: NumberStyle): Reading {
    const cell = bareCell(text);
    try {
      return cell === "" ? NO_VALUE : this.parse(cell, style);
    } catch (error) {
      return { units: 0, tag: 0, error };
    }
  }
}
