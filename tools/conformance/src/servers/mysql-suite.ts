import { join } from "node:path";
import { describeIfPresent } from "@denary/harness";
import { type Connection, type ConnectionOptions, createConnection } from "mysql2/promise";
import { afterAll, beforeAll } from "vitest";
import { type Server, type ServerPlan, startServer } from "./process.js";

/** A throw-away MySQL or MariaDB that listens on a unix socket only, with the empty database `test`. */
export interface MysqlServer {
  kind: "MySQL" | "MariaDB";
  /** Opens a connection, which is closed with the server. */
  connect(options?: ConnectionOptions): Promise<Connection>;
  /** The path of the server's socket. */
  socketPath(): string;
  /** The path of a file that the server wrote, such as a binlog. */
  dataFile(name: string): string;
}

/** Declares tests that share one server, which starts before them and is deleted after them. */
export type MysqlSuite = (name: string, declare: (server: MysqlServer) => void) => void;

const socketIn = (folder: string) => join(folder, "socket");

/** The first arguments of an installer or a server of either kind. */
export function dataOptions(folder: string): string[] {
  return ["--no-defaults", `--datadir=${join(folder, "data")}`];
}

/** The arguments that give a server of either kind its socket, and a binlog of rows. */
export function serverOptions(folder: string): string[] {
  return [
    "--skip-networking",
    `--socket=${socketIn(folder)}`,
    `--pid-file=${join(folder, "pid")}`,
    "--log-bin=binlog",
    "--binlog-format=ROW",
    "--binlog-checksum=NONE",
    "--sync-binlog=0",
  ];
}

async function createDatabase(folder: string): Promise<void> {
  const connection = await createConnection({ socketPath: socketIn(folder), user: "root" });
  await connection.query("CREATE DATABASE IF NOT EXISTS test");
  await connection.end();
}

/** The suite of one kind of server. There is no plan if it is not installed. */
export function mysqlSuite(
  kind: MysqlServer["kind"],
  plan: Omit<ServerPlan, "probe" | "stopSignal"> | undefined,
): MysqlSuite {
  return (name, declare) =>
    describeIfPresent(name, plan !== undefined, `the ${kind} server`, () => {
      let server: Server;
      const connections: Connection[] = [];
      beforeAll(async () => {
        server = await startServer(kind.toLowerCase(), {
          ...plan!,
          probe: createDatabase,
          stopSignal: "SIGKILL",
        });
      }, 60_000);
      afterAll(async () => {
        await Promise.allSettled(connections.map((connection) => connection.end()));
        await server?.stop();
      });
      const socketPath = () => socketIn(server.folder);
      declare({
        kind,
        async connect(options) {
          const account = { socketPath: socketPath(), user: "root", database: "test" };
          const connection = await createConnection({ ...options, ...account });
          connections.push(connection);
          return connection;
        },
        socketPath,
        dataFile: (file) => join(server.folder, "data", file),
      });
    });
}
