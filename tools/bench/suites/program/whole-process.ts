import { spawnSync } from "node:child_process";
import type { Meter } from "../../src/suite.js";
import type { SavedFile } from "./saved-file.js";

// The URL is that of the built suite, in tools/bench/dist.
const PEAK_MEMORY = new URL("../reference/peak-memory.js", import.meta.url).href;

/** One run of a program: its cost, and what it printed. */
type Run = (args: readonly string[], file: SavedFile) => { cost: number; printed: string };

/** A cost of a whole Node process, from its start to its exit. */
export interface Gauge {
  unit: string;
  run: Run;
}

// Node parses that file of certificates whenever it starts, which can take 90 ms. Neither program uses the network.
const { NODE_EXTRA_CA_CERTS: _, ...ENVIRONMENT } = process.env;

function runNode(args: readonly string[]): { printed: string; reported: string } {
  const { error, status, signal, stdout, stderr, output } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    env: ENVIRONMENT,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`the program ended with ${signal ?? status}: ${stderr}`);
  return { printed: stdout, reported: output[3] ?? "" };
}

/** Elapsed time, for each line of the file. */
export const TIME_A_LINE: Gauge = {
  unit: "ns",
  run(args, { lineCount }) {
    const start = performance.now();
    const { printed } = runNode(args);
    return { cost: ((performance.now() - start) * 1e6) / lineCount, printed };
  },
};

/** The most memory that was resident at once. */
export const PEAK_MEGABYTES: Gauge = {
  unit: "MB",
  run(args) {
    const { printed, reported } = runNode(["--import", PEAK_MEMORY, ...args]);
    return { cost: (Number(reported) * 1024) / 1e6, printed };
  },
};

/** The exact totals and the net of each hour. Throws unless every line of the file was counted. */
function exactFigures(printed: string, { lineCount }: SavedFile): string[] {
  if (!printed.startsWith(`${lineCount} lines`)) throw new Error(`${lineCount} lines gave ${printed}`);
  const figures = printed.matchAll(/^(Net|VAT|Gross|\d\d:00|No time) +(\S+)/gm);
  return Array.from(figures, ([, label, amount]) => `${label} ${amount}`);
}

/** Each reading is one run of `node ...args`, which totals the file. Removes the file at the end. */
export function wholeProcess(gauge: Gauge, args: readonly string[], file: SavedFile): Meter {
  let lastPrinted = "";
  return {
    measure() {
      const { cost, printed } = gauge.run(args, file);
      lastPrinted = printed;
      return cost;
    },
    results: () => exactFigures(lastPrinted, file),
    teardown: file.remove,
  };
}
