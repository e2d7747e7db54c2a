// Walks operation × width × magnitude × rounding mode × nulls, and lists each cell that is too slow.
import { parseArgs } from "node:util";
import { allCells, nameOf } from "./cells.js";
import { measure, type Times } from "./measure.js";
import { cliffsAt } from "./verdicts.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { all: { type: "boolean" } } });
const filter = new RegExp(positionals.join("|"));
const cells = [...allCells()].filter((cell) => filter.test(nameOf(cell)));
if (cells.length === 0) throw new Error(`No cell's name matches ${filter}`);

const times = new Map<string, Times>();
for (const cell of cells) times.set(nameOf(cell), measure(cell));
// The first cells were timed before the engine had compiled their code, and any cell may have met a slow moment.
for (const cell of cells.filter((each, index) => index < 100 || cliffsAt(each, times).length > 0)) {
  const [first, second] = [times.get(nameOf(cell))!, measure(cell)];
  for (const form of ["column", "scalar", "bigint"] as const)
    first[form] = Math.min(first[form], second[form]);
}

console.log(`${"Nanoseconds a row".padEnd(56)}  column  scalar  bigint`);
const counts = { column: 0, scalar: 0 };
for (const cell of cells) {
  const cliffs = cliffsAt(cell, times);
  for (const form of new Set(cliffs.map((cliff) => cliff.form))) counts[form]++;
  if (cliffs.length === 0 && !values.all) continue;
  const figures = Object.values(times.get(nameOf(cell))!).map((time) => time.toFixed(1).padStart(8));
  const reasons = cliffs.map(({ form, against, ratio }) => `${form} ${ratio.toFixed(1)}× ${against}`);
  console.log(`${nameOf(cell).padEnd(56)}${figures.join("")}  ${reasons.join("; ")}`.trimEnd());
}
console.log(
  `Of ${cells.length} cells, ${counts.column} are cliffs for columns and ${counts.scalar} for scalars.`,
);
