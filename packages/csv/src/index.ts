export { InexactError, LimitError, OverflowError, ParseError } from "@denary/core";
export type { ColumnOf, CsvBatch, SkippedRow } from "./batch.js";
export type { CsvSource } from "./bytes/source.js";
export type { CsvError } from "./errors.js";
export type { CsvColumn, CsvColumnOptions, CsvColumns, CsvOptions, CsvType } from "./options.js";
export { readCsv } from "./read-csv.js";
