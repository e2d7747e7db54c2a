import { typeErrors } from "@denary/harness";
import { expect, it } from "vitest";

it("types a result by its options, and does not compile sums of different scales or names", () => {
  expect(typeErrors(new URL("types/arithmetic.ts", import.meta.url))).toBe("");
});

it("types a group's keys and totals", () => {
  expect(typeErrors(new URL("types/groups.ts", import.meta.url))).toBe("");
});
