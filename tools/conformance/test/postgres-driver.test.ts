import { createReadStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import { decimalParts, describeVectors, integerIn, sample, unitsText } from "@denary/harness";
import { Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";
import { sqlParams } from "@denary/sql";
import { type PgTypesOptions, pgTypes } from "@denary/sql/pg";
import { Duration, Time } from "@denary/time";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { describe, expect, it } from "vitest";
import { describePostgres } from "../src/postgres-suite.js";

const Money = fixedDecimal({ scale: 2 });
const Wei = fixedDecimal({ scale: 18, bits: 256 });
const DECIMALS = [
  ...sample(decimalParts(), 1000),
  ...sample(decimalParts(1000, 1000), 100),
  { coefficient: 1n - 10n ** 147_455n, exponent: -16_383 },
]
  .map(({ coefficient, exponent }) => unitsText(coefficient, Math.abs(exponent)))
  .concat("NaN", "Infinity", "-Infinity")
  .map((text) => Decimal.from(text));
const TIMES = sample(integerIn({ min: 0n, max: 86_399_999_999n }), 500).map((microseconds) =>
  Time.fromNanoseconds(microseconds * 1000n),
);

describePostgres("pgTypes on a server", (session) => {
  async function select(expression: string, values: unknown[] = [], options?: PgTypesOptions, more = {}) {
    const types = options && pgTypes(options);
    const query = { text: `select ${expression}`, values, types, rowMode: "array", ...more };
    const { rows } = await session.client.query(query);
    return rows.flatMap((row) => Object.values(row));
  }

  it.each([
    ["numeric", DECIMALS],
    ["time", TIMES],
  ])("round-trips %s, as rows and as an array", async (type, list) => {
    const values = [...list, null];
    expect(await select(`unnest($1::${type}[])`, sqlParams([values]))).toEqual(values);
    expect(await select(`$1::${type}[]`, [values])).toEqual([values]);
  });

  it("reads nested, empty and shifted arrays", async () => {
    expect(await select("'[0:1][-2:-2]={{1.50},{NULL}}'::numeric[], '{}'::time[], null::time[]")).toEqual([
      [[Decimal.from("1.50")], [null]],
      [],
      null,
    ]);
  });

  it("gives the types that the options name, or fails", async () => {
    const options = { decimal: Money, time: Duration, bigint: true };
    const columns = "1.5, array[2.25], time '24:00', array[time '1:00'], $1::int8, array[$1::int8, null]";
    const least = -(2n ** 63n);
    expect(await select(columns, [least], options)).toEqual([
      Money.from("1.50"),
      [Money.from("2.25")],
      Duration.from("24h"),
      [Duration.from("1h")],
      least,
      [least, null],
    ]);
    await expect(select("1.005", [], options)).rejects.toMatchObject({ name: "InexactError" });
    await expect(select("time '24:00'")).rejects.toThrow(/24:00:00.*time: Duration/);
    await expect(select("array[time '24:00']")).rejects.toThrow(/24:00:00/);
    expect(await select("1::int8")).toEqual(["1"]);
  });

  it("works in a Pool, beside parsers of the user's own and a client without it", async () => {
    const { BOOL, INT2 } = pg.types.builtins;
    const pool = new pg.Pool({ ...session.server.config, types: pgTypes() });
    const plain = new pg.Client(session.server.config);
    const original = pg.types.getTypeParser(BOOL);
    pg.types.setTypeParser(BOOL, (text) => `global ${text}`);
    plain.setTypeParser(INT2, (text) => `client ${text}`);
    try {
      await plain.connect();
      const text = "select 1.50 as a, true as b, 2::int2 as c";
      const a = Decimal.from("1.50");
      expect((await pool.query(text)).rows).toEqual([{ a, b: "global t", c: 2 }]);
      expect((await plain.query(text)).rows).toEqual([{ a: "1.50", b: "global t", c: "client 2" }]);
      const { rows } = await plain.query({ text, types: pgTypes({ fallback: plain }) });
      expect(rows).toEqual([{ a, b: "global t", c: "client 2" }]);
    } finally {
      pg.types.setTypeParser(BOOL, original);
      await Promise.all([pool.end(), plain.end()]);
    }
  });

  it.each([undefined, "array"])("is right or fails in binary mode, with rowMode %s", async (rowMode) => {
    const integers = sample(integerIn({ min: -(2n ** 63n), max: 2n ** 63n - 1n }), 100);
    const cases = { numeric: DECIMALS.slice(0, 100), time: TIMES.slice(0, 100), int8: integers };
    const read = (type: string, value: unknown) =>
      select(`$1::${type}`, [value], { bigint: true }, { binary: true, rowMode });
    for (const [type, values] of Object.entries(cases)) {
      const outcomes = new Set<string>();
      for (const value of values) {
        const outcome = await read(type, value).catch((error: Error) => error);
        if (outcome instanceof Error) expect(outcome.message).toMatch(/pg has damaged/);
        else expect(outcome).toEqual([value]);
        outcomes.add(outcome.constructor.name);
      }
      expect(outcomes).toEqual(new Set(["Array", "ParseError"]));
    }
    expect(await read("int8[]", [[1n], [2n]])).toEqual([[[1n], [2n]]]);
  });

  describe("a bare parameter", () => {
    it.each([
      [Decimal.from("-1.50"), "numeric", "-1.50"],
      [Decimal.from("1.0e-120"), "numeric", unitsText(10n, 121)],
      [Decimal.from("9007199254740993"), "int8", "9007199254740993"],
      [Money.MIN, "numeric", "-92233720368547758.08"],
      [Wei.EPSILON, "numeric", "0.000000000000000001"],
      [Decimal96.MAX, "numeric", "79228162514264337593543950335"],
      [Decimal32.from("1.10"), "numeric", "1.10"],
      [Decimal64.from(-1).div(0), "numeric", "-Infinity"],
      [Decimal128.from("NaN"), "numeric", "NaN"],
      [2n ** 200n, "numeric", String(2n ** 200n)],
      [Time.from("09:05:00.000001"), "time", "09:05:00.000001"],
      [Duration.from("-838:59:59.5"), "interval", "-838:59:59.5"],
      [Duration.from("-00:00:00.000001"), "interval", "-00:00:00.000001"],
    ])("%s is stored as it is in %s and in text", async (value, type, text) => {
      expect(await select(`$1::${type}::text, ($2::${type}[])[1]::text`, [value, [value]])).toEqual([
        text,
        text,
      ]);
      const viaText = `$1::text::${type}::text, ($2::text[])[1]::${type}::text, strpos($1, '"')`;
      expect(await select(viaText, [value, [value]])).toEqual([text, text, 0]);
    });

    it.each([
      [Time.from("12:00:00.000000001"), "time", /below a microsecond/],
      [Time.MAX, "time", /below a microsecond/],
      [Duration.from("-1ns"), "interval", /below a microsecond/],
      [Duration.from("-1h"), "time", /invalid input|out of range/],
      [Duration.from("25h"), "time", /out of range/],
      [Duration.fromNanoseconds(2n ** 63n * 1000n), "interval", /out of range/],
      [Time.of(9), "numeric", /invalid input/],
      [Money.from("1.50"), "int8", /invalid input/],
      [Decimal.from("sNaN"), "numeric", /invalid input/],
      [Decimal.from("1e-16384"), "numeric", /overflows/],
      [Decimal.from("1e999999999"), "numeric", /overflows/],
    ])("%s fails as %s", async (value, type, cause) => {
      await expect(select(`$1::${type}`, [value])).rejects.toThrow(cause);
      await expect(select(`$1::${type}[]`, [[value]])).rejects.toThrow(cause);
    });
  });

  describeVectors("one day of a shop's invoices", (folder) => {
    it("has the same SUM on the server", async () => {
      const { client } = session;
      await client.query(`create table lines (invoice text, stock text, description text, quantity int,
        sold timestamp, price numeric, customer text, country text)`);
      const file = createReadStream(join(folder, "real", "online-retail-2010-12-01.csv"));
      await pipeline(file, client.query(copyFrom("copy lines from stdin csv header")));
      const { rows } = await client.query("select quantity, price from lines");
      const net = rows.map(({ price, quantity }) => price.mul(quantity));
      const vat = net.map((amount) => amount.mul("0.175").round(2, "halfExpand"));
      expect(rows).toHaveLength(3108);
      expect(
        await select("sum(price * quantity), sum(round(price * quantity * 0.175, 2)) as vat from lines"),
      ).toEqual([Decimal.sum(net), Decimal.sum(vat)]);
      expect(String(Money.sum(net))).toBe("58635.56");
    });
  });
});
