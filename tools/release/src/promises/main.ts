// Runs each release's own tests against today's build. Only those in corrections.ts may fail, and those must.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { ROOT } from "@denary/docs";
import { RELEASES } from "./corrections.js";
import { layOutRelease } from "./released-tests.js";
import { type Outcome, problemsIn } from "./verdict.js";

/** The part of vitest's JSON report that is read here. */
interface Report {
  testResults: {
    name: string;
    message: string;
    assertionResults: { fullName: string; status: string; failureMessages: string[] }[];
  }[];
}

async function runTests(folder: string, path: string): Promise<Outcome[]> {
  const report = join(folder, path, "report.json");
  const flags = ["--config", join(ROOT, "vitest.config.ts"), "--reporter", "json", "--outputFile", report];
  const vitest = spawn(process.execPath, [join(ROOT, "node_modules/vitest/vitest.mjs"), "run", ...flags], {
    cwd: join(folder, path),
    stdio: ["ignore", "ignore", "inherit"],
  });
  await once(vitest, "close");
  const { testResults }: Report = JSON.parse(readFileSync(report, "utf8"));
  if (testResults.length === 0) throw new Error(`no test ran in ${path}`);
  return testResults.flatMap(({ name, message, assertionResults }) => {
    const file = relative(folder, name).replaceAll("\\", "/");
    // A title may hold the whole source of a function or a class.
    const tests = assertionResults.map(({ fullName, status, failureMessages }) => ({
      test: `${file}: ${fullName.replace(/\{\n.*\n\s*\}/s, "{…}")}`,
      failure: status === "failed" ? failureMessages.join("\n") : undefined,
    }));
    // A file that fails to load has a message and no test.
    return message ? [...tests, { test: file, failure: message }] : tests;
  });
}

async function check({ commit, corrections }: (typeof RELEASES)[number]): Promise<void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "denary-promises-")));
  try {
    const outcomes: Outcome[] = [];
    for (const path of layOutRelease(commit, folder)) outcomes.push(...(await runTests(folder, path)));
    const problems = problemsIn(outcomes, corrections);
    const passed = outcomes.filter(({ failure }) => failure === undefined).length;
    console.log(`${commit}: ${passed} of ${outcomes.length} tests pass, with ${problems.length} problems`);
    for (const problem of problems) console.log(`  ${problem}`);
    if (problems.length > 0) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await Promise.all(RELEASES.map(check));
