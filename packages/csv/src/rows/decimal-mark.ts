// A file's decimal mark is that of its first number that can be read in only one way.
import { attempt } from "@denary/core/internal";
import type { Input } from "../bytes/input.js";
import {
  assumedPoint,
  EITHER_MARK,
  type Evidence,
  marksShown,
  type NumberStyle,
  shownMark,
} from "../cells/numbers.js";
import { RECORD, type Scan, WHOLE_ROW } from "../scan/scan.js";
import { isNumeric, type Table } from "./table.js";

/** A cell that shows the mark, or one that could have either. */
export type Sighting = Omit<Evidence, "mark"> & Partial<Evidence>;

/** The first cell that shows the mark, or else the first that is in doubt. The scan must have read integers only. */
export function sightMark(table: Table, scan: Scan): Sighting | undefined {
  const { bytes, pending, rows } = scan;
  let doubt: Sighting | undefined;
  for (let at = 0; at < pending.length; at += RECORD) {
    const [row, column] = [pending[at], pending[at + 1]];
    // The cells that the record holds, by their place in the row.
    let cells: (string | undefined)[] = [];
    if (column === WHOLE_ROW) {
      const all = table.row(scan, row).cells;
      if (all.length === table.header.cells.length) cells = all;
    } else if (table.numberIndexes.includes(column)) {
      // Bytes that are no text are reported when the row is read.
      cells[column] = attempt(() => table.texts.at(bytes, pending[at + 2], pending[at + 3]));
    }
    for (const field of table.fields) {
      const cell = isNumeric(field) && cells[field.index]?.trim();
      if (!cell) continue;
      const marks = marksShown(cell, field.currency || undefined);
      const line = scan.firstLine + rows[RECORD * row + 2];
      if (marks.length === 1) return { mark: marks[0], cell, line };
      if (marks.length === 2) doubt ??= { cell, line };
    }
  }
  return doubt;
}

/** How to read the file's numbers. After a doubtful one, it looks as far ahead as it must. */
export async function styleAfter(first: Sighting, table: Table, input: Input): Promise<NumberStyle> {
  const evidence = first.mark ? first : await lookAhead(table, input.lookAhead());
  if (evidence) return shownMark(evidence as Evidence);
  return table.header.delimiter === "," ? assumedPoint(first) : EITHER_MARK;
}

async function lookAhead(table: Table, ahead: Input): Promise<Sighting | undefined> {
  try {
    for (;;) {
      const step = await table.scanner.next(ahead, -1, (scan) => {
        ahead.advance(scan.consumed, scan.nextLine);
        return { sighting: sightMark(table, scan) };
      });
      if (step === undefined || step.sighting?.mark) return step?.sighting;
    }
  } finally {
    await ahead.close();
  }
}
