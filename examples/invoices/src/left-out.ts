import type { SkippedRow } from "@denary/csv";

const REASONS = {
  total: "of totals",
  currency: "in another currency",
  header: "repeating the header",
  ragged: "with too few or too many cells",
};

/** Counts the rows that are not in the totals, so that none goes missing without a word. */
export class LeftOut {
  private readonly byReason = new Map<string, { rows: number; firstLine: number }>();

  add({ reason, line }: SkippedRow): void {
    const { rows, firstLine } = this.byReason.get(REASONS[reason]) ?? { rows: 0, firstLine: line };
    this.byReason.set(REASONS[reason], { rows: rows + 1, firstLine });
  }

  /** One sentence for each reason. */
  notes(): string[] {
    return [...this.byReason].map(([reason, { rows, firstLine }]) =>
      rows === 1
        ? `left out a row ${reason} on line ${firstLine}`
        : `left out ${rows} rows ${reason}, the first on line ${firstLine}`,
    );
  }
}
