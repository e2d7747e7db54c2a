import { isDeepStrictEqual } from "node:util";
import { DecimalColumn, TimeColumn } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";
import { deserialize, serialize } from "bson";
import fastDeepEqual from "fast-deep-equal";
import lodash from "lodash";
import { describe, expect, it } from "vitest";

const Money = fixedDecimal({ scale: 2 });
const money = (...values) => DecimalColumn.from(Money, values);
const times = (...values) => TimeColumn.from(values);
const many = Array(30).fill(1);

describe.each([
  ["lodash", lodash.isEqual],
  ["fast-deep-equal", fastDeepEqual],
  ["node:util", isDeepStrictEqual],
])("deep equality in %s", (_, isEqual) => {
  it("holds for the same rows, however they are stored", () => {
    const wrapped = (bits) =>
      DecimalColumn.wrap(Money, BigInt64Array.of(100n, 200n), { validity: Uint8Array.of(bits) });
    for (const [a, b] of [
      [money(1, null), money(1, null)],
      [money(1, null), money(5, 1, null, 7).slice(1, 3)],
      [money(1, null), wrapped(0b1111_1101)],
      [money(1, 2), wrapped(0xff)],
      [times("01:00", null), times(null, "01:00", null).slice(1)],
    ]) {
      expect(isEqual({ column: a }, { column: b })).toBe(true);
    }
  });

  it("fails for other rows, nulls or types", () => {
    const typed = (options) => DecimalColumn.from(fixedDecimal({ scale: 2, ...options }), [0]);
    for (const [a, b] of [
      [money(...many, 1), money(...many, 2)],
      [money(0), money(null)],
      [money(0), money(0, 0)],
      ...[{ scale: 3 }, { bits: 128 }, { name: "EUR" }].map((options) => [money(0), typed(options)]),
      [money(0), times("00:00")],
      [times("01:00"), times("01:01")],
    ]) {
      expect(isEqual(a, b)).toBe(false);
    }
  });
});

it("is cloned by lodash into a working column with memory of its own", () => {
  const original = money(9, 1, 2).slice(1);
  const { clone } = lodash.cloneDeep({ clone: original });
  expect(lodash.isEqual(clone, original)).toBe(true);
  expect(clone.mul(3).add(original).toJSON()).toEqual(["4.00", "8.00"]);
  expect([clone.sum(), clone.at(0).add(1)].map(String)).toEqual(["3.00", "2.00"]);
  money(null, 5).abs({ out: clone });
  expect(lodash.isEqual(clone, money(null, 5))).toBe(true);
  expect(original.toJSON()).toEqual(["1.00", "2.00"]);
  expect(lodash.cloneDeep(times("01:30", null)).bucket("1h").toJSON()).toEqual(["01:00:00", null]);
  expect(Object.prototype.toString.call(original)).toBe("[object DecimalColumn]");
});

it("is stored by bson as exact texts", () => {
  const texts = ["12345678901234567890123.45", null];
  const price = DecimalColumn.from(fixedDecimal({ scale: 2, bits: 128 }), texts);
  const stored = deserialize(serialize({ price, at: times("01:00") }));
  expect(stored).toEqual({ price: texts, at: ["01:00:00"] });
});

it("refuses operators, and prints in a template", () => {
  expect(() => money(1) + money(2)).toThrow(TypeError);
  expect(() => money(1) < money(2)).toThrow(TypeError);
  expect(`${money(1)}`).toBe("[1.00]");
});

it("has static functions that work detached", () => {
  const { from, zeros, wrap } = DecimalColumn;
  const columns = [from(Money, [0]), zeros(Money, 1), wrap(Money, new Uint8Array(8))];
  expect(columns.map(String)).toEqual(Array(3).fill("[0.00]"));
  expect([["01:00"]].map(TimeColumn.from).map(String)).toEqual(["[01:00:00]"]);
});
