import { expect, test } from "vitest";
import { drawChart } from "../src/publish/chart.js";
import { withFigures } from "../src/publish/page.js";
import { mergeResults } from "../src/results.js";
import { atLeast, geometricMean } from "../src/suite.js";

const suite = {
  rows: ["add", "print"].map((name) => ({ name, contenders: {}, targets: [atLeast(1)] })),
  means: [geometricMean("both", ["add", "print"], atLeast(2))],
};
const definitions = [{ suite, report: { name: "decimal" } }];

/** A run in which Denary takes 10 ns in each row, and its peer the time given. */
function run(peerCosts, { failures = [], ...machine } = {}) {
  const rows = Object.entries(peerCosts).map(([name, cost]) => ({
    name,
    unit: "ns",
    unfinished: [],
    contenders: [
      { name: "denary", isPeer: false, rounds: [10] },
      { name: "big.js", isPeer: true, rounds: [cost] },
    ],
  }));
  return {
    machine: { node: "v20.0.0", cpu: "Z80", cores: 1, platform: "linux x64", ...machine },
    schedule: { rounds: 1, milliseconds: 20 },
    suites: [{ name: "decimal", rows, failures }],
  };
}

const block = (name) => `<!-- figures: ${name} -->\nstale\n<!-- end of figures -->\n`;
const REQUESTS = [
  "run",
  "rows beside big.js: decimal/",
  "costs: decimal/add",
  "means: decimal/geometric mean: both",
  "side by side: decimal/add",
  "losses",
  "losses: size as Size; decimal as Arithmetic",
];
const PAGE = `before\n${REQUESTS.map(block).join("between\n")}after\n`;

test("merges partial runs, with a row's last reading, and shows no target", () => {
  const merged = mergeResults([run({ add: 1 }), run({ print: 5 }), run({ add: 180 })], definitions);
  const page = withFigures(PAGE, merged);
  expect(page).toContain("| add | 10.0 ns | 18.0× big.js | 18.0× |");
  expect(page).toContain("| print | 10.0 ns | 0.500× big.js | 0.500× |");
  expect(page).toContain("| add |\n| --- |\n| 10.0 ns |");
  expect(page).toContain("The geometric mean on both is 3.00× over");
  expect(page).toContain("| decimal | big.js | print (2.00×) |");
  expect(page).toContain("| Arithmetic | big.js | print (2.00×) |");
  expect(page).toContain("|  | Denary | big.js |\n| --- | --- | --- |\n| add | 10.0 ns | 180 ns |");
  expect(page).toMatch(/^before\n.*between\n.*between\n.*after\n$/s);
  expect(page).not.toMatch(/stale|target|missed/);
  expect(withFigures(page, merged)).toBe(page);
  expect(drawChart(merged)).toMatch(/>add<.*>18\.0×<.*>print<.*>0\.500×</s);
});

test("withdraws a reading when the row fails later", () => {
  const runs = [run({ add: 20, print: 20 }), run({}, { failures: ["decimal/add: result 0 differs"] })];
  expect(mergeResults(runs, definitions).absent).toEqual(["decimal/add"]);
});

test("refuses mixed machines, an unknown request, a row that was not measured and a page without the losses", () => {
  for (const other of [{ cpu: "6502" }, { node: "v24.0.0" }])
    expect(() => mergeResults([run({}), run({}, other)], definitions)).toThrow("different machines");
  const merged = mergeResults([run({ add: 20 })], definitions);
  expect(() => withFigures(block("losses") + block("suite money"), merged)).toThrow('"suite money"');
  expect(() => withFigures(block("losses") + block("rows: decimal/print"), merged)).toThrow("not measured");
  expect(() => withFigures(block("run"), merged)).toThrow("losses");
});
