import { Context, Decimal } from "@denary/decimal";
import { expect, it } from "vitest";

const { from } = Decimal;

it.each([
  ["-7", "2", "-4", "1"],
  ["7.5", "-2", "-4", "-0.5"],
  ["-6", "2", "-3", "0"],
  ["-1", "Infinity", "0", "-1"],
  ["NaN", "2", "NaN", "NaN"],
])("%s by %s is %s, and leaves %s", (a, b, quotient, rest) => {
  expect([from(a).fld(b), from(a).mod(b)].map(String)).toEqual([quotient, rest]);
});

it("rounds a modulus once, in time that does not depend on the exponent", () => {
  expect(`${from("-1e999999999").mod(7)}`).toBe("1");
  expect(`${from("-1e-999999999").mod(1, { precision: 3, rounding: "floor" })}`).toBe("0.999");
  expect(`${from("-1e-999999999").fld(1)}`).toBe("-1");
  expect(`${from("-0.149").mod(10, { precision: 2 })}`).toBe("9.9");
  expect(() => from("-1e-999999999").mod(1)).toThrow(/mod.*limit/);
});

it("signals as divInt and rem do", () => {
  const context = new Context({ precision: 2, traps: [] });
  const results = [from(1).fld(0, context), from(1).mod(0, context), from(1000).mod(3, context)];
  expect(results.map(String)).toEqual(["Infinity", "NaN", "NaN"]);
  expect([...context.flags].sort()).toEqual(["divisionByZero", "divisionImpossible", "invalidOperation"]);
  expect(from(4).mod(-2, context).toScientificString()).toBe("-0");
  expect(() => from(1).fld(2, "ceil")).toThrow(/fld/);
});
