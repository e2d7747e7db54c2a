import { DecimalColumn, groupBy } from "@denary/columns";
import { toArrow } from "@denary/columns/arrow";
import { fixedDecimal } from "@denary/fixed-decimal";
import { onEachBackend } from "@denary/harness";
import * as arrow from "apache-arrow";
import { expect, it } from "vitest";

const amounts = DecimalColumn.from(fixedDecimal({ scale: 0 }), [1, 2, 4, 8]);
const vectorOf = (type, data, nullBitmap) =>
  arrow.makeVector(arrow.makeData({ type, length: 4, data, nullBitmap }));

/** Rows 0 and 2 have one key and row 1 another, and row 3 is null: whole, in chunks, and as a dictionary's entries. */
function expectKeys(vector, first, second) {
  const dictionary = (indices) =>
    arrow.makeVector({
      type: new arrow.Dictionary(vector.type, new arrow.Int8()),
      data: Int8Array.from(indices),
      dictionary: vector,
    });
  for (const keys of [vector, vector.slice(0, 1).concat(vector.slice(1)), dictionary([0, 1, 2, 3])]) {
    expect(Array.from(amounts.sumBy(keys), ([key, sum]) => [key, `${sum}`])).toEqual([
      [first, "5"],
      [second, "2"],
      [null, "8"],
    ]);
    expect(groupBy(keys).keys).toEqual([[first], [second], [null]]);
  }
}

const LAST_IS_NULL = Uint8Array.of(0b0111);
const longs = (type, a, b) => vectorOf(type, BigInt64Array.of(a, b, a, a), LAST_IS_NULL);
const NOON = 1_767_268_800_000;

onEachBackend(() => {
  it.each([32, 64, 128, 256])("keys decimals of %i bits as a column of them is keyed", (bits) => {
    const type = fixedDecimal({ scale: 2, bits });
    const other = bits > 64 ? type.fromUnits((1n << 64n) + 19n) : type.from("-0.19");
    expectKeys(
      toArrow(DecimalColumn.from(type, ["0.19", other, "0.19", null])),
      type.from("0.19").key(),
      other.key(),
    );
  });

  it("keys a timestamp by its milliseconds: a number, or a text where no number is exact", () => {
    const at = BigInt(NOON);
    expectKeys(longs(new arrow.TimestampSecond(), at / 1000n, 0n), NOON, 0);
    expectKeys(longs(new arrow.TimestampMillisecond(), at, -1n), NOON, -1);
    expectKeys(
      longs(new arrow.TimestampMicrosecond(), at * 1000n, at * 1000n + 1n),
      NOON,
      1_767_268_800_000.001,
    );
    expectKeys(
      longs(new arrow.TimestampNanosecond(), at * 1_000_000n, at * 1_000_000n + 11n),
      NOON,
      "1767268800000.000011",
    );
    expectKeys(longs(new arrow.TimestampNanosecond(), 0n, -1_500_000n), 0, -1.5);
    expectKeys(
      longs(new arrow.TimestampMillisecond(), 2n ** 53n + 1n, 2n ** 53n),
      "9007199254740993",
      2 ** 53,
    );
  });

  it("keys dates, times and durations as Arrow reads them", () => {
    const ints = (type) => vectorOf(type, Int32Array.of(20_000, 1, 20_000, 1), LAST_IS_NULL);
    expectKeys(ints(new arrow.DateDay()), Date.UTC(2024, 9, 4), 864e5);
    expectKeys(ints(new arrow.TimeSecond()), 20_000, 1);
    expectKeys(longs(new arrow.DateMillisecond(), 86_400_000n, 0n), 864e5, 0);
    expectKeys(longs(new arrow.TimeNanosecond(), 11n, 12n), 11n, 12n);
    expectKeys(longs(new arrow.DurationNanosecond(), 2n ** 60n, 2n ** 60n + 1n), 2n ** 60n, 2n ** 60n + 1n);
  });

  it("keys floats, booleans and large texts as a Map would", () => {
    expectKeys(
      vectorOf(new arrow.Float32(), Float32Array.of(-0, Number.NaN, 0, 0), LAST_IS_NULL),
      0,
      Number.NaN,
    );
    expectKeys(arrow.vectorFromArray([true, false, true, null], new arrow.Bool()), true, false);
    expectKeys(arrow.vectorFromArray(["a", "", "a", null], new arrow.LargeUtf8()), "a", "");
  });

  it("leaves a bitmap that is a Buffer as it was", () => {
    const bitmap = Buffer.of(0b1011);
    expect(groupBy(vectorOf(new arrow.Int32(), new Int32Array(4), bitmap).slice(1)).counts).toEqual([2, 1]);
    expect(bitmap[0]).toBe(0b1011);
  });
});

