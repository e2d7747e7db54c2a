import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { describeIfPresent } from "@denary/harness";
import { MongoClient } from "mongodb";
import { afterAll, beforeAll } from "vitest";
import { type Server, startServer } from "./process.js";
import { findServer } from "./programs.js";

/** A throw-away MongoDB that listens on loopback and on a unix socket. */
export interface Mongodb {
  /** The path of the server's socket. */
  socketPath(): string;
  /** A connection string that names the socket, so it cannot reach another server that took the port. */
  url(): string;
}

const SERVER = findServer("mongod", "DENARY_MONGODB_BIN");

async function freePort(): Promise<number> {
  const listener = createServer().listen(0, "127.0.0.1");
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), "close");
  return port;
}

const socketIn = (folder: string, port: number) => join(folder, `mongodb-${port}.sock`);
const urlOf = (socketPath: string) => `mongodb://${encodeURIComponent(socketPath)}/test`;

function startMongodb(program: string, port: number): Promise<Server> {
  return startServer("mongodb", {
    serve: (folder) => [
      program,
      `--dbpath=${folder}`,
      "--bind_ip=127.0.0.1",
      `--port=${port}`,
      `--unixSocketPrefix=${folder}`,
      "--wiredTigerCacheSizeGB=0.25",
    ],
    async probe(folder) {
      const client = new MongoClient(urlOf(socketIn(folder, port)), { serverSelectionTimeoutMS: 200 });
      await client.connect().finally(() => client.close());
    },
    stopSignal: "SIGKILL",
    runsAsRoot: true,
  });
}

/** Declares tests that share one server, which starts before them and is deleted after them. */
export function describeMongodb(name: string, declare: (mongodb: Mongodb) => void): void {
  describeIfPresent(name, SERVER !== undefined, "mongod on the PATH, or DENARY_MONGODB_BIN", () => {
    let server: Server;
    let port: number;
    beforeAll(async () => {
      port = await freePort();
      server = await startMongodb(SERVER as string, port);
    }, 60_000);
    afterAll(() => server?.stop());
    const socketPath = () => socketIn(server.folder, port);
    declare({ socketPath, url: () => urlOf(socketPath()) });
  });
}
