import { lazyPattern } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { type CellTexts, LINE_BREAK, type Row } from "../cells/texts.js";
import { located, refusal } from "../errors.js";
import { type ColumnPlan, LANE, RECORD, type Scan } from "../scan/scan.js";
import { Scanner } from "../scan/scanner.js";
import type { Settings, Wanted } from "../settings.js";
import { columnIndex } from "./column-names.js";
import type { Header } from "./header.js";

const NO_NUMBER = /* @__PURE__ */ lazyPattern("\\p{L}{4}|[:/]|\\d-\\d");

/** A wanted column and its place in the file. An absent one has the index -1. */
export interface Field extends Wanted {
  readonly index: number;
  readonly currencyIndex: number;
}

export function isNumeric(field: Field): field is Field & { type: FixedDecimalType } {
  return typeof field.type !== "string";
}

/** The bytes of a value. Text has none. */
export function widthOf({ type }: Field): number {
  return typeof type !== "string" ? (type.bits as number) / 8 : type === "time" ? 8 : 0;
}

/** The scanner stores a cell in only one form, so a column that is asked for twice is left to the general reader. */
function plansOf(fields: readonly Field[]): ColumnPlan[] {
  const plans = new Map<number, ColumnPlan>();
  const general = (index: number): ColumnPlan => ({ index, lane: LANE.general, scale: 0, width: 0 });
  for (const field of fields) {
    const { index, type } = field;
    const own =
      typeof type !== "string" ? { lane: LANE.number, scale: type.scale } : { lane: LANE.time, scale: 0 };
    plans.set(
      index,
      type === "text" || plans.has(index) ? general(index) : { index, ...own, width: widthOf(field) },
    );
  }
  for (const { currencyIndex } of fields) plans.set(currencyIndex, general(currencyIndex));
  plans.delete(-1);
  return [...plans.values()].sort((a, b) => b.width - a.width);
}

/** A file's layout: its header, where the wanted columns are, and the checks that keep a row from getting lost. */
export class Table {
  readonly fields: readonly Field[];
  /** The places of the columns of numbers that the file has. */
  readonly numberIndexes: readonly number[];
  readonly scanner: Scanner;

  constructor(
    readonly header: Header,
    readonly texts: CellTexts,
    readonly settings: Settings,
  ) {
    this.fields = settings.columns.map((column) => ({
      ...column,
      index: columnIndex(header, column.name, column.headers),
      currencyIndex: column.currencyHeaders
        ? columnIndex(header, column.currencyHeaders[0], column.currencyHeaders)
        : -1,
    }));
    this.numberIndexes = this.fields
      .filter((field) => isNumeric(field) && field.index >= 0)
      .map(({ index }) => index);
    const watchesLabels = (settings.totalRows ?? "count") !== "count";
    this.scanner = new Scanner(
      header.delimiterBytes,
      header.cells.length,
      plansOf(this.fields),
      watchesLabels,
    );
    this.checkTitles();
  }

  /** All the cells of a scanned row. */
  row({ bytes, rows, firstLine }: Scan, row: number): Row {
    const at = RECORD * row;
    return this.texts.row(
      bytes,
      rows[at],
      rows[at + 1],
      this.header.delimiterBytes,
      firstLine + rows[at + 2],
    );
  }

  /** The error for a row that is not as wide as the header: a stray delimiter shifts wrong numbers into a column. */
  widthError({ cells, line }: Row): Error | undefined {
    const { cells: names, delimiter } = this.header;
    if (cells.length === names.length) return undefined;
    const text = JSON.stringify(cells.join(delimiter).slice(0, 80));
    const advice =
      names.length === 1
        ? { option: "delimiter", remedy: 'if the file has one column, pass delimiter: "\\t"' }
        : {};
    const error = refusal(
      "raggedRow",
      `expected ${names.length} cells, found ${cells.length} in ${text}`,
      advice,
    );
    return located(error, line, names[cells.length] || Math.min(cells.length, names.length) + 1);
  }

  /** Two stray quotes, such as ditto marks, make one valid row of all the lines between them. */
  checkQuotes({ cells, line }: Row): void {
    const { cells: names, delimiter } = this.header;
    if (
      this.settings.quotedRows === "text" ||
      names.length === 1 ||
      !cells.some((cell) => /[\r\n]/.test(cell))
    )
      return;
    const lines = cells
      .map((cell) => (/[\r\n]/.test(cell) ? cell : cell.replaceAll(delimiter, "")))
      .join(delimiter)
      .split(LINE_BREAK)
      .map((text) => text.split(delimiter));
    if (lines.filter((parts) => parts.length === names.length && this.holdsNumbers(parts)).length <= 1)
      return;
    const error = refusal("openQuote", "a quote is left open, and takes in the row below", {
      option: "quotedRows",
      remedy: 'close it, or pass quotedRows: "text"',
    });
    throw Object.assign(located(error, line), {
      column: cells.findIndex((cell) => /[\r\n]/.test(cell)) + 1,
    });
  }

  private checkTitles(): void {
    const { above, cells: names, line } = this.header;
    // A title may hold one number, such as a year. So with one column of numbers, only a row of full width counts as data.
    const data = above.find(
      ({ cells }) =>
        (this.numberIndexes.length > 1 || cells.length === names.length) && this.holdsNumbers(cells),
    );
    if (data === undefined) return;
    const error = refusal("rowAboveHeader", `a row of numbers stands above the header on line ${line}`, {
      option: "headerLine",
      remedy: `move it, or pass headerLine: ${line} to leave it out`,
    });
    throw located(error, data.line);
  }

  private holdsNumbers(cells: readonly string[]): boolean {
    const isNumber = (cell = ""): boolean => /\p{Nd}/u.test(cell) && !NO_NUMBER().test(cell);
    return this.numberIndexes.length > 0 && this.numberIndexes.every((index) => isNumber(cells[index]));
  }
}
