import type { DecimalColumn, TimeColumn } from "@denary/columns";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import type { CsvColumns } from "./options.js";

/** What a column is read into: a DecimalColumn for a fixed type, an array for `String` or a function, and a TimeColumn for `Time`. */
export type ColumnOf<Column> =
  Column extends FixedDecimalType<infer Scale, infer Name>
    ? DecimalColumn<Scale, Name>
    : Column extends (text: string) => infer Value
      ? (Value | null)[]
      : Column extends { readonly type: infer Type }
        ? ColumnOf<Type>
        : TimeColumn;

/** A row that is in no batch. Titles and blank rows are not listed. */
export interface SkippedRow {
  /** The line on which it starts, counted from 1. */
  readonly line: number;
  /** It repeats the header, is a row of totals, is in another currency than its column asks for, or is ragged. */
  readonly reason: "header" | "total" | "currency" | "ragged";
}

/** Some thousands of rows, in the file's order. A batch owns its memory. */
export interface CsvBatch<Columns extends CsvColumns = CsvColumns> {
  /** The rows of each column that was asked for. */
  readonly columns: { readonly [Name in keyof Columns]: ColumnOf<Columns[Name]> };
  /** The number of rows. It is zero only if all were skipped. */
  readonly length: number;
  /** The rows that were left out among these. */
  readonly skipped: readonly SkippedRow[];
  /** The line of the file on which a row starts, counted from 1. */
  lineOf(row: number): number;
}
