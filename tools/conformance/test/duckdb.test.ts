import { DecimalColumn, groupBy } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";
import { describeVectors, edgeIntegers, integerIn, readEcbRates, sample } from "@denary/harness";
import { DuckDBInstance, decimalValue } from "@duckdb/node-api";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const instance = await DuckDBInstance.create(":memory:", {
  threads: "1",
  autoinstall_known_extensions: "false",
  autoload_known_extensions: "false",
});
const connection = await instance.connect();
afterAll(() => {
  connection.closeSync();
  instance.closeSync();
});

async function columnsOf(sql) {
  return (await connection.runAndReadAll(sql)).getColumns();
}

async function createTable(name, columns, rows) {
  await connection.run(`CREATE OR REPLACE TABLE ${name} (${columns})`);
  const appender = await connection.createAppender(name);
  for (const row of rows) {
    for (const value of row) value === null ? appender.appendNull() : appender.appendValue(value);
    appender.endRow();
  }
  appender.closeSync();
}

/** Compares a column with DuckDB's own text of an expression. */
async function expectRows(column, expression, table) {
  const [texts] = await columnsOf(`SELECT (${expression})::VARCHAR FROM ${table} ORDER BY rowid`);
  const actual = column.toStrings();
  expect(actual.length).toBe(texts.length);
  expect(
    actual.flatMap((text, row) => (text === texts[row] ? [] : [[row, text, texts[row]]])).slice(0, 5),
  ).toEqual([]);
}

describeVectors("DuckDB on the ECB's rates", (folder) => {
  const { rates } = readEcbRates(folder);
  const currencies = [...rates].flatMap(([currency, texts]) => texts.map(() => currency));
  const texts = [...rates.values()].flat();
  const dollars = [...rates.keys()].flatMap(() => rates.get("USD"));

  // Each side parses the bank's text itself.
  beforeAll(async () => {
    const rows = texts.map((text, row) => [currencies[row], text, dollars[row]]);
    await createTable("texts", "currency VARCHAR, rate VARCHAR, dollar VARCHAR", rows);
    await connection.run(
      "CREATE TABLE rates AS SELECT currency, rate::DECIMAL(18, 6) rate, dollar::DECIMAL(9, 4) dollar FROM texts ORDER BY rowid",
    );
  }, 60_000);

  describe.each([64, 128, 256])("at %i bits", (bits) => {
    const ofScale = (scale) => fixedDecimal({ scale, bits });
    const rate = DecimalColumn.from(ofScale(6), texts);
    const dollar = DecimalColumn.from(fixedDecimal({ scale: 4, bits: 32 }), dollars);

    it("agrees on totals", async () => {
      const ours = [rate.length - rate.nullCount, rate.sum(), rate.min(), rate.max(), rate.dot(dollar)];
      const theirs = await columnsOf(
        "SELECT count(rate), sum(rate), min(rate), max(rate), sum(rate * dollar) FROM rates",
      );
      expect(ours[0]).toBeGreaterThan(200_000);
      expect(ours.map(String)).toEqual(theirs.map(String));
    });

    it("agrees on each currency's total", async () => {
      const [keys, totals] = await columnsOf(
        "SELECT currency, sum(rate)::VARCHAR FROM rates GROUP BY currency",
      );
      expect(new Map([...rate.sumBy(currencies)].map(([key, total]) => [key, String(total)]))).toEqual(
        new Map(keys.map((key, row) => [key, totals[row]])),
      );
    });

    it("agrees on exact products", () =>
      expectRows(rate.mul(dollar, { type: ofScale(10) }), "rate * dollar", "rates"));

    it("agrees on rounded products, half away from zero", async () => {
      const options = { type: ofScale(2), rounding: "halfExpand" };
      await expectRows(rate.mul(dollar, options), "round(rate * dollar, 2)", "rates");
      const negative = rate.mul("-12.5", options);
      await expectRows(negative, "round(rate * -12.5, 2)", "rates");
      // The data holds ties that tell the two modes apart.
      expect(
        rate
          .mul("-12.5", { type: ofScale(2) })
          .eq(negative)
          .filter(Boolean).length,
      ).toBeLessThan(rate.length - rate.nullCount);
    });
  });
});

