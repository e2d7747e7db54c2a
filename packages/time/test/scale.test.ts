import { ALL_MODES, Fraction, outcome, roundToInteger } from "@denary/harness";
import { Duration } from "@denary/time";
import { expect, it } from "vitest";

it.each(ALL_MODES)("scales in %s around the exponent at which a result vanishes", (mode) => {
  for (const length of [0n, 1n, -15n, 16n ** 12n, -(16n ** 90n), 16n ** 90n - 1n, 5n * 10n ** 120n]) {
    const duration = Duration.fromNanoseconds(length);
    for (let exponent = 95; exponent < 130; exponent++) {
      for (const coefficient of [1n, -15n, 16n]) {
        const product = new Fraction(length).mul(Fraction.scaled(coefficient, -exponent));
        const quotient = new Fraction(length).div(Fraction.scaled(coefficient, exponent));
        expect([
          outcome(() => duration.mul({ coefficient, exponent: -exponent }, mode).totalNanoseconds),
          outcome(() => duration.div({ coefficient, exponent }, mode).totalNanoseconds),
        ]).toEqual([product, quotient].map((exact) => outcome(() => roundToInteger(exact, mode))));
      }
    }
  }
});

it("holds a million digits and no more, whatever the exponent", () => {
  const one = Duration.fromNanoseconds(-1);
  expect(one.mul("1e999999").div("1e999999").eq(one)).toBe(true);
  for (const factor of ["1e1000000", "1e1000010", "1e999999999999"])
    expect(() => one.mul(factor)).toThrow(expect.objectContaining({ name: "LimitError" }));
  expect(one.mul("1e-999999999999", "floor").eq(one)).toBe(true);
});
