import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import { describeVectors, unitsText } from "@denary/harness";
import { Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";
import { sqlParams } from "@denary/sql";
import { mysqlParams, mysqlTypeCast } from "@denary/sql/mysql2";
import { Duration, Time } from "@denary/time";
import type { Connection, ConnectionOptions, RowDataPacket } from "mysql2/promise";
import oldDriver from "mysql2-old/promise";
import { describe, expect, it, onTestFinished } from "vitest";
import { decimalUnits, MAX_SCALE, timeTexts } from "../src/mysql-values.js";
import { describeMysqlAndMariadb } from "../src/servers/mysql.js";

type Method = "query" | "execute";
type Bind = (values: unknown[]) => unknown[];
const BINDERS: Record<string, Bind> = { mysqlParams, sqlParams };
const METHODS = ["query", "execute"] as const;
const Money = fixedDecimal({ scale: 2 });
const Wei = fixedDecimal({ scale: 18, bits: 256 });

/** One value of each type, with a column that holds it and the text that the server then shows. */
const EVERY_TYPE: [value: unknown, column: string, stored: string][] = [
  [Decimal.from("-12345678901234567890.10"), "DECIMAL(30, 2)", "-12345678901234567890.10"],
  [Decimal.from("1e40"), "DECIMAL(65, 0)", "1".padEnd(41, "0")],
  [Decimal.from("1.50"), "VARCHAR(20)", "1.50"],
  [Money.from("19.99"), "DECIMAL(10, 2)", "19.99"],
  [Wei.from("1.000000000000000001"), "DECIMAL(40, 18)", "1.000000000000000001"],
  [Decimal32.from("1.5e-7"), "DECIMAL(10, 8)", "0.00000015"],
  [Decimal64.from("-1.10"), "DECIMAL(10, 2)", "-1.10"],
  [Decimal128.from("1".repeat(34)), "DECIMAL(34, 0)", "1".repeat(34)],
  [Decimal96.MAX, "DECIMAL(29, 0)", "79228162514264337593543950335"],
  [2n ** 127n, "DECIMAL(39, 0)", "170141183460469231731687303715884105728"],
  [Time.from("23:59:59.999999"), "TIME(6)", "23:59:59.999999"],
  [Duration.from("-PT838H59M58.000001S"), "TIME(6)", "-838:59:58.000001"],
];

/** The first column of each row. */
async function column(connection: Connection, method: Method, sql: string, values: unknown[] = []) {
  const [rows] = await connection[method as "query"]<RowDataPacket[]>(sql, values);
  return rows.map((row) => Object.values(row)[0]);
}

async function createTable(connection: Connection, name: string, columns: string): Promise<void> {
  await connection.query(`DROP TABLE IF EXISTS ${name}`);
  await connection.query(`CREATE TABLE ${name} (${columns})`);
}

/** Binds each value into a new column of the type, and reads them all back. */
async function roundTrip(connection: Connection, method: Method, type: string, values: unknown[]) {
  await createTable(connection, "cell", `value ${type}`);
  await connection[method as "query"](`INSERT INTO cell VALUES ${values.map(() => "(?)")}`, values);
  return column(connection, method, "SELECT value FROM cell");
}

describeMysqlAndMariadb("mysql2", (server) => {
  async function connectInMode(sqlMode: string): Promise<Connection> {
    const connection = await server.connect();
    await connection.query("SET sql_mode = ?", [sqlMode]);
    return connection;
  }

  describe.each(METHODS.flatMap((method) => [false, true].map((disableEval) => ({ method, disableEval }))))(
    "reading through $method, disableEval $disableEval",
    ({ method, disableEval }) => {
      const connect = (options: ConnectionOptions = {}) =>
        server.connect({ typeCast: mysqlTypeCast(), disableEval, ...options });

      it("round-trips decimals with their scale, even under decimalNumbers", async () => {
        const connection = await connect({ decimalNumbers: true });
        for (const [precision, scale] of [
          [1, 0],
          [10, 2],
          [18, 9],
          [MAX_SCALE[server.kind], MAX_SCALE[server.kind]],
          [65, 0],
          [65, 30],
          [65, MAX_SCALE[server.kind]],
        ]) {
          const values = [
            ...decimalUnits(precision, 100).map((units) => Decimal.from(unitsText(units, scale))),
            null,
          ];
          const type = `DECIMAL(${precision}, ${scale})`;
          for (const bind of Object.values(BINDERS)) {
            expect(await roundTrip(connection, method, type, bind(values))).toEqual(values);
          }
        }
      });

      it("round-trips durations at each fsp", async () => {
        const connection = await connect();
        for (let fsp = 0; fsp <= 6; fsp++) {
          const values = [...timeTexts(fsp, 50, server.kind).map((text) => Duration.from(text)), null];
          for (const bind of Object.values(BINDERS)) {
            expect(await roundTrip(connection, method, `TIME(${fsp})`, bind(values))).toEqual(values);
          }
        }
      });

      it("reads the types that the options name, and fails only the query that does not fit them", async () => {
        const connection = await connect({ typeCast: mysqlTypeCast({ decimal: Money, time: Time }) });
        const read = (sql: string) => column(connection, method, `SELECT ${sql}`);
        await expect(read("1.505")).rejects.toMatchObject({ name: "InexactError" });
        await expect(read("TIME '24:00:00'")).rejects.toMatchObject({ name: "ParseError" });
        await expect(read("TIME '-01:00:00'")).rejects.toMatchObject({ name: "ParseError" });
        expect(await read("1.5")).toEqual([Money.from("1.50")]);
        expect(await read("TIME '09:30:00.000010'")).toEqual([Time.of(9, 30, 0, 0, 10)]);
      });

      it("reads BIGINT exactly, or says which setting is missing", async () => {
        const typeCast = mysqlTypeCast({ bigint: true });
        const signed = [0n, -1n, 2n ** 53n - 1n, 2n ** 53n + 1n, -(2n ** 63n), 2n ** 63n - 1n, null];
        const unsigned = [2n ** 64n - 1n];
        const connection = await connect({ typeCast, supportBigNumbers: true });
        expect(await roundTrip(connection, method, "BIGINT", signed)).toEqual(signed);
        expect(await roundTrip(connection, method, "BIGINT UNSIGNED", unsigned)).toEqual(unsigned);
        await expect(roundTrip(await connect({ typeCast }), method, "BIGINT", signed)).rejects.toThrow(
          "supportBigNumbers",
        );
      });

      it("leaves other types and other connections to the driver", async () => {
        const sql =
          "SELECT 1.50 d, TIME '01:00:00' t, 5000000000 b, 'é' s, 1e0 f, DATE '2020-01-02' a, NULL n";
        const [[ours]] = await (await connect())[method as "query"]<RowDataPacket[]>(sql);
        const [[theirs]] = await (await server.connect({ disableEval }))[method as "query"]<RowDataPacket[]>(
          sql,
        );
        expect(theirs).toMatchObject({ d: "1.50", t: "01:00:00" });
        expect(ours).toEqual({ ...theirs, d: Decimal.from("1.50"), t: Duration.from("1h") });
      });
    },
  );

  describe.each(["STRICT_ALL_TABLES", ""])("binding under sql_mode %j", (sqlMode) => {
    it.each(METHODS)("stores every type through %s", async (method) => {
      const connection = await connectInMode(sqlMode);
      for (const [value, type, stored] of EVERY_TYPE) {
        for (const [name, bind] of Object.entries(BINDERS)) {
          expect(await roundTrip(connection, method, type, bind([value])), name).toEqual([stored]);
        }
      }
    });

    it("stores every bare type through query, and refuses what the server would change", async () => {
      const connection = await connectInMode(sqlMode);
      for (const [value, type, stored] of EVERY_TYPE) {
        expect(await roundTrip(connection, "query", type, [value])).toEqual([stored]);
      }
      for (const value of [Decimal.from("NaN"), Decimal64.from("Infinity"), Decimal.from("1e90"), Time.MAX]) {
        await expect(roundTrip(connection, "query", "TEXT", [value])).rejects.toThrow(RangeError);
      }
    });
  });

  // `execute` sends any object that has `toJSON` as JSON, quotes included, and asks it for nothing else.
  describe("a bare value through execute", () => {
    it("is a compile error, and a strict server refuses it as a DECIMAL or a TIME", async () => {
      const connection = await connectInMode("STRICT_ALL_TABLES");
      for (const [value, type] of EVERY_TYPE) {
        if (typeof value === "bigint" || type.startsWith("VARCHAR")) continue;
        await expect(roundTrip(connection, "execute", type, [value])).rejects.toThrow(/^Incorrect \w+ value/);
      }
      await createTable(connection, "cell", "value DECIMAL(10, 2)");
      // @ts-expect-error: mysql2's types take no instance of a class here.
      await expect(connection.execute("INSERT INTO cell VALUES (?)", [Money.from(1)])).rejects.toThrow(
        "Incorrect",
      );
    });

    it("gets past a lax server, or into a text column, as the docs warn", async () => {
      const connection = await connectInMode("");
      expect(await roundTrip(connection, "execute", "DECIMAL(4, 2)", [Money.from(1)])).toEqual(["0.00"]);
      expect(await roundTrip(connection, "execute", "TEXT", [Money.from(1)])).toEqual(['"1.00"']);
      expect(await column(connection, "execute", "SELECT ? = 0.00", [Money.from(1)])).toEqual([1]);
    });
  });

  describe.each(METHODS)("calculating through %s", (method) => {
    // Neighbours that are the same double.
    const [low, high] = [Decimal.from("12345678901234567890.01"), Decimal.from("12345678901234567890.02")];
    const EXACT = { equal: [low], greater: [high], in: [low], between: [low], sum: [high] };
    const DOUBLES = { in: [low, high], between: [low, high], sum: [high.toNumber()] };

    async function outcomes(bind: Bind, mark = "?") {
      const connection = await server.connect({ typeCast: mysqlTypeCast() });
      await roundTrip(connection, method, "DECIMAL(30, 2)", sqlParams([low, high]));
      const select = (sql: string, ...values: unknown[]) =>
        column(connection, method, sql.replaceAll("?", mark), bind(values));
      const where = "SELECT value FROM cell WHERE value";
      return {
        equal: await select(`${where} = ?`, low),
        greater: await select(`${where} > ?`, low),
        in: await select(`${where} IN (?, ?)`, low, Money.ZERO),
        between: await select(`${where} BETWEEN ? AND ?`, Money.ZERO, low),
        sum: await select("SELECT MIN(value) + ? FROM cell", Money.EPSILON),
      };
    }

    // MySQL types a placeholder beside a DECIMAL as DECIMAL(65, 30).
    const isPadded = server.kind === "MySQL" && method === "execute";
    const exactly = isPadded ? { ...EXACT, sum: [Decimal.from(`${high}${"0".repeat(28)}`)] } : EXACT;

    it("is exact with mysqlParams", async () => {
      expect(await outcomes(mysqlParams)).toEqual(exactly);
    });

    it("is exact with sqlParams under CAST", async () => {
      expect(await outcomes(sqlParams, "CAST(? AS DECIMAL(30, 2))")).toEqual(EXACT);
    });

    it("reads the text of sqlParams as the docs warn", async () => {
      expect(await outcomes(sqlParams)).toEqual(isPadded ? exactly : { ...EXACT, ...DOUBLES });
    });

    it.runIf(method === "query")("is exact with bare values", async () => {
      expect(await outcomes((values) => values)).toEqual(EXACT);
    });

    it("adds bigints of any width, and durations, with mysqlParams", async () => {
      const connection = await server.connect({ typeCast: mysqlTypeCast() });
      const select = (sql: string, value: unknown) => column(connection, method, sql, mysqlParams([value]));
      for (const integer of [2n ** 53n + 1n, -(2n ** 63n), 2n ** 63n, -(10n ** 30n) - 1n]) {
        const [sum] = await select("SELECT 1.00-?", integer);
        expect((sum as Decimal).toBigInt()).toBe(1n - integer);
      }
      const [end] = await select("SELECT ADDTIME(TIME '01:00:00', ?)", Duration.from("-PT26H0.000001S"));
      expect(end).toEqual(Duration.from("-PT25H0.000001S"));
    });

    it("keeps a nested array whole with mysqlParams", async () => {
      const connection = await server.connect({ typeCast: mysqlTypeCast() });
      await roundTrip(connection, method, "DECIMAL(30, 2)", mysqlParams([low, high]));
      const list = mysqlParams([[low, Money.ZERO]]);
      if (method === "query") {
        expect(await column(connection, method, "SELECT value FROM cell WHERE value IN (?)", list)).toEqual([
          low,
        ]);
      } else {
        const sql = "SELECT JSON_UNQUOTE(JSON_EXTRACT(?, '$[0]'))";
        expect(await column(connection, method, sql, list)).toEqual([`${low}`]);
      }
    });
  });

  it("works with a mysql2 that has no typed parameters, through sqlParams and CAST", async () => {
    const connection = await oldDriver.createConnection({
      socketPath: server.socketPath(),
      user: "root",
      typeCast: mysqlTypeCast(),
    });
    onTestFinished(() => connection.end());
    const values = [Decimal.from("12345678901234567890.01")];
    const [rows] = await connection.execute(
      "SELECT CAST(? AS DECIMAL(30, 2)) + 0.01 AS sum",
      sqlParams(values),
    );
    expect(rows).toEqual([{ sum: Decimal.from("12345678901234567890.02") }]);
  });

  describeVectors("one day of a shop's invoices", (folder) => {
    it.each(METHODS)("has the server's SUM through %s", async (method) => {
      const [, ...lines] = readFileSync(join(folder, "real/online-retail-2010-12-01.csv"), "utf8")
        .trim()
        .split("\n");
      // A description may hold commas, so the fields are counted from the end.
      const sales = lines
        .map((line) => line.split(",").slice(-5))
        .map(([quantity, , price]) => [Number(quantity), Money.from(price)] as const);
      const connection = await server.connect({ typeCast: mysqlTypeCast({ decimal: Money }) });
      await createTable(connection, "sale", "quantity INT, price DECIMAL(10, 2)");
      await connection.query("INSERT INTO sale VALUES ?", sqlParams([sales]));
      const ours = Money.sum(sales.map(([quantity, price]) => price.mul(quantity)));
      expect(await column(connection, method, "SELECT SUM(quantity * price) FROM sale")).toEqual([ours]);
      expect(String(ours)).toBe("58635.56");
    });
  });
});
