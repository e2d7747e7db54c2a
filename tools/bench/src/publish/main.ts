// Rewrites the figures of docs/performance.md, and draws its chart, from the results files that are named.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { asTyped, FOLDERS, inPackage, LATEST_RESULTS } from "../locations.js";
import { mergeResults, type Results } from "../results.js";
import { loadSuites } from "../run-suites.js";
import { drawChart } from "./chart.js";
import { withFigures } from "./page.js";
import { runSummary } from "./tables.js";

const PAGE = inPackage("../../docs/performance.md");
const CHART = inPackage("../../docs/performance.svg");

function readResults(file: string): Results {
  const results = JSON.parse(readFileSync(file, "utf8"));
  if (!results?.machine?.cores || !results.suites)
    throw new Error(`${file} is no results file of pnpm bench`);
  return results;
}

async function main(files: readonly string[]): Promise<void> {
  const runs = (files.length > 0 ? files.map(asTyped) : [LATEST_RESULTS]).map(readResults);
  const definitions = await loadSuites(FOLDERS);
  const [broken] = definitions.flatMap(({ report }) => report.failures);
  if (broken) throw new Error(broken);

  const merged = mergeResults(runs, definitions);
  const [page, chart] = [withFigures(readFileSync(PAGE, "utf8"), merged), drawChart(merged)];
  writeFileSync(PAGE, page);
  writeFileSync(CHART, chart);
  execFileSync("pnpm", ["exec", "biome", "format", "--write", PAGE], { cwd: inPackage("../..") });
  console.log(runSummary(merged));
  for (const { name, rows } of merged.suites) {
    const count = merged.absent.filter((path) => path.startsWith(`${name}/`)).length;
    if (count > 0) console.warn(`${name}: ${count} of ${count + rows.length} rows are not measured`);
  }
}

await main(process.argv.slice(2)).catch((error: Error) => {
  console.error(`${error.message}\nUsage: pnpm bench:docs [results.json ...]`);
  process.exitCode = 2;
});
