import { DecimalColumn, TimeColumn } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";
import { onEachBackend, wordRange } from "@denary/harness";
import { describe, expect, it } from "vitest";
import { CASES, columnOf, LENGTH, listOf, unitsIn, unitsOf, WIDTHS } from "./sample-columns.js";

const Cents = fixedDecimal({ scale: 2 });
const cents = (...values) => DecimalColumn.from(Cents, values);
const failure = (name, row) => expect.objectContaining({ name, row });

function checkCumSum(bits, units, resultBits, scale = 0) {
  let total = 0n;
  const totals = units.map((x) => {
    total += x ?? 0n;
    return x === null ? null : total * 10n ** BigInt(scale);
  });
  const { min, max } = wordRange(resultBits, true);
  const row = totals.findIndex((x) => x < min || x > max);
  const [column, type] = [columnOf(bits, units), fixedDecimal({ scale, bits: resultBits })];
  const out = DecimalColumn.zeros(type, units.length);
  for (const options of [{ type }, { out }]) {
    if (row < 0) expect(unitsIn(column.cumSum(options))).toBe(totals.join());
    else expect(() => column.cumSum(options)).toThrow(failure("OverflowError", row));
  }
  if (row >= 0) expect(out.bytes.some(Boolean)).toBe(false);
}

onEachBackend(() => {
  describe("cumSum", () => {
    it.each(CASES)(
      "totals %i-bit rows of %s in each width, or names the first row that overflows",
      (bits, _, units) => {
        for (const resultBits of WIDTHS) checkCumSum(bits, units, resultBits);
        checkCumSum(bits, units, bits, 2);
      },
    );

    it.each(WIDTHS)("reaches each end of %i bits in a late row, and does not wrap back", (bits) => {
      const { min, max } = wordRange(bits, true);
      for (const tail of [
        [max, min, 1n, min],
        [max, 1n, -1n],
        [min, -1n, 1n],
        [max / 2n, max, max, 3n],
        [min / 2n, min, min],
      ]) {
        checkCumSum(bits, [...listOf(() => 0n, 2047), ...tail], bits);
      }
      checkCumSum(
        bits,
        listOf(() => max / 3000n),
        bits,
      );
    });

    it("drops places only if they are zero", () => {
      const type = fixedDecimal({ scale: 1 });
      expect(`${cents("0.1", null, "0.2").cumSum({ type })}`).toBe("[0.1, null, 0.3]");
      expect(() => cents("0.1", "0.25").cumSum({ type })).toThrow(
        "the running total 0.35 does not fit 1 decimal",
      );
      expect(cents().cumSum().length).toBe(0);
    });
  });

  describe("fillNull", () => {
    it.each(CASES)("fills %i-bit rows of %s with a value or a column", (bits, _, units) => {
      const [column, others] = [
        columnOf(bits, units),
        unitsOf(20).map((x, row) => (row % 3 ? (x ?? 7n) : null)),
      ];
      expect(unitsIn(column.fillNull(-5))).toBe(units.map((x) => x ?? -5n).join());
      expect(column.fillNull(0).validity).toBeUndefined();
      expect(unitsIn(column.fillNull(columnOf(128, others)))).toBe(
        units.map((x, row) => x ?? others[row]).join(),
      );
      expect(unitsIn(column.fillNull(null))).toBe(units.join());
      expect(unitsIn(column)).toBe(units.join());
    });

    it("refuses what the type cannot hold, in the rows that use it", () => {
      const fine = DecimalColumn.from(fixedDecimal({ scale: 3 }), ["0.001", "0.5"]);
      expect(`${cents(1, null).fillNull(fine)}`).toBe("[1.00, 0.50]");
      expect(() => cents(null, 1).fillNull(fine)).toThrow(failure("InexactError", 0));
      expect(() => cents(1).fillNull("0.001")).toThrow("2 decimal places");
      expect(() => cents(1).fillNull()).toThrow(TypeError);
      const [USD, EUR] = ["USD", "EUR"].map((name) => fixedDecimal({ scale: 2, name }));
      expect(() => DecimalColumn.from(USD, [null]).fillNull(EUR.from(1))).toThrow(/"USD".*"EUR"/);
    });
  });

  describe("concat", () => {
    it.each(CASES)("joins slices of %i-bit rows of %s, cut at any bit", (bits, _, units) => {
      const column = columnOf(bits, units);
      const cuts = [0, 0, 1, 8, 11, 16, 2050, LENGTH];
      const parts = cuts.slice(1).map((end, index) => column.slice(cuts[index], end));
      expect(unitsIn(DecimalColumn.concat(parts))).toBe(units.join());
      expect(DecimalColumn.concat(parts.values()).type).toBe(column.type);
    });

    it("casts parts of other types only if it is given the type", () => {
      const parts = [cents(1, null), DecimalColumn.from(fixedDecimal({ scale: 3, bits: 128 }), [2, "0.125"])];
      expect(() => DecimalColumn.concat(parts)).toThrow("needs { type }, since part 1 has another type");
      expect(`${DecimalColumn.concat(parts, { type: parts[1].type })}`).toBe("[1.000, null, 2.000, 0.125]");
      expect(() => DecimalColumn.concat(parts, { type: Cents })).toThrow(failure("InexactError", 3));
      expect(() => DecimalColumn.concat([])).toThrow("it has no parts");
      expect(DecimalColumn.concat([], { type: Cents }).length).toBe(0);
    });

    it("joins times, copies a single part, and refuses the other kind", () => {
      const times = TimeColumn.from(["09:00", null]);
      expect(`${TimeColumn.concat([times, times.slice(0, 1)])}`).toBe("[09:00:00, null, 09:00:00]");
      expect(TimeColumn.concat([]).length).toBe(0);
      TimeColumn.concat([times]).bytes.fill(0);
      expect(`${times}`).toBe("[09:00:00, null]");
      expect(() => TimeColumn.concat([cents(1)])).toThrow("a list of TimeColumns");
      expect(() => DecimalColumn.concat([times])).toThrow("a list of DecimalColumns");
      expect(() => DecimalColumn.concat(cents(1), cents(2))).toThrow("a list of DecimalColumns");
    });
  });
});
