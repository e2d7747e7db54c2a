import type { DuckDBDecimalValue } from "@duckdb/node-api";
import { type Contender, work } from "../../src/suite.js";
import { bytesOf, type Data, digest, operands, ROWS } from "./data.js";

/**
 * A prepared query on the columns `a` and `b` of a table in memory, on one thread. The result stays in
 * DuckDB's own vectors: turning it into JavaScript values is not timed.
 */
function query(
  data: Data,
  sql: string,
  show: (units: bigint[]) => Iterable<unknown>,
  setup?: string,
): Contender {
  return async () => {
    // Imported here, so that the other contenders' processes do not load the engine.
    const { DuckDBInstance, decimalValue } = await import("@duckdb/node-api");
    const instance = await DuckDBInstance.create(":memory:", {
      threads: "1",
      autoinstall_known_extensions: "false",
      autoload_known_extensions: "false",
    });
    const connection = await instance.connect();
    // Up to 18 digits DuckDB computes in 64 bits, which its documentation advises for speed.
    const digits = 18;
    const { scale } = data.type;
    await connection.run(`CREATE TABLE t (a DECIMAL(${digits}, ${scale}), b DECIMAL(${digits}, ${scale}))`);
    const appender = await connection.createAppender("t");
    const columns = operands(data);
    for (let row = 0; row < ROWS; row++) {
      for (const units of columns) appender.appendDecimal(decimalValue(units[row], digits, scale));
      appender.endRow();
    }
    appender.closeSync();
    if (setup) await connection.run(setup);
    const statement = await connection.prepare(sql);
    return work({
      operations: ROWS,
      run: () => statement.run(),
      results(result) {
        const chunks = Array.from({ length: result.chunkCount }, (_, index) => result.getChunk(index));
        const values = chunks.flatMap((chunk) => chunk.getColumnValues(0) as DuckDBDecimalValue[]);
        return show(values.map(({ value }) => value));
      },
      teardown() {
        connection.closeSync();
        instance.closeSync();
      },
    });
  };
}

export function byDuckDb(data: Data, expression: string): Contender {
  return query(data, `SELECT ${expression} FROM t`, (units) => digest(bytesOf(data.type, units)));
}

export function totalByDuckDb(data: Data, expression: string, condition = ""): Contender {
  return query(data, `SELECT ${expression} FROM t ${condition}`, (units) => units);
}

/** The totals of `a` by a key, which is stored beforehand. It may be cast to `shop`, an enum of a thousand names. */
export function groupsByDuckDb(data: Data, key: string, show: (totals: bigint[]) => bigint[]): Contender {
  const setup = `CREATE TYPE shop AS ENUM (SELECT 'shop ' || range FROM range(1000));
    CREATE TABLE keyed AS SELECT a, ${key} AS k FROM t`;
  return query(data, "SELECT sum(a), k FROM keyed GROUP BY k", show, setup);
}
