// The options, checked and copied before any byte is read.
import { checkType } from "@denary/columns/internal";
import { ROUNDING_MODES } from "@denary/core";
import { checkInteger, checkKeys, checkOption, describeTyped } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import type { Time } from "@denary/time";
import { checkEncoding } from "./bytes/encoding.js";
import { checkWords, type Words } from "./cells/amounts.js";
import { patternReader, UNIT_SCALES } from "./cells/time-of-day.js";
import { MAX_COLUMNS } from "./limits.js";
import type { CsvColumn, CsvColumnOptions, CsvOptions } from "./options.js";

/** A column that the caller asks for. */
export interface Wanted
  extends Pick<CsvColumnOptions, "position" | "rounding" | "currency" | "pattern" | "unit"> {
  readonly name: string;
  readonly type: FixedDecimalType | "time" | "text";
  /** The caller's function, for a column of text. */
  readonly convert: ((text: string) => unknown) | undefined;
  /** Undefined if the header is to be spelled like the name. */
  readonly headers: readonly string[] | undefined;
  readonly optional: boolean;
  readonly nullable: boolean;
  readonly standsForNull: (text: string) => boolean;
  readonly currencyHeaders: readonly string[] | undefined;
  readonly words: Words;
}

export interface Settings extends Omit<CsvOptions, "columns"> {
  readonly columns: readonly Wanted[];
}

const OPTIONS = [
  "columns",
  "encoding",
  "delimiter",
  "decimal",
  "headerLine",
  "raggedRows",
  "totalRows",
  "quotedRows",
];
const WORD_LISTS = ["currencySymbols", "negativeMarkers", "positiveMarkers"] as const;
const TEXT_OPTIONS = ["type", "header", "position", "optional", "nullable", "nulls"];
const TIME_OPTIONS = [...TEXT_OPTIONS, "pattern", "unit"];
const NUMBER_OPTIONS = [...TEXT_OPTIONS, "rounding", "currency", "currencyHeader", ...WORD_LISTS];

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
  if (typeof type === "object" && type !== null && "fromUnits" in type)
    return checkType(type as FixedDecimalType);
  if (typeof type === "function") {
    if ((type as typeof Time).MIN?.hour === 0) return "time";
    // Called on a text, these lose digits, ignore it, or throw.
    if (!/^(?:function (?:Number|Date|Boolean)\(|class\b)/.test(`${type}`)) return "text";
  }
  throw new TypeError(
    `column ${name} needs a type from fixedDecimal(), Time, String, or a function of its text; got ${describeTyped(type)}`,
  );
}

function checkCurrency({ currency, currencyHeader }: CsvColumnOptions): Wanted["currency"] {
  if (
    currency === undefined ||
    (currency === false ? currencyHeader === undefined : typeof currency === "string" && currency !== "")
  )
    return currency;
  throw new TypeError(
    `currency must be a code, a sign, or false with no currencyHeader; got ${describeTyped(currency)}`,
  );
}

export function wantedColumn([name, column]: [string, CsvColumn]): Wanted {
  const hasOptions = typeof column === "object" && column !== null && "type" in column;
  const options = (hasOptions ? column : { type: column }) as CsvColumnOptions;
  const type = typeOf(name, options.type);
  checkKeys(options, type === "text" ? TEXT_OPTIONS : type === "time" ? TIME_OPTIONS : NUMBER_OPTIONS);
  const { position, pattern, unit } = options;
  if (pattern !== undefined && unit !== undefined)
    throw new TypeError(`column ${name} takes a pattern or a unit, not both`);
  if (pattern !== undefined) patternReader(pattern);
  const currency = checkCurrency(options);
  const lists = WORD_LISTS.filter((list) => options[list] !== undefined);
  if (lists.length > 0) checkWords(Object.fromEntries(lists.map((list) => [list, options[list]])), currency);
  const convert = options.type as (text: string) => unknown;
  return {
    name,
    type,
    convert: type === "text" && convert.name !== "String" ? convert : undefined,
    headers: texts("header", options.header),
    position: position === undefined ? undefined : checkInteger("position", position, 1, MAX_COLUMNS),
    optional: choice("optional", options.optional, [true, false]) ?? false,
    nullable: choice("nullable", options.nullable, [true, false]) ?? true,
    standsForNull: nullTest(options.nulls),
    rounding: choice("rounding", options.rounding, ROUNDING_MODES),
    currency,
    currencyHeaders: texts("currencyHeader", options.currencyHeader),
    words: Object.fromEntries(lists.map((list) => [list, [...options[list]!]])),
    pattern,
    unit: choice("unit", unit, Object.keys(UNIT_SCALES) as Wanted["unit"][]),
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
  const wanted = Object.entries(columns).map(wantedColumn);
  const named =
    headerLine === false &&
    wanted.find((column) => !(column.position || column.optional) || column.currencyHeaders);
  if (named)
    throw new TypeError(
      `with headerLine: false, column ${named.name} needs a position, and takes no currencyHeader`,
    );
  return {
    columns: wanted,
    encoding: encoding === undefined ? undefined : checkEncoding(encoding),
    delimiter: delimiter === undefined ? undefined : checkDelimiter(delimiter),
    decimal: choice("decimal", options.decimal, ["point", "comma", "either"] as const),
    headerLine:
      headerLine === undefined || headerLine === false
        ? headerLine
        : checkInteger("headerLine", headerLine, 1, 2 ** 31 - 1),
    raggedRows: choice("raggedRows", options.raggedRows, ["refuse", "fit", "skip"] as const),
    totalRows: choice("totalRows", options.totalRows, ["count", "detect", "skip"] as const),
    quotedRows: choice("quotedRows", options.quotedRows, ["refuse", "text"] as const),
  };
}
