import { checkInteger } from "@denary/core/internal";
import type { CsvBatch, SkippedRow } from "../batch.js";
import type { NumberStyle } from "../cells/numbers.js";
import { countLineBreaks, isBlank, type Row } from "../cells/texts.js";
import { located } from "../errors.js";
import { RECORD, type Scan, WHOLE_ROW } from "../scan/scan.js";
import { ColumnBuilder } from "./column-builder.js";
import { isRespelled, repeatsHeader, spelling } from "./column-names.js";
import { isNumeric, type Table } from "./table.js";
import { TotalRows } from "./total-rows.js";

type Verdict = "kept" | "blank" | SkippedRow["reason"];

/** Whatever a lane may read as a number or a time. */
const IS_VALUE = /^\s*-?[\d.,][\d\s.,:/TZ+-]*$/;

/** Makes batches of scans: reads the cells that the scanner left, and decides which rows are data. */
export class BatchReader {
  private readonly builders: readonly ColumnBuilder[];
  private readonly numbers: readonly ColumnBuilder[];
  /** A repeated header is noticed when its name fails to read in this column: the first of numbers, or else of times. */
  private readonly witness: ColumnBuilder | undefined;
  /**
   * Whether text cells are compared with their column's name instead, as they are when only text is read. A file of one
   * column is exempt, since a cell that resembles its name is as likely to be data.
   */
  private readonly watchesText: boolean;
  private readonly totals: TotalRows | undefined;
  /** The current row's cells that the scanner left, by their column. */
  private readonly left: (string | undefined)[];
  private readonly leftColumns: readonly number[];
  /** How many numbers the current row holds. */
  private numberCount = 0;

  constructor(private readonly table: Table) {
    const { fields, header, settings } = table;
    this.builders = fields.map((field) => new ColumnBuilder(field));
    this.numbers = this.builders.filter(({ field }) => isNumeric(field) && field.index >= 0);
    this.witness =
      this.numbers[0] ?? this.builders.find(({ field }) => field.type === "time" && field.index >= 0);
    this.watchesText = !this.witness && header.cells.length > 1;
    const { totalRows = "count" } = settings;
    this.totals = totalRows === "count" ? undefined : new TotalRows(this.numbers, totalRows);
    this.left = header.cells.map(() => undefined);
    this.leftColumns = fields
      .flatMap(({ index, currencyIndex }) => [index, currencyIndex])
      .filter((index) => index >= 0);
  }

  read(scan: Scan, style: NumberStyle): CsvBatch {
    const { rowCount, rows, pending, firstLine } = scan;
    const { totals, builders } = this;
    const skipped: SkippedRow[] = [];
    let kept: Uint8Array | undefined;
    let length = rowCount;
    for (const builder of builders) builder.begin(scan);
    let suspect = this.nextSuspect(0, rowCount, style);
    for (let row = 0, entry = 0; ; row++) {
      if (suspect < row) suspect = this.nextSuspect(row, rowCount, style);
      const nextPending = entry < pending.length ? Math.min(pending[entry], suspect) : suspect;
      row = totals ? totals.passRun(rows, row, nextPending) : nextPending;
      if (row === rowCount) break;
      if (row < nextPending && totals?.passes(scan, row, this.numbers.length)) continue;
      const first = entry;
      while (entry < pending.length && pending[entry] === row) entry += RECORD;
      const verdict =
        row === suspect
          ? this.readWholeRow(row, this.table.row(scan, row), style)
          : this.finishRow(scan, row, first, entry, style);
      if (verdict === "kept") continue;
      length--;
      kept ??= new Uint8Array(rowCount).fill(1);
      kept[row] = 0;
      if (verdict !== "blank") skipped.push({ line: firstLine + rows[RECORD * row + 2], reason: verdict });
      // A row in another currency keeps its numbers, since a row of totals further down will have counted them.
      if (verdict !== "currency") for (const builder of builders) builder.clear(row);
    }
    totals?.endBatch(rowCount);
    return {
      columns: Object.fromEntries(builders.map((builder) => [builder.field.name, builder.toColumn(kept)])),
      length,
      skipped,
      lineOf: lineFinder(firstLine, linesOf(scan, kept, length), length),
    };
  }

  /** The next row that may repeat a header such as `Name,2024`, whose name the scanner reads as a value, or `end`. */
  private nextSuspect(start: number, end: number, style: NumberStyle): number {
    const { cells } = this.table.header;
    const column = this.witness;
    // A header of values alone cannot be told from data.
    if (!column || !IS_VALUE.test(cells[column.field.index]) || cells.every((name) => IS_VALUE.test(name)))
      return end;
    return column.find(cells[column.field.index], style, start);
  }

