// The one layout that a delimiter suggests, and how many rows bear it out.
import { Amounts } from "../cells/amounts.js";
import { bareCell } from "../cells/spreadsheet.js";
import type { CellTexts, Row } from "../cells/texts.js";
import type { Settings, Wanted } from "../settings.js";
import { firstIndex, hasColumns, repeatsHeader } from "./names.js";
import type { Delimiter, PlacedRow, Sample } from "./sample.js";

/** How a file is laid out. */
export interface Layout {
  readonly delimiter: Delimiter;
  /** The row of names. In a file that has none they are empty, and it takes up no bytes or lines. */
  readonly header: PlacedRow;
  /** How many cells a row has: as many as the header, or one empty cell more or fewer. */
  readonly width: number;
}

/** Two cells, with a line feed for the comma between them, that may be one number: `2,50` or `1,234.50`. */
const SPLIT_NUMBER = /^\D*(?:[\d.]+\n\d\d?|\d{1,3}\n\d{3}(?:\.\d+)?)[\s)]*[^\d\s]{0,5}\s*$/;

export function endsEmpty({ cells }: Row): boolean {
  return cells[cells.length - 1].trim() === "";
}

/** A header for a file that has none: as wide as most rows are. */
function blankHeader(rows: readonly PlacedRow[], declaration: PlacedRow | undefined): PlacedRow {
  const widths = rows.map(({ cells }) => cells.length);
  const count = (width: number): number => widths.filter((other) => other === width).length;
  const [width = 0] = [...new Set(widths)].sort((a, b) => count(b) - count(a));
  return { next: 0, nextLine: 1, ...declaration, cells: Array(width).fill(""), line: rows[0]?.line ?? 1 };
}

export class Candidate implements Layout {
  readonly delimiter: Delimiter;
  /** The titles above the header. */
  readonly above: readonly Row[];
  /** The sample's rows below the header, but for those that repeat it. */
  readonly rows: readonly PlacedRow[];
  readonly width: number;
  /** The wanted columns of numbers that the header has. */
  readonly numbers: readonly { readonly column: Wanted; readonly index: number }[];

  private constructor(
    { delimiter, rows }: Sample,
    readonly header: PlacedRow,
    private readonly texts: CellTexts,
    { columns }: Settings,
  ) {
    this.delimiter = delimiter;
    this.above = rows.filter(({ next }) => next < header.next);
    this.rows = rows.filter((row) => row.next > header.next && !repeatsHeader(row, header));
    this.numbers = columns
      .filter(({ type }) => typeof type !== "string")
      .map((column) => ({ column, index: firstIndex(header, column) }))
      .filter(({ index }) => index >= 0);
    this.width = this.widthOfRows();
  }

  /** `isDeclared` says that the first row is Excel's `sep=` line. */
  static of(
    sample: Sample,
    isDeclared: boolean,
    texts: CellTexts,
    settings: Settings,
  ): Candidate | undefined {
    const { headerLine, columns } = settings;
    const declaration = isDeclared && !headerLine ? sample.rows[0] : undefined;
    const rows = sample.rows.filter((row) => row !== declaration);
    if (headerLine === false) {
      const header = blankHeader(rows, declaration);
      const isWideEnough =
        rows.length === 0 ||
        columns.every(({ optional, position }) => optional || position! <= header.cells.length);
      return isWideEnough ? new Candidate(sample, header, texts, settings) : undefined;
    }
    let found: Candidate | undefined;
    for (const row of sample.first < 0 ? [] : rows) {
      if (!hasColumns(row, columns) || (found && repeatsHeader(row, found.header))) continue;
      if (found && (headerLine || !found.isTitleOf(row))) break;
      found = new Candidate(sample, row, texts, settings);
    }
    return found;
  }

  /** A title may have the wanted names too. It is known by a different header that comes before any row of its own. */
  private isTitleOf(header: PlacedRow): boolean {
    if (this.rows.some((row) => row.next <= header.next && this.isGood(row))) return false;
    // Where no number is wanted by its name, any row may have the names, and only a wider one is a better header.
    return (
      this.numbers.some(({ column }) => !column.position) || header.cells.length > this.header.cells.length
    );
  }

  /** Whether a row is as wide as the rest, and has a number or none wherever one is wanted. */
  isGood({ cells }: Row): boolean {
    return (
      cells.length === this.width &&
      this.numbers.every(({ column, index }) => {
        const cell = bareCell(cells[index] ?? "");
        return cell === "" || column.standsForNull(cell) || new Amounts(column, this.texts).isAmount(cell);
      })
    );
  }

  /** A spare last cell is harmless only if every row has it, and not because each has a number that was split. */
  private widthOfRows(): number {
    const { length } = this.header.cells;
    const ofWidth = (width: number): Row[] => this.rows.filter(({ cells }) => cells.length === width);
    if (ofWidth(length).length > 0) return length;
    const [longer, shorter] = [ofWidth(length + 1), ofWidth(length - 1)];
    if (shorter.length > longer.length) return endsEmpty(this.header) ? length - 1 : length;
    const isSplit = ({ cells }: Row): boolean =>
      this.delimiter.text === "," &&
      this.numbers.some(
        ({ index }) =>
          SPLIT_NUMBER.test(`${cells[index]}\n${cells[index + 1]}`) &&
          this.numbers.every((other) => other.index <= index || cells[other.index + 1].trim() !== ""),
      );
    return longer.some(endsEmpty) && !longer.every(isSplit) ? length + 1 : length;
  }
}
