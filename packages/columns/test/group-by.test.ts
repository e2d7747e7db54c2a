import { DecimalColumn, groupBy, TimeColumn } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";
import { onEachBackend, wordRange } from "@denary/harness";
import { expect, it } from "vitest";
import { CASES, columnOf, listOf, NUMBERS, scatter, unitsIn, unitsOf, withNulls } from "./sample-columns.js";

const Cents = fixedDecimal({ scale: 2 });
const cents = (...values) => DecimalColumn.from(Cents, values);

/** The rows of each group, under the text of its keys. */
function rowsByKey(lists) {
  const groups = new Map();
  for (let row = 0; row < lists[0].length; row++) {
    const key = lists.map((list) => `${list[row]}`).join();
    groups
      .set(key, groups.get(key) ?? [])
      .get(key)
      .push(row);
  }
  return groups;
}

function checkGroups(lists, plainLists, units, bits = 64) {
  const [groups, expected] = [groupBy(...lists), rowsByKey(plainLists)];
  const column = columnOf(bits, units);
  const members = Array.from(expected.values(), (rows) => rows.map((row) => units[row]));
  const each = (find) =>
    members
      .map((all) =>
        find(
          all.filter((x) => x !== null),
          all,
        ),
      )
      .join();
  const total = (values) => values.reduce((a, b) => a + b, 0n);
  const best = (isBetter) => (values) => values.reduce((a, b) => (isBetter(b, a) ? b : a), values[0]);

  expect(groups.keys.map((keys) => keys.map(String).join()).join("\n")).toBe([...expected.keys()].join("\n"));
  expect(groups.counts.join()).toBe(each((_, all) => all.length));
  expect(unitsIn(groups.mean(column, "trunc"))).toBe(
    each((x) => (x.length ? total(x) / BigInt(x.length) : null)),
  );
  expect(unitsIn(groups.min(column))).toBe(each(best((a, b) => a < b)));
  expect(unitsIn(groups.max(column))).toBe(each(best((a, b) => a > b)));
  expect(unitsIn(groups.first(column))).toBe(each((_, all) => all[0]));
  expect(unitsIn(groups.last(column))).toBe(each((_, all) => all.at(-1)));
  const { min, max } = wordRange(bits, true);
  const row = members.findIndex((all) => ((sum) => sum < min || sum > max)(total(all.map((x) => x ?? 0n))));
  if (row < 0) expect(unitsIn(groups.sum(column))).toBe(each(total));
  else expect(() => groups.sum(column)).toThrow(expect.objectContaining({ name: "OverflowError", row }));
  if (bits < 256)
    expect(unitsIn(groups.sum(column, { type: fixedDecimal({ scale: 0, bits: 256 }) }))).toBe(each(total));
}

