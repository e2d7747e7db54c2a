import { Decimal } from "@denary/decimal";
import { typeErrors } from "@denary/harness";
import { guardCursor, ParseError, pgTypes } from "@denary/sql/pg";
import { Duration } from "@denary/time";
import pg from "pg";
import { expect, it } from "vitest";

const NUMERIC_ARRAY = 1231;
const parseText = pgTypes().getTypeParser(NUMERIC_ARRAY);
const parseBinary = pgTypes({ bigint: true }).getTypeParser(1016, "binary");
const words = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer).swap32();

it("reads nested arrays, NULL and bounds", () => {
  expect(parseText("{}")).toEqual([]);
  expect(parseText("[-1:0][3:4]={{1.50,NULL},{NaN,-2}}")).toEqual([
    [Decimal.from("1.50"), null],
    [Decimal.from("NaN"), Decimal.from(-2)],
  ]);
});

it.each(["", "1", "{", "{1", "{1,}", "{,1}", "{1}}", "{{1}2}", "{x}", "[1:1]{1}", "{".repeat(99_999)])(
  "refuses bad array text %#",
  (text) => expect(() => parseText(text)).toThrow(ParseError),
);

it("reads a binary array, and refuses one that is cut short or too long", () => {
  const array = words(2, 1, 20, 2, 1, 1, 1, 8, 1, 2, -1);
  expect(parseBinary(array)).toEqual([[2n ** 32n + 2n], [null]]);
  for (let end = 0; end < array.length; end++) {
    expect(() => parseBinary(array.subarray(0, end))).toThrow(ParseError);
  }
  for (const bad of [words(0, 0, 20, 0), words(7, 0, 20), words(1, 0, 20, 2 ** 31 - 1, 1, -2)]) {
    expect(() => parseBinary(bad)).toThrow(ParseError);
  }
});

it("leaves pg's own parsers as they were, and hands other types to them", () => {
  expect(pg.types.getTypeParser(1700)("1.50")).toBe("1.50");
  for (const oid of [20, 23, 1016, 1186]) {
    for (const format of ["text", "binary"] as const) {
      expect(pgTypes().getTypeParser(oid, format)).toBe(pg.types.getTypeParser(oid, format));
    }
  }
});

it.each([
  { bigInt: true },
  { bigint: 1 },
  { decimal: Number },
  { time: "duration" },
  { fallback: {} },
  { interval: true },
  { onError: "text" },
  null,
])("refuses the options %o", (options) => expect(() => pgTypes(options as never)).toThrow(/must/));

it("reads the quoted elements of an INTERVAL array, and refuses broken quotes", () => {
  const parse = pgTypes({ interval: Duration }).getTypeParser(1187);
  expect(parse('{"1 day 02:00:00",NULL,-00:30:00}')).toEqual([
    Duration.from("26h"),
    null,
    Duration.from("-30m"),
  ]);
  for (const text of ['{"1 day}', '{"1 day"x}', '{""}', '{"NULL"}', '{"1 \\day"}']) {
    expect(() => parse(text), text).toThrow(/not a PostgreSQL array/);
  }
});

it("gives onError each cell or element that its type cannot hold, and no other", () => {
  const types = pgTypes({
    time: Duration,
    interval: Duration,
    onError: (error, text) => [error instanceof Error, text],
  });
  expect(types.getTypeParser(1186)("1 mon")).toEqual([true, "1 mon"]);
  expect(types.getTypeParser(1187)('{"1 mon",01:00:00}')).toEqual([[true, "1 mon"], Duration.from("1h")]);
  expect(types.getTypeParser(1083)("24:00:00")).toEqual(Duration.from("24h"));
});

it.each([undefined, null, "select 1", {}, new pg.Query("select 1")])("guardCursor refuses %#", (source) => {
  expect(() => guardCursor(source as never)).toThrow(/takes a Cursor or a QueryStream/);
});

it("fits pg's type declarations", () => {
  expect(typeErrors(new URL("types/pg.ts", import.meta.url))).toBe("");
});

it.each(["", " ", "0x10", "1.5", "1".repeat(20)])("refuses the BIGINT text %j", (text) => {
  expect(() => pgTypes({ bigint: true }).getTypeParser(20)(text)).toThrow(ParseError);
});
