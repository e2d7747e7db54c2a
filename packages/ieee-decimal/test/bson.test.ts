import { createRequire } from "node:module";
import { isDeepStrictEqual } from "node:util";
import { Context, Decimal } from "@denary/decimal";
import { Decimal32, Decimal128, InexactError, OverflowError, ParseError } from "@denary/ieee-decimal";
import { fromBson, toBson } from "@denary/ieee-decimal/bson";
import * as esBuild from "bson";
import { describe, expect, it } from "vitest";

const commonJsBuild: typeof esBuild = createRequire(import.meta.url)("bson");
const TEXTS = ["19.990", "-0.00", "1E+3", "1E-6176", `9.${"9".repeat(33)}E+6144`, "-Infinity", "NaN"];

describe.each(Object.entries({ esBuild, commonJsBuild }))("with bson's %s", (_, bson) => {
  it.each(TEXTS)("reads %s from a document", (text) => {
    const { price } = bson.deserialize(bson.serialize({ price: bson.Decimal128.fromString(text) }));
    expect(fromBson(price).toScientificString()).toBe(text);
  });

  it.each(TEXTS)("writes %s as bson does", (text) => {
    const theirs = { price: bson.Decimal128.fromString(text) };
    for (const value of [text, Decimal.from(text), Decimal128.from(text), theirs.price]) {
      expect(bson.serialize({ price: toBson(value) })).toEqual(bson.serialize(theirs));
      expect(bson.EJSON.stringify({ price: toBson(value) })).toBe(bson.EJSON.stringify(theirs));
    }
  });
});

describe("toBson", () => {
  const long = Decimal.from(`1.${"0".repeat(33)}5`);

  it("takes numbers, bigints and narrower formats", () => {
    const texts = [0.1, 2n ** 64n, Decimal32.from("1.50")].map((value) => toBson(value).toString());
    expect(texts).toEqual(["0.1", "18446744073709551616", "1.50"]);
  });

  it("refuses what does not fit", () => {
    expect(() => toBson(long)).toThrow(InexactError);
    expect(() => toBson("1E+6145")).toThrow(OverflowError);
    expect(() => toBson("1,5")).toThrow(ParseError);
    expect(() => toBson(null as never)).toThrow(TypeError);
  });

  it("rounds when it is told how", () => {
    expect(toBson(long, "halfEven").toString()).toBe(`1.${"0".repeat(33)}`);
    const context = new Context({ rounding: "ceil", traps: [] });
    expect(toBson(long, context).toString()).toBe(`1.${"0".repeat(32)}1`);
    expect(context.flags.has("inexact")).toBe(true);
    expect(() => toBson(long, { places: 2 } as never)).toThrow(/places/);
  });

  it("gives a plain value of bson's, with bytes of its own", () => {
    const [first] = [toBson("1.50"), toBson("2")];
    expect(isDeepStrictEqual(first, new esBuild.Decimal128(Decimal128.from("1.50").toBytes()))).toBe(true);
  });

  it("is named by the error of a bare value", () => {
    expect(() => esBuild.serialize({ long })).toThrow("toBson(value) from @denary/ieee-decimal/bson");
  });
});

describe("fromBson", () => {
  it("keeps a NaN's sign, kind and payload, and serves as a mapper", () => {
    expect([toBson("-sNaN12")].map(fromBson).map(String)).toEqual(["-sNaN12"]);
  });

  const OTHERS = [19.99, "19.99", null, undefined, esBuild.Long.ONE, { bytes: new Uint8Array(16) }];
  it.each(OTHERS)("refuses %o", (field) => {
    expect(() => fromBson(field as never)).toThrow(/^fromBson takes bson's Decimal128; got/);
  });
});
