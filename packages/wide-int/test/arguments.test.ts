import { ROUNDING_MODES } from "@denary/core";
import { Fraction, roundToInteger } from "@denary/harness";
import { Int8, Int64, Int128, UInt64 } from "@denary/wide-int";
import { expect, test } from "vitest";

const call = (f: (...args: never[]) => unknown, ...args: unknown[]): unknown =>
  Reflect.apply(f, undefined, args);
const context = (...traps: string[]) => ({ rounding: "floor" as const, traps, flags: new Set<string>() });

test.each(ROUNDING_MODES.filter((mode) => mode !== "exact"))("div rounds %s in every policy", (mode) => {
  for (const { div } of [Int64, Int64.wrapping, Int64.saturating, Int64.checked]) {
    for (let a = -21n; a <= 21n; a++) {
      for (const b of [-4n, -3n, 2n, 3n])
        expect(div(a, b, mode)).toBe(roundToInteger(new Fraction(a, b), mode));
    }
  }
});

test("a rounded div keeps its policy", () => {
  expect(Int64.div(-7n, 2n, "floor")).toBe(-4n);
  expect(() => Int64.div(7n, 2n, "exact")).toThrow("7 / 2 is not an integer");
  expect(Int8.wrapping.div(-128n, -1n, "ceil")).toBe(-128n);
  expect(Int8.saturating.div(-128n, -1n, "ceil")).toBe(127n);
  expect(Int8.checked.div(1n, 0n, "ceil")).toBeUndefined();
});

test("a Context gives its mode, gets its flags and throws its traps", () => {
  const lenient = context();
  expect(Int64.div(-7n, 2n, lenient)).toBe(-4n);
  expect(lenient.flags).toContain("inexact");
  expect(() => Int64.from("1.5", context("inexact"))).toThrow(/traps "inexact"/);
  expect(Int64.tryFrom("1.5", context("inexact"))).toBeUndefined();
});

test("a surplus argument is passed over", () => {
  for (const { add } of [Int64, Int64.wrapping, UInt64.wrapping, Int128.wrapping])
    expect(call(add, 1n, 2n, 3n)).toBe(3n);
  expect(call(Int8.neg, 1n, 2n)).toBe(-1n);
});

test("the functions serve as callbacks", () => {
  expect([1n, 2n, 3n].reduce(Int64.add)).toBe(6n);
  expect([-100n, 3n, 2n].reduce(Int64.div)).toBe(-16n);
  expect([1n, 2n].map(Int64.neg)).toEqual([-1n, -2n]);
  expect(Array.from([4n, 10n], Int64.isqrt)).toEqual([2n, 3n]);
});

test.each(["add", "pow", "rotl"] as const)("%s does not ask for a rounding that it cannot take", (name) => {
  expect(() => Int64[name](1n, "1.5")).toThrow(
    `Int64.${name}: the operand "1.5" is not an integer; round it first`,
  );
});
