import type { MergedResults } from "../results.js";
import { costTable, lossTable, meanList, peerTable, runSummary, sideBySideTable } from "./tables.js";

const BLOCK = /(<!-- figures: (.+?) -->\n)[\s\S]*?(<!-- end of figures -->)/g;

function figuresFor(request: string, results: MergedResults): string {
  if (request === "run") return runSummary(results);
  if (request.startsWith("losses")) {
    const titles = Array.from(
      request.matchAll(/([\w-]+) as ([^;]+)/g),
      ([, suite, title]) => [suite, title] as const,
    );
    return lossTable(results, new Map(titles));
  }
  const [, kind, popular, list] =
    /^(rows|costs|means|side by side)(?: beside (.+?))?: (.+)$/.exec(request) ?? [];
  if (list === undefined) throw new Error(`The page asks for the figures "${request}", which do not exist`);
  const patterns = list.split("; ");
  if (kind === "rows") return peerTable(results, patterns, popular);
  if (kind === "side by side") return sideBySideTable(results, patterns);
  return (kind === "costs" ? costTable : meanList)(results, patterns);
}

/**
 * Rewrites what stands between each `<!-- figures: request -->` and the next `<!-- end of figures -->`. The page
 * chooses its rows, but must ask for the losses, so that none can drop off it.
 */
export function withFigures(page: string, results: MergedResults): string {
  if (!page.includes("<!-- figures: losses"))
    throw new Error("The page has no <!-- figures: losses --> block");
  return page.replace(
    BLOCK,
    (_, start, request, end) => `${start}\n${figuresFor(request, results)}\n\n${end}`,
  );
}
