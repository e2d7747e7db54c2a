import { decimalText } from "../src/decimal-text.js";
import { draw } from "../src/random.js";
import { atLeast, type Row, type Suite, type Work, work } from "../src/suite.js";
import { convertCurrencies } from "./jobs/currencies.js";
import { totalInvoices } from "./jobs/invoices.js";
import { floats, LEDGERS, type Ledger } from "./jobs/ledgers.js";
import { scheduleLoans } from "./jobs/loans.js";
import { HAS_REAL_DATA } from "./jobs/real-data.js";

function sortAmounts({ money, cmp, sort, print }: Ledger): Work {
  const amounts = draw(100_000, 1, (random) => money(decimalText(random.digits(3, 9), 2)));
  return work({
    operations: amounts.length,
    run: () => (sort ? sort(amounts) : amounts.toSorted(cmp)),
    results: (sorted) => sorted.map((amount) => print(amount)),
  });
}

function row(name: string, job: (ledger: Ledger) => Work, note?: string): Row {
  const ledgers = Object.entries({ ...LEDGERS, floats });
  return {
    name,
    note,
    contenders: Object.fromEntries(
      ledgers.map(([library, load]) => [library, async () => job(await load())]),
    ),
    references: ["floats"],
    unchecked: ["floats"],
    targets: ["denary Decimal", "denary FixedDecimal"].flatMap((subject) => [
      atLeast(3, undefined, { subject }),
      atLeast(10, "decimal.js", { subject }),
    ]),
  };
}

const dataNote = HAS_REAL_DATA ? undefined : "generated data";

export default {
  rows: [
    row("invoice lines in memory", totalInvoices, dataNote),
    row("currency conversion", convertCurrencies, dataNote),
    row("loan schedule", scheduleLoans),
    row("sort 100,000", sortAmounts, "Denary uses toSortedDecimals; no peer has a sort of its own"),
    row("sort 100,000 with a comparator", ({ sort, ...others }) => sortAmounts(others)),
  ],
} satisfies Suite;
