// The manual's page is what these tests run: its code, its SQL and its tables.
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { examplesIn, ROOT, withModules } from "@denary/docs";
import { afterAll } from "vitest";
import { startEngines } from "../src/engines.js";

export const PAGE = "docs/engines.md";

/** The cells of the table under a heading, with its header first. */
export function tableUnder(heading) {
  const section = readFileSync(join(ROOT, PAGE), "utf8").split(`\n## ${heading}\n`)[1].split("\n## ")[0];
  const rows = section.match(/^\|.*\|$/gm).filter((line) => !line.startsWith("| --"));
  return rows.map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("`", "")),
  );
}

/** What the first example of a page exports. */
export const recipeIn = (page) => withModules("mts", [examplesIn(page)[0].code], ([file]) => import(file));

/** The engines, with a temporary folder as the working one, until the file's tests end. */
export async function useEngines() {
  const [before, folder] = [process.cwd(), realpathSync(mkdtempSync(join(tmpdir(), "denary-engines-")))];
  process.chdir(folder);
  const engines = await startEngines(folder);
  afterAll(async () => {
    await engines.stop();
    process.chdir(before);
    rmSync(folder, { recursive: true });
  }, 60_000);
  return engines;
}
