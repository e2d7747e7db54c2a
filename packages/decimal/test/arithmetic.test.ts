import { Decimal } from "@denary/decimal";
import {
  ALL_MODES,
  anyMode,
  decimalInput,
  decimalText,
  Fraction,
  fail,
  forAll,
  roundToDigits,
  roundToInteger,
  roundToPlaces,
  roundToUnits,
  testOperations,
  unitsText,
} from "@denary/harness";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const EDGES = [
  "0",
  "0.00",
  "1",
  "-3",
  "2.5",
  "-0.05",
  "9.995",
  "1e3",
  "94906267",
  "9007199254740991",
  "-90071992547409.92",
  "9".repeat(34),
  `-1${"0".repeat(33)}.5`,
];
const quotient = (a, b) => new Fraction(roundToInteger(a.div(b), "trunc"));

/** Each operation: the call, its exact value, and its digits when no option is given. */
const OPERATIONS = {
  add: [(a, b, options) => a.add(b, options), (a, b) => a.add(b)],
  sub: [(a, b, options) => a.sub(b, options), (a, b) => a.sub(b)],
  mul: [(a, b, options) => a.mul(b, options), (a, b) => a.mul(b)],
  div: [(a, b, options) => a.div(b, options), (a, b) => a.div(b), 34],
  mulDiv: [(a, b, options) => a.mulDiv("-1.7", b, options), (a, b) => a.mul(Fraction.of("-1.7")).div(b), 34],
  fma: [(a, b, options) => a.fma(b, a, options), (a, b) => a.mul(b).add(a)],
  neg: [(a, _, options) => a.neg(options), (a) => a.neg()],
  abs: [(a, _, options) => a.abs(options), (a) => a.abs()],
  sum: [(a, b, options) => Decimal.sum([a, b, a], options), (a, b) => a.add(b).add(a)],
} as Record<string, [(a, b, options?) => Decimal, (a, b) => Fraction, number?]>;

/** Decimal calls 0 / 0 an invalid operation, as the specification does. */
function exactValue(operation, a, b) {
  const [x, y] = [Fraction.of(a), Fraction.of(b)];
  if (operation[2] && x.sign() === 0 && y.sign() === 0) fail("InvalidOperationError");
  return operation[1](x, y);
}

/** The value as a fraction, once its form is seen to be the only one: no -0, no bigint that is small. */
function checked(result: Decimal) {
  expect(result).toStrictEqual(Decimal.from(result.toParts()));
  return String(Fraction.of(result.toParts()));
}

function table(row) {
  return Object.fromEntries(Object.entries(OPERATIONS).map(([name, operation]) => [name, row(operation)]));
}

describe("with no options", () => {
  testOperations(
    {
      ...table((operation) => ({
        actual: (a, b) => checked(operation[0](Decimal.from(a), b)),
        expected(a, b) {
          const value = exactValue(operation, a, b);
          return String(operation[2] ? roundToDigits(value, operation[2], "halfEven") : value);
        },
      })),
      cmp: {
        actual: (a, b) => Decimal.from(a).cmp(b),
        expected: (a, b) => Fraction.of(a).cmp(Fraction.of(b)),
      },
      orderings: {
        actual: (a, b) => ["eq", "lt", "lte", "gt", "gte"].map((name) => Decimal.from(a)[name](b)),
        expected(a, b) {
          const side = Fraction.of(a).cmp(Fraction.of(b));
          return [side === 0, side < 0, side <= 0, side > 0, side >= 0];
        },
      },
    },
    { edges: [EDGES, EDGES], random: [decimalInput(), decimalInput()] },
  );

  it("splits a value into a whole quotient and a remainder", () => {
    forAll([decimalText(), decimalText().filter((text) => Fraction.of(text).sign() !== 0)], (a, b) => {
      const [x, y] = [Fraction.of(a), Fraction.of(b)];
      expect(checked(Decimal.from(a).divInt(b))).toBe(String(quotient(x, y)));
      expect(checked(Decimal.from(a).rem(b))).toBe(String(x.sub(quotient(x, y).mul(y))));
    });
  });

  it("leaves the same remainder on either side of 2^53, at the smaller exponent", () => {
    const units = [1n, 7n, -30n, 900719925474099n, 2n ** 52n, 2n ** 53n - 8n, 1n - 2n ** 53n, 2n ** 53n + 1n];
    const values = units.flatMap((coefficient) =>
      [0, 1, 15, 16, 22, 23].map((exponent) => ({ coefficient, exponent })),
    );
    for (const a of values)
      for (const b of values) {
        const exponent = Math.min(a.exponent, b.exponent);
        const [x, y] = [a, b].map((value) => value.coefficient * 10n ** BigInt(value.exponent - exponent));
        const rest = Decimal.from(a).rem(b);
        expect([rest.coefficient, rest.exponent]).toEqual([x % y, exponent]);
      }
  });
});

describe("to places", () => {
  testOperations(
    {
      ...table((operation) => ({
        actual(a, b, places, rounding) {
          const result = operation[0](Decimal.from(a), b, { places, rounding });
          return [checked(result), places < 0 || result.toPlainString()];
        },
        expected(a, b, places, rounding) {
          const units = roundToUnits(exactValue(operation, a, b), places, rounding);
          return [String(Fraction.scaled(units, -places)), places < 0 || unitsText(units, places)];
        },
      })),
      round: {
        actual: (a, _, places, mode) => checked(Decimal.from(a).round(places, mode)),
        expected: (a, _, places, mode) => String(roundToPlaces(Fraction.of(a), places, mode)),
      },
    },
    {
      edges: [EDGES, EDGES, [0, 2], ALL_MODES],
      random: [decimalInput(), decimalInput(), fc.integer({ min: -5, max: 40 }), anyMode],
    },
  );
});

describe("to a precision", () => {
  testOperations(
    {
      ...table((operation) => ({
        actual(a, b, precision, rounding) {
          const result = operation[0](Decimal.from(a), b, { precision, rounding });
          return [checked(result), result.digits <= precision];
        },
        expected: (a, b, precision, mode) => [
          String(roundToDigits(exactValue(operation, a, b), precision, mode)),
          true,
        ],
      })),
      roundSignificant: {
        actual: (a, _, digits, mode) => checked(Decimal.from(a).roundSignificant(digits, mode)),
        expected: (a, _, digits, mode) => String(roundToDigits(Fraction.of(a), digits, mode)),
      },
    },
    {
      edges: [EDGES, EDGES, [3, 16], ALL_MODES],
      random: [decimalInput(), decimalInput(), fc.integer({ min: 1, max: 50 }), anyMode],
    },
  );
});

it("keeps the precision in force under a bare mode", () => {
  expect(String(Decimal.from(1).div(3, "ceil"))).toBe(`0.${"3".repeat(33)}4`);
  expect(String(Decimal.from(1).add("1e-50", "floor"))).toBe(`1.${"0".repeat(49)}1`);
});

it("allocates by largest remainder", () => {
  expect(Decimal.from("19.99").allocate([1, 1, 1]).map(String)).toEqual(["6.67", "6.66", "6.66"]);
  expect(Decimal.from(-1).allocate([1, 2], { places: 2 }).map(String)).toEqual(["-0.33", "-0.67"]);
});

it("refuses options that it does not know", () => {
  const bad: unknown[] = [
    "half-up",
    { digits: 2 },
    { places: 1.5 },
    { precision: 0 },
    { places: 1, precision: 1 },
    2,
  ];
  for (const options of bad) expect(() => Decimal.from(1).div(3, options as never)).toThrow();
});
