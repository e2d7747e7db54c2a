// Totals by key and of filtered rows, beside DuckDB, and the steps that take a batch of a file to its totals.
import { DecimalColumn, groupBy, TimeColumn } from "@denary/columns";
import { draw } from "../../src/random.js";
import { atLeast, atMost, type Contender, type Row, type Target, work } from "../../src/suite.js";
import { totalByColumn } from "./contenders.js";
import { bytesOf, columnOf, type Data, digest, money, operands, PERIOD, ROWS, wideMoney } from "./data.js";
import { groupsByDuckDb, totalByDuckDb } from "./duckdb.js";

const HOUR = 36e11;
const BATCH_ROWS = 5000;

/** Amounts, and a thousand keys in no order. */
const keyed: Data = { ...money, right: (random) => BigInt(random.integer(0, 999)) };

/** More groups than the kernels have room for. */
const manyKeyed: Data = { ...money, right: (random) => BigInt(random.integer(0, 9_999_999)) };

/** Totals are compared in order of size, since each contender has its own kind and order of keys. */
const inOrder = (totals: bigint[]): bigint[] => totals.sort((a, b) => Number(a - b));

function sumByRow(
  kind: string,
  keysOf: (numbers: number[]) => Promise<Iterable<unknown>> | Iterable<unknown>,
  sqlKey: string,
  ...targets: Target[]
): Row {
  const denary: Contender = async () => {
    const amounts = columnOf(keyed.type, operands(keyed, PERIOD)[0], ROWS);
    const keys = await keysOf(operands(keyed)[1].map(Number));
    return work({
      operations: ROWS,
      run: () => amounts.sumBy(keys),
      results: (sums) => inOrder(Array.from(sums.values(), (sum) => sum.toUnits())),
    });
  };
  const DuckDB = groupsByDuckDb(keyed, sqlKey, inOrder);
  return { name: `money, sumBy 1,000 ${kind}`, contenders: { denary, DuckDB }, targets };
}

/** The groups are found in each pass. */
function groupByRow(name: string, data: Data, aggregate: "sum" | "max"): Row {
  const denary: Contender = () => {
    const amounts = columnOf(data.type, operands(data, PERIOD)[0], ROWS);
    const keys = Int32Array.from(operands(data)[1], Number);
    return work({
      operations: ROWS,
      run: () => (aggregate === "sum" ? groupBy(keys).sum(amounts) : groupBy(keys).max(amounts)),
      results: (column) => inOrder(Array.from(column, (value) => value!.toUnits())),
    });
  };
  return { name, contenders: { denary, DuckDB: groupsByDuckDb(data, INTEGER, inOrder, aggregate) } };
}

// By way of JSON, so that each text is flat, as it would be from a file.
const namesOf = (numbers: number[]): string[] => JSON.parse(JSON.stringify(numbers.map((n) => `shop ${n}`)));
const secondsOf = (numbers: number[]) => TimeColumn.wrap(BigInt64Array.from(numbers, (n) => BigInt(n * 1e9)));
const decimalsOf = (numbers: number[]) => DecimalColumn.wrap(money.type, BigInt64Array.from(numbers, BigInt));

async function vectorOf(numbers: number[], isDictionary: boolean): Promise<Iterable<unknown>> {
  const { Dictionary, Int32, Utf8, vectorFromArray } = await import("apache-arrow");
  return vectorFromArray(
    namesOf(numbers),
    isDictionary ? new Dictionary(new Utf8(), new Int32()) : new Utf8(),
  );
}

const INTEGER = "(b * 100)::INTEGER";
const NAME = `'shop ' || ${INTEGER}`;

const filterRow: Row = {
  name: "money, compare, filter and sum",
  contenders: {
    denary: totalByColumn(money, (rows) => rows.filter(rows.gt("37500.00")).sum()),
    DuckDB: totalByDuckDb(money, "sum(a)", "WHERE a > 37500.00"),
  },
  targets: [atMost(2, "DuckDB")],
};

/** Ten hours of sales, in order. */
function batch(): { amounts: DecimalColumn; nanoseconds: BigInt64Array } {
  const times = draw(BATCH_ROWS, 2, (random) => BigInt(8 * HOUR + random.integer(0, 35_999) * 1e9));
  return {
    amounts: DecimalColumn.wrap(money.type, bytesOf(money.type, draw(BATCH_ROWS, 1, money.left))),
    nanoseconds: BigInt64Array.from(times).sort(),
  };
}

function onBatch<Output>(
  run: (input: ReturnType<typeof batch>) => Output,
  results: (output: Output) => Iterable<unknown>,
): Contender {
  return () => {
    const input = batch();
    return work({ operations: BATCH_ROWS, run: () => run(input), results });
  };
}

function sumByHour(amounts: BigInt64Array, nanoseconds: BigInt64Array): Iterable<bigint> {
  const sums = new Map<number, bigint>();
  for (let row = 0; row < amounts.length; row++) {
    const hour = Math.floor(Number(nanoseconds[row]) / HOUR);
    sums.set(hour, (sums.get(hour) ?? 0n) + amounts[row]);
  }
  return [...sums.values()];
}

function doublesOf(cents: BigInt64Array): Float64Array {
  const doubles = new Float64Array(cents.length);
  for (let row = 0; row < cents.length; row++) doubles[row] = Number(cents[row]) / 100;
  return doubles;
}

const wordsOf = ({ bytes }: DecimalColumn): BigInt64Array => new BigInt64Array(bytes.buffer);
const hashed = ({ buffer }: Float64Array): string[] => digest(new Uint8Array(buffer));

export const groupingRows: Row[] = [
  sumByRow("integers in an Int32Array", (numbers) => Int32Array.from(numbers), INTEGER, atLeast(2, "DuckDB")),
  sumByRow("integers in an array", (numbers) => numbers, INTEGER, atLeast(2, "DuckDB")),
  sumByRow("strings", namesOf, NAME),
  sumByRow("times", secondsOf, `TIME '00:00' + to_seconds(${INTEGER})`),
  sumByRow("decimals", decimalsOf, "b"),
  sumByRow("Arrow texts", (numbers) => vectorOf(numbers, false), NAME),
  sumByRow("Arrow dictionary keys", (numbers) => vectorOf(numbers, true), `(${NAME})::shop`),
  groupByRow("money, groupBy 1,000 integers and max", keyed, "max"),
  groupByRow("money in 128 bits, groupBy 1,000 integers and sum", { ...keyed, type: wideMoney.type }, "sum"),
  groupByRow("money, groupBy 65,000 integers and sum", manyKeyed, "sum"),
  filterRow,
  {
    name: "5,000 rows, wrap times, bucket and sumBy",
    contenders: {
      denary: onBatch(
        ({ amounts, nanoseconds }) => amounts.sumBy(TimeColumn.wrap(nanoseconds).bucket("1h")),
        (sums) => Array.from(sums.values(), (sum) => sum.toUnits()),
      ),
      "bigint loop": onBatch(
        ({ amounts, nanoseconds }) => sumByHour(wordsOf(amounts), nanoseconds),
        (sums) => sums,
      ),
    },
  },
  {
    name: "5,000 rows, toFloat64",
    contenders: {
      denary: onBatch(({ amounts }) => amounts.toFloat64(), hashed),
      "bigint loop": onBatch(({ amounts }) => doublesOf(wordsOf(amounts)), hashed),
    },
  },
];
