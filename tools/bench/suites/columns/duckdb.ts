import type { DuckDBConnection, DuckDBDecimalValue, DuckDBValue } from "@duckdb/node-api";
import { type Contender, work } from "../../src/suite.js";
import { bytesOf, type Data, digest, operands, ROWS } from "./data.js";

/**
 * A prepared query on the tables in memory that `load` makes, on one thread. The result stays in
 * DuckDB's own vectors: turning it into JavaScript values is not timed.
 */
export function queryOn(
  load: (connection: DuckDBConnection) => Promise<void>,
  sql: string,
  show: (rows: DuckDBValue[][]) => Iterable<unknown>,
): Contender {
  return async () => {
    // Imported here, so that the other contenders' processes do not load the engine.
    const { DuckDBInstance } = await import("@duckdb/node-api");
    const instance = await DuckDBInstance.create(":memory:", {
      threads: "1",
      autoinstall_known_extensions: "false",
      autoload_known_extensions: "false",
    });
    const connection = await instance.connect();
    await load(connection);
    const statement = await connection.prepare(sql);
    return work({
      operations: ROWS,
      run: () => statement.run(),
      results(result) {
        const chunks = Array.from({ length: result.chunkCount }, (_, index) => result.getChunk(index));
        return show(chunks.flatMap((chunk) => chunk.getRows()));
      },
      teardown() {
        connection.closeSync();
        instance.closeSync();
      },
    });
  };
}

/** A query on the columns `a` and `b` of the table `t`, whose first result is a decimal. */
function query(
  data: Data,
  sql: string,
  show: (units: bigint[]) => Iterable<unknown>,
  setup?: string,
): Contender {
  async function load(connection: DuckDBConnection): Promise<void> {
    const { decimalValue } = await import("@duckdb/node-api");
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
  }
  return queryOn(load, sql, (rows) => show(rows.map(([cell]) => (cell as DuckDBDecimalValue).value)));
}

export function byDuckDb(data: Data, expression: string): Contender {
  return query(data, `SELECT ${expression} FROM t`, (units) => digest(bytesOf(data.type, units)));
}

export function totalByDuckDb(data: Data, expression: string, condition = ""): Contender {
  return query(data, `SELECT ${expression} FROM t ${condition}`, (units) => units);
}

/** An aggregate of `a` by a key, which is stored beforehand. It may be cast to `shop`, an enum of a thousand names. */
export function groupsByDuckDb(
  data: Data,
  key: string,
  show: (totals: bigint[]) => bigint[],
  aggregate = "sum",
): Contender {
  const setup = `CREATE TYPE shop AS ENUM (SELECT 'shop ' || range FROM range(1000));
    CREATE TABLE keyed AS SELECT a, ${key} AS k FROM t`;
  return query(data, `SELECT ${aggregate}(a), k FROM keyed GROUP BY k`, show, setup);
}
