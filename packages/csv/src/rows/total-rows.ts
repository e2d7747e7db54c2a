import { addCoefficients, type Coefficient, Total } from "@denary/core/internal";
import type { Row } from "../cells/texts.js";
import type { NumberColumn } from "../columns/number-column.js";
import { located, refusal } from "../errors.js";
import type { Scan } from "../scan/scan.js";
import { sieveOf } from "../scan/sieve.js";
import type { Table } from "./table.js";

const PREFIXES = ["grand ", "sub", "sub-", "sub ", "sous-", "gesamt", "zwischen"];
const LABELS = "total totals totaal totale totalt sum average summe summa gesamt razem итого 合計 合计".split(
  " ",
);
const WORD = `(?:${PREFIXES.join("|")})?(?:${LABELS.join("|")})`;
const IS_LABEL = /* @__PURE__ */ new RegExp(`^${WORD} ?:?$`, "i");
const HAS_LABEL = /* @__PURE__ */ new RegExp(`(?:^| )${WORD}(?:$|[ :])`, "i");

/** More rows than this are worth a call to the kernel that sums a column. */
const KERNEL_ROWS = 256;

/** What a spreadsheet's SUM would show under each column of numbers, at some row. */
interface Sums {
  readonly rows: number;
  readonly units: readonly Coefficient[];
}

/** Tells the rows that sum up others from data, since counting one would inflate any total. */
export class TotalRows {
  /** How many cells the row above has filled, besides its numbers. */
  private textsAbove = 0;
  private rows = 0;
  private readonly totals: Total[];
  /** The rows of this batch that are in the totals. They are added only when they are needed. */
  private added = 0;
  private readonly atStart: Sums;
  private atSection: Sums;

  private readonly numbers: readonly NumberColumn[];
  private readonly numberIndexes: ReadonlySet<number>;
  private readonly textIndexes: readonly number[];
  private readonly sieve: Uint8Array;

  constructor(
    private readonly table: Table,
    private readonly choice: "detect" | "skip",
  ) {
    const { numbers, layout } = table;
    this.numbers = numbers;
    this.numberIndexes = new Set(numbers.map(({ field }) => field.index));
    this.textIndexes = [...layout.header.cells.keys()].filter((index) => !this.numberIndexes.has(index));
    this.sieve = sieveOf([...PREFIXES, ...LABELS], this.textIndexes, layout.width);
    this.totals = numbers.map(() => new Total());
    this.atStart = this.atSection = { rows: 0, units: numbers.map(() => 0) };
  }

  /** Counts rows that are not odd as data from `start` on. It returns the first that may be a total, or `end`. */
  pass(scan: Scan, start: number, end: number): number {
    const counts = scan.words;
    for (let first = start; ; ) {
      const row = scan.countFilled(first, end, Math.max(this.textsAbove, 2), this.sieve);
      if (row > first) this.textsAbove = counts[row - 1];
      this.rows += row - first;
      if (row === end) return row;
      const texts = Math.max(counts[row], ~counts[row]);
      if (counts[row] < 0 && this.textIndexes.some((index) => IS_LABEL.test(this.textAt(scan, row, index))))
        return row;
      if (texts < this.textsAbove && HAS_LABEL.test(this.firstText(scan, row))) return row;
      if ((texts <= 1 || texts <= this.textsAbove / 2) && this.mayBeSum(row)) return row;
      this.textsAbove = texts;
      this.rows++;
      first = row + 1;
    }
  }

  /** Whether a row is a total. Throws if in doubt. */
  includes(row: number, { cells, line }: Row, isReadable: boolean): boolean {
    const texts = cells
      .map((cell, index) => (isReadable && this.numberIndexes.has(index) ? "" : cell.trim()))
      .filter((text) => text !== "");
    const hasGaps = texts.length < this.textsAbove;
    const hasLabel = texts.some((text) => IS_LABEL.test(text)) || (hasGaps && HAS_LABEL.test(texts[0] ?? ""));
    const isSum =
      isReadable &&
      (hasLabel || texts.length <= 1 || texts.length <= this.textsAbove / 2) &&
      [this.atStart, this.atSection].some((since) =>
        this.repeatsSums(row, since, hasGaps, hasLabel || texts.length === 0),
      );

    if (!hasLabel && !isSum) {
      this.textsAbove = texts.length;
      this.rows++;
      return false;
    }
    this.addUpTo(row);
    this.atSection = { rows: this.rows, units: this.totals.map((total) => total.result()) };
    if ((hasLabel && isSum) || this.choice === "skip") return true;
    const reason = `this may be a row of totals, as it ${hasLabel ? "is labelled so" : "sums the lines above"}`;
    const remedy =
      'pass totalRows: "skip" to leave such rows out, or totalRows: "count" if they are not totals';
    throw located(refusal("totalRow", reason, { option: "totalRows", remedy }), line);
  }

  end(rowCount: number): void {
    this.addUpTo(rowCount);
    this.added = 0;
  }

  private textAt(scan: Scan, row: number, index: number): string {
    return this.table.texts.glance(scan, row, index).trim();
  }

  private firstText(scan: Scan, row: number): string {
    for (const index of this.textIndexes) {
      const text = this.textAt(scan, row, index);
      if (text !== "") return text;
    }
    return "";
  }

  private addUpTo(end: number): void {
    for (let index = 0; index < this.numbers.length; index++) {
      const [column, total] = [this.numbers[index], this.totals[index]];
      if (end - this.added > KERNEL_ROWS) total.add(column.sumOf(this.added, end));
      else for (let row = this.added; row < end; row++) total.add(column.unitsAt(row));
    }
    this.added = end;
  }

  private agrees(row: number, index: number, since: Sums): boolean {
    return (
      addCoefficients(since.units[index], this.numbers[index].unitsAt(row)) === this.totals[index].result()
    );
  }

  private mayBeSum(row: number): boolean {
    this.addUpTo(row);
    return (
      this.numbers.length > 0 && (this.agrees(row, 0, this.atStart) || this.agrees(row, 0, this.atSection))
    );
  }

  /** Whether a row equals the sums `since` some row: in the first column of numbers, and in all of them if it has no gaps. */
  private repeatsSums(row: number, since: Sums, hasGaps: boolean, isBare: boolean): boolean {
    const count = this.rows - since.rows;
    if (count === 0 || !this.mayBeSum(row) || !this.agrees(row, 0, since)) return false;
    const others = this.numbers.slice(1);
    const allAgree =
      others.length > 0 &&
      others.every((column, index) => column.unitsAt(row) !== 0 && this.agrees(row, index + 1, since));
    return count === 1 ? hasGaps && isBare && allAgree : hasGaps || allAgree;
  }
}
