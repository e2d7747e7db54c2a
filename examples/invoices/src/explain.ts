import type { CsvError } from "@denary/csv";

/** The flag for each of the reader's options, or for one kind of fault. Its own advice is no use here. */
const ADVICE: Record<string, string> = {
  "ambiguousSeparator decimal": "pass --decimal point or --decimal comma",
  "mixedSeparators decimal": "correct one, or pass --decimal either to read each cell by itself",
  "mixedCurrencies currency": "pass --currency with one of them to total its lines",
  "missingColumn headerLine":
    "if the file has no header, pass --header-line none, --quantity-column and --price-column",
  header: "name yours with --quantity, --price or --date",
  position: "give its place with --quantity-column, --price-column or --date-column",
  encoding: "pass --encoding with the one that it has, such as shift_jis",
  delimiter: "pass --delimiter with the one that it has",
  raggedRows: "correct it, or pass --ragged-rows skip or --ragged-rows fit",
  totalRows: "pass --total-rows skip to leave such rows out, or --total-rows count if they are not totals",
  currencySymbols: "if a price has the currency there, pass it as --currency-symbol",
  negativeMarkers: "if a price has its sign there, pass it as --negative or --positive",
  pattern: "pass --time-pattern with its form, such as HHmmss",
};

/** An error as this program's user should see it. */
export function explain(error: Error | CsvError): string {
  if (!("summary" in error)) return error.message;
  const { line, code, option = "", summary } = error;
  const advice = ADVICE[`${code} ${option}`] ?? ADVICE[option];
  if (code === "rowAboveHeader") return `line ${line}: an invoice line stands above the header`;
  return advice ? `${summary}: ${advice}` : summary;
}
