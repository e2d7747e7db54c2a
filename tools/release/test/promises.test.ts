import { expect, it } from "vitest";
import { problemsIn } from "../src/promises/verdict.js";

const corrections = [{ reason: "It is answered now.", tests: [/refuses x/], failure: /to throw/ }];
const passing = { test: "a.ts: adds", failure: undefined };

it("accepts a listed test that fails as the list says", () => {
  expect(
    problemsIn([passing, { test: "a.ts: refuses x", failure: "expected to throw" }], corrections),
  ).toEqual([]);
});

it("reports any other failure, and a listed test that passes", () => {
  const outcomes = [
    passing,
    { test: "a.ts: refuses x", failure: "1 is not 2" },
    { test: "a.ts: y", failure: "to throw" },
  ];
  expect(problemsIn(outcomes, corrections)).toEqual([
    "broken: a.ts: refuses x: 1 is not 2",
    "broken: a.ts: y: to throw",
    "listed, but does not fail: /refuses x/",
  ]);
});
