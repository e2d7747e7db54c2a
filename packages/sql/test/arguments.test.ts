import { Context } from "@denary/decimal";
import { sqlParams } from "@denary/sql";
import { encodeTime2 } from "@denary/sql/mysql";
import { decodeNumeric, encodeInterval, encodeNumeric } from "@denary/sql/postgres";
import { encodeText, encodeUnits } from "@denary/sql/sqlite";
import { Time } from "@denary/time";
import { expect, test } from "vitest";

const call = (f: (...args: never[]) => unknown, ...args: unknown[]): unknown =>
  Reflect.apply(f, undefined, args);

test("an unknown key is refused, unless it stands beside a rounding", () => {
  expect(() => call(encodeUnits, "1.005", 2, { places: 1 })).toThrow('got "places"');
  expect(call(encodeUnits, "1.005", 2, { rounding: "ceil", label: "up" })).toBe(101n);
});

test("a decoder serves as a callback", () => {
  expect([encodeNumeric("1.50")].map(decodeNumeric).map(encodeText)).toEqual(["1.50"]);
});

test.each<[string, (context: Context) => unknown]>([
  ["encodeUnits", (context) => encodeUnits("1.005", 2, context)],
  ["encodeNumeric", (context) => encodeNumeric("1e-20000", context)],
  ["encodeTime2", (context) => encodeTime2("1.5s", 0, context)],
  ["sqlParams", (context) => sqlParams([Time.fromNanoseconds(1)], context)],
])("%s sets a Context's flags and throws its traps", (_, encode) => {
  const lenient = new Context();
  encode(lenient);
  expect(lenient.flags).toContain("inexact");
  expect(() => encode(new Context({ traps: ["inexact"] }))).toThrow(/traps "inexact"/);
});

test("an error names the type that was wrong", () => {
  expect(() => call(encodeInterval, { days: 18n })).toThrow("days must be an integer; got the bigint 18");
});
