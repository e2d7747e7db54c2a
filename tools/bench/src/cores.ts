import { spawnSync } from "node:child_process";
import { cpus } from "node:os";

/** Holds a process's main thread, and each process that it starts, to some cores, where the system allows it. */
export function pinToCores(first: number, last = cpus().length - 1, pid = process.pid): void {
  spawnSync("taskset", ["--pid", "--cpu-list", `${first}-${last}`, String(pid)]);
}
