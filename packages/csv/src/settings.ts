// The options, checked and copied before any byte is read.
import { checkType } from "@denary/columns/internal";
import { ROUNDING_MODES, type RoundingMode } from "@denary/core";
import { checkInteger, checkKeys, checkOption, describeTyped } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import type { Time } from "@denary/time";
import { checkEncoding } from "./bytes/encoding.js";
import type { CsvColumn, CsvColumnOptions, CsvOptions } from "./options.js";

/** A column that the caller asks for. */
export interface Wanted {
  readonly name: string;
  readonly type: FixedDecimalType | "time" | "text";
  /** Undefined if the header is to be spelled like the name. */
  readonly headers: readonly string[] | undefined;
  readonly optional: boolean;
  readonly nullable: boolean;
  readonly standsForNull: (text: string) => boolean;
  readonly rounding: RoundingMode | undefined;
  readonly currency: string | false | undefined;
  readonly currencyHeaders: readonly string[] | undefined;
}

export interface Settings extends Omit<CsvOptions, "columns"> {
  readonly columns: readonly Wanted[];
}

const OPTIONS = ["columns", "encoding", "delimiter", "decimal", "headerLine", "totalRows", "quotedRows"];
const ANY_COLUMN_OPTIONS = ["type", "header", "optional", "nullable", "nulls"];
const NUMBER_OPTIONS = [...ANY_COLUMN_OPTIONS, "rounding", "currency", "currencyHeader"];

function choice<Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice | undefined {
  return value === undefined ? undefined : checkOption(name, value, choices);
}

function texts(name: string, value: unknown): readonly string[] | undefined {
  if (value === undefined) return undefined;
  const list: unknown[] = [value].flat();
  if (list.length > 0 && list.every((text) => typeof text === "string")) return list;
  throw new TypeError(`${name} must be a string, or a list of some; got ${describeTyped(value)}`);
}

function nullTest(nulls: CsvColumnOptions["nulls"]): Wanted["standsForNull"] {
  if (nulls !== undefined && Symbol.search in Object(nulls))
    return (text) => text.search(nulls as RegExp) >= 0;
  const listed = new Set(Array.isArray(nulls) && nulls.length === 0 ? [] : texts("nulls", nulls));
  return (text) => listed.has(text);
}

function typeOf(name: string, type: unknown): Wanted["type"] {
  if (typeof type === "function" && type.name === "String") return "text";
  if (typeof type === "function" && (type as typeof Time).MIN?.hour === 0) return "time";
  if (typeof type === "object" && type !== null && "fromUnits" in type)
    return checkType(type as FixedDecimalType);
  throw new TypeError(
    `column ${name} needs a type from fixedDecimal(), Time or String; got ${describeTyped(type)}`,
  );
}

function wantedColumn([name, column]: [string, CsvColumn]): Wanted {
  const hasOptions = typeof column === "object" && column !== null && "type" in column;
  const options = (hasOptions ? column : { type: column }) as CsvColumnOptions;
  const type = typeOf(name, options.type);
  checkKeys(options, typeof type === "string" ? ANY_COLUMN_OPTIONS : NUMBER_OPTIONS);
  const { currency, currencyHeader } = options;
  if (
    currency === false
      ? currencyHeader !== undefined
      : currency !== undefined && (typeof currency !== "string" || currency === "")
  )
    throw new TypeError(
      `currency must be a code, a sign, or false with no currencyHeader; got ${describeTyped(currency)}`,
    );
  return {
    name,
    type,
    headers: texts("header", options.header),
    optional: choice("optional", options.optional, [true, false]) ?? false,
    nullable: choice("nullable", options.nullable, [true, false]) ?? true,
    standsForNull: nullTest(options.nulls),
    rounding: choice("rounding", options.rounding, ROUNDING_MODES),
    currency,
    currencyHeaders: texts("currencyHeader", currencyHeader),
  };
}

function checkDelimiter(delimiter: unknown): string {
  if (typeof delimiter === "string" && /^[^"\r\n\0\p{Cs}]$/u.test(delimiter)) return delimiter;
  throw new TypeError(
    `delimiter must be one character, and no quote or line end; got ${describeTyped(delimiter)}`,
  );
}

export function settingsOf(options: CsvOptions): Settings {
  checkKeys(options, OPTIONS);
  const { columns, encoding, delimiter, headerLine } = options;
  if (
    typeof columns !== "object" ||
    columns === null ||
    Array.isArray(columns) ||
    Object.keys(columns).length === 0
  )
    throw new TypeError(
      `columns must give the type of each column to read, as in { Price: Money }; got ${describeTyped(columns)}`,
    );
  return {
    columns: Object.entries(columns).map(wantedColumn),
    encoding: encoding === undefined ? undefined : checkEncoding(encoding),
    delimiter: delimiter === undefined ? undefined : checkDelimiter(delimiter),
    decimal: choice("decimal", options.decimal, ["point", "comma", "either"] as const),
    headerLine: headerLine === undefined ? undefined : checkInteger("headerLine", headerLine, 1, 2 ** 31 - 1),
    totalRows: choice("totalRows", options.totalRows, ["count", "detect", "skip"] as const),
    quotedRows: choice("quotedRows", options.quotedRows, ["refuse", "text"] as const),
  };
}
