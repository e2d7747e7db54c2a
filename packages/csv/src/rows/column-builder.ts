import { DecimalColumn, TimeColumn } from "@denary/columns";
import { allValid, readUnits, setNull, writeUnits } from "@denary/columns/internal";
import { ParseError } from "@denary/core";
import { attempt, type Coefficient, describe } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { unitsFrom, unitsOf } from "@denary/fixed-decimal/internal";
import { Currencies, currencyIn } from "../cells/currency.js";
import type { NumberStyle } from "../cells/numbers.js";
import { mayBeDate, timeOfDay } from "../cells/time-of-day.js";
import type { Scan } from "../scan/scan.js";
import { type Field, widthOf } from "./table.js";

/** What a cell of a number or a time holds. */
interface Reading {
  readonly units: Coefficient | null;
  readonly currency?: string | undefined;
}

const MAX_READINGS = 8192;
const LONGEST_KEPT = 64;

/** One column of the batch that is being read: what the scanner's lane stored, and the cells that it left. */
export class ColumnBuilder {
  readonly currencies: Currencies;
  /** The currency of the cell that was last set. */
  lastCurrency: string | undefined;
  private readonly width: number;
  private length = 0;
  private bytes = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);
  private validity: Uint8Array | undefined;
  private strings: (string | null)[] = [];
  /** Prices and timestamps repeat, and the general readers take twenty times as long as finding one here. */
  private readonly readings = new Map<string, Reading>();

  constructor(readonly field: Field) {
    this.width = widthOf(field);
    this.currencies = new Currencies(field.currency || undefined);
  }

  begin(scan: Scan): void {
    const { index, type } = this.field;
    this.length = scan.rowCount;
    this.bytes = new Uint8Array(this.length * this.width);
    this.view = new DataView(this.bytes.buffer);
    if (index >= 0) this.bytes.set(scan.valuesOf(index));
    this.validity = index < 0 ? new Uint8Array(Math.ceil(this.length / 8)) : undefined;
    if (type === "text") this.strings = Array(this.length).fill(null);
  }

  /** Reads a cell into a row, and returns whether it holds a value. */
  set(row: number, text: string, style: NumberStyle): boolean {
    const { type, nullable } = this.field;
    let hasValue = text !== "";
    if (type === "text") {
      hasValue &&= !this.field.standsForNull(text);
      if (hasValue) this.strings[row] = text;
    } else {
      const { units, currency } = this.readingOf(text, style);
      hasValue = units !== null;
      this.lastCurrency = currency;
      writeUnits(this.view, row, this.width, units ?? 0);
    }
    if (hasValue) return true;
    if (!nullable)
      throw new ParseError(text.trim() === "" ? "the cell is empty" : `${describe(text)} holds no value`);
    this.validity ??= allValid(this.length);
    setNull(this.validity, row);
    return false;
  }

  /** Zeroes a row that is skipped, where the scanner may have left anything. */
  clear(row: number): void {
    this.bytes.fill(0, row * this.width, (row + 1) * this.width);
  }

  unitsAt(row: number): Coefficient {
    return readUnits(this.view, row, this.width);
  }

  /** The first row from `start` that has the value of a text, or the batch's length. */
  find(text: string, style: NumberStyle, start: number): number {
    const units = attempt(() => this.readingOf(text, style))?.units;
    let row = start;
    while (row < this.length && this.unitsAt(row) !== units) row++;
    return row;
  }

  /** The total of the units of some rows of numbers. */
  sumOf(start: number, end: number): Coefficient {
    const rows = this.bytes.subarray(start * this.width, end * this.width);
    return unitsOf(DecimalColumn.wrap(this.field.type as FixedDecimalType, rows).sum());
  }

  /** The column, with only the rows that `kept` marks if it is given. */
  toColumn(kept: Uint8Array | undefined): DecimalColumn | TimeColumn | (string | null)[] {
    const { type } = this.field;
    if (type === "text") return kept ? this.strings.filter((_, row) => kept[row]) : this.strings;
    const options = { validity: this.validity };
    const column =
      type === "time" ? TimeColumn.wrap(this.bytes, options) : DecimalColumn.wrap(type, this.bytes, options);
    return kept ? column.filter(kept) : column;
  }

  private readingOf(text: string, style: NumberStyle): Reading {
    let reading = this.readings.get(text);
    if (reading === undefined) {
      const cell = text.trim();
      const { type } = this.field;
      reading =
        cell === ""
          ? { units: null }
          : typeof type === "string"
            ? this.readTime(cell)
            : this.readNumber(type, cell, style);
      if (this.readings.size === MAX_READINGS) this.readings.clear();
      if (text.length <= LONGEST_KEPT) this.readings.set(text, reading);
    }
    return reading;
  }

  private readTime(cell: string): Reading {
    const time = timeOfDay(cell);
    if (time || mayBeDate(cell) || this.field.standsForNull(cell))
      return { units: time?.nanosecondOfDay ?? null };
    throw new ParseError(`${describe(cell)} holds no time or date: if it stands for none, list it in nulls`);
  }

  private readNumber(type: FixedDecimalType, cell: string, style: NumberStyle): Reading {
    const { currency: wanted, rounding, standsForNull } = this.field;
    if (standsForNull(cell) && !attempt(() => style.read(cell))) return { units: null };
    const currency = currencyIn(cell);
    if (currency && wanted === false) throw new ParseError(`${describe(cell)} is money, not a quantity`);
    const parts = style.read(cell);
    try {
      return { units: unitsFrom(type, parts, rounding), currency };
    } catch (error) {
      // The type shows the parts that it was given, where the user knows the cell.
      const message = (error as Error).message.replace(/^from\(.*?\)/, () => describe(cell));
      throw Object.assign(error as Error, { message });
    }
  }
}