onEachBackend(() => {
  it.each(CASES)("aggregates %i-bit rows of %s, in few groups and in many", (bits, _, units) => {
    const few = listOf((row) => scatter(row, 3));
    for (const lists of [[few], [withNulls(few.map(String)), NUMBERS]])
      checkGroups(lists, lists, units, bits);
  });

  it("groups by every pair of kinds of key, small and large, with nulls", () => {
    const units = unitsOf(40);
    const kindsFrom = (seed) => {
      const small = listOf((row) => scatter(row * seed, 7));
      const late = small.map((key, row) => (row > 3000 && key === 2 ? 65_535 : key));
      const upper = withNulls(small.map((key) => BigInt(key - 3) << 70n));
      const keyed = (column) => [column, Array.from(column, (value) => value?.key() ?? null)];
      return [
        ...[Uint8Array, Int16Array, Int32Array, Float64Array]
          .map((Kind) => Kind.from(late))
          .map((keys) => [keys, keys]),
        [BigInt64Array.from(late, BigInt), late],
        keyed(columnOf(32, withNulls(small.map(BigInt)))),
        keyed(
          columnOf(
            64,
            small.map((key) => BigInt(key) << 32n),
          ),
        ),
        keyed(columnOf(128, upper)),
      ];
    };
    const column = columnOf(64, units);
    for (const [a, plainA] of kindsFrom(1)) {
      for (const [b, plainB] of kindsFrom(7919)) {
        const [groups, expected] = [groupBy(a, b), rowsByKey([plainA, plainB])];
        expect(groups.keys.map((keys) => keys.map(String).join())).toEqual([...expected.keys()]);
        const sums = Array.from(expected.values(), (rows) =>
          rows.reduce((sum, row) => sum + (units[row] ?? 0n), 0n),
        );
        expect(unitsIn(groups.sum(column))).toBe(sums.join());
      }
    }
  });

  it.each([32_768, 32_769])("splits %i groups further, where the kernels run out of room", (count) => {
    const length = 40_000;
    const many = listOf((row) => row % count, length);
    const same = columnOf(
      64,
      listOf((row) => (row % count === count - 1 ? null : 0n), length),
    );
    const halves = listOf((row) => row % 3, length);
    const units = unitsOf(40, length);
    checkGroups([many, same], [many, same.toStrings()], units);
    checkGroups([many, halves, halves], [many, halves, halves], units);
  });

  it("finds no groups in no rows", () => {
    const groups = groupBy([], cents());
    expect([groups.keys, groups.counts, groups.sum(cents()).length, groups.max(cents()).length]).toEqual([
      [],
      [],
      0,
      0,
    ]);
  });

  it("picks times", () => {
    const times = TimeColumn.from(["10:00", null, "08:00", "09:00"]);
    const groups = groupBy(["a", "b", "a", "a"]);
    expect(["min", "max", "first", "last"].map((name) => `${groups[name](times)}`)).toEqual(
      ["08", "10", "10", "09"].map((hour) => `[${hour}:00:00, null]`),
    );
  });

  it("totals a column again once it has changed, and keeps the keys as they were", () => {
    const keys = Int32Array.of(1, 2, 1);
    const [groups, column] = [groupBy(keys), cents(1, 2, 4)];
    keys.fill(0);
    expect(`${groups.sum(column)}`).toBe("[5.00, 2.00]");
    cents(8).abs({ out: column.slice(2) });
    expect(`${groups.sum(column)}`).toBe("[9.00, 2.00]");
    column.bytes[0]++;
    expect(`${groups.sum(column)}`).toBe("[9.01, 2.00]");
  });

  it("gives totals in another type, or says which group does not fit", () => {
    const [groups, column] = [groupBy(["a", "b", "a"]), cents("0.5", "30000000.25", "0.5")];
    expect(`${groups.sum(column, { type: fixedDecimal({ scale: 3 }) })}`).toBe("[1.000, 30000000.250]");
    expect(() => groups.sum(column, { type: fixedDecimal({ scale: 1 }) })).toThrow(
      expect.objectContaining({ name: "InexactError", row: 1 }),
    );
    for (const name of ["sum", "mean"]) {
      expect(() => groups[name](column, { type: fixedDecimal({ scale: 2, bits: 32 }) })).toThrow(
        /30000000.25 does not fit 32 bits at scale 2: give a wider type/,
      );
    }
    expect(`${groups.mean(column, { type: fixedDecimal({ scale: 1, rounding: "ceil" }) })}`).toBe(
      "[0.5, 30000000.3]",
    );
  });
});

it("names the cause of a bad call", () => {
  expect(() => groupBy()).toThrow("one or more lists");
  expect(() => groupBy("ab")).toThrow("groupBy takes an array");
  expect(() => groupBy([1], [1, 2])).toThrow("one length; got 1, 2");
  expect(() => groupBy([1]).sum(cents(1, 2))).toThrow("has 2 rows, but the groups were found in 1");
  expect(() => groupBy([1]).sum(TimeColumn.from(["10:00"]))).toThrow("takes a DecimalColumn; got");
  expect(() => groupBy([1]).last([1])).toThrow("a DecimalColumn or a TimeColumn");
  expect(() => groupBy([1]).mean(cents(1), { type: fixedDecimal({ scale: 2, bits: "unbounded" }) })).toThrow(
    "256 bits",
  );
});
