import type { CsvError } from "@denary/csv";

/** The flag that settles each kind of fault. The reader's own advice names its options, which are no use here. */
const ADVICE: Record<string, string> = {
  ambiguousSeparator: "pass --decimal point or --decimal comma",
  mixedSeparators: "correct one, or pass --decimal either to read each cell by itself",
  mixedCurrencies: "pass --currency with one of them to total its lines",
  missingColumn: "name yours with --quantity, --price or --date",
  totalRow: "pass --total-rows skip to leave such rows out, or --total-rows count if they are not totals",
};

/** An error as this program's user should see it. */
export function explain(error: Error | CsvError): string {
  if (!("summary" in error)) return error.message;
  const { line, code, option, summary } = error;
  if (code === "rowAboveHeader") return `line ${line}: an invoice line stands above the header`;
  return option && code in ADVICE ? `${summary}: ${ADVICE[code]}` : summary;
}
