// Money from Arrow's text, and to it.
import { fromArrow, toArrow } from "@denary/columns/arrow";
import type { DuckDBDecimalValue } from "@duckdb/node-api";
import { Utf8, vectorFromArray } from "apache-arrow";
import { atLeast, type Contender, type Row, work } from "../../src/suite.js";
import { bytesOf, columnOf, digest, money, operands, PERIOD, ROWS } from "./data.js";

const { type } = money;
const units = (): bigint[] => operands(money, PERIOD)[0];
const joined = (texts: Iterable<unknown>): string[] => digest(Buffer.from([...texts].join()));

function texts(): string[] {
  const period = units().map((each) => type.fromUnits(each).toString());
  return Array.from({ length: ROWS }, (_, row) => period[row % PERIOD]);
}

/** A prepared cast of a table's one column, on one thread. The result stays in DuckDB's own vectors. */
function castByDuckDb(from: string, to: string, show: (values: unknown[]) => string[]): Contender {
  return async () => {
    // Imported here, so that the other contenders' processes do not load the engine.
    const { DuckDBInstance } = await import("@duckdb/node-api");
    const instance = await DuckDBInstance.create(":memory:", {
      threads: "1",
      autoinstall_known_extensions: "false",
      autoload_known_extensions: "false",
    });
    const connection = await instance.connect();
    await connection.run(`CREATE TABLE t AS SELECT unnest(string_split($1, ','))::${from} AS a`, [
      texts().join(),
    ]);
    const statement = await connection.prepare(`SELECT a::${to} FROM t`);
    return work({
      operations: ROWS,
      run: () => statement.run(),
      results(result) {
        const chunks = Array.from({ length: result.chunkCount }, (_, index) => result.getChunk(index));
        return show(chunks.flatMap((chunk) => chunk.getColumnValues(0)));
      },
      teardown() {
        connection.closeSync();
        instance.closeSync();
      },
    });
  };
}

const DECIMAL = `DECIMAL(18, ${type.scale})`;

function digestOfDecimals(values: unknown[]): string[] {
  const read = (values as DuckDBDecimalValue[]).map(({ value }) => value);
  return digest(bytesOf(type, read));
}

export const textRows: Row[] = [
  {
    name: "money, from Arrow text",
    contenders: {
      denary() {
        const vector = vectorFromArray(texts(), new Utf8());
        return work({
          operations: ROWS,
          run: () => fromArrow(vector, { type }),
          results: ({ bytes }) => digest(bytes),
        });
      },
      DuckDB: castByDuckDb("VARCHAR", DECIMAL, digestOfDecimals),
    },
    targets: [atLeast(3, "DuckDB")],
  },
  {
    name: "money, to Arrow text",
    contenders: {
      denary() {
        const column = columnOf(type, units(), ROWS);
        return work({ operations: ROWS, run: () => toArrow(column, { as: "text" }), results: joined });
      },
      DuckDB: castByDuckDb(DECIMAL, "VARCHAR", joined),
    },
    targets: [atLeast(2, "DuckDB")],
  },
];
