import { execFileSync, spawn } from "node:child_process";
import { chownSync, closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

/** A program and its arguments. */
export type Command = readonly [program: string, ...args: string[]];

/** How to run one kind of server, given the empty folder that holds its data and its socket. */
export interface ServerPlan {
  /** Creates the data files, and exits. Left out if the server makes its own. */
  install?(folder: string): Command;
  /** Runs the server in the foreground. */
  serve(folder: string): Command;
  /** Resolves if the server takes a connection now, and otherwise rejects. */
  probe(folder: string): Promise<unknown>;
  /** The signal that ends the server and its children at once. */
  stopSignal: NodeJS.Signals;
  /** Set for a server that agrees to run as root: `nobody` may not reach one that is installed in root's home. */
  runsAsRoot?: boolean;
}

/** A throw-away server. */
export interface Server {
  folder: string;
  /** Ends the server and deletes its folder. */
  stop(): Promise<void>;
}

const START_LIMIT_MS = 45_000;

/** Most database servers refuse to run as root, so root runs them as `nobody`. */
function unprivilegedUser(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

/** A process that a signal ends runs no exit listener, and would leave the folder behind. */
function exitOnSignal(signal: NodeJS.Signals): void {
  process.exit(128 + constants.signals[signal]);
}

/** Starts a server in a new temporary folder. If that fails, the error holds its log and nothing is left behind. */
export async function startServer(name: string, plan: ServerPlan): Promise<Server> {
  const user = plan.runsAsRoot ? undefined : unprivilegedUser();
  const folder = mkdtempSync(join(tmpdir(), `denary-${name}-`));
  if (user) chownSync(folder, user.uid, user.gid);
  const logPath = join(folder, "server.log");

  function launch([program, ...args]: Command) {
    const log = openSync(logPath, "a");
    // The caller's own PGPORT, MYSQL_HOME and the like must not reach this server.
    const env = { PATH: process.env.PATH, HOME: folder, TMPDIR: folder, LC_ALL: "C" };
    const child = spawn(program, args, { ...user, cwd: folder, env, stdio: ["ignore", log, log] });
    closeSync(log);
    const ended = new Promise((resolve) => child.once("exit", resolve).once("error", resolve));
    return { child, ended };
  }

  let running = launch((plan.install ?? plan.serve)(folder));
  const deleteFolder = () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  function abandon(): void {
    running.child.kill(plan.stopSignal);
    deleteFolder();
  }
  async function stop(): Promise<void> {
    process.off("exit", abandon).off("SIGINT", exitOnSignal).off("SIGTERM", exitOnSignal);
    running.child.kill(plan.stopSignal);
    await running.ended;
    deleteFolder();
  }
  process.once("exit", abandon).on("SIGINT", exitOnSignal).on("SIGTERM", exitOnSignal);

  try {
    if (plan.install) {
      const outcome = await running.ended;
      if (outcome !== 0) throw new Error(`creating the data files ended with ${outcome}`);
      running = launch(plan.serve(folder));
    }
    const deadline = Date.now() + START_LIMIT_MS;
    for (;;) {
      try {
        await plan.probe(folder);
        return { folder, stop };
      } catch (error) {
        const { exitCode, signalCode } = running.child;
        if (exitCode !== null || signalCode !== null || Date.now() > deadline) throw error;
        await setTimeout(40);
      }
    }
  } catch (cause) {
    const log = readFileSync(logPath, "utf8");
    await stop();
    throw new Error(`${name} did not start:\n${log}`, { cause });
  }
}
