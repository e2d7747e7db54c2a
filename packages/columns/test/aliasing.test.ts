import { DecimalColumn, TimeColumn } from "@denary/columns";
import { fromArrow, toArrow } from "@denary/columns/arrow";
import { fixedDecimal } from "@denary/fixed-decimal";
import { onEachBackend, outcome, placements, shareRows, testOperations } from "@denary/harness";
import { Table, tableFromIPC, tableToIPC } from "apache-arrow";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const Count = fixedDecimal({ scale: 0 });
const counts = (values) => DecimalColumn.from(Count, values);
const numbers = (column) => Array.from(column, (value) => value && Number(value.toUnits()));
const rewrap = ({ type, bytes, validity }) => DecimalColumn.wrap(type, bytes, { validity });
const throughIpc = (vector) => tableFromIPC(tableToIPC(new Table({ vector }))).getChild("vector");

const ALIASES = {
  slice: (whole, start, end) => whole.slice(start, end),
  "wrapped slice": (whole, start, end) => rewrap(whole.slice(start, end)),
  "slice of a wrap": (whole, start, end) =>
    rewrap(whole)
      .slice(start)
      .slice(0, end - start),
  "vector of a slice": (whole, start, end) => fromArrow(toArrow(whole.slice(start, end))),
  "slice of a vector": (whole, start, end) => fromArrow(toArrow(whole).slice(start, end)),
};

const ROW_OPERATIONS = {
  add: { operands: 2, row: (a, b) => a + b, call: (out, a, b) => a.add(b, { out }) },
  sub: { operands: 2, row: (a, b) => a - b, call: (out, a, b) => a.sub(b, { out }) },
  mul: { operands: 2, row: (a, b) => a * b, call: (out, a, b) => a.mul(b, { out }) },
  div: {
    operands: 2,
    row: (a, b) => Math.floor(a / b),
    call: (out, a, b) => a.div(b, { out, rounding: "floor" }),
  },
  "mulDiv by a constant": {
    operands: 2,
    row: (a, b) => Math.floor((a * b) / 7),
    call: (out, a, b) => a.mulDiv(b, 7, { out, rounding: "floor" }),
  },
  "mulDiv by a column": {
    operands: 2,
    row: (a, b) => Math.floor((a * 7) / b),
    call: (out, a, b) => a.mulDiv(7, b, { out, rounding: "floor" }),
  },
  roundToStep: {
    operands: 1,
    row: (a) => Math.round(a / 5) * 5,
    call: (out, a) => a.roundToStep(5, { out }),
  },
  neg: { operands: 1, row: (a) => -a, call: (out, a) => a.neg({ out }) },
  abs: { operands: 1, row: Math.abs, call: (out, a) => a.abs({ out }) },
  floor: { operands: 1, row: (a) => Math.floor(a / 10) * 10, call: (out, a) => a.floor(-1, { out }) },
  cast: { operands: 1, row: (a) => a, call: (out, a) => a.cast(Count, { out }) },
};

/** An operation whose `out` and operands all lie in one column, beside the same on a plain array. */
function aliased({ operands, row, call }) {
  const layouts = (starts, length) => [...placements(ALIASES, starts.slice(0, operands + 1), length)];
  return {
    actual: (values, starts, length) =>
      layouts(starts, length).map((layout) => {
        const whole = counts(values);
        const result = outcome(() => numbers(call(...layout.map(({ open }) => open(whole)))));
        return { result, whole: numbers(whole) };
      }),
    expected: (values, starts, length) =>
      layouts(starts, length).map(([out, ...inputs]) => {
        if (inputs.some((input) => shareRows(out, input)))
          return { result: { throws: "RangeError" }, whole: values };
        const result = Array.from({ length }, (_, index) => {
          const terms = inputs.map(({ start }) => values[start + index]);
          return terms.includes(null) ? null : row(...terms) + 0;
        });
        if (result.some((value) => value !== null && !Number.isFinite(value))) {
          return { result: { throws: "DivisionByZeroError" }, whole: values };
        }
        return { result, whole: values.toSpliced(out.start, length, ...result) };
      }),
  };
}

const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const small = fc.integer({ min: -30, max: 30 });

