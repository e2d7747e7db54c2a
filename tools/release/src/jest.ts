import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** Runs a project's Jest with these settings, and gives its report, whether or not the tests pass. */
export function runJest(project: string, settings: object, args: string[]): string {
  const config = { cacheDirectory: join(project, "../jest-cache"), watchman: false, ...settings };
  writeFileSync(join(project, "jest.config.json"), JSON.stringify(config));
  const options = { cwd: project, env: {}, encoding: "utf8", timeout: 50_000 } as const;
  return spawnSync(process.execPath, ["node_modules/jest/bin/jest.js", ...args], options).stderr;
}
