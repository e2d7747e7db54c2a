import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

const files = readdirSync("test", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".test.ts"))
  .map((file) => `test/${file.replaceAll("\\", "/")}`);

/** Its first call turns Decimal's shortcuts off for good, and later files of the process would not test them. */
const needsOwnProcess = (file: string): boolean => readFileSync(file, "utf8").includes("withContextAsync");

export default defineConfig({
  test: {
    // Starting a process and loading the harness for each file took a fifth of the time.
    projects: [false, true].map((isolate) => ({
      extends: true,
      test: {
        name: isolate ? "isolated" : "shared",
        root: process.cwd(),
        include: files.filter((file) => needsOwnProcess(file) === isolate),
        isolate,
      },
    })),
    reporters: ["dot"],
    // A longer property run, asked for through DENARY_RUNS, takes as long as it needs.
    testTimeout: process.env.DENARY_RUNS ? 0 : 60_000,
    // Node loads the built packages itself, exactly as it does for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
