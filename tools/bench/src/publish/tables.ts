import type { MeasuredRow, Readings } from "../measure-row.js";
import { figure } from "../report.js";
import { hardware, type MergedResults } from "../results.js";
import { summarize } from "../statistics.js";
import { type Comparison, comparisons, rowLabel, speedupOver } from "./comparisons.js";

/** A lead below this is within the noise of a run. */
const CLEAR_LEAD = 1.1;

function markdownTable(header: string[], lines: string[][]): string {
  const all = [header, header.map(() => "---"), ...lines];
  return all.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function cost({ unit }: MeasuredRow, { rounds }: Readings): string {
  const { median } = summarize(rounds);
  if (unit === "ns" && median >= 1e6) return `${figure(median / 1e6)} ms`;
  if (unit === "ns" && median >= 1e3) return `${figure(median / 1e3)} µs`;
  return `${figure(median)} ${unit}`;
}

function lead(theirs: Readings, ours: Readings): string {
  return `${figure(speedupOver(theirs, ours).median)}×`;
}

/** What each "suite/row" pattern picks, in the patterns' order. One that ends in a slash picks all below it. */
function pick<Item>(
  patterns: readonly string[],
  items: readonly Item[],
  pathOf: (item: Item) => string,
): Item[] {
  return patterns.flatMap((pattern) => {
    const picked = items.filter((item) =>
      pattern.endsWith("/") ? pathOf(item).startsWith(pattern) : pathOf(item) === pattern,
    );
    if (picked.length === 0) throw new Error(`The page asks for "${pattern}", which was not measured`);
    return picked;
  });
}

function pickRows(suites: MergedResults["suites"], patterns: readonly string[]): MeasuredRow[] {
  const all = suites.flatMap(({ name, rows }) => rows.map((row) => ({ path: `${name}/${row.name}`, row })));
  return pick(patterns, all, ({ path }) => path).map(({ row }) => row);
}

/** Some rows, each beside its best peer, and beside the `popular` one if that is named. */
export function peerTable({ suites }: MergedResults, patterns: readonly string[], popular?: string): string {
  const line = ({ row, ours, rival }: Comparison): string[] => {
    const other = row.contenders.find(({ name }) => name === popular);
    const best = `${lead(rival, ours)} ${rival.name}`;
    return [
      rowLabel(row.name, ours.name),
      cost(row, ours),
      best,
      ...(popular ? [other ? lead(other, ours) : ""] : []),
    ];
  };
  return markdownTable(
    ["", "Denary", "Over the best peer", ...(popular ? [`Over ${popular}`] : [])],
    pick(patterns, suites.flatMap(comparisons), ({ suite, row }) => `${suite}/${row.name}`).map(line),
  );
}

/** Some rows that have no peer. */
export function costTable({ suites }: MergedResults, patterns: readonly string[]): string {
  const rows = pickRows(suites, patterns);
  return markdownTable(
    rows.map(({ name }) => name),
    [rows.map((row) => cost(row, row.contenders[0]))],
  );
}

/** Some rows, with what each peer costs beside ours. */
export function sideBySideTable({ suites }: MergedResults, patterns: readonly string[]): string {
  const rows = pickRows(suites, patterns);
  const names = [...new Set(rows.flatMap(({ contenders }) => contenders.map(({ name }) => name)))];
  const cell = (row: MeasuredRow, name: string): string => {
    const readings = row.contenders.find((contender) => contender.name === name);
    return readings ? cost(row, readings) : "";
  };
  return markdownTable(
    ["", ...names.map((name) => (name === "denary" ? "Denary" : name))],
    rows.map((row) => [row.name, ...names.map((name) => cell(row, name))]),
  );
}

/** Some geometric means over rows, by their names. */
export function meanList({ suites }: MergedResults, patterns: readonly string[]): string {
  const all = suites.flatMap(({ name, verdicts }) =>
    verdicts.flatMap((mean) => (mean.ratio ? { ...mean, path: `${name}/${mean.name}` } : [])),
  );
  return pick(patterns, all, ({ path }) => path)
    .map(
      ({ name, rival = "each row's best peer", ratio }) =>
        `- The ${name.replace(": ", " on ")} is ${figure(ratio!.median)}× over ${rival}.`,
    )
    .join("\n");
}

/**
 * Every measured row in which a peer is clearly ahead, a line for each suite and peer. The suites that have a
 * title come first, in that order, and otherwise the worst does.
 */
export function lossTable({ suites }: MergedResults, titles: ReadonlyMap<string, string>): string {
  const order = [...titles.keys()];
  const rankOf = ({ suite }: Comparison): number => (titles.has(suite) ? order.indexOf(suite) : order.length);
  const losses = suites
    .flatMap(comparisons)
    .filter(({ speedup }) => speedup.median * CLEAR_LEAD < 1)
    .sort((a, b) => rankOf(a) - rankOf(b) || a.speedup.median - b.speedup.median);
  if (losses.length === 0) return "No peer is clearly ahead in any row.";
  const groups = new Map<string, Comparison[]>();
  for (const loss of losses) {
    const key = `${loss.suite} ${loss.rival.name}`;
    groups.set(key, [...(groups.get(key) ?? []), loss]);
  }
  return markdownTable(
    ["Work", "Ahead", "Its lead"],
    [...groups.values()].map((group) => [
      titles.get(group[0].suite) ?? group[0].suite,
      group[0].rival.name,
      group
        .map(({ row, ours, rival }) => `${rowLabel(row.name, ours.name)} (${lead(ours, rival)})`)
        .join("; "),
    ]),
  );
}

/** Node, hardware and rounds. */
export function runSummary({ machine, schedules }: MergedResults): string {
  const rounds = [...new Set(schedules.map((schedule) => schedule.rounds))].join(" or ");
  return `Measured on Node ${machine.node}, ${hardware(machine)}, in ${rounds} rounds.`;
}
