import { Context } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { pi } from "@denary/decimal96/math";
import { expect, it } from "vitest";

const { from, sum, checked, MAX, ZERO } = Decimal96;
const PAST_TIE = `0.005${"0".repeat(30)}1`;

it.each<[() => unknown, string]>([
  [() => from(10).div(3, { places: 0, rounding: "floor" }), "3"],
  [() => from(1).add(1, { places: 2 }), "2.00"],
  [() => from(1).add(PAST_TIE, { places: 2 }), "1.01"],
  [() => from(1).add(PAST_TIE, { precision: 3 }), "1.01"],
  [() => sum([1, PAST_TIE], { places: 2 }), "1.01"],
  [() => from(1250).mul(1, { places: -2 }), "1200"],
  [() => MAX.add(0, { places: 2 }), "79228162514264337593543950335"],
  [() => checked.mul(MAX, 1, { precision: 1 }), "undefined"],
  [() => pi({ places: 2, rounding: "ceil" }), "3.15"],
  [() => from(-7).divInt(2, "floor"), "-4"],
  [() => checked.divInt(-7, 2, { rounding: "floor" }), "-4"],
  [() => from(-7).divInt(2, new Context({ rounding: "floor" })), "-3"],
  [() => ZERO.clamp("1e-30", 1, "ceil"), "0.0000000000000000000000000001"],
  [() => from(255).toString(16), "ff"],
])("%s is %s", (compute, result) => {
  expect(String(compute())).toBe(result);
});

it("refuses what it cannot honour", () => {
  expect(() => from(100).div(3, { places: 28 })).toThrow(/ask for fewer/);
  expect(() => from(1).div(8, { places: 2, rounding: "exact" })).toThrow(/digits asked for/);
  expect(() => from(1, { places: 2 } as never)).toThrow(/rounding/);
  expect(() => checked.add("1e-30", 1, "floor")).toThrow(/round it first/);
});

it.each<[(context: Context) => unknown, string]>([
  [(context) => from(1).div(3, context), "0.3333333333333333333333333334"],
  [(context) => checked.div(1, 3, context), "0.3333333333333333333333333334"],
  [(context) => from("1e-30", context), "0.0000000000000000000000000001"],
  [(context) => from("1.005").round(2, context), "1.01"],
  [(context) => from("1.005").roundSignificant(3, context), "1.01"],
  [(context) => from("1.005").withScale(2, context), "1.01"],
])("%s takes the mode, flags and traps", (compute, result) => {
  const context = new Context({ precision: 1, rounding: "ceil" });
  expect(String(compute(context))).toBe(result);
  expect(context.flags.has("inexact")).toBe(true);
  expect(() => compute(context.with({ traps: ["inexact"] }))).toThrow(
    expect.objectContaining({ condition: "inexact" }),
  );
});

it("tells a Context of a failure", () => {
  const context = new Context();
  expect(() => MAX.add(1, context)).toThrow(expect.objectContaining({ condition: "overflow" }));
  expect(checked.div(1, 0, context)).toBeUndefined();
  expect([...context.flags]).toEqual(["overflow", "divisionByZero"]);
});

it("has frozen constants, whose tag can be blanked for one reading as lodash does", () => {
  expect(() => Object.assign(ZERO, MAX)).toThrow(TypeError);
  expect(() => Object.assign(Decimal96, { ZERO: MAX })).toThrow(TypeError);
  Reflect.set(ZERO, Symbol.toStringTag, undefined);
  const tags = [ZERO, ZERO].map((value) => Object.prototype.toString.call(value));
  expect(tags).toEqual(["[object Object]", "[object Decimal96]"]);
});
