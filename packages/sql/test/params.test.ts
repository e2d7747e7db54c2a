import { cpSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import {
  anyMode,
  checkOperation,
  decimalParts,
  Fraction,
  fail,
  forAll,
  integerIn,
  type Mode,
  roundToInteger,
  unitsText,
} from "@denary/harness";
import { Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";
import { sqlParams } from "@denary/sql";
import { Duration, Time } from "@denary/time";
import { expect, it } from "vitest";

const DAY = 86_400_000_000_000n;

/** Loads a second copy of a built package, which shares no class with the first. */
function secondCopy(name: string) {
  const source = fileURLToPath(new URL(`../../${name}`, import.meta.url));
  const folder = mkdtempSync(join(tmpdir(), "denary-copy-"));
  try {
    for (const entry of ["dist", "package.json"]) {
      cpSync(join(source, entry), join(folder, entry), { recursive: true });
    }
    symlinkSync(join(source, "node_modules"), join(folder, "node_modules"));
    return createRequire(import.meta.url)(join(folder, "dist/index.js"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function microsecondsIn(clock: string): bigint {
  const [, sign, hours, minutes, seconds, fraction = ""] =
    /^(-?)(\d{2,}):([0-5]\d):([0-5]\d)(?:\.(\d{1,6}))?$/.exec(clock) ?? fail("clock text");
  const whole = (BigInt(hours) * 60n + BigInt(minutes)) * 60n + BigInt(seconds);
  return BigInt(`${sign}${whole}${fraction.padEnd(6, "0")}`);
}

it("writes each type of decimal as plain text, with its trailing zeros", () => {
  forAll([decimalParts(28, 28)], (parts) => {
    const { coefficient, exponent } = parts;
    const scale = Math.max(0, -exponent);
    const text = unitsText(coefficient * 10n ** BigInt(exponent + scale), scale);
    const types = [
      Decimal,
      Decimal128,
      fixedDecimal({ scale, bits: 256 }),
      ...(scale > 0 ? [Decimal96] : []),
    ];
    const values = [parts, ...types.map((type) => type.from(parts))];
    expect(sqlParams(values)).toEqual(values.map(() => text));
  });
  expect(sqlParams([Decimal64.from("1e300"), Decimal.from("-1e-200"), Decimal32.from("-0.0")])).toEqual([
    `1${"0".repeat(300)}`,
    `-0.${"0".repeat(199)}1`,
    "0.0",
  ]);
});

it.each([Decimal, Decimal32, Decimal64, Decimal128])("spells NaN and Infinity as PostgreSQL does", (type) => {
  const values = ["NaN", "-sNaN12", "Infinity", "-Infinity"].map((text) => type.from(text));
  expect(sqlParams(values)).toEqual(["NaN", "NaN", "Infinity", "-Infinity"]);
});

it("turns a bigint into text only past 64 bits", () => {
  expect(sqlParams([2n ** 63n - 1n, -(2n ** 63n), 2n ** 63n, -(2n ** 63n) - 1n])).toEqual([
    9223372036854775807n,
    -9223372036854775808n,
    "9223372036854775808",
    "-9223372036854775809",
  ]);
});

it("rounds a duration to microseconds only as told", () => {
  forAll([integerIn({ min: -(10n ** 22n), max: 10n ** 22n }), anyMode], (...args) =>
    checkOperation<[bigint, Mode]>(
      {
        actual: (length, mode) => microsecondsIn(sqlParams([Duration.fromNanoseconds(length)], mode)[0]),
        expected: (length, mode) => roundToInteger(new Fraction(length, 1000n), mode),
      },
      args,
    ),
  );
  expect(() => sqlParams([Duration.from("1ns")])).toThrow("PT0.000000001S has digits below a microsecond");
  expect(sqlParams([Duration.from("-1ns")], { rounding: "trunc" })).toEqual(["00:00:00"]);
});

it("rounds a time to microseconds only as told, and never into the next day", () => {
  forAll([integerIn({ min: 0n, max: DAY - 1n }), anyMode], (...args) =>
    checkOperation<[bigint, Mode]>(
      {
        actual: (time, mode) => microsecondsIn(sqlParams([Time.fromNanoseconds(time)], mode)[0]),
        expected(time, mode) {
          const microseconds = roundToInteger(new Fraction(time, 1000n), mode);
          return microseconds * 1000n < DAY ? microseconds : fail("OverflowError");
        },
      },
      args,
    ),
  );
  expect(() => sqlParams([Time.MAX], "ceil")).toThrow("23:59:59.999999999 rounds to 24:00:00");
});

it("never rounds a decimal", () => {
  expect(sqlParams([Decimal.from("0.123456789")], "floor")).toEqual(["0.123456789"]);
});

it("knows the values of another copy of a package", () => {
  const [decimal, time] = [secondCopy("decimal"), secondCopy("time")];
  expect(decimal.Decimal).not.toBe(Decimal);
  expect(time.Time).not.toBe(Time);
  const values = [
    decimal.Decimal.from("1.50e-7"),
    decimal.Decimal.from("-Infinity"),
    time.Time.of(9, 30),
    time.Duration.from("-26h"),
  ];
  expect(sqlParams(values)).toEqual(["0.000000150", "-Infinity", "09:30:00", "-26:00:00"]);
});

it("converts nested arrays into new ones", () => {
  const inner = Object.freeze([Decimal.from("1.0"), null, 2n ** 64n]);
  expect(sqlParams(Object.freeze([[inner, []]]))).toEqual([[["1.0", null, "18446744073709551616"], []]]);
});

it("passes other values through", () => {
  const json = { price: Decimal.from(1), coefficient: 1, exponent: 2 };
  const values = [null, undefined, true, 0.1, Number.NaN, "1e3", new Date(0), new Uint8Array(2), json];
  for (const [index, value] of sqlParams(values).entries()) expect(value).toBe(values[index]);
});

it("refuses bad input", () => {
  expect(() => sqlParams(Decimal.from(1) as never)).toThrow(
    "sqlParams takes an array; got an instance of Decimal",
  );
  expect(() => sqlParams([], "half-up" as never)).toThrow("rounding must be one of");
  expect(() => sqlParams([{ coefficient: 1n, exponent: 0.5 }])).toThrow("exponent: integer");
  for (const text of ["1e999999999", "1e-999999999"]) {
    expect(() => sqlParams([Decimal.from(text)])).toThrow("limit of 1,000,000 digits");
  }
});