const item = new arrow.Field("item", new arrow.Int32());
it.each([
  [new arrow.Binary(), Uint8Array.of(1)],
  [new arrow.FixedSizeBinary(1), Uint8Array.of(1)],
  [new arrow.List(item), [1]],
  [new arrow.Struct([item]), { item: 1 }],
  [new arrow.IntervalYearMonth(), Int32Array.of(1, 2)],
])("refuses keys of %s", (type, value) => {
  const vector = arrow.vectorFromArray([value, value, value, value], type);
  expect(() => amounts.sumBy(vector)).toThrow(`an Arrow vector of ${type} cannot be a list of keys`);
});

it("keeps bytes, lists and structs as keys where they all differ, or are a dictionary's entries", () => {
  const sums = (keys) => Array.from(amounts.sumBy(keys), ([key, sum]) => `${key}: ${sum}`);
  const bytes = arrow.vectorFromArray(
    [0xfe, 0xff, 1, 2].map((byte) => Uint8Array.of(byte)),
    new arrow.Binary(),
  );
  expect(sums(bytes)).toEqual(["254: 1", "255: 2", "1: 4", "2: 8"]);
  expect(sums(arrow.vectorFromArray([[1], null, [1, 2], null], new arrow.List(item)))).toEqual([
    "[1]: 1",
    "null: 10",
    "[1,2]: 4",
  ]);
  const structs = arrow.vectorFromArray([1, 2, 3, 4].map((id) => ({ id })));
  expect(sums(structs)).toEqual(['{"id": 1}: 1', '{"id": 2}: 2', '{"id": 3}: 4', '{"id": 4}: 8']);

  const type = new arrow.Dictionary(bytes.type, new arrow.Int8());
  const encoded = (dictionary, ...indices) =>
    arrow.makeVector({ type, data: Int8Array.from(indices), dictionary });
  expect(sums(encoded(bytes, 0, 1, 0, 1))).toEqual(["254: 5", "255: 10"]);
  expect(() => sums(encoded(bytes, 0, 1).concat(encoded(bytes.slice(1), 0, 1)))).toThrow(
    "if a value repeats",
  );
});

it("keys each row of a union as its child does", () => {
  const at = BigInt(NOON) * 1_000_000n;
  const columns = [
    longs(new arrow.TimestampNanosecond(), at, at + 11n),
    arrow.vectorFromArray([..."abcd"], new arrow.Utf8()),
  ];
  const fields = columns.map(({ type }, index) => new arrow.Field(`${index}`, type));
  const union = (Union, valueOffsets) =>
    arrow.makeVector(
      arrow.makeData({
        type: new Union([5, 7], fields),
        length: 4,
        typeIds: Int8Array.of(7, 5, 5, 5),
        valueOffsets,
        children: columns.map(({ data }) => data[0]),
      }),
    );
  expect(groupBy(union(arrow.SparseUnion)).keys.flat()).toEqual(["a", "1767268800000.000011", NOON, null]);
  expect(groupBy(union(arrow.SparseUnion).slice(2)).keys.flat()).toEqual([NOON, null]);
  const dense = groupBy(union(arrow.DenseUnion, Int32Array.of(3, 0, 1, 2)).slice(1));
  expect([dense.keys.flat(), dense.counts]).toEqual([
    [NOON, "1767268800000.000011"],
    [2, 1],
  ]);
});
