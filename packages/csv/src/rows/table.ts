import type { CellTexts, Row } from "../cells/texts.js";
import { ClockColumn } from "../columns/clock-column.js";
import type { Column, Field } from "../columns/column.js";
import { NumberColumn } from "../columns/number-column.js";
import { TextColumn } from "../columns/text-column.js";
import type { Layout } from "../layout/candidate.js";
import { columnIndex, isRespelled, repeatsHeader } from "../layout/names.js";
import { MAX_COLUMNS } from "../limits.js";
import type { Scan } from "../scan/scan.js";
import { Scanner } from "../scan/scanner.js";
import { type Settings, type Wanted, wantedColumn } from "../settings.js";

/** Whatever a lane may read as a number or a time, and an empty name. */
const IS_VALUE = /^\s*(?:-?[\d.,][\d\s.,:/TZ+-]*)?$/;

/** A file's layout, and the columns that are read from it. */
export class Table {
  /** The caller's columns. */
  readonly wanted: readonly Column[];
  /** Those, and the ones that are read only to judge a row. */
  readonly columns: Column[];
  /** The columns of numbers that the file has. */
  readonly numbers: readonly NumberColumn[];
  readonly scanner: Scanner;
  /** Whether each row must end in an empty cell that the header lacks. */
  readonly hasSpareCell: boolean;
  /** A header of values alone cannot be told from data. */
  private readonly hasNames: boolean;

  constructor(
    readonly layout: Layout,
    readonly texts: CellTexts,
    readonly settings: Settings,
  ) {
    const { header, delimiter, width } = layout;
    const indexes = settings.columns.map((column) =>
      columnIndex(header, settings.headerLine === false ? { ...column, headers: undefined } : column),
    );
    const named = header.cells.findIndex((name) => !IS_VALUE.test(name));
    this.hasNames = named >= 0;
    // A repeated header is noticed by one column's name. No lane reads one that has no digits.
    const witness = indexes.findIndex((index) => /^\D*[^\d\s]\D*$/.test(header.cells[index] ?? ""));
    this.wanted = settings.columns.map((column, at) =>
      this.columnOf(column, indexes[at], at === witness ? this.nameTest(column, indexes[at]) : undefined),
    );
    this.columns = [...this.wanted];
    if (witness < 0 && this.hasNames) this.watch(named, this.nameTest({ type: "text" }, named));
    this.hasSpareCell = width > header.cells.length && settings.raggedRows !== "fit";
    if (this.hasSpareCell) this.watch(width - 1, (text) => text.trim() !== "");
    this.numbers = this.wanted
      .filter((column) => column instanceof NumberColumn)
      .filter(({ field }) => field.index >= 0);
    const [fewest, most] = settings.raggedRows === "fit" ? [1, MAX_COLUMNS] : [width, width];
    this.scanner = new Scanner({ delimiter: delimiter.bytes, fewest, most });
  }

  /** Has a column read as text, though no batch will hold it. */
  addText(name: string, index: number): TextColumn {
    const column = this.columnOf(wantedColumn([name, String]), index, undefined) as TextColumn;
    this.columns.push(column);
    return column;
  }

  /** All the cells of a scanned row. */
  row(scan: Scan, row: number): Row {
    const [start, end] = [scan.cellStart(row, 0), scan.cellEnd(row, scan.cellCount(row))];
    return this.texts.row(scan.cut.bytes, start, end, this.layout.delimiter.bytes, scan.lineOf(row));
  }

  isHeader(row: Row): boolean {
    return this.hasNames && repeatsHeader(row, this.layout.header);
  }

  /** Has each row read whole whose cell in a column is suspect. */
  private watch(index: number, isSuspect: Field["isSuspect"]): void {
    this.columns.push(this.columnOf(wantedColumn(["", { type: String, nulls: /^/ }]), index, isSuspect));
  }

  private nameTest({ type }: Pick<Wanted, "type">, index: number): Field["isSuspect"] {
    const names = this.layout.header.cells;
    // In a file of one column of text, a cell that only resembles its name is as likely to be data.
    return names.length === 1 && type === "text"
      ? (text) => text === names[index]
      : (text) => isRespelled(text, names[index]);
  }

  private columnOf(wanted: Wanted, index: number, isSuspect: Field["isSuspect"]): Column {
    const { type } = wanted;
    const field: Field = { ...wanted, index, isSuspect };
    if (type === "text") return new TextColumn(field, this.texts);
    return type === "time" ? new ClockColumn(field, this.texts) : new NumberColumn(field, this.texts, type);
  }
}
