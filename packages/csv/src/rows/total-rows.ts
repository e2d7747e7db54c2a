import { addCoefficients, type Coefficient, Total } from "@denary/core/internal";
import { decodeText } from "../bytes/encoding.js";
import type { Row } from "../cells/texts.js";
import { located, refusal } from "../errors.js";
import { RECORD, type Scan } from "../scan/scan.js";
import type { ColumnBuilder } from "./column-builder.js";

// Both scanners know how these words start.
const WORD =
  "(?:grand |sub[- ]?|sous-|gesamt|zwischen)?(?:totals?|totaal|totale|totalt|sum|average|summe|summa|gesamt|razem|итого|合計|合计)";
const IS_LABEL = /* @__PURE__ */ new RegExp(`^${WORD} ?:?$`, "i");
const HAS_WORD = /* @__PURE__ */ new RegExp(WORD, "i");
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

  constructor(
    private readonly numbers: readonly ColumnBuilder[],
    private readonly choice: "detect" | "skip",
  ) {
    this.totals = numbers.map(() => new Total());
    this.atStart = this.atSection = { rows: 0, units: numbers.map(() => 0) };
  }

  /** Counts a row as data if nothing about it suggests a total, and returns whether it did. The scanner found no label in it. */
  passes({ bytes, rows }: Scan, row: number, numberCount: number): boolean {
    const at = RECORD * row;
    const texts = rows[at + 3] - numberCount;
    if (texts < this.textsAbove && HAS_WORD.test(decodeText(bytes.subarray(rows[at], rows[at + 1]), false)))
      return false;
    if ((texts <= 1 || texts <= this.textsAbove / 2) && this.mayBeSum(row)) return false;
    this.textsAbove = texts;
    this.rows++;
    return true;
  }

  /** The quick twin of `passes`, for rows that have all their numbers. Returns the first that it leaves to that. */
  passRun(records: Int32Array, start: number, end: number): number {
    const count = this.numbers.length;
    let above = this.textsAbove;
    let row = start;
    for (; row < end; row++) {
      const texts = records[RECORD * row + 3] - count;
      if (texts < above || texts <= 1) break;
      above = texts;
    }
    this.textsAbove = above;
    this.rows += row - start;
    return row;
  }

  /** Whether a row is a total. Throws if in doubt. */
  includes(row: number, { cells, line }: Row, isReadable: boolean): boolean {
    const isNumber = (index: number): boolean =>
      isReadable && this.numbers.some(({ field }) => field.index === index);
    const texts = cells
      .map((cell, index) => (isNumber(index) ? "" : cell.trim()))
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

  endBatch(rowCount: number): void {
    this.addUpTo(rowCount);
    this.added = 0;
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