// DuckDB stores these precisions in 16, 32, 64 and 128 bits. It has no decimal of 256.
describe.each([
  [4, 32],
  [9, 32],
  [18, 64],
  [38, 128],
])("DuckDB's decimals of %i digits, in a column of %i bits", (digits, bits) => {
  const range = { min: 1n - 10n ** BigInt(digits), max: 10n ** BigInt(digits) - 1n };
  const units = [...edgeIntegers(range), null, ...sample(integerIn(range), 2500), null];

  it.each([0, 2, digits - 1])("survive the trip there and back at scale %i", async (scale) => {
    const type = fixedDecimal({ scale, bits });
    const column = DecimalColumn.from(
      type,
      units.map((each) => (each === null ? null : type.fromUnits(each))),
    );
    const rows = Array.from(column, (value) => [value && decimalValue(value.toUnits(), digits, scale)]);
    await createTable("trip", `x DECIMAL(${digits}, ${scale})`, rows);
    await expectRows(column, "x", "trip");

    const [values] = await columnsOf("SELECT x FROM trip ORDER BY rowid");
    const back = DecimalColumn.from(
      type,
      values.map((each) => each && { coefficient: each.value, exponent: -each.scale }),
    );
    expect(Array.from(back, (value) => value?.toUnits() ?? null)).toEqual(units);
  });
});

describe.each([
  [9, 32],
  [18, 64],
  [30, 128],
])("a ledger of %i digits, in columns of %i bits", (digits, bits) => {
  const range = { min: 1n - 10n ** BigInt(digits), max: 10n ** BigInt(digits) - 1n };
  const [type, Total] = [bits, 128].map((width) => fixedDecimal({ scale: 2, bits: width }));
  const units = sample(integerIn(range), 5000).map((each, row) => (row % 5 === 0 ? null : each));
  const amount = DecimalColumn.from(
    type,
    units.map((each) => (each === null ? null : type.fromUnits(each))),
  );
  const shuffled = amount.take(units.map((_, row) => (row * 3) % 4999));
  // The last rows make groups of one, of which some are null.
  const months = units.map((_, row) => (row > 4980 ? row : row % 12));
  const accounts = units.map((_, row) => [null, "cash", "bank"][(row >> 3) % 3]);

  beforeAll(async () => {
    const cell = (value) => value && decimalValue(value.toUnits(), digits, 2);
    const rows = months.map((month, row) => [
      month,
      accounts[row],
      cell(amount.at(row)),
      cell(shuffled.at(row)),
    ]);
    await createTable(
      "ledger",
      `month INTEGER, account VARCHAR, x DECIMAL(${digits}, 2), y DECIMAL(${digits}, 2)`,
      rows,
    );
  });

  it("agrees on fillNull", async () => {
    await expectRows(amount.fillNull("-1.5"), "coalesce(x, -1.5)", "ledger");
    await expectRows(amount.fillNull(shuffled), "coalesce(x, y)", "ledger");
  });

  it("agrees on cumSum", () =>
    expectRows(
      amount.cumSum({ type: Total }),
      "if(x IS NULL, NULL, sum(x) OVER (ORDER BY rowid))",
      "ledger",
    ));

  it("agrees on concat", async () => {
    await connection.run(
      "CREATE OR REPLACE TABLE joined AS SELECT x FROM ledger WHERE rowid > 2 UNION ALL SELECT y FROM ledger",
    );
    await expectRows(DecimalColumn.concat([amount.slice(3), shuffled]), "x", "joined");
  });

  it("agrees on groupBy", async () => {
    // DuckDB's own mean is a double, so this one divides the units as integers.
    await connection.run(`CREATE OR REPLACE TABLE groups AS SELECT month, account, count(*) AS count,
      coalesce(sum(x), 0) AS sum, min(x) AS min, max(x) AS max, first(x ORDER BY rowid) AS first,
      last(x ORDER BY rowid) AS last, ((sum(x) * 100)::HUGEINT // count(x))::DECIMAL(36, 0) * 0.01 AS mean
      FROM ledger GROUP BY month, account ORDER BY min(rowid)`);
    const groups = groupBy(months, accounts);
    expect([
      groups.keys.map(([month]) => month),
      groups.keys.map(([, account]) => account),
      groups.counts,
    ]).toEqual(await columnsOf("SELECT month, account, count::INTEGER FROM groups ORDER BY rowid"));
    await expectRows(groups.sum(amount, { type: Total }), "sum", "groups");
    await expectRows(groups.mean(amount, "trunc"), "mean", "groups");
    for (const name of ["min", "max", "first", "last"])
      await expectRows(groups[name](amount), name, "groups");
  });
});
