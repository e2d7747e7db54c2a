import { figure } from "../report.js";
import type { MergedResults } from "../results.js";
import { type Comparison, comparisons, rowLabel, speedupOver } from "./comparisons.js";

/** The suites that meet the JavaScript peers, with their headings, column by column. */
const COLUMNS: readonly Record<string, string>[] = [
  { money: "Money", "fixed-decimal": "FixedDecimal", jobs: "Whole jobs" },
  { decimal: "Decimal", "long-numbers": "Decimal, long numbers" },
];

const COLUMN_WIDTH = 540;
const LABEL_WIDTH = 270;
const PLOT_WIDTH = 210;
const LINE_HEIGHT = 18;
const TOP = 92;
const TICKS = [0.1, 1, 10, 100];
const COLORS = { ahead: "#2166ac", behind: "#c2410c", ink: "#1f2328", faint: "#656d76", grid: "#d8dee4" };

/** The position on a logarithmic axis. A ratio beyond the axis stays at its end. */
function xOf(ratio: number): number {
  const [min, max] = [TICKS[0], TICKS[TICKS.length - 1]];
  const share = Math.log(Math.min(max, Math.max(min, ratio)) / min) / Math.log(max / min);
  return Math.round(LABEL_WIDTH + share * PLOT_WIDTH);
}

function text(x: number, y: number, content: string, attributes = ""): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y + 4}" ${attributes}>${escaped}</text>`;
}

function bar(from: number, to: number, y: number, color: string): string {
  const width = Math.max(1, Math.abs(to - from));
  return `<rect x="${Math.min(from, to)}" y="${y - 6}" width="${width}" height="12" fill="${color}"/>`;
}

function ring(x: number, y: number): string {
  return `<circle cx="${x}" cy="${y}" r="3.5" fill="#fff" stroke="${COLORS.ink}"/>`;
}

function line({ row, ours, speedup: { median } }: Comparison, y: number): string[] {
  const decimalJs = row.contenders.find(({ name }) => name === "decimal.js");
  const color = median < 1 ? COLORS.behind : COLORS.ahead;
  return [
    text(LABEL_WIDTH - 8, y, rowLabel(row.name, ours.name), 'text-anchor="end"'),
    bar(xOf(1), xOf(median), y, color),
    decimalJs ? ring(xOf(speedupOver(decimalJs, ours).median), y) : "",
    text(COLUMN_WIDTH - 8, y, `${figure(median)}×`, `text-anchor="end" font-weight="bold" fill="${color}"`),
  ];
}

function column(
  headings: Record<string, string>,
  { suites }: MergedResults,
): { marks: string[]; bottom: number } {
  const marks: string[] = [];
  let y = TOP;
  for (const [name, heading] of Object.entries(headings)) {
    const lines = suites.filter((suite) => suite.name === name).flatMap(comparisons);
    if (lines.length === 0) continue;
    marks.push(text(LABEL_WIDTH - 8, y, heading, 'text-anchor="end" font-weight="bold" font-size="13"'));
    marks.push(...lines.flatMap((each, index) => line(each, y + (index + 1) * LINE_HEIGHT)));
    y += (lines.length + 1.5) * LINE_HEIGHT;
  }
  const axis = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP - 6}V${y - LINE_HEIGHT}" stroke="${tick === 1 ? COLORS.faint : COLORS.grid}"/>`,
    text(xOf(tick), TOP - 16, `${tick}×`, `text-anchor="middle" fill="${COLORS.faint}"`),
  ]);
  return { marks: [...axis, ...marks], bottom: y };
}

/** An SVG of Denary's speed-up in each row, over the row's fastest peer and over decimal.js. */
export function drawChart(results: MergedResults): string {
  const columns = COLUMNS.map((headings) => column(headings, results));
  const width = COLUMNS.length * COLUMN_WIDTH + 8;
  const height = Math.max(...columns.map(({ bottom }) => bottom));
  const title = `How many times as fast Denary is, on Node ${results.machine.node}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`,
    ` font-family="Helvetica, Arial, sans-serif" font-size="12" fill="${COLORS.ink}">`,
    `<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>`,
    text(16, 20, title, 'font-size="16" font-weight="bold"'),
    bar(16, 36, 46, COLORS.ahead) + text(42, 46, "over the row's fastest JavaScript peer"),
    bar(280, 300, 46, COLORS.behind) + text(306, 46, "that peer is faster"),
    ring(440, 46) + text(450, 46, "over decimal.js (at the edge if beyond the axis)"),
    ...columns.flatMap(({ marks }, index) => [
      `<g transform="translate(${index * COLUMN_WIDTH})">`,
      ...marks,
      "</g>",
    ]),
    "</svg>\n",
  ].join("\n");
}
