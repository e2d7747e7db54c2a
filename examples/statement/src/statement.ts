import { DecimalColumn, groupBy } from "@denary/columns";
import { type CsvBatch, type CsvSource, readCsv } from "@denary/csv";
import { fixedDecimal } from "@denary/fixed-decimal";

const Amount = fixedDecimal({ scale: 2 });

function monthOf(date: string): string {
  if (!/^\d{4}-\d\d-\d\d/.test(date)) throw new Error(`"${date}" is not a date such as 2026-01-31`);
  return date.slice(0, 7);
}

const columns = {
  Month: { header: "Date", type: monthOf, nullable: false },
  Account: (name: string): string => name.trim().normalize(),
  Debit: Amount,
  Credit: Amount,
  Balance: Amount,
};

type Batch = CsvBatch<typeof columns>;

/** The line in the file of a row of the joined batches. */
function lineOf([batch, ...rest]: Batch[], row: number): number {
  return row < batch.length ? batch.lineOf(row) : lineOf(rest, row - batch.length);
}

/** Throws at the first balance that the lines above it do not give. Some banks print only the last of each day. */
function checkBalances(balance: DecimalColumn<2>, net: DecimalColumn<2>, batches: Batch[]): void {
  const openings = balance.sub(net.cumSum());
  // A null equals nothing, so this is the opening balance that the first printed one implies.
  const [opening = null] = openings.filter(openings.eq(openings));
  const errors = openings.sub(opening);
  const row = errors.abs().gt(0).indexOf(1);
  if (row < 0) return;
  const [printed, error] = [balance.at(row)!, errors.at(row)!];
  throw new Error(
    `line ${lineOf(batches, row)}: the balance is ${printed}, but the lines give ${printed.sub(error)}`,
  );
}

/** For each month and account: those two, and its lines, debits, credits and net. The oldest line must be first. */
export async function closeStatement(source: CsvSource): Promise<unknown[][]> {
  const batches: Batch[] = [];
  for await (const batch of readCsv(source, { columns })) batches.push(batch);
  const parts = batches.map((batch) => batch.columns);
  const [debit, credit, balance] = (["Debit", "Credit", "Balance"] as const).map((name) =>
    DecimalColumn.concat(
      parts.map((part) => part[name]),
      { type: Amount },
    ),
  );

  // Each line leaves one of the two blank, and a blank operand would give a blank result.
  const net = credit.fillNull(0).sub(debit.fillNull(0));
  checkBalances(balance, net, batches);

  const groups = groupBy(
    parts.flatMap((part) => part.Month),
    parts.flatMap((part) => part.Account),
  );
  const totals = [debit, credit, net].map((column) => groups.sum(column));
  return groups.keys.map((keys, group) => [
    ...keys,
    groups.counts[group],
    ...totals.map((total) => total.at(group)),
  ]);
}