  /** The general path of one row, whose pending records are from `first` to `end`. */
  private finishRow(scan: Scan, row: number, first: number, end: number, style: NumberStyle): Verdict {
    const { table, totals, left } = this;
    const { bytes, pending, rows } = scan;
    if (first < end && pending[first + 1] === WHOLE_ROW)
      return this.readWholeRow(row, table.row(scan, row), style);
    for (const index of this.leftColumns) left[index] = undefined;
    let isOrdinary = true;
    try {
      for (let at = first; at < end; at += RECORD) {
        const text = table.texts.at(bytes, pending[at + 2], pending[at + 3]);
        left[pending[at + 1]] = text;
        const name = table.header.cells[pending[at + 1]];
        isOrdinary &&=
          !mayBeName(text, name) && !(this.watchesText && at === first && isRespelled(text, name));
      }
      if (this.setCells(row, left, style)) isOrdinary = false;
    } catch {
      // The row may be no data at all. If it is, the error comes again, with its place.
      isOrdinary = false;
    }
    if (!isOrdinary) return this.readWholeRow(row, table.row(scan, row), style);
    const mayBeTotal = totals && !totals.passes(scan, row, this.numberCount);
    if (mayBeTotal && totals.includes(row, table.row(scan, row), true)) return "total";
    return this.currencyVerdict({ cells: left as string[], line: scan.firstLine + rows[RECORD * row + 2] });
  }

  private readWholeRow(row: number, whole: Row, style: NumberStyle): Verdict {
    const { table } = this;
    if (isBlank(whole)) return "blank";
    if (repeatsHeader(whole, table.header)) return "header";
    table.checkQuotes(whole);
    let error = table.widthError(whole);
    try {
      if (!error) this.setCells(row, whole.cells, style, whole);
    } catch (cause) {
      error = cause as Error;
    }
    if (this.totals?.includes(row, whole, !error)) return "total";
    if (error) throw error;
    return this.currencyVerdict(whole);
  }

  /** Reads the given cells, and returns whether one that stood for null is its column's name. Errors get their place from `whole`. */
  private setCells(
    row: number,
    cells: readonly (string | undefined)[],
    style: NumberStyle,
    whole?: Row,
  ): boolean {
    this.numberCount = this.numbers.length;
    let hasName = false;
    for (const builder of this.builders) {
      const { field } = builder;
      const text = field.index < 0 ? undefined : cells[field.index];
      builder.lastCurrency = undefined;
      try {
        if (text === undefined || builder.set(row, text, style)) continue;
        if (text.trim() !== "") hasName ||= spelling(text) === spelling(this.table.header.cells[field.index]);
        else if (isNumeric(field)) this.numberCount--;
      } catch (error) {
        throw whole ? located(error, lineOfCell(whole, field.index), field.name) : error;
      }
    }
    return hasName;
  }

  private currencyVerdict(row: Row): Verdict {
    for (const { field, currencies, lastCurrency } of this.numbers) {
      let column = field.currencyIndex;
      try {
        if (column >= 0 && !currencies.admits(row.cells[column].trim(), row.line)) return "currency";
        column = field.index;
        if (!currencies.admits(lastCurrency, row.line)) return "currency";
      } catch (error) {
        throw located(
          error,
          lineOfCell(row, column),
          column === field.index ? field.name : field.currencyHeaders![0],
        );
      }
    }
    return "kept";
  }
}

/** Whether a cell may belong to a repeated header, in a column where any text is a value. */
function mayBeName(text: string, name: string): boolean {
  return text === name ? name !== "" : text.charCodeAt(0) === 0xfeff;
}

function lineOfCell({ cells, line }: Row, index: number): number {
  return line + countLineBreaks(cells.slice(0, index).filter((cell) => cell !== undefined));
}

/** The line of each row that is kept, from the scan's first. Undefined if every line is one. */
function linesOf(
  { rows, rowCount }: Scan,
  kept: Uint8Array | undefined,
  length: number,
): Int32Array | undefined {
  if (!kept && rows[RECORD * (rowCount - 1) + 2] === rowCount - 1) return undefined;
  const lines = new Int32Array(length);
  for (let row = 0, at = 0; row < rowCount; row++)
    if (!kept || kept[row]) lines[at++] = rows[RECORD * row + 2];
  return lines;
}

/** This closure is made outside `read`, where it would keep the whole scan alive for as long as the batch. */
function lineFinder(firstLine: number, lines: Int32Array | undefined, length: number): CsvBatch["lineOf"] {
  return (row) => {
    checkInteger("row", row, 0, length - 1);
    return firstLine + (lines?.[row] ?? row);
  };
}
