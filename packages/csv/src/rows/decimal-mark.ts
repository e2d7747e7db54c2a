// A file's decimal mark is that of its first number that can be read in only one way.
import type { Input } from "../bytes/input.js";
import { Amounts } from "../cells/amounts.js";
import {
  assumedPoint,
  EITHER_MARK,
  type Evidence,
  givenMark,
  type NumberStyle,
  shownMark,
} from "../cells/number-style.js";
import { bareCell } from "../cells/spreadsheet.js";
import type { NumberLane, Scan } from "../scan/scan.js";
import { Shapes } from "../scan/shapes.js";
import type { Table } from "./table.js";

/** A cell that shows the mark, or one that could have either. */
type Sighting = Omit<Evidence, "mark"> & Partial<Evidence>;

/** How many rows of the columns that nobody asked for are searched. */
const UNREAD_ROWS = 1000;

/** No country that writes in these has a decimal comma. */
const EAST_ASIAN = /^(?:shift_jis|euc-|iso-2022|gb|big5)/;

export class MarkFinder {
  /** A lane for each column, which passes over integers and each shape that has been seen not to tell. */
  private readonly lanes: readonly NumberLane[];

  constructor(private readonly table: Table) {
    this.lanes = table.numbers.map(() => ({ mark: -1, scale: 0, width: 8, shapes: new Shapes(8) }));
  }

  /** Undefined if a scan's numbers read alike under both marks. Otherwise it finds the mark, as far ahead as it must. */
  look(scan: Scan): ((input: Input) => Promise<NumberStyle>) | undefined {
    const first = this.sight(scan);
    if (!first) return undefined;
    const unread = first.mark ? [] : this.sightUnread(scan);
    return async (input) => {
      const evidence = first.mark ? first : await input.lookAhead((ahead) => this.search(ahead));
      return evidence ? shownMark(evidence as Evidence) : this.styleWithout(first, unread);
    };
  }

  /** The first cell that shows the mark, or else the first that is in doubt. */
  private sight(scan: Scan): Sighting | undefined {
    const { bytes } = scan.cut;
    let [shown, doubt]: (Sighting | undefined)[] = [];
    let end = scan.cut.rowCount;
    for (const [at, { field, amounts }] of this.table.numbers.entries()) {
      const { shapes } = this.lanes[at];
      const next = (row: number): number => scan.readNumbers(field.index, row, this.lanes[at]);
      for (let row = next(0); row < end; row = next(row + 1)) {
        if (!scan.fits(row)) continue;
        const cell = bareCell(this.table.texts.glance(scan, row, field.index));
        const marks = amounts.marksShown(cell);
        const line = scan.lineOf(row);
        if (marks.length === 1) [shown, end] = [{ mark: marks[0], cell, line }, row];
        if (marks.length === 2 && !(doubt && doubt.line <= line)) doubt = { cell, line };
        const [start, stop] = [scan.cellStart(row, field.index), scan.cellEnd(row, field.index)];
        // A first digit of 0 would tell, as in 0,125. A cell that is no number says nothing of others in its shape.
        if ((marks.length === 2 || !/[.,．，]/.test(cell)) && shapes.lacks(bytes, start, stop))
          shapes.add(bytes.slice(start, stop), {
            isNegative: false,
            exponent: 0,
            mayStartWithZero: marks.length === 0,
            tag: 0,
          });
      }
    }
    return shown ?? doubt;
  }

  private async search(ahead: Input): Promise<Sighting | undefined> {
    for (;;) {
      const step = await this.table.scanner.next(ahead, (scan) => {
        ahead.advance(scan.cut.byteCount, scan.cut.lineCount);
        return { sighting: this.sight(scan) };
      });
      if (step === undefined || step.sighting?.mark) return step?.sighting;
    }
  }

  /** From each other column that holds only numbers, the cells that have decimals and show their mark. */
  private sightUnread(scan: Scan): Evidence[] {
    const { numbers, layout, texts } = this.table;
    const amounts = new Amounts({ words: {} }, texts);
    const read = new Set(numbers.map(({ field }) => field.index));
    const rows = [...Array(Math.min(scan.cut.rowCount, UNREAD_ROWS)).keys()].filter(
      (row) => !scan.cut.odd[row],
    );
    return layout.header.cells.flatMap((name, index) => {
      const found: Evidence[] = [];
      for (const row of read.has(index) ? [] : rows) {
        const cell = bareCell(texts.glance(scan, row, index));
        if (cell === "" || cell === name || /^\d+$/.test(cell)) continue;
        if (!/\d/.test(cell) || !amounts.isAmount(cell)) return [];
        const [mark, other] = amounts.marksShown(cell);
        if (mark && !other && amounts.parse(cell, mark).exponent < 0)
          found.push({ mark, cell, line: scan.lineOf(row) });
      }
      return found;
    });
  }

  /** The style of a file in which no wanted number shows the mark. */
  private styleWithout(doubt: Sighting, unread: readonly Evidence[]): NumberStyle {
    const { layout, texts } = this.table;
    // A bare 1.5 or 1,2 may be a version or a list, and decides nothing. But 12,50 is too like money to pass over.
    const strong = unread.find(({ cell }) => !/^\d+[.,]\d+$/.test(cell));
    if (strong && unread.every(({ mark }) => mark === strong.mark)) return shownMark(strong);
    if (unread.some(({ mark, cell }) => mark === "comma" && !/^\d+,(?:\d|\d{3,})$/.test(cell)))
      return EITHER_MARK;
    if (EAST_ASIAN.test(texts.encoding.name ?? "")) return givenMark("point");
    return layout.delimiter.text === "," ? assumedPoint(doubt) : EITHER_MARK;
  }
}
