import { checkInteger } from "@denary/core/internal";
import type { CsvBatch, SkippedRow } from "../batch.js";
import type { NumberStyle } from "../cells/number-style.js";
import { isBlank, lineOfCell, type Row } from "../cells/texts.js";
import { UnitsColumn } from "../columns/units-column.js";
import { located } from "../errors.js";
import type { Scan } from "../scan/scan.js";
import { RowCurrency } from "./row-currency.js";
import { checkQuotes, isRagged, raggedRow } from "./row-shape.js";
import type { Table } from "./table.js";
import { TotalRows } from "./total-rows.js";

type Verdict = "kept" | "blank" | SkippedRow["reason"];

/** Makes batches of scans: has each column read, and then decides which rows are data. */
export class BatchReader {
  private readonly currencies: readonly RowCurrency[];
  private readonly totals: TotalRows | undefined;

  constructor(private readonly table: Table) {
    const { totalRows = "count" } = table.settings;
    this.currencies = table.numbers.map((column) => new RowCurrency(table, column));
    this.totals = totalRows === "count" ? undefined : new TotalRows(table, totalRows);
  }

  read(scan: Scan, style: NumberStyle): CsvBatch {
    const { table, totals } = this;
    const { rowCount, odd } = scan.cut;
    for (const column of table.columns) column.read(scan, style);
    const skipped: SkippedRow[] = [];
    let kept: Uint8Array | undefined;
    let length = rowCount;
    // The rows before `suspect` are ordinary, and in a currency that counts.
    for (let row = 0, nextOdd = -1, suspect = -1; ; row++) {
      if (nextOdd < row) nextOdd = Math.min(odd.indexOf(1, row) >>> 0, rowCount);
      if (suspect < row) suspect = this.currencies.reduce((end, each) => each.nextChange(row, end), nextOdd);
      // A row that only changes the currency is asked too, as it may be a total.
      const end = suspect < nextOdd ? suspect + 1 : nextOdd;
      const doubted = totals?.pass(scan, row, end) ?? end;
      row = Math.min(doubted, suspect);
      if (row === rowCount) break;
      const verdict = row === doubted ? this.readWholeRow(scan, row, style) : this.currencyVerdict(scan, row);
      // A header may change the currency of the rows below it.
      if (verdict === "header") suspect = -1;
      if (verdict === "kept") continue;
      length--;
      kept ??= new Uint8Array(rowCount).fill(1);
      kept[row] = 0;
      if (verdict !== "blank") skipped.push({ line: scan.lineOf(row), reason: verdict });
      // A row in another currency keeps its numbers, since a row of totals further down will have counted them.
      for (const column of table.columns)
        if (column instanceof UnitsColumn && (verdict !== "currency" || column.field.type === "time"))
          column.clear(row);
    }
    totals?.end(rowCount);
    return {
      columns: Object.fromEntries(table.wanted.map((column) => [column.field.name, column.finish(kept)])),
      length,
      skipped,
      lineOf: lineFinder(scan.firstLine, linesOf(scan, kept, length), length),
    };
  }

  private readWholeRow(scan: Scan, row: number, style: NumberStyle): Verdict {
    const { table } = this;
    const whole = table.row(scan, row);
    if (isBlank(whole)) return "blank";
    if (table.isHeader(whole)) {
      for (const currency of this.currencies) currency.passHeader(whole);
      return "header";
    }
    checkQuotes(table, whole);
    const hasShifted = isRagged(table, whole);
    if (hasShifted && table.settings.raggedRows === "skip") return "ragged";
    const error = hasShifted ? raggedRow(table, whole) : this.setCells(row, whole, style);
    if (this.totals?.includes(row, whole, !error)) return "total";
    if (!error) return this.currencyVerdict(scan, row);
    // An amount that is left out need not fit its column.
    if (!hasShifted && this.currencies.some((currency) => currency.excludes(scan, row))) return "currency";
    throw error;
  }

  /** Reads all of a row's cells, and returns the first error. */
  private setCells(row: number, whole: Row, style: NumberStyle): Error | undefined {
    let first: Error | undefined;
    for (const column of this.table.columns) {
      const { index, name } = column.field;
      try {
        if (index >= 0) column.set(row, whole.cells[index] ?? "", style);
      } catch (error) {
        first ??= located(error, lineOfCell(whole, index), name);
      }
    }
    return first;
  }

  private currencyVerdict(scan: Scan, row: number): Verdict {
    if (this.currencies.some((currency) => currency.excludes(scan, row))) return "currency";
    for (const currency of this.currencies) currency.add(scan, row);
    return "kept";
  }
}

/** The line of each row that is kept, from the scan's first. Undefined if every line is one. */
function linesOf(scan: Scan, kept: Uint8Array | undefined, length: number): Int32Array | undefined {
  const { rowCount, lineCount } = scan.cut;
  if (!kept && lineCount === rowCount) return undefined;
  const lines = new Int32Array(length);
  for (let row = 0, at = 0; row < rowCount; row++)
    if (!kept || kept[row]) lines[at++] = scan.lineOf(row) - scan.firstLine;
  return lines;
}

/** This closure is made outside `read`, where it would keep the whole scan alive for as long as the batch. */
function lineFinder(firstLine: number, lines: Int32Array | undefined, length: number): CsvBatch["lineOf"] {
  return (row) => {
    checkInteger("row", row, 0, length - 1);
    return firstLine + (lines?.[row] ?? row);
  };
}
