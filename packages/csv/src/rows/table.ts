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
    this.wanted = settings.columns.map((column, at) => this.columnOf(column, indexes[at], at === witness));
    this.columns = [...this.wanted];
    if (witness < 0 && this.hasNames) this.addText("", named, true);
    this.numbers = this.wanted
      .filter((column) => column instanceof NumberColumn)
      .filter(({ field }) => field.index >= 0);
    const [fewest, most] = settings.raggedRows === "fit" ? [1, MAX_COLUMNS] : [width, width];
    this.scanner = new Scanner({ delimiter: delimiter.bytes, fewest, most });
  }

  /** Has a column read as text, though no batch will hold it. */
  addText(name: string, index: number, isWitness = false): TextColumn {
    const texts = isWitness ? { type: String, nulls: /^/ } : String;
    const column = this.columnOf(wantedColumn([name, texts]), index, isWitness) as TextColumn;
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

  private columnOf(wanted: Wanted, index: number, isWitness: boolean): Column {
    const { type } = wanted;
    const names = this.layout.header.cells;
    // In a file of one column of text, a cell that only resembles its name is as likely to be data.
    const isName =
      names.length === 1 && type === "text"
        ? (text: string): boolean => text === names[index]
        : (text: string): boolean => isRespelled(text, names[index]);
    const field: Field = { ...wanted, index, isName: isWitness ? isName : undefined };
    if (type === "text") return new TextColumn(field, this.texts);
    return type === "time" ? new ClockColumn(field, this.texts) : new NumberColumn(field, this.texts, type);
  }
}
