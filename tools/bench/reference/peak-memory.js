// Loaded by `node --import`: as the process ends, writes its peak resident KiB to file descriptor 3.
import { readFileSync, writeSync } from "node:fs";

function peakKibibytes() {
  if (process.platform !== "linux") return String(process.resourceUsage().maxRSS);
  // Linux's maxRSS starts from the size of the parent process.
  return /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1];
}

process.on("exit", () => writeSync(3, peakKibibytes()));
