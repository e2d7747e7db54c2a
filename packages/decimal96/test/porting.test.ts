import { type AnyDecimalType, Decimal96 } from "@denary/decimal96";
import { expect, it } from "vitest";

const { from, fromFloat32, MAX, checked, saturating } = Decimal96 satisfies AnyDecimalType<Decimal96>;

it.each([
  [() => from("1.5").add("0.000"), "1.500"],
  [() => from("1.5").mul("0.00"), "0.000"],
  [() => from("1e-28").mul("1e-28").scale, "28"],
  [() => from("0.00").div(5), "0.00"],
  [() => from(10).div(99), "0.1010101010101010101010101010"],
  [() => from("1.50").rem("1.5"), "0.00"],
  [() => from(1).rem("2.50"), "1.00"],
  [() => from("843.65").withScaleUpTo(30).scale, "25"],
  [() => MAX.withScaleUpTo(2).scale, "0"],
  [() => from("1.25").withScaleUpTo(1, "halfExpand"), "1.3"],
  [() => from("123.40").toExponential(), "1.2340e2"],
  [() => from("123.40").toExponential(2), "1.23e+2"],
  [() => checked.mod(1, 0), "undefined"],
  [() => saturating.fld(MAX, "-1e-28"), `-${MAX}`],
  [() => fromFloat32(Math.fround(0.1)), "0.1"],
  [() => fromFloat32(Math.fround(-1e10)), "-10000000000"],
  [() => fromFloat32(-0), "0"],
  // The nearest decimal of eight digits lies below this power of two, and belongs to another float.
  [() => fromFloat32(2 ** 87), "154742510000000000000000000"],
])("%s is %s", (compute, text) => {
  expect(String(compute())).toBe(text);
});

it("rounds to a float once, beside a tie that a double cannot tell from one", () => {
  const tail = "00000000000000000001";
  expect(from(`16777217.${tail}`).toFloat32()).toBe(16777218);
  expect(from("16777217").toFloat32()).toBe(16777216);
  expect(from("-16777219").add(`0.${tail}`).toFloat32()).toBe(-16777218);
});

it("reads back the floats at and beside each power of two", () => {
  for (let power = -60; power < 95; power++) {
    for (const factor of [1 - 2 ** -24, 1, 1 + 2 ** -23]) {
      const float = factor * 2 ** power;
      expect(Math.fround(fromFloat32(float).toNumber())).toBe(float);
      expect(fromFloat32(float).toFloat32()).toBe(float);
    }
  }
});

it("refuses to lose a digit", () => {
  expect(() => fromFloat32(0.1)).toThrow(/Math.fround/);
  expect(() => fromFloat32(Number.NaN)).toThrow(/finite/);
  expect(() => fromFloat32(Math.fround(1e-30))).toThrow(/rounding mode/);
  expect(() => fromFloat32(Math.fround(3.4e38))).toThrow(/largest Decimal96/);
  expect(() => from("1.25").withScaleUpTo(1)).toThrow(expect.objectContaining({ name: "InexactError" }));
  expect(() => from(1).mod(0)).toThrow(/divides by zero/);
});
