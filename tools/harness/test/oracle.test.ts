import fc from "fast-check";
import { expect, it } from "vitest";
import {
  checkOperation,
  Fraction,
  forAll,
  LOSSY_MODES,
  roundToUnits,
  squareRootStandIn,
  unitsText,
} from "../src/index.js";

it("rounds as Intl.NumberFormat does, in the nine modes that they share", () => {
  for (const roundingMode of LOSSY_MODES.slice(0, 9)) {
    const intl = new Intl.NumberFormat("en", {
      roundingMode,
      minimumFractionDigits: 1,
      maximumFractionDigits: 1,
      signDisplay: "negative",
    });
    for (let units = -130n; units <= 130n; units++) {
      const text = unitsText(units, 2);
      expect(unitsText(roundToUnits(Fraction.of(text), 1, roundingMode), 1)).toBe(intl.format(text));
    }
  }
});

it("rounds zeroFiveUp away only from a last digit of 0 or 5", () => {
  const rounded = ["0.1", "1.9", "5.1", "-10.1", "5"].map((text) =>
    roundToUnits(Fraction.of(text), 0, "zeroFiveUp"),
  );
  expect(rounded).toEqual([1n, 1n, 6n, -11n, 5n]);
});

it("finds square roots", () => {
  expect(roundToUnits(squareRootStandIn(Fraction.of(2), 8), 8, "ceil")).toBe(141421357n);
  expect(roundToUnits(squareRootStandIn(Fraction.of(0.25), 2), 2, "exact")).toBe(50n);
});

it("reports an operation that differs from its oracle", () => {
  expect(() => checkOperation({ actual: () => 1n, expected: () => 2n }, [])).toThrow("expected 2n, got 1n");
});

it("fails a law that returns false, or that would fail only later", () => {
  forAll([fc.nat()], (count) => count >= 0);
  expect(() => forAll([fc.nat()], (count) => count < 5)).toThrow(/Counterexample: \[5\]/);
  expect(() => forAll([fc.nat()], async () => true)).toThrow();
});
