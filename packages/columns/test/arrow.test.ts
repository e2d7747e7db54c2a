import { createRequire } from "node:module";
import { DecimalColumn, TimeColumn } from "@denary/columns";
import { fromArrow, toArrow } from "@denary/columns/arrow";
import { fixedDecimal } from "@denary/fixed-decimal";
import { forAll, typeErrors } from "@denary/harness";
import * as arrow from "apache-arrow";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const DIGITS = { 32: 9, 64: 18, 128: 38, 256: 76 };
const UNITS = ["second", "millisecond", "microsecond", "nanosecond"];
const Money = fixedDecimal({ scale: 2 });
const failure = (name, row) => expect.objectContaining({ name, row });
const unitsOf = (column) => Array.from(column, (value) => value?.toUnits() ?? null);
const throughIpc = (vector) =>
  arrow.tableFromIPC(arrow.tableToIPC(new arrow.Table({ vector }))).getChild("vector");

/** Lays integers out by hand, with junk under each null. */
function vectorOf(type, integers, library = arrow) {
  const width = type.bitWidth / 8;
  const data = Uint8Array.from({ length: integers.length * width }, (_, at) => {
    const integer = integers[Math.floor(at / width)];
    return integer === null ? 0x7f : Number((integer >> BigInt(8 * (at % width))) & 255n);
  });
  const nullBitmap = integers.includes(null)
    ? arrow.util.packBools(integers.map((n) => n !== null))
    : undefined;
  return library.makeVector(library.makeData({ type, data, nullBitmap, length: integers.length }));
}

const chunksOf = (integer) =>
  fc.array(fc.array(fc.option(integer), { maxLength: 40, size: "max" }), { minLength: 1, maxLength: 3 });

/** Checks a law on slices of vectors of one chunk and of several. */
function forAllVectors(type, integer, law) {
  forAll(
    [chunksOf(integer), fc.nat(17), fc.nat(9)],
    (chunks, start, dropped) => {
      const integers = chunks.flat();
      const end = Math.max(0, integers.length - dropped);
      const vector = new arrow.Vector(chunks.map((chunk) => vectorOf(type, chunk)));
      law(vector.slice(Math.min(start, end), end), integers.slice(start, end));
    },
    150,
  );
}

describe("Arrow decimals", () => {
  it.each([32, 64, 128, 256])("survive slices, chunks, junk and IPC at %i bits", (bits) => {
    const most = 10n ** BigInt(DIGITS[bits]) - 1n;
    const type = new arrow.Decimal(3, DIGITS[bits], bits);
    forAllVectors(type, fc.oneof(fc.bigInt(-most, most), fc.bigInt(-9n, 9n)), (vector, integers) => {
      const column = fromArrow(vector);
      expect(column.type).toBe(fixedDecimal({ scale: 3, bits }));
      expect(unitsOf(column)).toEqual(integers);
      const back = throughIpc(toArrow(column));
      expect(back.type).toEqual(type);
      expect(back.nullCount).toBe(integers.filter((n) => n === null).length);
      expect(unitsOf(fromArrow(back))).toEqual(integers);
    });
  });

  it("share memory both ways, and copy what is not aligned", () => {
    const column = DecimalColumn.from(Money, ["1.50", null, "-2"]);
    expect(fromArrow(toArrow(column).slice(1), { type: Money }).bytes.buffer).toBe(column.bytes.buffer);
    const odd = DecimalColumn.wrap(Money, Uint8Array.of(0, ...column.bytes).subarray(1), {
      validity: column.validity,
    });
    expect(unitsOf(fromArrow(throughIpc(toArrow(odd))))).toEqual([150n, null, -200n]);
  });

  it("are read from no chunks, a padded column, and another copy of Arrow", () => {
    const type = new arrow.Decimal(2, 9, 128);
    expect(fromArrow({ type, data: [] }).length).toBe(0);
    const table = new arrow.Table({ long: vectorOf(type, [1n, 2n, 3n]), short: vectorOf(type, [4n]) });
    expect(unitsOf(fromArrow(table.getChild("short")))).toEqual([4n, null, null]);
    const other = createRequire(import.meta.url)("apache-arrow");
    expect(other.Vector).not.toBe(arrow.Vector);
    expect(unitsOf(fromArrow(vectorOf(new other.Decimal(2, 9, 128), [-5n, null], other)))).toEqual([
      -5n,
      null,
    ]);
  });

  it("widen a negative scale exactly", () => {
    const vector = vectorOf(new arrow.Decimal(-12, 9, 32), [null, -999_999_999n]);
    expect(fromArrow(vector).type).toBe(fixedDecimal({ scale: 0, bits: 128 }));
    expect(unitsOf(fromArrow(vector))).toEqual([null, -999_999_999n * 10n ** 12n]);
    const USD = fixedDecimal({ scale: 2, bits: 128, name: "USD" });
    expect(unitsOf(fromArrow(vector, { type: USD }))).toEqual([null, -999_999_999n * 10n ** 14n]);
    expect(() => fromArrow(vector, { type: Money })).toThrow(failure("OverflowError", 1));
    expect(() => fromArrow(vectorOf(new arrow.Decimal(-80, 9, 32), [0n, 1n]))).toThrow(
      failure("OverflowError", 1),
    );
  });

  it("are cast to a type, and lose no digit unless told", () => {
    const vector = vectorOf(new arrow.Decimal(3, 38, 128), [1500n, null, -1005n]);
    expect(() => fromArrow(vector, { type: Money })).toThrow(failure("InexactError", 2));
    expect(unitsOf(fromArrow(vector, { type: Money, rounding: "floor" }))).toEqual([150n, null, -101n]);
  });

  it("take the width that is asked for, narrower or wider", () => {
    const widths = [32, 64, 128, 256];
    for (const from of widths) {
      const column = DecimalColumn.from(fixedDecimal({ scale: 2, bits: from }), [
        "-2.50",
        null,
        "9999999.99",
      ]);
      for (const [index, bits] of widths.entries()) {
        const vector = toArrow(column, { bits });
        expect([vector.type.bitWidth, vector.type.precision]).toEqual([bits, [9, 18, 38, 76][index]]);
        expect(fromArrow(vector).toStrings()).toEqual(column.toStrings());
      }
      expect(toArrow(column, { bits: 128, precision: 9 }).type).toMatchObject({
        bitWidth: 128,
        precision: 9,
      });
      expect(() => toArrow(column, { bits: 64, precision: 19 })).toThrow("from 1 to 18");
      expect(() => toArrow(column, { bits: 48 })).toThrow("bits");
    }
    const large = DecimalColumn.from(fixedDecimal({ scale: 0, bits: 256 }), [1, "1e38"]);
    expect(() => toArrow(large, { bits: 128 })).toThrow(failure("OverflowError", 1));
  });

  it("must fit the precision, which may widen them", () => {
    const Wide = fixedDecimal({ scale: 0, bits: 256 });
    for (let precision = 1; precision <= 76; precision++) {
      for (const sign of [1n, -1n]) {
        const limit = 10n ** BigInt(precision);
        const column = DecimalColumn.from(Wide, [sign * (limit - 1n), sign * limit]);
        expect(() => toArrow(column, { precision })).toThrow(failure("OverflowError", 1));
      }
    }
    const largest = DecimalColumn.from(Money, [null, Money.MAX]);
    expect(() => toArrow(largest)).toThrow("92233720368547758.07 exceeds Arrow's precision of 18 digits");
    const widened = toArrow(largest, { precision: 19 });
    expect(widened.type).toEqual(new arrow.Decimal(2, 19, 128));
    expect(String(widened.get(1))).toBe("9223372036854775807");
  });
});

