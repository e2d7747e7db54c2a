import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { fixedDecimal } from "@denary/fixed-decimal";

/** The text of `--help`. */
export const USAGE = `Usage: pnpm start [file.csv] [--vat 0.175] [--json]

  file.csv  invoice lines with the columns Quantity and UnitPrice (default: a small sample);
            an InvoiceDate column adds net totals by hour of day
  --vat     the VAT rate, as a fraction from 0 to 1 (default: 0.175)
  --json    print the totals as one line of JSON

For columns with other names:
  --quantity Qty  --price Rate  --date "Order Date"

For a file that can be read in more than one way:
  --decimal point|comma|either  the decimal mark; "either" lets each cell show its own
  --currency GBP                total only the lines in this currency, given as a code or a sign
  --total-rows skip|count       what to do with rows that look like totals`;

const SAMPLE = fileURLToPath(new URL("../sample.csv", import.meta.url));
const Rate = fixedDecimal({ scale: 18 });

/** What the command line asks for. */
export interface Options {
  file: string;
  vatRate: string;
  json: boolean;
  help: boolean;
  decimal: "point" | "comma" | "either" | undefined;
  currency: string | undefined;
  totalRows: "skip" | "count" | undefined;
  headers: { quantity?: string; price?: string; date?: string };
}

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
  choices: Choice[],
): Choice | undefined {
  const choice = choices.find((candidate) => candidate === text);
  if (text !== undefined && !choice) throw new Error(`${flag} takes ${choices.join(" or ")}, not "${text}"`);
  return choice;
}

/** Reads the command line, and throws if it makes no sense. */
export function readOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      vat: { type: "string", default: "0.175" },
      json: { type: "boolean", default: false },
      decimal: { type: "string" },
      currency: { type: "string" },
      "total-rows": { type: "string" },
      quantity: { type: "string" },
      price: { type: "string" },
      date: { type: "string" },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  if (positionals.length > 1) throw new Error(`Expected one file, but got ${positionals.join(", ")}`);
  return {
    file: positionals[0] ?? SAMPLE,
    vatRate: readVatRate(values.vat),
    json: values.json,
    help: values.help,
    decimal: readChoice("--decimal", values.decimal, ["point", "comma", "either"]),
    currency: values.currency || undefined,
    totalRows: readChoice("--total-rows", values["total-rows"], ["skip", "count"]),
    headers: values,
  };
}
