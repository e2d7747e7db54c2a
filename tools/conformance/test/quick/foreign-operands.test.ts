import { type DecimalInput, toParts } from "@denary/core";
import { Decimal } from "@denary/decimal";
import { decimalText, Fraction, forAll, outcome } from "@denary/harness";
import { Decimal as PrismaDecimal } from "@prisma/client-runtime-utils";
import Big from "big.js";
import Big5 from "big.js-5";
import BigNumber from "bignumber.js";
import BigNumber4 from "bignumber.js-4";
import BigNumber9 from "bignumber.js-9";
import * as bson from "bson";
import * as bson4 from "bson-4";
import DecimalJs from "decimal.js";
import Light from "decimal.js-light";
import { LosslessNumber } from "lossless-json";
import { describe, expect, it } from "vitest";
import { DECIMAL_TYPES } from "../../src/decimal-types.js";

const StrictBig = Object.assign(Big(), { strict: true, PE: 1e6, NE: -1e6, DP: 0 });
const PlainDecimalJs = DecimalJs.clone({ precision: 1, toExpPos: 9e15, toExpNeg: -9e15 });
const OddBigNumber = BigNumber.clone({
  ALPHABET: "9876543210",
  DECIMAL_PLACES: 0,
  EXPONENTIAL_AT: 1e9,
  RANGE: 1e9,
});
const SPECIALS = ["-0", "NaN", "Infinity", "-Infinity"];

/** Each library's reader, and the special values that it has. */
const LIBRARIES: [string, (text: string) => DecimalInput, string[]][] = [
  ["decimal.js", (text) => new DecimalJs(text), SPECIALS],
  ["decimal.js with settings", (text) => new PlainDecimalJs(text), SPECIALS],
  ["Prisma", (text) => new PrismaDecimal(text), SPECIALS],
  ["decimal.js-light", (text) => new Light(text), []],
  ["big.js", (text) => new Big(text), ["-0"]],
  ["big.js with settings", (text) => new StrictBig(text), ["-0"]],
  ["big.js 5", (text) => new Big5(text), ["-0"]],
  ["bignumber.js", (text) => new BigNumber(text), SPECIALS],
  ["bignumber.js with settings", (text) => new OddBigNumber(text), SPECIALS],
  ["bignumber.js 9", (text) => new BigNumber9(text), SPECIALS],
  ["bignumber.js 4", (text) => new BigNumber4(text), SPECIALS],
  ["bson", (text) => bson.Decimal128.fromString(text), SPECIALS],
  ["bson 4", (text) => bson4.Decimal128.fromString(text), SPECIALS],
  ["lossless-json", (text) => new LosslessNumber(text), ["-0"]],
];

describe.each(LIBRARIES)("%s", (_, make, specials) => {
  it("is read exactly", () => {
    forAll([decimalText(34, 200)], (text) => {
      expect(Fraction.of(toParts(make(text))).cmp(Fraction.of(text))).toBe(0);
    });
  });

  it.each(DECIMAL_TYPES)("means to %s what its text does", (_, type) => {
    const x = type.from("2.5");
    const calls: ((operand: DecimalInput) => unknown)[] = [
      (operand) => type.from(operand),
      (operand) => type.sum([x, operand]),
      (operand) => type.max(x, operand),
      (operand) => x.clamp(operand, operand),
      (operand) => x.roundToStep(operand),
      (operand) => x.allocate([operand, 1])[0],
      ...(["add", "mul", "div", "mod", "pow", "cmp", "eq", "lt", "gte"] as const).map(
        (name) => (operand: DecimalInput) => x[name](operand),
      ),
    ];
    const shown = (result: unknown) => (type.is(result) ? [`${result}`, result.isNegative()] : result);
    for (const text of ["2.5", "-0.25", "1200", "0", "0.001", ...specials]) {
      const results = (operand: DecimalInput) => calls.map((call) => outcome(() => shown(call(operand))));
      expect(results(make(text)), text).toEqual(results(text));
    }
  });
});

it.each([bson, bson4])("reads the other numbers of bson, and keeps a Decimal128's zeros", (library) => {
  const { Decimal128, Double, Int32, Long, Timestamp } = library;
  expect(`${Decimal.from(Long.MIN_VALUE)}`).toBe("-9223372036854775808");
  expect(`${Decimal.from(Long.MAX_UNSIGNED_VALUE)}`).toBe("18446744073709551615");
  expect(`${Decimal.from(new Int32(-7))}`).toBe("-7");
  expect(`${Decimal.from(new Double(0.1))}`).toBe("0.1");
  expect(`${Decimal.from(Decimal128.fromString("1.50"))}`).toBe("1.50");
  expect(() => toParts(Timestamp.fromBits(1, 2) as never)).toThrow(TypeError);
});

it("never writes out the zeros of a huge exponent, even for an error", () => {
  for (const huge of [
    new PlainDecimalJs("1e900000000"),
    new OddBigNumber("1e900000000"),
    new StrictBig("1e900000000"),
  ]) {
    expect(toParts(huge)).toEqual({ coefficient: 1n, exponent: 900_000_000 });
    for (const [, type] of DECIMAL_TYPES.slice(1)) expect(() => type.from(huge)).toThrow(/1e\+900000000/);
  }
});

it.each([
  { toString: () => "1.5" },
  { toExponential: () => "1e+0", toFixed: () => "1" },
  { s: 1, e: 0, c: [1] },
  { value: "1" },
  Object(1.5),
  new bson.ObjectId("1".repeat(24)),
])("takes no other object for a number: %#", (object) => {
  for (const [, type] of DECIMAL_TYPES) expect(() => type.from(object)).toThrow(TypeError);
});
