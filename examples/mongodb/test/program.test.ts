import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

it("prints what the README shows", () => {
  const program = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  expect(execFileSync(process.execPath, [program], { encoding: "utf8" })).toBe(
    /```text\n([^`]+)/.exec(readme)?.[1],
  );
});
