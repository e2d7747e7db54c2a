import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

const files = readdirSync("test", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".test.ts"))
  .map((file) => `test/${file.replaceAll("\\", "/")}`);

/**
 * `withContextAsync` turns Decimal's shortcuts off for good, so later files would not test them. And after Node has
 * looked at a server's socket, it may leave symbolic links unresolved, and load a driver twice.
 */
function needsOwnProcess(file: string): boolean {
  return /withContextAsync|\/servers\/|postgres-suite/.test(readFileSync(file, "utf8"));
}

export default defineConfig({
  test: {
    // A new process, with the harness loaded, costs each file about a second.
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
