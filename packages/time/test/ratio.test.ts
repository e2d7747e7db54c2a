import { Fraction, forAll, lossyMode, roundToInteger, roundToUnits } from "@denary/harness";
import { Duration } from "@denary/time";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyAmount, DAY, failure, UNITS } from "./arbitraries.js";

const span = (count: bigint) => Duration.fromNanoseconds(count);
const nonZero = anyAmount.filter((count) => count !== 0n);

/** The engine's reading of the quotient's digits: more than any tie has, then one for the rest. */
function nearest(top: bigint, bottom: bigint): number {
  const scaled = top * 10n ** 1100n;
  const sign = top !== 0n && top < 0n !== bottom < 0n ? "-" : "";
  return Number(`${sign}${`${scaled / bottom}`.replace("-", "")}${scaled % bottom ? 1 : 0}e-1101`);
}

test("total is the nearest double", () => {
  forAll([anyAmount, nonZero], (top, bottom) => {
    expect(span(top).total(span(bottom))).toBe(nearest(top, bottom));
  });
});

test("total rounds once beside a tie, from below the smallest double to past the largest", () => {
  const exponents = fc.oneof(fc.bigInt(-1135n, -1070n), fc.bigInt(-80n, 80n), fc.bigInt(965n, 975n));
  const bits = fc.oneof(fc.bigInt(2n ** 53n, 2n ** 54n), fc.constantFrom(2n ** 54n - 1n, 2n ** 53n + 1n));
  forAll([bits, exponents, fc.bigInt(-1n, 1n)], (tie, exponent, nudge) => {
    const [top, bottom] = [((3n * tie) << (1200n + exponent)) + nudge, 3n << 1200n];
    expect(span(top).total(span(bottom))).toBe(nearest(top, bottom));
  });
});

test("each unit has its length, in the singular and the plural", () => {
  for (const [name, length] of Object.entries({ ...UNITS, day: DAY, week: 7n * DAY })) {
    expect(span(3n * length).total(name)).toBe(3);
    expect(span(-3n * length).toDecimal(`${name}s`)).toEqual({ coefficient: -3n, exponent: 0 });
  }
});

test("toDecimal rounds once to the places given", () => {
  forAll(
    [anyAmount, nonZero, fc.integer({ min: -5, max: 120 }), lossyMode],
    (top, bottom, places, rounding) => {
      expect(span(top).toDecimal(span(bottom), { places, rounding })).toEqual({
        coefficient: roundToUnits(new Fraction(top).div(new Fraction(bottom)), places, rounding),
        exponent: 0 - places,
      });
    },
  );
  expect(Duration.from("150s").toDecimal("minutes", { places: 0 }).coefficient).toBe(2n);
});

test("toDecimal is otherwise exact and shortest", () => {
  forAll([anyAmount, nonZero, fc.bigInt(0n, 300n), fc.bigInt(0n, 90n)], (top, common, twos, fives) => {
    const bottom = 2n ** twos * 5n ** fives;
    const { coefficient, exponent } = span(top * common).toDecimal(span(bottom * common));
    expect(Fraction.scaled(coefficient, exponent).cmp(new Fraction(top, bottom))).toBe(0);
    expect(exponent === 0 || (exponent < 0 && coefficient % 10n !== 0n)).toBe(true);
  });
});

test("floor, ceil and trunc go their way on both sides of zero", () => {
  forAll([anyAmount, nonZero, fc.constantFrom("floor", "ceil", "trunc")], (count, signed, mode) => {
    const step = signed < 0n ? -signed : signed;
    const expected = roundToInteger(new Fraction(count, step), mode) * step;
    expect(span(count)[mode](span(step))).toStrictEqual(span(expected));
  });
});

test.each([
  ["total", ["months"], /^RangeError: unit must be one of "week".*got "months"/],
  ["total", [], /^TypeError: unit must be/],
  ["total", ["0s"], /^DivisionByZeroError/],
  ["toDecimal", ["days"], /^InexactError: .*PT1H.*PT24H.* never ends, so it needs places/],
  ["toDecimal", ["days", { rounding: "floor" }], /^InexactError.*needs places/],
  ["toDecimal", ["days", { places: 2, rounding: "exact" }], /^InexactError.*2 decimal places/],
  ["toDecimal", ["days", { places: 1.5 }], /^RangeError: places/],
  ["toDecimal", ["days", { place: 2 }], /^RangeError.*"place"/],
  ["toDecimal", ["days", 2], /^TypeError: options/],
  ["toDecimal", ["seconds", { places: 1e6 }], /^LimitError/],
])("%s refuses %j", (name, args, error) => {
  expect(failure(() => Duration.from("1h")[name](...args))).toMatch(error);
});
