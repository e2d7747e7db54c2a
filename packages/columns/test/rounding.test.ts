import { DecimalColumn } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";
import { ALL_MODES, Fraction, onEachBackend, roundToPlaces, roundToUnits } from "@denary/harness";
import { describe, expect, it } from "vitest";

function outcome(calculate) {
  try {
    return calculate();
  } catch (error) {
    return error.name;
  }
}

const UNITS = [25n, -25n, 35n, -35n, 101n, -101n, 7n, -7n, 0n, 1000n, 55n];
const ROWS = UNITS.map((units) => Fraction.scaled(units, -2));
const columnOf = (type) =>
  DecimalColumn.from(
    type,
    UNITS.map((units) => type.fromUnits(units)),
  );
const unitsOf = (column) => [...column].map((value) => value.toUnits());
const half = (row) => row.div(new Fraction(2n));

onEachBackend(() => {
  describe.each(ALL_MODES)("a column whose type rounds %s", (rounding) => {
    it.each([32, 64, 128, 256])("rounds as the result's type does, at %i bits", (bits) => {
      const type = fixedDecimal({ scale: 2, bits, rounding });
      const [own, other] = [columnOf(type), columnOf(fixedDecimal({ scale: 2, bits, rounding: "expand" }))];
      const out = DecimalColumn.zeros(type, UNITS.length);
      const tenths = (row, mode) => roundToPlaces(row, 1, mode);
      for (const [exact, calculate] of [
        [half, (column, options) => column.mul("0.5", options)],
        [half, (column, options) => column.div(2, options)],
        [half, (column, options) => column.mulDiv(3, 6, options)],
        [tenths, (column, options) => column.round(1, options)],
        [tenths, (column, options) => column.roundToStep("0.1", options)],
      ]) {
        const expected = (mode) => outcome(() => ROWS.map((row) => roundToUnits(exact(row, mode), 2, mode)));
        const actual = (column, options) => outcome(() => unitsOf(calculate(column, options)));
        expect(actual(own)).toEqual(expected(rounding));
        expect(actual(other, { type })).toEqual(expected(rounding));
        expect(actual(other, { out })).toEqual(expected(rounding));
        expect(actual(own, "halfEven")).toEqual(expected("halfEven"));
      }
      const mean = ROWS.reduce((a, b) => a.add(b)).div(new Fraction(BigInt(ROWS.length)));
      const expected = outcome(() => roundToUnits(mean, 2, rounding));
      expect(outcome(() => own.mean().toUnits())).toBe(expected);
      expect(outcome(() => other.mean({ type }).toUnits())).toBe(expected);
    });

    it("keeps the mode in its totals, and converts exactly", () => {
      const column = columnOf(fixedDecimal({ scale: 2, rounding }));
      const totals = [column.sum(), column.sumBy(UNITS).get(7n), column.dot(column)];
      expect(totals.map(({ type }) => type.rounding)).toEqual([rounding, rounding, rounding]);
      expect(outcome(() => column.cast(fixedDecimal({ scale: 1, rounding })))).toBe("InexactError");
      expect(outcome(() => DecimalColumn.from(column.type, ["0.125"]))).toBe("InexactError");
    });
  });

  it("rounds half-even for a type with no rounding, from an older copy", () => {
    const column = columnOf({ ...fixedDecimal({ scale: 2 }), rounding: undefined });
    expect(unitsOf(column.div(2))).toEqual(ROWS.map((row) => roundToUnits(half(row), 2, "halfEven")));
    expect(column.sum().type.rounding).toBe("halfEven");
  });
});
