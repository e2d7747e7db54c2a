import type { RoundingMode } from "@denary/core";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import type { Time } from "@denary/time";

/** What a column's cells hold: a signed fixed type of 32 to 256 bits, `Time`, `String`, or what a function makes of their text. */
export type CsvType =
  | FixedDecimalType
  | typeof Time
  // The second part keeps out `Number`, whose doubles would lose digits.
  | (((text: string) => unknown) & { readonly EPSILON?: never });

/** A column's type, and how to find and read it. */
export interface CsvColumnOptions {
  /** What its cells hold. */
  readonly type: CsvType;
  /** Its name in the file, or all that it may have: its key unless told. Case, spaces and punctuation may differ. */
  readonly header?: string | readonly string[] | undefined;
  /** Its place, counted from 1: in a file with no header, or where its name is missing or repeated. */
  readonly position?: number | undefined;
  /** Whether the file may lack it. Its rows are then null. */
  readonly optional?: boolean | undefined;
  /** Whether a cell may be empty: true unless told. */
  readonly nullable?: boolean | undefined;
  /** Texts that hold no value and stand for null, such as `["NA"]`. A number or a time is read even if it matches. */
  readonly nulls?: readonly string[] | RegExp | undefined;
  /** How to round a number with more places than its type. Without it, such a number is an error. */
  readonly rounding?: RoundingMode | undefined;
  /** A code or a sign, to skip the rows in other currencies, or `false` to refuse money. Unless told, any one currency passes. */
  readonly currency?: string | false | undefined;
  /** The name of a column that holds each number's currency, if the file has it. */
  readonly currencyHeader?: string | readonly string[] | undefined;
  /** Further spellings of the currency, such as `["Euro", "euros"]`. */
  readonly currencySymbols?: readonly string[] | undefined;
  /** Words that stand before or after a negative number in place of a sign, such as `["DR"]`. */
  readonly negativeMarkers?: readonly string[] | undefined;
  /** The same for a positive number, such as `["CR"]`. */
  readonly positiveMarkers?: readonly string[] | undefined;
  /** The form of its times, as in `Time.parse`, such as `"HHmmss"`. A date before the time is passed over. */
  readonly pattern?: string | undefined;
  /** What its times count since midnight, if they are numbers. */
  readonly unit?: "seconds" | "milliseconds" | "microseconds" | "nanoseconds" | undefined;
}

/** A column's type, alone or with options. */
export type CsvColumn = CsvType | CsvColumnOptions;

/** The columns to read, under the names that they have in a batch. */
export type CsvColumns = { readonly [name: string]: CsvColumn };

/** The options of `readCsv`. All but `columns` settle what is otherwise detected. */
export interface CsvOptions<Columns extends CsvColumns = CsvColumns> {
  /** The columns to read. Others are passed over. */
  readonly columns: Columns;
  /** A label of `TextDecoder`. UTF-8, UTF-16 and Windows-1252 are detected. */
  readonly encoding?: string | undefined;
  /** The one character between cells. A comma, semicolon, tab or `|` is detected, as is Excel's `sep=` line. */
  readonly delimiter?: string | undefined;
  /** The decimal mark. With `"either"` each cell must show its own, so `1,234` is refused. */
  readonly decimal?: "point" | "comma" | "either" | undefined;
  /** The line on which the header starts, or `false` if there is none. Whatever stands above it is passed over. */
  readonly headerLine?: number | false | undefined;
  /**
   * A row with too few or too many cells is refused unless told. `"fit"` gives a short row nulls, and drops a long
   * row's extra cells. `"skip"` leaves both out.
   */
  readonly raggedRows?: "refuse" | "fit" | "skip" | undefined;
  /**
   * A row that is labelled as a total, or repeats the sums above it, is `"count"`ed like any other unless told.
   * `"skip"` leaves it out. `"detect"` leaves it out if it does both, and throws if it does only one.
   */
  readonly totalRows?: "count" | "detect" | "skip" | undefined;
  /** Whole rows inside a quoted cell are refused as the work of two stray quotes, unless this is `"text"`. */
  readonly quotedRows?: "refuse" | "text" | undefined;
}
