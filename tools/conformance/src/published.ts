import { readFileSync } from "node:fs";

/** The counts in the table under a heading of CONFORMANCE.md, by the name of their row. */
export function publishedCounts(heading: string): Record<string, number> {
  const page = readFileSync(new URL("../../../CONFORMANCE.md", import.meta.url), "utf8");
  const section = page.split("\n## ").find((text) => text.startsWith(heading)) ?? "";
  const rows = [...section.matchAll(/^\| ([\w ]+?) +\| +([\d,]+) \|/gm)];
  return Object.fromEntries(rows.map(([, name, count]) => [name, Number(count.replaceAll(",", ""))]));
}
