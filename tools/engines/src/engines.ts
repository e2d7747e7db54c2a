// Each engine behind one face. All run in this process or a child of it, and Spark listens on loopback alone.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { DuckDBInstance } from "@duckdb/node-api";
import { CHDB, CONDA } from "./folders.js";

export type Rows = (string | null)[][];

export interface Engines {
  /** Each runs one statement, and gives its rows as text. */
  readonly sql: Record<"Spark" | "ClickHouse" | "DuckDB", (statement: string) => Promise<Rows>>;
  /** Calls a function of worker.py. */
  python(name: string, ...args: string[]): Promise<Rows>;
  stop(): Promise<void>;
}

interface ChdbSession {
  query(statement: string, format: string): string;
  close(): void;
}

const asText = (rows: unknown[][]): Rows =>
  rows.map((row) => row.map((cell) => (cell === null ? null : `${cell}`)));

export const SPARK_ENVIRONMENT: NodeJS.ProcessEnv = {
  ...process.env,
  PATH: `${join(CONDA, "bin")}${delimiter}${process.env.PATH}`,
  JAVA_HOME: join(CONDA, "lib/jvm"),
  SPARK_LOCAL_IP: "127.0.0.1",
};

function startPython(folder: string): Pick<Engines, "python" | "stop"> {
  const script = fileURLToPath(new URL("worker.py", import.meta.url));
  const worker = spawn(join(CONDA, "bin/python"), [script], { cwd: folder, env: SPARK_ENVIRONMENT });
  let log = "";
  worker.stderr.on("data", (text) => {
    log = `${log}${text}`.slice(-4000);
  });
  const closed = once(worker, "close");
  const answers = createInterface({ input: worker.stdout })[Symbol.asyncIterator]();
  return {
    async python(...request: string[]): Promise<Rows> {
      worker.stdin.write(`${JSON.stringify(request)}\n`);
      const { done, value } = await answers.next();
      if (done) throw new Error(`Python has stopped:\n${log}`);
      const { rows, error } = JSON.parse(value);
      if (error) throw new Error(error);
      return asText(rows);
    },
    async stop(): Promise<void> {
      worker.stdin.end();
      await closed;
    },
  };
}

/** Starts the engines, which keep their files in a folder. */
export async function startEngines(folder: string): Promise<Engines> {
  const { python, stop } = startPython(folder);
  const { Session } = createRequire(join(CHDB, "package.json"))("chdb");
  const clickhouse: ChdbSession = new Session(join(folder, "clickhouse"));
  clickhouse.query("SET output_format_decimal_trailing_zeros = 1", "TSV");
  const duckdb = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" });
  const connection = await duckdb.connect();
  return {
    sql: {
      Spark: (statement) => python("spark_sql", statement),
      ClickHouse: async (statement) =>
        (clickhouse.query(statement, "TSV").match(/.+/g) ?? []).map((line) =>
          line.split("\t").map((cell) => (cell === "\\N" ? null : cell)),
        ),
      DuckDB: async (statement) => asText((await connection.runAndReadAll(statement)).getRows()),
    },
    python,
    async stop(): Promise<void> {
      clickhouse.close();
      connection.closeSync();
      duckdb.closeSync();
      await stop();
    },
  };
}
