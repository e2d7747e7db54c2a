// The checks that keep a row from being shifted or swallowed.
import type { Row } from "../cells/texts.js";
import { located, refusal } from "../errors.js";
import { endsEmpty } from "../layout/candidate.js";
import { holdsNumbers } from "../layout/no-header.js";
import type { Table } from "./table.js";

/** Whether a row is not as wide as the others: a stray delimiter shifts wrong numbers into a column. */
export function isRagged(table: Table, row: Row): boolean {
  if (table.settings.raggedRows === "fit") return false;
  return row.cells.length !== table.layout.width || (table.hasSpareCell && !endsEmpty(row));
}

export function raggedRow({ layout }: Table, { cells, line }: Row): Error {
  const { header, delimiter, width } = layout;
  const text = JSON.stringify(cells.join(delimiter.text).slice(0, 80));
  const expected = cells.length === width ? header.cells.length : width;
  const advice =
    width === 1
      ? { option: "delimiter", remedy: 'if the file has one column, pass delimiter: "\\t"' }
      : { option: "raggedRows", remedy: 'correct it, or pass raggedRows: "fit" or raggedRows: "skip"' };
  const error = refusal("raggedRow", `expected ${expected} cells, found ${cells.length} in ${text}`, advice);
  return located(error, line, header.cells[cells.length] || Math.min(cells.length, expected) + 1);
}

/** Two stray quotes, such as ditto marks, make one valid row of all the lines between them. */
export function checkQuotes({ layout, numbers, settings }: Table, { cells, line }: Row): void {
  const { width, delimiter } = layout;
  const hasLines = (cell: string): boolean => /[\r\n]/.test(cell);
  if (settings.quotedRows === "text" || width === 1 || !cells.some(hasLines)) return;
  const indexes = numbers.map(({ field }) => field.index);
  const text = cells
    .map((cell) => (hasLines(cell) ? cell : cell.slice(0, 200).replaceAll(delimiter.text, "")))
    .join(delimiter.text);
  let rows = 0;
  // One line at a time, since a cell may have millions.
  for (const [each] of text.matchAll(/[^\r\n]{2,}/g)) {
    const parts = each.split(delimiter.text, width + 1);
    if (parts.length !== width || !holdsNumbers(parts, indexes) || ++rows === 1) continue;
    const error = refusal("openQuote", "a quote is left open, and takes in the row below", {
      option: "quotedRows",
      remedy: 'close it, or pass quotedRows: "text"',
    });
    throw Object.assign(located(error, line), { column: cells.findIndex(hasLines) + 1 });
  }
}
