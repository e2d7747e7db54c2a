import { DecimalColumn, TimeColumn } from "@denary/columns";
import { fromArrow, toArrow } from "@denary/columns/arrow";
import { fixedDecimal } from "@denary/fixed-decimal";
import { onEachBackend } from "@denary/harness";
import { describe, expect, it } from "vitest";

const Count = fixedDecimal({ scale: 0 });
const counts = (...values) => DecimalColumn.from(Count, values);
// A getter may be read twice, and newer versions of Node refuse to transfer a buffer again.
const transfer = (buffer) => buffer.byteLength > 0 && structuredClone(buffer, { transfer: [buffer] });
const LOST = /transferred or has shrunk/;

const LOSSES = {
  "shrunk bytes": (bytes) => bytes.resize(8),
  "transferred bytes": (bytes) => transfer(bytes),
  "shrunk validity": (_, bits) => bits.resize(0),
  "transferred validity": (_, bits) => transfer(bits),
};

/** Two rows over resizable buffers, and the function that takes one of those away. */
function fragile(loss, wrap = (...memory) => DecimalColumn.wrap(Count, ...memory)) {
  const [bytes, bits] = [16, 1].map((length) => new ArrayBuffer(length, { maxByteLength: length }));
  const column = wrap(new BigInt64Array(bytes).fill(3n), { validity: new Uint8Array(bits).fill(3) });
  return [column, () => void LOSSES[loss](bytes, bits)];
}

const method =
  (name, ...args) =>
  (column) =>
    column[name](...args);
const ANY_COLUMN = [
  ...["min", "max", "toStrings", "toString", "toJSON", "slice", "sortIndices"].map((name) => method(name)),
  ...[method("at", 0), method("take", [0]), method("filter", [1, 0]), toArrow],
  ...["nullCount", "bytes", "validity"].map((name) => (column) => column[name]),
  (column) => [...column],
  (column) => counts(1, 2).sumBy(column),
];
const DECIMALS = [
  ...["sum", "mean", "neg", "round", "toFloat64", "cumSum"].map((name) => method(name)),
  ...["add", "mul", "div", "lt", "cmp"].flatMap((name) => [method(name, 1), method(name, null)]),
  ...["add", "dot", "eq", "fillNull"].map((name) => (column) => counts(1, 2)[name](column)),
  method("sumBy", [1, 2]),
  (out) => counts(1, 2).abs({ out }),
];
const TIMES = [method("bucket", "1s"), (column) => TimeColumn.from(["01:00"]).asOf(column)];

onEachBackend(() => {
  describe.each(Object.keys(LOSSES))("%s", (loss) => {
    it("fail every use of a column", () => {
      for (const [uses, wrap] of [[DECIMALS], [TIMES, TimeColumn.wrap]]) {
        const [column, lose] = fragile(loss, wrap);
        lose();
        for (const use of [...ANY_COLUMN, ...uses]) expect(() => use(column)).toThrow(LOST);
      }
    });

    const one = (lose) => ({ toParts: () => lose() ?? { coefficient: 1n, exponent: 0 } });
    const getter = (name, lose, value, object = {}) =>
      Object.defineProperty(object, name, { enumerable: true, get: () => lose() ?? value });
    it.each([
      ["an addend", (column, lose) => column.add(one(lose))],
      ["a comparand", (column, lose) => column.lt(one(lose))],
      ["an option", (column, lose) => column.mul(2, getter("rounding", lose, "floor"))],
      ["an option of mean", (column, lose) => column.mean(getter("rounding", lose, "floor"))],
      ["an option of sortIndices", (column, lose) => column.sortIndices(getter("descending", lose, true))],
      ["an index", (column, lose) => column.take(getter(0, lose, 0, [0]))],
      ["a predicate", (column, lose) => column.filter(() => lose() ?? true)],
      ["a key", (column, lose) => column.sumBy([1, { key: () => lose() ?? "a" }])],
      ["a loop's body", (column, lose) => Array.from(column, lose)],
    ])("are noticed when %s causes them", (_, use) => {
      expect(() => use(...fragile(loss))).toThrow(LOST);
    });
  });

  it("refuses to wrap a view whose buffer has gone, or to read a vector's lost bitmap", () => {
    const buffer = new ArrayBuffer(16, { maxByteLength: 16 });
    const view = new Uint8Array(buffer, 0, 16);
    buffer.resize(8);
    expect(() => DecimalColumn.wrap(Count, view)).toThrow(TypeError);
    const vector = toArrow(counts(null, 1));
    const column = fromArrow(vector);
    transfer(vector.data[0].nullBitmap.buffer);
    expect(() => column.at(0)).toThrow(LOST);
  });

  it("is right when an operand's getters use the kernels and the scalars' scratch record", () => {
    const meddle = () =>
      void counts(900, null, 700)
        .mul("1.5")
        .dot(counts(Count.from("77"), 1, 1));
    const noisy = (target) =>
      new Proxy(target, { get: (object, key) => meddle() ?? Reflect.get(object, key) });
    const five = noisy({ coefficient: 5n, exponent: 0 });
    const other = noisy(counts(10, 20));
    const column = counts(5, 7);
    expect(column.mul(five, noisy({ out: noisy(counts(0, 0)) })).toJSON()).toEqual(["25", "35"]);
    expect(column.add(other).toJSON()).toEqual(["15", "27"]);
    expect([...column.eq(five), ...column.lt(other)]).toEqual([1, 0, 1, 1]);
    expect(String(column.dot(other))).toBe("190");
  });
});
