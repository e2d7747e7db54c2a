import * as core from "@denary/core";
import { plainText, roundingOf } from "@denary/core/internal";
import { decimalInput, decimalParts, Fraction, forAll, unitsText } from "@denary/harness";
import { expect, it } from "vitest";
import { keyText } from "../src/text/print.js";

it.each([
  ["-1.5", -15n, -1],
  ["+.5", 5n, -1],
  ["5.", 5n, 0],
  ["1e-7", 1n, -7],
  ["1E+2", 1n, 2],
  ["1_000.000_1", 10000001n, -4],
  [" \t0.10\n", 10n, -2],
  ["-0", 0n, 0],
  ["0e-0", 0n, 0],
  ["9007199254740993", 9007199254740993n, 0],
  ["-.0000000000000000001", -1n, -19],
  [0.1, 1n, -1],
  [1e21, 1n, 21],
  [-0, 0n, 0],
])("reads %j", (input, coefficient, exponent) => {
  expect(core.toParts(input)).toEqual({ coefficient, exponent });
});

it.each([
  "",
  " ",
  ".",
  "-",
  "e5",
  "1e",
  "1e+",
  "1.2.3",
  "1,5",
  "_1",
  "1_",
  "1__0",
  "1_.5",
  "0x10",
  "1 000",
  "--1",
  "NaN",
  "Infinity",
  "1e1.5",
  "١",
])("refuses %j", (text) => {
  expect(() => core.toParts(text)).toThrow(core.ParseError);
});

it("reads every length of text, with the point anywhere", () => {
  for (let length = 1; length <= 90; length++) {
    for (const pattern of ["9", "1000000007", "8675309", "0"]) {
      const digits = "".padEnd(length, pattern);
      for (let places = 0; places <= length; places += 4) {
        const text = `${digits.slice(0, length - places)}.${digits.slice(length - places)}`;
        expect(core.toParts(text)).toEqual({ coefficient: BigInt(digits), exponent: 0 - places });
        expect(core.toParts(`-${text}e1`)).toEqual({ coefficient: -BigInt(digits), exponent: 1 - places });
      }
    }
  }
});

it("refuses what is no finite decimal", () => {
  for (const input of [
    null,
    undefined,
    true,
    [],
    {},
    Symbol(),
    { coefficient: 1, exponent: 0 },
    { coefficient: 1n, exponent: 0.5 },
  ]) {
    expect(() => core.toParts(input)).toThrow(/^expected a string, number, bigint/);
  }
  expect(() => core.toParts(Number.NaN)).toThrow(core.InvalidOperationError);
  expect(() => core.toParts("1e99999999999999999999")).toThrow(core.LimitError);
  expect(() => core.toParts("1".repeat(1_000_001))).toThrow(core.LimitError);
  expect(() => core.toParts("x".repeat(5000))).toThrow(/^.{60,140}$/);
});

it("reads every form of input exactly", () => {
  forAll(
    [decimalInput()],
    (input) => expect(Fraction.of(core.toParts(input)).cmp(Fraction.of(input))).toBe(0),
    2000,
  );
});

it("prints numbers and bigints alike", () => {
  forAll(
    [decimalParts()],
    ({ coefficient, exponent }) => {
      const expected =
        exponent > 0 ? `${coefficient * 10n ** BigInt(exponent)}` : unitsText(coefficient, -exponent);
      expect(plainText(coefficient, exponent)).toBe(expected);
      if (Number.isSafeInteger(Number(coefficient)))
        expect(plainText(Number(coefficient), exponent)).toBe(expected);
      expect(keyText(coefficient * 100n, exponent - 2)).toBe(keyText(coefficient, exponent));
      expect(keyText(coefficient + 1n, exponent)).not.toBe(keyText(coefficient, exponent));
    },
    2000,
  );
});

it("takes a rounding mode bare or in an object, and lists the modes otherwise", () => {
  expect([
    roundingOf("ceil", "exact"),
    roundingOf({ rounding: "ceil" }, "exact"),
    roundingOf({}, "exact"),
  ]).toEqual(["ceil", "ceil", "exact"]);
  for (const bad of ["half-up", { rounding: "up" }, 4, null])
    expect(() => roundingOf(bad, "exact")).toThrow(/"halfEven", "halfExpand"/);
  expect(() => roundingOf({ roundingMode: "ceil" }, "exact")).toThrow(/"rounding"; got "roundingMode"/);
});

it.each([
  "ParseError",
  "OverflowError",
  "InexactError",
  "DivisionByZeroError",
  "InvalidOperationError",
  "LimitError",
])("names %s", (name) => {
  const error = new (new Map(Object.entries(core)).get(name))("why");
  expect(String(error)).toBe(`${name}: why`);
  expect(error).toBeInstanceOf(name === "ParseError" ? SyntaxError : RangeError);
});
