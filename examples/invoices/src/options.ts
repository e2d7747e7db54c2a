import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { CsvColumnOptions, CsvOptions } from "@denary/csv";
import { fixedDecimal } from "@denary/fixed-decimal";

/** The text of `--help`. */
export const USAGE = `Usage: pnpm start [file.csv] [--vat 0.175] [--json]

  file.csv  invoice lines with the columns Quantity and UnitPrice (default: a small sample);
            an InvoiceDate column adds net totals by hour of day
  --vat     the VAT rate, as a fraction from 0 to 1 (default: 0.175)
  --json    print the totals as one line of JSON

For columns with other names, or with none:
  --quantity Qty  --price Rate  --date "Order Date"
  --quantity-column 2  --price-column 3  --date-column 1

For a file that can be read in more than one way:
  --encoding shift_jis          the encoding, if it is not Unicode or Windows-1252
  --delimiter ";"               the character between cells; \\t is a tab
  --header-line 3|none          the line of the columns' names
  --decimal point|comma|either  the decimal mark; "either" lets each cell show its own
  --currency GBP                total only the lines in this currency, given as a code or a sign
  --total-rows skip|count       what to do with rows that look like totals
  --ragged-rows skip|fit        what to do with rows that have too few or too many cells

For prices and times in other forms:
  --currency-symbol Euro        another spelling of the currency; it may be repeated
  --negative CR  --positive DR  words in place of a price's sign; they may be repeated
  --time-pattern HHmmss         the form of the times
  --time-unit milliseconds      what the times count since midnight`;

const SAMPLE = fileURLToPath(new URL("../sample.csv", import.meta.url));
const Rate = fixedDecimal({ scale: 18 });

/** What the command line asks for. */
export interface Options {
  file: string;
  vatRate: string;
  json: boolean;
  help: boolean;
  /** What the flags say of the file, and of each column. */
  layout: Omit<CsvOptions, "columns">;
  columns: Record<"quantity" | "price" | "date", Omit<CsvColumnOptions, "type">>;
}

const UNITS = ["seconds", "milliseconds", "microseconds", "nanoseconds"] as const;
const TEXT = { type: "string" } as const;
const TEXTS = { type: "string", multiple: true } as const;

function readVatRate(text: string): string {
  const rate = Rate.tryFrom(text);
  if (!rate || rate.lt(0) || rate.gt(1)) {
    throw new Error(
      `--vat takes a fraction from 0 to 1 with at most 18 decimals (0.2 for 20%), not "${text}"`,
    );
  }
  return rate.toString().replace(/\.?0*$/, "");
}

function readChoice<const Choice>(
  flag: string,
  text: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((candidate) => candidate === text);
  if (text !== undefined && !choice) throw new Error(`${flag} takes ${choices.join(" or ")}, not "${text}"`);
  return choice;
}

function readPlace(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`${flag} takes a number, counted from 1, not "${text}"`);
}

/** Reads the command line, and throws if it makes no sense. */
export function readOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      vat: { type: "string", default: "0.175" },
      json: { type: "boolean", default: false },
      help: { type: "boolean", short: "h", default: false },
      quantity: TEXT,
      price: TEXT,
      date: TEXT,
      "quantity-column": TEXT,
      "price-column": TEXT,
      "date-column": TEXT,
      encoding: TEXT,
      delimiter: TEXT,
      "header-line": TEXT,
      decimal: TEXT,
      currency: TEXT,
      "total-rows": TEXT,
      "ragged-rows": TEXT,
      "currency-symbol": TEXTS,
      negative: TEXTS,
      positive: TEXTS,
      "time-pattern": TEXT,
      "time-unit": TEXT,
    },
  });
  if (positionals.length > 1) throw new Error(`Expected one file, but got ${positionals.join(", ")}`);
  const [quantity, price, date] = (["quantity", "price", "date"] as const).map((name) => ({
    header: values[name],
    position: readPlace(`--${name}-column`, values[`${name}-column`]),
  }));
  const hasHeader = values["header-line"] !== "none";
  if (!hasHeader && !(quantity.position && price.position))
    throw new Error("--header-line none needs --quantity-column and --price-column");
  return {
    file: positionals[0] ?? SAMPLE,
    vatRate: readVatRate(values.vat),
    json: values.json,
    help: values.help,
    layout: {
      encoding: values.encoding,
      delimiter: values.delimiter?.replace("\\t", "\t"),
      headerLine: hasHeader && readPlace("--header-line", values["header-line"]),
      decimal: readChoice("--decimal", values.decimal, ["point", "comma", "either"]),
      totalRows: readChoice("--total-rows", values["total-rows"], ["skip", "count"]) ?? "detect",
      raggedRows: readChoice("--ragged-rows", values["ragged-rows"], ["skip", "fit"]),
    },
    columns: {
      quantity,
      price: {
        ...price,
        currency: values.currency || undefined,
        currencyHeader: hasHeader ? "Currency" : undefined,
        currencySymbols: values["currency-symbol"],
        negativeMarkers: values.negative,
        positiveMarkers: values.positive,
      },
      date: {
        ...date,
        optional: date.header === undefined && date.position === undefined,
        pattern: values["time-pattern"],
        unit: readChoice("--time-unit", values["time-unit"], UNITS),
      },
    },
  };
}
