import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import pg from "pg";
import { type Server, startServer } from "./process.js";
import { findProgram } from "./programs.js";

/** A throw-away PostgreSQL that listens on a unix socket only. */
export interface Postgres extends Server {
  /** Connection settings for `pg` and postgres.js alike. `host` is the folder of the socket. */
  config: { host: string; port: number; user: string; database: string; ssl: false };
}

/** Debian keeps each major version's server programs here, off the PATH. */
const DEBIAN_VERSIONS = "/usr/lib/postgresql";

function findInitdb(): string | undefined {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  const newestFirst = versions.sort((a, b) => Number(b) - Number(a));
  return findProgram(
    "initdb",
    newestFirst.map((version) => join(DEBIAN_VERSIONS, version, "bin")),
  );
}

/** Whether the PostgreSQL server is installed. */
export function hasPostgres(): boolean {
  return findInitdb() !== undefined;
}

function configOf(host: string): Postgres["config"] {
  return { host, port: 5432, user: "denary", database: "postgres", ssl: false };
}

/** Starts an empty server. The caller stops it. */
export async function startPostgres(): Promise<Postgres> {
  const initdb = findInitdb();
  if (initdb === undefined) throw new Error("PostgreSQL's initdb is not installed");
  const server = await startServer("postgres", {
    install: () => [initdb, "-D", "data", "-U", "denary", "--auth=trust", "--encoding=UTF8", "--no-sync"],
    // With an empty -h there is no TCP socket, and -F turns off fsync.
    serve: (folder) => [join(dirname(initdb), "postgres"), "-D", "data", "-h", "", "-k", folder, "-F"],
    async probe(folder) {
      const client = new pg.Client(configOf(folder));
      await client.connect();
      await client.end();
    },
    stopSignal: "SIGQUIT",
  });
  return { ...server, config: configOf(server.folder) };
}
