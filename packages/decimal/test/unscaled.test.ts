import { Context, Decimal } from "@denary/decimal";
import { fromUnscaledBytes, toUnscaledBytes } from "@denary/decimal/unscaled";
import { anyMode, decimalParts, Fraction, forAll, outcome, roundToUnits } from "@denary/harness";
import fc from "fast-check";
import { expect, it } from "vitest";

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const read = (text, scale = 0) => fromUnscaledBytes(Buffer.from(text, "hex"), scale);
const named = (name, message = /./) =>
  expect.objectContaining({ name, message: expect.stringMatching(message) });

const fits = (units, length) =>
  -(256n ** BigInt(length)) <= 2n * units && 2n * units < 256n ** BigInt(length);
// Two's complement is the residue modulo 256^length.
function spelled(units, length?: number) {
  if (length === undefined) for (length = 1; !fits(units, length); ) length++;
  if (!fits(units, length)) throw Object.assign(new Error(), { name: "OverflowError" });
  return (units < 0n ? units + 256n ** BigInt(length) : units).toString(16).padStart(2 * length, "0");
}

it.each([
  ["0.00", 2, "00"],
  ["1.27", 2, "7f"],
  ["1.28", 2, "0080"],
  ["-1.28", 2, "80"],
  ["-1.29", 2, "ff7f"],
  ["-1", 0, "ff"],
  ["12e3", -3, "0c"],
  ["1e999999999", -999_999_999, "01"],
])("%s at scale %i is %s", (text, scale, bytes) => {
  expect(hex(toUnscaledBytes(text, scale))).toBe(bytes);
  expect(read(bytes, scale)).toStrictEqual(Decimal.from(text));
});

it("drops the sign of a zero", () => {
  expect(hex(toUnscaledBytes("-0", 2, { length: 2 }))).toBe("0000");
  expect(hex(toUnscaledBytes("-0.001", 2, { rounding: "trunc" }))).toBe("00");
});

it("writes the shortest form beside each power of two", () => {
  for (let bits = 0n; bits <= 520n; bits++) {
    for (const units of [2n ** bits - 1n, 2n ** bits, -(2n ** bits), -(2n ** bits) - 1n]) {
      expect(hex(toUnscaledBytes(units, 0))).toBe(spelled(units));
      expect(read(spelled(units))).toStrictEqual(Decimal.from(units));
    }
  }
});

it("reads any bytes, also in the middle of a buffer", () => {
  forAll([fc.uint8Array({ minLength: 1, maxLength: 70, size: "max" }), fc.integer()], (bytes, scale) => {
    const coefficient = bytes.reduce((sum, byte) => sum * 256n + BigInt(byte), bytes[0] < 128 ? 0n : -1n);
    const value = fromUnscaledBytes(Uint8Array.of(255, ...bytes, 255).subarray(1, -1), scale);
    expect(value).toStrictEqual(Decimal.from({ coefficient, exponent: 0 - scale }));
    expect(toUnscaledBytes(value, scale, { length: bytes.length })).toEqual(bytes);
  });
});

it("fills a field, rounding once", () => {
  const length = fc.option(fc.integer({ min: 1, max: 24 }), { nil: undefined });
  const field = fc.record({ length, rounding: anyMode });
  forAll([decimalParts(40, 8), fc.integer({ min: -6, max: 12 }), field], (parts, scale, options) => {
    const shifted = Fraction.of({ ...parts, exponent: parts.exponent + scale });
    expect(outcome(() => hex(toUnscaledBytes(parts, scale, options)))).toEqual(
      outcome(() => spelled(roundToUnits(shifted, 0, options.rounding), options.length)),
    );
  });
});

it("tells a Context that it rounded", () => {
  const rounding = new Context({ rounding: "ceil", traps: [] });
  expect(hex(toUnscaledBytes("0.011", 2, { rounding }))).toBe("02");
  expect(rounding.flags.has("inexact")).toBe(true);
});

it("holds 1,000,000 digits, and no more", () => {
  const limit = 10n ** 1_000_000n;
  const bytes = toUnscaledBytes(1n - limit, 0);
  expect(bytes.length).toBe(415_242);
  expect(fromUnscaledBytes(bytes, 0).coefficient === 1n - limit).toBe(true);
  expect(() => read(limit.toString(16).padStart(2 * 415_242, "0"))).toThrow(named("LimitError"));
  expect(() => fromUnscaledBytes(new Uint8Array(415_243), 0)).toThrow(named("LimitError", /415243 bytes/));
  expect(() => toUnscaledBytes("1e999999999", 0)).toThrow(named("LimitError"));
});

it.each([
  [() => read(""), "ParseError", /at least one byte/],
  [() => read("01", 0.5), "RangeError", /scale/],
  [() => fromUnscaledBytes(Uint8Array.of(1)), "TypeError", /scale/],
  [() => fromUnscaledBytes([1], 0), "TypeError", /Uint8Array/],
  [() => toUnscaledBytes("1.005", 2), "InexactError", /1.005.*2 decimal places/],
  [() => toUnscaledBytes("150", -2), "InexactError", /150/],
  [() => toUnscaledBytes("1.28", 2, { length: 1 }), "OverflowError", /needs 2 bytes/],
  [() => toUnscaledBytes("1.275", 2, { length: 1, rounding: "ceil" }), "OverflowError", /needs 2 bytes/],
  [() => toUnscaledBytes("NaN", 0), "InvalidOperationError", /NaN/],
  [() => toUnscaledBytes(1), "TypeError", /scale/],
  [() => toUnscaledBytes(1, 0, { length: 0 }), "RangeError", /length/],
  [() => toUnscaledBytes(1, 0, { lenght: 4 }), "RangeError", /lenght/],
  [() => toUnscaledBytes(1, 0, { rounding: "nearest" }), "RangeError", /nearest/],
  [() => toUnscaledBytes(1, 0, 16), "TypeError", /options/],
])("refuses %s", (call, name, message) => {
  expect(call).toThrow(named(name, message));
});
