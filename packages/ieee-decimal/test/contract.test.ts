import { inspect } from "node:util";
import { Context, Decimal, withContext } from "@denary/decimal";
import { typeErrors } from "@denary/harness";
import {
  Decimal32,
  Decimal64,
  Decimal128,
  InexactError,
  InvalidOperationError,
  OverflowError,
  ParseError,
} from "@denary/ieee-decimal";
import { expect, it } from "vitest";

it("tells the widths apart", () => {
  expect(Decimal32.from(1)).toEqual(Decimal32.from("1"));
  expect(Decimal32.from(1)).not.toEqual(Decimal64.from(1));
  expect([Decimal32, Decimal64].map((Type) => Decimal64.ZERO instanceof Type)).toEqual([false, true]);
  expect(inspect(Decimal128.from("1.50"))).toBe("Decimal128(1.50)");
  expect(typeErrors(new URL("types/widths.ts", import.meta.url))).toBe("");
  expect(typeErrors(new URL("types/vocabulary.ts", import.meta.url))).toBe("");
});

it("has the standard's limits", () => {
  const { MIN, MAX, MIN_NORMAL, MIN_SUBNORMAL, EPSILON } = Decimal64;
  expect([MIN, MAX, MIN_NORMAL, MIN_SUBNORMAL, EPSILON].map((x) => x.toScientificString())).toEqual([
    "-9.999999999999999E+384",
    "9.999999999999999E+384",
    "1E-383",
    "1E-398",
    "1E-15",
  ]);
});

it("converts exactly unless told", () => {
  expect(() => Decimal32.from("1.2345678")).toThrow("Decimal32.from(1.2345678) does not fit 7 digits");
  expect(() => Decimal32.from("1.2345678", {})).toThrow(InexactError);
  expect(() => Decimal32.from("1e999999999")).toThrow(OverflowError);
  expect(() => Decimal32.from("1e-102")).toThrow(InexactError);
  expect(() => Decimal32.from("NaN1234567")).toThrow(InexactError);
  expect(() => Decimal32.from(Number.NaN)).toThrow();
  expect(`${Decimal32.from(2n ** 64n, { rounding: "ceil" })}`).toBe("18446750000000000000");
  expect(Decimal32.from("-2.5").toBigInt("floor")).toBe(-3n);
  expect(Decimal32.tryFrom("x")).toBeUndefined();
  expect(() => Decimal32.tryFrom(1, "half-up" as never)).toThrow(/halfEven/);
});

it("takes a double's exact value in fromBinary", () => {
  expect(() => Decimal128.fromBinary(0.1)).toThrow(InexactError);
  expect(`${Decimal128.fromBinary(0.1, "halfEven")}`).toBe("0.1000000000000000055511151231257827");
  for (const double of [0.375, -0, Number.NaN, Number.NEGATIVE_INFINITY]) {
    expect(Decimal32.fromBinary(double).toNumber()).toBe(double);
  }
});

it("carries special values to and from Decimal", () => {
  for (const text of ["-0.00", "-Infinity", "NaN12", "sNaN"]) {
    expect(Decimal.from(Decimal64.from(Decimal.from(text))).toScientificString()).toBe(text);
  }
});

it("parses strictly", () => {
  for (const text of [" 1", "1_000", "", "1e"]) {
    expect(() => Decimal64.parse(text)).toThrow(ParseError);
    expect(() => Decimal64.parse(text, "floor")).toThrow(ParseError);
    expect(Decimal64.parse(text, Decimal64.context()).isNaN()).toBe(true);
  }
  expect(() => Decimal32.parse("12345678")).toThrow(InexactError);
  expect(() => Decimal32.parse(1 as never)).toThrow(TypeError);
});

it("has min, max and clamp", () => {
  expect(Decimal32.min(3, "1.50", "2.123456789")).toEqual(Decimal32.from("1.50"));
  expect(Decimal32.max([3, 4n])).toEqual(Decimal32.from(4));
  expect(() => Decimal32.max(1, "NaN")).toThrow(InvalidOperationError);
  expect(Decimal32.from(5).clamp(0, "1.5")).toEqual(Decimal32.from("1.5"));
  expect(() => Decimal32.from(5).clamp(0, "1.23456789")).toThrow(InexactError);
});

it("ignores withContext", () => {
  withContext(new Context({ precision: 2, rounding: "ceil" }), () => {
    expect(`${Decimal32.from(1).div(3).neg().abs().sqrt().round(6)}`).toBe("0.577350");
    expect(`${Decimal32.sum([100, 1])}`).toBe("101");
  });
});

it("shares flags and traps with the context's own methods", () => {
  const context = Decimal32.context({ traps: ["divisionByZero"] });
  expect(() => Decimal32.ZERO.ln(context)).toThrow("ln(0) divides by zero");
  context.div(1, 3);
  context.clearFlags();
  Decimal32.ZERO.div(0, context);
  expect(Decimal32.from(context.div(Decimal32.from(1), 3))).toEqual(Decimal32.from("0.3333333"));
  expect([...context.flags]).toEqual(["divisionUndefined", "invalidOperation", "inexact", "rounded"]);
});

it("refuses bad arguments", () => {
  const x = Decimal64.from(2);
  expect(() => x.quantize("0.1", { places: 2 } as never)).toThrow(/places/);
  expect(() => x.sqrt("exact")).toThrow(InexactError);
  expect(() => x.round(0.5)).toThrow(/places must be an integer/);
  expect(() => x.ldexp10(0.5)).toThrow(/count must be an integer/);
  expect(() => x.div(0).sigexp()).toThrow(InvalidOperationError);
  expect(() => Decimal64.context({ precision: 5 } as never)).toThrow(/precision/);
  expect(() => Decimal64.fromSigexp({ sign: 1, significand: -1n, exponent: 0 })).toThrow(/significand/);
  expect(() => Decimal64.fromSigexp({ sign: 0 as never, significand: 1n, exponent: 0 })).toThrow(/sign must/);
  expect(() => +x).toThrow(TypeError);
});
