import { DecimalColumn, TimeColumn } from "@denary/columns";
import { allValid, readUnits, setNull, writeUnits } from "@denary/columns/internal";
import { attempt, type Coefficient, describe } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { unitsFrom, unitsOf } from "@denary/fixed-decimal/internal";
import { Currencies } from "../cells/currency.js";
import type { Amount, NumberStyle } from "../cells/numbers.js";
import { mayBeDate, timeOfDay } from "../cells/time-of-day.js";
import { LIST_IN_NULLS, refusal } from "../errors.js";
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
      throw refusal(
        "emptyCell",
        text.trim() === "" ? "the cell is empty" : `${describe(text)} holds no value`,
        { option: "nullable" },
      );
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
    const units = timeOfDay(cell) ?? null;
    if (units !== null || mayBeDate(cell) || this.field.standsForNull(cell)) return { units };
    throw refusal("malformed", `${describe(cell)} holds no time or date`, LIST_IN_NULLS);
  }

  private readNumber(type: FixedDecimalType, cell: string, style: NumberStyle): Reading {
    const { currency: wanted, rounding, standsForNull } = this.field;
    const read = (): Amount => style.read(cell, wanted || undefined);
    if (standsForNull(cell) && !attempt(read)) return { units: null };
    const amount = read();
    if (amount.currency && wanted === false)
      throw refusal("otherCurrency", `${describe(cell)} is money, not a quantity`, { option: "currency" });
    return { units: unitsFrom(type, amount, rounding, cell), currency: amount.currency };
  }
}
