import { Decimal32 } from "@denary/ieee-decimal";
import { expect, it } from "vitest";

const { from, MAX } = Decimal32;

it.each([
  [() => from("-1e90").mod(7), "6"],
  [() => from("-1e-20").mod(1, "floor"), "0.9999999"],
  [() => from("1e90").fld(7), "NaN"],
  [() => from(-1).fld(0), "-Infinity"],
  [() => from(1).mod(0), "NaN"],
  [() => MAX.roundSignificant(1), "Infinity"],
  [() => MAX.roundSignificant(1, "trunc"), "9.000000E+96"],
  [() => from("-0.0").roundSignificant(1), "-0.0"],
  [() => from("sNaN7").roundSignificant(1), "NaN7"],
  [() => Decimal32.product(["1e90", "1e90", "1.5e-100"]), "1.5E+80"],
])("%s is %s", (compute, text) => {
  expect(compute().toScientificString()).toBe(text);
});
