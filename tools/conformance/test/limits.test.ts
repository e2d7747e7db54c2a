// Guards against blow-ups, with margins far wider than any machine's noise. Speed is measured in tools/bench.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

interface Result {
  name: string;
  milliseconds: number;
  error?: string;
  message?: string;
  expected?: string;
  crashed?: boolean;
  ratio?: number;
}

const HEAP_MEGABYTES = 192;
const DEADLINE = 240_000;
const PROMPT_MILLISECONDS = 1000;
// The longest is the list of the options of `toLocaleString`.
const LONGEST_MESSAGE = 500;

/** Linear work gives 10, big multiplication up to about 35, and quadratic work 100. */
const STEEPEST_RATIO = 60;

/** Runs a script under a cap on memory and time. With one thread, its CPU time is that of its calls. */
function runCapped(script: string, ...args: string[]): Result[] {
  const path = fileURLToPath(new URL(`limits/${script}`, import.meta.url));
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MEGABYTES}`, "--single-threaded", path, ...args],
    { encoding: "utf8", timeout: DEADLINE, killSignal: "SIGKILL", maxBuffer: 2 ** 26 },
  );
  const lines = stdout.trim().split("\n");
  expect(status, `${signal} after ${lines.at(-1)?.slice(0, 500)}\n${stderr.slice(0, 2000)}`).toBe(0);
  const results: Result[] = lines.map((line) => JSON.parse(line));
  const wordy = results.filter(({ message = "" }) => message.length > LONGEST_MESSAGE);
  expect(wordy.map(({ name }) => name)).toEqual([]);
  return results;
}

const isSlow = ({ milliseconds }: Result): boolean => milliseconds > PROMPT_MILLISECONDS;
const isSteep = ({ ratio }: Result): boolean => !(ratio! < STEEPEST_RATIO);
const capped = { timeout: DEADLINE + 10_000 };

test("past each limit the refusal is prompt, and is the documented error", capped, () => {
  const results = runCapped("refusals.mjs");
  expect(results.filter((result) => result.error !== result.expected || isSlow(result))).toEqual([]);
});

test("no method's work grows with an exponent or a count", capped, () => {
  const results = runCapped("exponents.mjs");
  expect(results.length).toBeGreaterThan(800);
  expect(results.filter((result) => result.crashed || isSlow(result))).toEqual([]);
});

test("every parser refuses a long text in linear time", capped, () => {
  const results = runCapped("growth.mjs", "text");
  expect(results.filter((result) => result.error !== "ParseError" || isSteep(result))).toEqual([]);
});

test("ten times the digits or the items cost far less than a hundred times as much", capped, () => {
  const results = runCapped("growth.mjs", "work");
  expect(results.filter((result) => result.error !== undefined || isSteep(result))).toEqual([]);
});

test("that measure does catch quadratic work", capped, () => {
  expect(runCapped("growth.mjs", "control").map(isSteep)).toEqual([true]);
});
