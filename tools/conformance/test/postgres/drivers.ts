import { Decimal } from "@denary/decimal";
import { sqlParams } from "@denary/sql";
import { Duration, Time } from "@denary/time";
import { PGlite, types } from "@electric-sql/pglite";
import postgres from "postgres";
import { expect, it } from "vitest";
import type { Session } from "../../src/postgres-suite.js";

const TICK = Time.from("09:30:00.000000999");

/** Bare values as parameters of pg, postgres.js and PGlite. */
export function testDrivers(session: Session): void {
  it("a bare value that throws breaks a named statement of pg, and sqlParams does not", async () => {
    const run = async (name: string, values: () => unknown[]) =>
      (await session.client.query({ name, text: "select $1::time::text as at", values: values() })).rows;
    const good = [{ at: "09:30:00" }];

    expect(await run("bare", () => [Time.of(9, 30)])).toEqual(good);
    await expect(run("bare", () => [TICK])).rejects.toThrow(/below a microsecond/);
    for (let attempt = 0; attempt < 2; attempt++) {
      await expect(run("bare", () => [Time.of(9, 30)])).rejects.toThrow(/"bare" does not exist/);
    }

    expect(await run("safe", () => sqlParams([Time.of(9, 30)]))).toEqual(good);
    await expect(run("safe", () => sqlParams([TICK]))).rejects.toThrow(/below a microsecond/);
    expect(await run("safe", () => sqlParams([Time.of(9, 30)]))).toEqual(good);
  });

  it("postgres.js binds bare values once its serializers go through sqlParams", async () => {
    const plain = postgres({ ...session.server.config, max: 1 });
    const sql = postgres({ ...session.server.config, max: 1 });
    const { serializers } = sql.options;
    for (const oid of [20, 21, 23, 25, 1042, 1043, 1083, 1186, 1700]) {
      const serialize = serializers[oid] ?? String;
      serializers[oid] = (value) => serialize(sqlParams([value])[0]);
    }
    const echo = async (client: postgres.Sql, type: string, value: unknown) =>
      (await client`select ${value as never}::${client.unsafe(type)}::text as text`)[0].text;
    try {
      for (const [type, value, text] of [
        ["numeric", Decimal.from("12345678901234567890.10"), "12345678901234567890.10"],
        ["int2", Decimal.from(-7), "-7"],
        ["int4", Decimal.from("1e3"), "1000"],
        ["int8", Decimal.from("9007199254740993"), "9007199254740993"],
        ["text", Decimal.from("1.50e-7"), "0.000000150"],
        ["varchar", Decimal.from("1.50"), "1.50"],
        ["char(4)", Decimal.from("1.50"), "1.50"],
        ["time", Time.from("09:30:00.000001"), "09:30:00.000001"],
        ["interval", Duration.from("-26h30m"), "-26:30:00"],
      ] as const) {
        await expect(echo(plain, type, value)).rejects.toThrow(TypeError);
        // The second run uses the prepared statement.
        expect([await echo(sql, type, value), await echo(sql, type, value)]).toEqual([text, text]);
        expect(await echo(sql, `${type}[]`, [value, null])).toBe(`{${text},NULL}`);
      }
      await expect(echo(sql, "time", TICK)).rejects.toThrow(/below a microsecond/);
      await expect(echo(sql, "int4", Decimal.from("1.5"))).rejects.toThrow(/invalid input/);
      for (const other of ["a", 1.5, 5n, true, { a: 1 }, new Date(0), null]) {
        expect(await echo(sql, "text", other)).toBe(await echo(plain, "text", other));
      }
    } finally {
      await Promise.all([plain.end(), sql.end()]);
    }
  });

  it("PGlite rounds a bare time, and not with a serializer or sqlParams", async () => {
    const db = new PGlite();
    const serialize = (value: unknown) => String(sqlParams([value])[0]);
    const exact = { serializers: { [types.TIME]: serialize, [types.INTERVAL]: serialize } };
    const echo = async (type: string, values: unknown[], options = {}) =>
      (await db.query<{ text: string }>(`select $1::${type}::text as text`, values, options)).rows[0].text;
    try {
      expect(await echo("time", [TICK])).toBe("09:30:00.000001");
      expect(await echo("time", [Time.MAX])).toBe("24:00:00");
      expect(await echo("interval", [Duration.from("999ns")])).toBe("00:00:00.000001");

      await expect(echo("time", [TICK], exact)).rejects.toThrow(/below a microsecond/);
      await expect(echo("interval", [Duration.from("999ns")], exact)).rejects.toThrow(/below a microsecond/);
      expect(await echo("interval", [Duration.from("-90m")], exact)).toBe("-01:30:00");
      expect(await echo("time", sqlParams([TICK], "floor"))).toBe("09:30:00");
      expect(await echo("time[]", sqlParams([[Time.from("09:30:00.000001")]]))).toBe("{09:30:00.000001}");
    } finally {
      await db.close();
    }
  }, 60_000);
}
