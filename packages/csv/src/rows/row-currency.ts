import { Currencies } from "../cells/currency.js";
import { lineOfCell, type Row } from "../cells/texts.js";
import type { NumberColumn } from "../columns/number-column.js";
import type { TextColumn } from "../columns/text-column.js";
import { located } from "../errors.js";
import { columnIndex, currencyOfName } from "../layout/names.js";
import type { Scan } from "../scan/scan.js";
import type { Table } from "./table.js";

/** The currency of each number in a column: in a cell of its own, beside the number, or else in the header above. */
export class RowCurrency {
  private readonly names: TextColumn | undefined;
  private readonly inCells: Currencies;
  /** These are kept apart, as an amount under `Price ($)` may well say that it is in another currency. */
  private readonly inHeaders: Currencies;
  private header: string | undefined;
  /** What the last row that counted had in its own cell and beside its number. Most rows have the same. */
  private last: unknown[] = [];

  constructor(
    private readonly table: Table,
    private readonly column: NumberColumn,
  ) {
    const { currency, currencyHeaders: headers, words } = column.field;
    const index = headers ? columnIndex(table.layout.header, { name: headers[0], headers }) : -1;
    this.names = index < 0 ? undefined : table.addText(headers![0], index);
    this.inCells = new Currencies(currency || undefined, words.currencySymbols);
    this.inHeaders = new Currencies(currency || undefined, words.currencySymbols);
    this.passHeader(table.layout.header);
  }

  passHeader({ cells }: Row): void {
    const { currency, index } = this.column.field;
    this.header = currency === false ? undefined : currencyOfName(cells[index]);
    this.last = [];
  }

  /** The first row from `start` that may have another currency than the last that counted, or `end`. */
  nextChange(start: number, end: number): number {
    const { names, column, last } = this;
    if (!names && !column.hasCurrencies && !this.header) return end;
    if (last.length === 0) return start;
    let row = start;
    const [named, beside] = last;
    while (row < end && column.currencyAt(row) === beside && names?.values[row] === named) row++;
    return row;
  }

  /** Whether a row is in another currency than the one that is wanted. */
  excludes(scan: Scan, row: number): boolean {
    return this.some(scan, row, (currencies, name) => currencies.excludes(name));
  }

  /** Notes the currency of a row that counts, and throws at a second one. */
  add(scan: Scan, row: number): void {
    this.some(scan, row, (currencies, name) => currencies.add(name, scan.lineOf(row)));
    this.last = [this.names?.values[row], this.column.currencyAt(row)];
  }

  private some(
    scan: Scan,
    row: number,
    test: (currencies: Currencies, name: string | undefined) => unknown,
  ): boolean {
    const { names, column, inCells } = this;
    const named = (names?.values[row] as string | null | undefined)?.trim();
    const beside = column.currencyAt(row);
    let { field } = names ?? column;
    try {
      if (test(inCells, named)) return true;
      field = column.field;
      return !!(named || beside ? test(inCells, beside) : test(this.inHeaders, this.header));
    } catch (error) {
      throw located(error, lineOfCell(this.table.row(scan, row), field.index), field.name);
    }
  }
}
