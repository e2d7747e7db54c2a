import { TimeColumn } from "@denary/columns";
import { onEachBackend, unitsText, wordRange } from "@denary/harness";
import { Time } from "@denary/time";
import * as arrow from "apache-arrow";
import { expect, it } from "vitest";
import {
  CASES,
  columnOf,
  LENGTH,
  listOf,
  NUMBERS,
  scatter,
  unitsOf,
  WIDTHS,
  withNulls,
} from "./sample-columns.js";

const lines = (entries) =>
  Array.from(entries, (entry) => entry.map((x) => `${typeof x} ${x}`).join()).join("\n");

function checkSums(column, units, keys, plainKeys = Array.from(keys)) {
  const expected = new Map();
  for (const [row, key] of plainKeys.entries())
    expected.set(key, (expected.get(key) ?? 0n) + (units[row] ?? 0n));
  expect(lines(Array.from(column.sumBy(keys), ([key, sum]) => [key, sum.toUnits()]))).toBe(lines(expected));
}

onEachBackend(() => {
  it.each(CASES)("sums %i-bit rows of %s by each kind of key", (bits, _, units) => {
    const column = columnOf(bits, units);
    checkSums(column, units, NUMBERS);
    checkSums(
      column,
      units,
      NUMBERS.map((key, row) => key + (row < 3000 ? 100 : 65_400)),
    );
    checkSums(column, units, withNulls(NUMBERS.map(String)));
    for (const keyBits of WIDTHS) {
      const keys = withNulls(NUMBERS.map(BigInt)).with(1500, wordRange(keyBits, true).min);
      const keyColumn = columnOf(keyBits, keys);
      checkSums(
        column,
        units,
        keyColumn,
        keys.map((key) => (key === null ? null : keyColumn.type.from(key).key())),
      );
    }
  });

  it.each(CASES)("filters %i-bit rows of %s", (bits, _, units) => {
    const column = columnOf(bits, units);
    const keeps = [() => 0, () => 255, (row) => scatter(row, 3) * 64, (row) => +(units[row] !== null)];
    for (const mask of keeps.map((keep) => Uint8Array.from(listOf(keep)))) {
      const expected = units.filter((_, row) => mask[row]);
      const kept = column.filter(mask);
      expect(kept.toStrings().join()).toBe(expected.join());
      expect(kept.validity !== undefined).toBe(expected.includes(null));
    }
  });

  it.each(CASES)("gives the nearest doubles of %i-bit rows of %s", (bits, _, units) => {
    for (const scale of [0, 2, 22, 23].filter((places) => places < bits / 4)) {
      const expected = units.map((x) => (x === null ? Number.NaN : Number(unitsText(x, scale))));
      expect(columnOf(bits, units, scale).toFloat64().join()).toBe(expected.join());
    }
  });

  it("gives the nearest doubles at the edge of the exact ones", () => {
    for (const edge of [2n ** 51n, 2n ** 52n, 2n ** 53n, -(2n ** 51n), -(2n ** 53n)]) {
      for (const units of [edge - 1n, edge, edge + 1n]) {
        expect([...columnOf(64, [units], 2).toFloat64()]).toEqual([Number(unitsText(units, 2))]);
      }
    }
  });

  it("groups typed arrays and mixed lists as a Map does", () => {
    const units = unitsOf(64);
    const column = columnOf(64, units);
    const floats = NUMBERS.map((key, row) => [key / 2, -0, 0, Number.NaN][row % 4]);
    for (const Kind of [Int8Array, Uint8Array, Int16Array, Uint32Array, Float32Array, Float64Array]) {
      checkSums(column, units, Kind.from([0, ...floats]).subarray(1));
    }
    checkSums(column, units, BigUint64Array.from(NUMBERS, BigInt));
    for (const last of [-0, 2 ** 32, 0.5, "1", 1n, undefined])
      checkSums(column, units, NUMBERS.with(-1, last));
  });

  it("reads a list whose getter calls sumBy", () => {
    const column = columnOf(64, [1n, 2n, 4n]);
    checkSums(column, [1n, 2n, 4n], [7, 7, 8]);
    const keys = Object.defineProperty([5, 6, 0], 2, { get: () => column.sumBy([1, 2, 3]).size + 2 });
    checkSums(column, [1n, 2n, 4n], keys, [5, 6, 5]);
  });

  it("sums more keys than the kernel's table holds, and keys that share a slot", () => {
    const units = unitsOf(64, 70_000);
    const column = columnOf(64, units);
    checkSums(
      column,
      units,
      listOf((row) => row % 40_000, units.length),
    );
    // The inverse of the hash's multiplier, modulo 2^64.
    const crowded = listOf((row) => BigInt(scatter(row, 200) - 100) * 0xf1de83e19937733dn, units.length);
    checkSums(column, units, BigInt64Array.from(crowded));
  });

  it("groups Arrow vectors, sliced and in chunks, as their values", () => {
    const units = unitsOf(64);
    const column = columnOf(64, units);
    const texts = NUMBERS.map((key) => (key % 9 ? `é${key}` : ""));
    for (const [values, type] of [
      [texts, () => new arrow.Dictionary(new arrow.Utf8(), new arrow.Int16())],
      [NUMBERS, () => new arrow.Dictionary(new arrow.Int32(), new arrow.Uint32())],
      [texts, () => new arrow.Utf8()],
      [NUMBERS, () => new arrow.Int16()],
      [NUMBERS.map(BigInt), () => new arrow.Int64()],
      [NUMBERS, () => new arrow.Float16()],
      [NUMBERS, () => new arrow.Float64()],
      [NUMBERS.map((key) => key > 0), () => new arrow.Bool()],
    ]) {
      const slice = (list) =>
        arrow.vectorFromArray([values[9], null, values[8], ...list, null], type()).slice(3, -1);
      for (const keys of [values, withNulls(values)]) {
        checkSums(column, units, slice(keys), keys);
        checkSums(column, units, slice(keys.slice(0, 1001)).concat(slice(keys.slice(1001))), keys);
      }
      expect(() => column.sumBy(slice(values.slice(1)))).toThrow(`has ${LENGTH - 1} rows`);
    }
  });

  it("buckets times in runs and out of order, and sums by them", () => {
    const units = unitsOf(64);
    const day = 86_400_000_000_000n;
    for (const [step, span] of Object.entries({
      "1h": 3_600_000_000_000n,
      "1s": 1_000_000_000n,
      "PT0.000000001S": 1n,
    })) {
      const edge = (row) =>
        (BigInt(row < 3000 ? row >> 7 : scatter(row, 24)) * span + day - BigInt(row % 3 === 0)) % day;
      const counts = withNulls(listOf(edge));
      const timeOf = (count) => (count === null ? null : Time.fromNanoseconds(count));
      const floors = counts.map((count) => timeOf(count && count - (count % span)));
      const buckets = TimeColumn.from([null, ...counts.map(timeOf)])
        .slice(1)
        .bucket(step);
      expect(buckets.toStrings().join()).toBe(floors.join());
      checkSums(
        columnOf(64, units),
        units,
        buckets,
        floors.map((time) => time?.key() ?? null),
      );
    }
  });

  it("refuses to wrap a time outside the day in a later chunk, unless it is null", () => {
    for (const count of [-1n, 86_400_000_000_000n, 2n ** 63n - 1n]) {
      const counts = new BigInt64Array(LENGTH).fill(count, 4096, 4097);
      expect(() => TimeColumn.wrap(counts)).toThrow(`got ${count} in row 4096`);
      const validity = new Uint8Array(LENGTH).fill(0xfe);
      expect(TimeColumn.wrap(counts, { validity }).at(4096)).toBeNull();
    }
  });
});
