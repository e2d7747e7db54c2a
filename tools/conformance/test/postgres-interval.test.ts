import { integerIn, sample } from "@denary/harness";
import { pgTypes } from "@denary/sql/pg";
import { Duration } from "@denary/time";
import { expect, it } from "vitest";
import { describePostgres } from "../src/postgres-suite.js";

const MICROSECONDS = [0n, 1n, 500_000n, 1_000_000n, 60_000_000n, 7_200_000_000n, 86_400_000_000n]
  .concat(sample(integerIn({ min: 0n, max: 10n ** 15n }), 100))
  .flatMap((count) => [count, -count]);
const CASES = [0n, 1n, -1n, 13n, -2_000_000n].flatMap((days) =>
  MICROSECONDS.map((count) => ({
    text: `${days} days ${count < 0n ? "" : "+"}${count} microseconds`,
    nanoseconds: (days * 86_400_000_000n + count) * 1000n,
  })),
);
const TEXTS = CASES.map(({ text }) => text);
const EXPECTED = CASES.map(({ nanoseconds }) => nanoseconds);
const lengthOf = (value: string): bigint => Duration.from(value).totalNanoseconds;

describePostgres("Duration.from on a server's intervals", (session) => {
  async function select(style: string, type: string, texts: string[]): Promise<string[]> {
    await session.client.query(`set intervalstyle = ${style}`);
    const { rows } = await session.client.query(`select unnest($1::interval[])::${type} as value`, [texts]);
    return rows.map((row) => row.value);
  }

  it.each(["postgres", "postgres_verbose", "sql_standard", "iso_8601"])(
    "reads the %s style",
    async (style) => {
      expect((await select(style, "text", TEXTS)).map(lengthOf)).toEqual(EXPECTED);
      for (const text of await select(style, "text", ["1 mon", "-14 mons", "1 year -1 day +2 hours"]))
        expect(() => Duration.from(text), text).toThrow(/months and years/);
    },
  );

  const types = pgTypes({ interval: Duration });

  it.each(["postgres", "postgres_verbose", "sql_standard", "iso_8601"])(
    "pgTypes reads the %s style, in rows and in arrays",
    async (style) => {
      const read = async (expression: string, texts: (string | null)[]) =>
        (
          await session.client.query({ text: `select ${expression} as value`, values: [texts], types })
        ).rows.map((row) => row.value);
      await session.client.query(`set intervalstyle = ${style}`);
      const durations = [...EXPECTED.map((count) => Duration.fromNanoseconds(count)), null];
      expect(await read("unnest($1::interval[])", [...TEXTS, null])).toEqual(durations);
      expect(await read("$1::interval[]", [...TEXTS, null])).toEqual([durations]);
      await expect(read("$1::interval[]", ["1 mon"])).rejects.toThrow(/months and years/);
    },
  );

  it("pgTypes reads the server's binary form, unless pg would damage it", async () => {
    const parse = types.getTypeParser(1186, "binary");
    const sql = "select interval_send(unnest($1::interval[])) as bytes";
    const { rows } = await session.client.query(sql, [["1 mon", ...TEXTS]]);
    const [month, ...others] = rows.map((row) => row.bytes);
    expect(others.map((bytes) => (parse(bytes) as Duration).totalNanoseconds)).toEqual(EXPECTED);
    expect(() => parse(month)).toThrow(/months and years/);
    const negative = { text: "select $1::interval", values: ["-1 day"], types, binary: true };
    await expect(session.client.query(negative)).rejects.toThrow(/pg has damaged/);
  });

  it("reads pg's interval object", async () => {
    expect((await select("postgres", "interval", TEXTS)).map(lengthOf)).toEqual(EXPECTED);
  });
});
