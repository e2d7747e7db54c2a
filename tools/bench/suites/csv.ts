// The reader on amounts as statements spell them, and beside columns of text. Times are per row.
import { type CsvColumnOptions, type CsvColumns, readCsv } from "@denary/csv";
import { fixedDecimal } from "@denary/fixed-decimal";
import { draw } from "../src/random.js";
import { atMost, type Contender, type Row, type Suite, work } from "../src/suite.js";

const ROWS = 200_000;
const Amount = fixedDecimal({ scale: 2 });

/** An amount's sign, and its digits with and without groups. */
interface Parts {
  minus: string;
  bare: string;
  grouped: string;
}

/** How a statement is written and read. */
interface Habits {
  spell?(parts: Parts): string;
  line?(cells: string[], isHeader: boolean): string;
  options?: Omit<CsvColumnOptions, "type">;
  others?: CsvColumns;
}

function partsOf(cents: bigint): Parts {
  const bare = Amount.fromUnits(cents < 0 ? -cents : cents).toString();
  return { minus: cents < 0 ? "-" : "", bare, grouped: bare.replace(/\B(?=(\d{3})+\.)/g, ",") };
}

function row(name: string, habits: Habits): Row {
  const {
    spell = ({ minus, bare }) => minus + bare,
    line = (cells) => cells.join(),
    options,
    others,
  } = habits;
  const denary: Contender = () => {
    const entries = draw(ROWS, 1, (random) => ({
      cents: random.digits(2, 8),
      payee: random.integer(1, 1000),
    }));
    const lines = entries.map(({ cents, payee }, index) =>
      line([`${index}`, `Payee ${payee}`, spell(partsOf(cents))], false),
    );
    const file = Buffer.from([line(["No", "Payee", "Net"], true), ...lines].join("\n"));
    const expected = Amount.fromUnits(entries.reduce((sum, { cents }) => sum + cents, 0n));
    return work({
      operations: ROWS,
      async run() {
        const nets = [];
        for await (const batch of readCsv(file, {
          columns: { Net: { type: Amount, ...options }, ...others },
        }))
          nets.push(batch.columns.Net);
        return nets;
      },
      results(nets) {
        const total = nets.reduce((sum, net) => sum.add(net.sum()), Amount.ZERO);
        if (!total.eq(expected)) throw new Error(`the total is ${total}, and not ${expected}`);
        return [total];
      },
    });
  };
  const isBase = Object.keys(habits).length === 0;
  return { name, contenders: { denary }, targets: isBase ? [] : [atMost(3, "denary", { row: "1234.50" })] };
}

const swapMarks = (text: string): string => text.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));

export default {
  rows: [
    row("1234.50", {}),
    row("+1234.50", { spell: ({ minus, bare }) => (minus || "+") + bare }),
    row("(1234.50)", { spell: ({ minus, bare }) => (minus ? `(${bare})` : bare) }),
    row("$1234.50", { spell: ({ minus, bare }) => `${minus}$${bare}` }),
    row('"1,234.50"', { spell: ({ minus, grouped }) => `"${minus}${grouped}"` }),
    row("-1.234,50 €", {
      spell: ({ minus, grouped }) => `${minus}${swapMarks(grouped)}\u00a0€`,
      line: (cells) => cells.join(";"),
    }),
    row("1234.50 CR", {
      spell: ({ minus, bare }) => `${bare} ${minus ? "DR" : "CR"}`,
      options: { negativeMarkers: ["DR"], positiveMarkers: ["CR"] },
    }),
    row("all in quotes", { line: (cells) => `"${cells.join('","')}"` }),
    row("a spare cell", { line: (cells, isHeader) => cells.join() + (isHeader ? "" : ",") }),
    row("with a text", { others: { Payee: String } }),
    row("with a function", { others: { Payee: (text) => text.toUpperCase() } }),
  ],
} satisfies Suite;
