// TPC-H's first query, the pricing summary, on line items drawn as its specification describes them.
import { DecimalColumn, groupBy, type ResultOptions } from "@denary/columns";
import { type FixedDecimalType, fixedDecimal } from "@denary/fixed-decimal";
import type { DuckDBConnection } from "@duckdb/node-api";
import { draw, type Random } from "../../src/random.js";
import { atLeast, type Contender, type Row, work } from "../../src/suite.js";
import { ROWS } from "./data.js";
import { queryOn } from "./duckdb.js";

const dayOf = (date: string): number => Date.parse(date) / 864e5;
const [FIRST_ORDER, LAST_ORDER, TODAY, CUTOFF] = ["1992-01-01", "1998-08-02", "1995-06-17", "1998-09-02"].map(
  dayOf,
);

const [Day, Cents] = [fixedDecimal({ scale: 0, bits: 32 }), fixedDecimal({ scale: 2 })];
const [Discounted, Charged] = [fixedDecimal({ scale: 4 }), fixedDecimal({ scale: 6 })];
const AMOUNTS = ["quantity", "price", "discount", "tax"] as const;

/** The amounts are in hundredths. */
type Item = Record<(typeof AMOUNTS)[number] | "shipped", number> & { flag: string; status: string };

function drawItem(random: Random): Item {
  const count = random.integer(1, 50);
  const shipped = random.integer(FIRST_ORDER, LAST_ORDER) + random.integer(1, 121);
  const isReceived = shipped + random.integer(1, 30) <= TODAY;
  return {
    quantity: count * 100,
    price: count * random.integer(90_000, 209_899),
    discount: random.integer(0, 10),
    tax: random.integer(0, 8),
    shipped,
    flag: isReceived ? "AR"[random.integer(0, 1)] : "N",
    status: shipped > TODAY ? "O" : "F",
  };
}

const drawItems = (): Item[] => draw(ROWS, 1, drawItem);

type Texts = Iterable<string | null>;
type TextsOf = (texts: string[]) => Texts | Promise<Texts>;
type Items = Record<(typeof AMOUNTS)[number] | "shipped", DecimalColumn> & Record<"flag" | "status", Texts>;

async function dictionaryOf(texts: string[]): Promise<Texts> {
  const { Dictionary, Uint8, Utf8, vectorFromArray } = await import("apache-arrow");
  return vectorFromArray(texts, new Dictionary(new Utf8(), new Uint8()));
}

/** The items are let go on return: each garbage collection would otherwise walk a million objects. */
async function loadColumns(textsOf: TextsOf): Promise<Items> {
  const items = drawItems();
  const columnOf = (name: (typeof AMOUNTS)[number] | "shipped", type: FixedDecimalType): DecimalColumn =>
    DecimalColumn.from(
      type,
      items.map((item) => type.fromUnits(item[name])),
    );
  return {
    ...Object.fromEntries(AMOUNTS.map((name) => [name, columnOf(name, Cents)])),
    shipped: columnOf("shipped", Day),
    flag: await textsOf(items.map((item) => item.flag)),
    status: await textsOf(items.map((item) => item.status)),
  } as Items;
}

/** `results` has the options of the steps that make a column. */
function summarise(
  { quantity, price, discount, tax, shipped, flag, status }: Items,
  results: ResultOptions[],
): unknown[][] {
  const discounted = price.mul(discount.neg(results[0]).add(1, results[1]), results[2]);
  const charged = discounted.mul(tax.add(1, results[0]), results[3]);
  // The condition is one more key, which saves filtering each column.
  const groups = groupBy(flag, status, shipped.lte(CUTOFF));
  const columns = [
    ...[quantity, price, discounted, charged].map((column) => groups.sum(column)),
    ...[quantity, price, discount].map((column) => groups.mean(column, { type: Charged })),
  ];
  return groups.keys
    .flatMap(([flag, status, isShipped], group) =>
      isShipped ? [[flag, status, ...columns.map((column) => column.at(group)), groups.counts[group]]] : [],
    )
    .sort((a, b) => (`${a[0]}${a[1]}` < `${b[0]}${b[1]}` ? -1 : 1));
}

function byColumns(textsOf: TextsOf, hasOut = true): Contender {
  return async () => {
    const items = await loadColumns(textsOf);
    const results = [Cents, Cents, Discounted, Charged].map((type) =>
      hasOut ? { out: DecimalColumn.zeros(type, ROWS) } : { type },
    );
    return work({ operations: ROWS, run: () => summarise(items, results), results: (rows) => rows.flat() });
  };
}

const QUERY = `SELECT flag, status, sum(quantity), sum(price), sum(price * (1 - discount)),
    sum(price * (1 - discount) * (1 + tax)), avg(quantity), avg(price), avg(discount), count(*)
  FROM items WHERE shipped <= DATE '1998-09-02' GROUP BY flag, status ORDER BY flag, status`;

function byDuckDb(keyType: string): Contender {
  async function load(connection: DuckDBConnection): Promise<void> {
    const { DuckDBDateValue, decimalValue } = await import("@duckdb/node-api");
    await connection.run(`CREATE TABLE items (${AMOUNTS.map((name) => `${name} DECIMAL(15, 2)`)},
      shipped DATE, flag ${keyType}, status ${keyType})`);
    const appender = await connection.createAppender("items");
    for (const item of drawItems()) {
      for (const name of AMOUNTS) appender.appendDecimal(decimalValue(BigInt(item[name]), 15, 2));
      appender.appendDate(new DuckDBDateValue(item.shipped));
      appender.appendVarchar(item.flag);
      appender.appendVarchar(item.status);
      appender.endRow();
    }
    appender.closeSync();
  }
  // DuckDB's means are doubles.
  return queryOn(load, QUERY, (rows) =>
    rows.flat().map((cell) => (typeof cell === "number" ? cell.toFixed(6) : cell)),
  );
}

export const tpchRows: Row[] = [
  {
    name: "TPC-H's first query",
    contenders: {
      denary: byColumns(dictionaryOf),
      "denary without out": byColumns(dictionaryOf, false),
      DuckDB: byDuckDb("ENUM ('A', 'F', 'N', 'O', 'R')"),
    },
    targets: [atLeast(1, "DuckDB")],
  },
  {
    name: "TPC-H's first query, keys as strings",
    contenders: { denary: byColumns((texts) => texts), DuckDB: byDuckDb("VARCHAR") },
  },
];
