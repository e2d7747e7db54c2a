import type { DecimalColumn, TimeColumn } from "@denary/columns";
import { readCsv } from "@denary/csv";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Time } from "@denary/time";

const Euro = fixedDecimal({ scale: 2, name: "EUR" });
const columns = { Net: Euro, Tax: { type: Euro, header: ["VAT"], optional: true }, At: Time, Note: String };

for await (const batch of readCsv(new Uint8Array(), { columns })) {
  const { Net, Tax, At, Note } = batch.columns;
  const typed: [DecimalColumn<2, "EUR">, TimeColumn, (string | null)[]] = [Net.add(Tax), At, Note];
  // @ts-expect-error: another scale
  const rescaled: DecimalColumn<4> = Tax;
  // @ts-expect-error: no such column
  void [typed, rescaled, batch.columns.Gross];
}

for await (const { columns } of readCsv(new Uint8Array(), {
  columns: { Month: { type: (text) => text.slice(0, 7), position: 1 }, IsDebit: (text) => text === "D" },
})) {
  const typed: [(string | null)[], (boolean | null)[]] = [columns.Month, columns.IsDebit];
  // @ts-expect-error: an empty cell is null
  const months: string[] = columns.Month;
  void [typed, months];
}

// @ts-expect-error: a double is no column type
readCsv(new Uint8Array(), { columns: { Net: Number } });
