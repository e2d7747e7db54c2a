import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { canonicalText } from "../src/decimal-text.js";
import { formatReport } from "../src/report.js";
import { runSuites } from "../src/run-suites.js";

const dist = fileURLToPath(new URL("../dist", import.meta.url));
mkdirSync(dist, { recursive: true });
const root = mkdtempSync(join(dist, "test-"));
afterAll(() => rmSync(root, { recursive: true }));

// Meters with set costs stand in for timings, so that no test depends on the machine's speed.
const PRELUDE = `
  import { atLeast, atMost, geometricMean, within } from "../../../src/suite.js";
  import { each } from "../../../src/elementwise.js";
  import { external } from "../../../src/external.js";
  const costs = (cost, results = [1, 2]) => () => ({ measure: () => cost, results: () => results });
`;

function run(suites, filters = []) {
  const folder = mkdtempSync(join(root, "suites-"));
  for (const [name, source] of Object.entries(suites)) {
    writeFileSync(join(folder, `${name}.ts`), `${PRELUDE} export default ${source};`);
  }
  const options = { rounds: 2, milliseconds: 1, onProgress() {} };
  return runSuites({ ...options, filters, suitesFolder: folder, outputFolder: folder });
}

const TARGETS = `{
  rows: [
    { name: "one", contenders: { denary: costs(10), near: costs(20), far: costs(90), C: costs(4) },
      references: ["C"], targets: [atLeast(2), atLeast(10, "far"), atMost(2, "C")] },
    { name: "two", contenders: { denary: costs(15), near: costs(120) },
      targets: [atMost(2, "denary", { row: "one" })] },
  ],
  means: [geometricMean("both", ["one", "two"], atLeast(3))],
}`;

test("judges each kind of target", async () => {
  const reports = await run({ targets: TARGETS });
  expect(reports[0].verdicts.map(({ ratio, status }) => [ratio.median, status])).toEqual([
    [2, "met"],
    [9, "MISSED"],
    [2.5, "MISSED"],
    [1.5, "met"],
    [expect.closeTo(4), "met"],
  ]);
  expect(formatReport(reports)).toContain("3 of 5 targets met");
});

test("does not judge a target whose other row is filtered out", async () => {
  const [{ verdicts }] = await run({ targets: TARGETS }, ["targets/two"]);
  expect(verdicts.map(({ status }) => status)).toEqual(["not run", "not run"]);
});

test("reports a broken suite, a crash and a disagreement, and carries on", async () => {
  const [broken, mixed] = await run({
    broken: "{ rows: [",
    mixed: `{ rows: [
      { name: "crash", contenders: { denary: () => process.exit(3) } },
      { name: "wrong", contenders: { denary: costs(1), peer: costs(1, [1, 3]) } },
      { name: "absent", contenders: { C: () => external("./no-such-program", [], []) } },
      { name: "fine", contenders: { denary: costs(1), float: costs(1, [9]) }, unchecked: ["float"] },
    ] }`,
  });
  expect(broken.failures).toHaveLength(1);
  expect(mixed.failures).toEqual([
    "mixed/crash: denary: its process ended with 3",
    "mixed/wrong: result 1 differs: denary gives 2, peer 3",
    expect.stringMatching(/^mixed\/absent: C: .*(ENOENT|EPIPE)/),
  ]);
  expect(mixed.rows.map(({ name }) => name)).toEqual(["fine"]);
});

test("runs plain, async and external work, with set-up and teardown", async () => {
  const marker = join(root, "torn-down");
  const program = `require("readline").createInterface({ input: process.stdin })
    .on("line", (line) => console.log(line === "results" ? "2 4" : 7))`;
  const [{ rows, failures }] = await run({
    kinds: `{ rows: [{ name: "double", contenders: {
      denary: () => each([1, 2], (x) => 2 * x),
      async() {
        let input;
        return {
          operations: 2,
          before(pass) { input = [pass + 1, pass + 2]; },
          run: async () => input.map((x) => 2 * x),
          results: (output) => output,
          teardown: async () => (await import("node:fs")).writeFileSync(${JSON.stringify(marker)}, "yes"),
        };
      },
      program: () => external(process.execPath, ["-e", ${JSON.stringify(program)}], []),
    } }] }`,
  });
  expect(failures).toEqual([]);
  expect(rows[0].contenders[2].rounds).toEqual([7, 7]);
  expect(readFileSync(marker, "utf8")).toBe("yes");
});

test("stops a peer that outlasts the row's patience, and judges against the rest", async () => {
  const reports = await run({
    slow: `{ rows: [{ name: "one", patience: 0.3, targets: [atLeast(2)], contenders: {
      denary: costs(1), stuck: () => each([1], () => { for (;;); }), peer: costs(3),
    } }] }`,
  });
  expect(reports[0].rows[0].unfinished).toEqual(["stuck"]);
  expect(reports[0].verdicts).toMatchObject([{ rival: "peer", status: "met" }]);
  expect(formatReport(reports)).toMatch(/stuck +did not finish/);
});

test("gives fewer rounds to a contender whose turns are long", async () => {
  const [{ rows, verdicts }] = await run({
    long: `{ rows: [{ name: "one", targets: [atLeast(2)], contenders: {
      denary: costs(1),
      peer: () => ({ measure: () => new Promise((done) => setTimeout(done, 350, 5)), results: () => [1, 2] }),
    } }] }`,
  });
  expect(rows[0].contenders[1].rounds).toEqual([5]);
  expect(verdicts[0].ratio).toEqual({ median: 5, low: 5, high: 5 });
});

test("gives every round to long turns in a row that asks for it", async () => {
  const [{ rows }] = await run({
    long: `{ rows: [{ name: "one", takesEveryRound: true, contenders: {
      denary: () => ({ measure: () => new Promise((done) => setTimeout(done, 350, 5)), results: () => [1, 2] }),
    } }] }`,
  });
  expect(rows[0].contenders[0].rounds).toEqual([5, 5]);
});

test("canonical text tells values apart, and spellings not", () => {
  const texts = ["1.50", "15E-1", "150", "-0.015", "-0.00"];
  expect(texts.map(canonicalText)).toEqual(["15e-1", "15e-1", "15e1", "-15e-3", "0"]);
});

test("judges an absolute limit, without a peer", async () => {
  const [{ verdicts }] = await run({
    sizes: `{ rows: [{ name: "one", unit: "kB", contenders: { denary: costs(6) }, targets: [within(6), within(4)] }] }`,
  });
  expect(verdicts.map(({ goal, ratio, status }) => [goal, ratio.median, status])).toEqual([
    ["≤ 6 kB", 1, "met"],
    ["≤ 4 kB", 1.5, "MISSED"],
  ]);
});