onEachBackend(() => {
  describe("out and its operands in one memory", () => {
    const table = Object.entries(ROW_OPERATIONS).map(([name, operation]) => [name, aliased(operation)]);
    testOperations(Object.fromEntries(table), {
      edges: [
        [[1, null, 3, 4, 5, null, 7, 8, 9, 10]],
        [
          [3, 0, 6],
          [2, 0, 6],
        ],
        [3],
      ],
      random: [listOf(fc.option(small, { freq: 4 }), 40), listOf(fc.nat(29), 3), fc.nat(11)],
      count: 4,
    });
  });

  it.each(Object.keys(ALIASES))("writes nulls through a %s, at any bit offset", (alias) => {
    for (const before of [() => 9, () => null, (row) => (row % 3 ? row : null)]) {
      for (let start = 0; start < 10; start++) {
        for (const length of [0, 1, 7, 8, 9, 17]) {
          for (const after of [(row) => row, (row) => (row % 2 ? 5 : null)]) {
            const old = Array.from({ length: 27 }, (_, row) => before(row));
            const batch = Array.from({ length }, (_, row) => after(row));
            const all = counts(old);
            const earlier = all.slice(1);
            counts(batch).add(0, { out: ALIASES[alias](all, start, start + length) });
            const expected = old.toSpliced(start, length, ...batch);
            expect([numbers(all), numbers(earlier)]).toEqual([expected, expected.slice(1)]);
            expect(all.nullCount).toBe(expected.filter((value) => value === null).length);
          }
        }
      }
    }
  });

  it("keeps the bits that follow a wrapped bitmap's rows", () => {
    const validity = Uint8Array.of(0b1010_1001);
    counts([null, 1]).abs({ out: DecimalColumn.wrap(Count, new BigInt64Array(2), { validity }) });
    expect(validity[0]).toBe(0b1010_1010);
  });

  const ROWS = 20_000;
  const HUGE = 10n ** 17n;
  const wordsOf = ({ buffer }) => new BigInt64Array(buffer);
  const huge = () => counts([HUGE]);
  it.each([
    ["a vector", (input) => toArrow(input).set(ROWS - 1, new Uint32Array(huge().bytes.buffer))],
    ["its bytes", (input) => wordsOf(input.bytes).fill(HUGE, -1)],
    ["a slice's bytes", (input) => wordsOf(input.slice(0, 1).bytes).fill(HUGE, -1)],
    ["a slice as out", (input) => huge().abs({ out: input.slice(-1) })],
    ["a wrap as out", (input) => huge().abs({ out: DecimalColumn.wrap(Count, input.bytes.subarray(-8)) })],
  ])("leaves out as it was when an input was changed through %s", (_, change) => {
    const [input, out] = [counts(Array(ROWS).fill(1)), DecimalColumn.zeros(Count, ROWS)];
    input.mul(2, { out });
    change(input);
    expect(() => input.mul(1000, { out })).toThrow(expect.objectContaining({ row: ROWS - 1 }));
    expect([out.min(), out.max()].map(String)).toEqual(["2", "2"]);
  });

  it("shares nulls with a vector both ways, even where there were none", () => {
    const column = counts([1, 2, 3, 4]);
    const vector = toArrow(column.slice(1));
    expect(vector.nullCount).toBe(0);
    counts([null]).abs({ out: column.slice(2, 3) });
    expect([vector.nullCount, vector.get(1)]).toEqual([1, null]);
    expect(numbers(fromArrow(throughIpc(vector)))).toEqual([2, null, 4]);
    vector.set(2, null);
    expect(numbers(column)).toEqual([1, 2, null, null]);
  });

  it("shares nulls with a vector that came without a bitmap", () => {
    const [written, read] = [0, 1].map(() => throughIpc(toArrow(counts([1, 2]))));
    counts([null, 7]).abs({ out: fromArrow(written) });
    expect([written.nullCount, written.get(0), String(written.get(1))]).toEqual([1, null, "7"]);
    const column = fromArrow(read);
    read.set(0, null);
    expect(numbers(column)).toEqual([null, 2]);
  });

  it("shares no nulls where it copies the rows", () => {
    const times = TimeColumn.from([null, "01:00"]);
    const vector = toArrow(times, { unit: "second" });
    const copy = fromArrow(vector);
    vector.set(0, 5);
    expect([times.at(0), copy.at(0)]).toEqual([null, null]);
  });
});