describe("Arrow times", () => {
  it.each(UNITS)("survive slices, chunks, junk and IPC in %ss", (unit) => {
    const index = UNITS.indexOf(unit);
    const type = new arrow.Time(index, index < 2 ? 32 : 64);
    const perDay = 86_400n * 1000n ** BigInt(index);
    forAllVectors(type, fc.bigInt(0n, perDay - 1n), (vector, counts) => {
      const column = fromArrow(vector);
      const nanoseconds = counts.map((n) => n && n * 1000n ** BigInt(3 - index));
      expect(Array.from(column, (time) => time && BigInt(time.nanosecondOfDay))).toEqual(nanoseconds);
      const back = throughIpc(toArrow(column, { unit }));
      expect(back.type).toEqual(type);
      expect(Array.from(back, (n) => (n === null ? null : BigInt(n)))).toEqual(counts);
    });
    for (const bad of [-1n, perDay])
      expect(() => fromArrow(vectorOf(type, [0n, bad]))).toThrow(failure("RangeError", 1));
  });

  it("are rounded only when told, and never to 24:00", () => {
    const column = TimeColumn.from(["00:00:01", "00:00:02.5", "23:59:59.5"]);
    expect(fromArrow(toArrow(column)).bytes.buffer).toBe(column.bytes.buffer);
    expect(() => toArrow(column, { unit: "second" })).toThrow(failure("InexactError", 1));
    expect([...toArrow(column, { unit: "second", rounding: "floor" })]).toEqual([1, 2, 86_399]);
    expect(() => toArrow(column, { unit: "second", rounding: "halfEven" })).toThrow(
      failure("OverflowError", 2),
    );
  });
});

it("refuses what is not a decimal or a time, and unknown options", () => {
  const times = TimeColumn.from([]);
  expect(() => fromArrow(null)).toThrow("takes an Arrow Vector");
  expect(() => fromArrow(arrow.vectorFromArray([1.5]))).toThrow("got a vector of Float64");
  expect(() => fromArrow(toArrow(times), { type: Money })).toThrow("with a type takes decimals");
  expect(() => toArrow([1])).toThrow("takes a DecimalColumn or a TimeColumn");
  expect(() => toArrow(times, { unit: "ms" })).toThrow('"millisecond"');
  expect(() => toArrow(times, { precision: 3 })).toThrow("an option's name");
  expect(() => toArrow(DecimalColumn.zeros(Money, 1), { precision: 77 })).toThrow("from 1 to 76");
});

it("gives each vector's column its type", () => {
  expect(typeErrors(new URL("types/arrow.ts", import.meta.url))).toBe("");
}, 30_000);
