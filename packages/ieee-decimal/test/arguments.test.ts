import { Context } from "@denary/decimal";
import { Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";
import { pi, sqrt } from "@denary/ieee-decimal/math";
import { expect, it } from "vitest";

const { from, is, sum } = Decimal32;

it.each<[() => unknown, string]>([
  [() => from(10).div(3, { places: 0, rounding: "floor" }), "3"],
  [() => from(1).add(1, { places: 2 }), "2.00"],
  // Rounded to seven digits first, these would be ties.
  [() => from(1).add("0.00500000001", { places: 2 }), "1.01"],
  [() => from(1).add("0.00500000001", { precision: 3 }), "1.01"],
  [() => sum([1, "0.00500000001"], { places: 2 }), "1.01"],
  [() => from(2).div(3, { precision: 20 }), "0.6666667"],
  [() => from("1e20").mul(2, { places: 2 }), "200000000000000000000"],
  [() => from(1).div(0, { places: 2 }), "Infinity"],
  [() => Decimal32.MAX.mul(2, { places: 2 }), "Infinity"],
  [() => Decimal32.MIN_SUBNORMAL.mul("12.6", { precision: 3 }).div(Decimal32.MIN_SUBNORMAL), "13"],
  [() => from(1).sub(1, { places: 1, rounding: "floor" }).toScientificString(), "-0.0"],
  [() => sqrt(from(2), { places: 2, rounding: "ceil" }), "1.42"],
  [() => pi(Decimal64, { precision: 3 }), "3.14"],
  [() => from(-7).divInt(2, "floor"), "-4"],
  [() => from(-7).divInt(2, Decimal32.context({ rounding: "floor" })), "-3"],
  [() => from(255).toString(16), "ff"],
])("%s is %s", (compute, result) => {
  expect(String(compute())).toBe(result);
});

it("refuses what it cannot honour", () => {
  expect(() => from(1e6).div(3, { places: 4 })).toThrow(/4 decimal places needs more than the 7 digits/);
  expect(() => from(1).div(3, { places: 1, precision: 1 })).toThrow(TypeError);
  expect(() => from(1).nextUp({ places: 2 } as never)).toThrow(/rounding/);
});

it("takes any Context's mode, flags and traps, with the format's digits", () => {
  const context = new Context({ precision: 2, rounding: "floor" });
  expect(`${from(2).div(3, context)}`).toBe("0.6666666");
  expect(context.flags.has("inexact")).toBe(true);
  expect(() => from(1).div(0, context)).toThrow(expect.objectContaining({ condition: "divisionByZero" }));
});

it("has detached functions, frozen constants and a constructor for each width", () => {
  expect([from(1), Decimal128.from(1)].map(is)).toEqual([true, false]);
  expect(() => Object.assign(Decimal32.ZERO, from(1))).toThrow(TypeError);
  expect(Object.values(Decimal32.ZERO).every(Object.isFrozen)).toBe(true);
  expect(from(1).constructor).toBe(Decimal32.ZERO.constructor);
  expect(from(1).constructor).not.toBe(Decimal64.ZERO.constructor);
});
