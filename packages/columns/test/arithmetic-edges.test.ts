import { ALL_MODES, cornerIntegers, onEachBackend, sample } from "@denary/harness";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, rangeOf, typeOf, WIDTHS } from "./row-oracle.js";

// Each side of the digit counts at which a divisor takes another kernel or another limb.
const DROPPED = { 32: [1, 9], 64: [1, 8, 11, 12, 18], 128: [2, 18, 19, 20, 38], 256: [18, 20, 39, 58, 76] };
const uniform = (bound, count) => sample(fc.noBias(fc.bigInt(-bound, bound)), count);

onEachBackend(() => {
  describe.each(WIDTHS)("%i bits", (bits) => {
    const whole = typeOf(bits, 0);
    const { min, max } = rangeOf(whole);
    const side = (scale, units) => ({ type: typeOf(bits, scale), units });
    const floatEdges = [2n ** 51n - 1n, 2n ** 51n, -(2n ** 51n) - 1n, 2n ** 192n, -(2n ** 192n)];
    const corners = [...cornerIntegers({ min, max }), ...floatEdges.filter((x) => x > min && x < max)];

    it.each(["add", "sub", "mul", "div"])("%s on the edges of limbs and of the range", (name) => {
      for (const units of [0n, 1n, -1n, -10n, min, max, max >> BigInt(bits / 2)]) {
        const [left, right] = [side(1, corners), side(1, Array(corners.length).fill(units))];
        const job = { type: left.type, mode: "halfEven" };
        check(name, { ...job, left, right });
        check(name, { ...job, left: right, right: left });
        check(name, { ...job, left, constant: `${units}e-1` });
      }
    });

    it("changes sign, rounds and casts the same edges", () => {
      const left = side(2, corners);
      for (const type of WIDTHS.map((width) => typeOf(width, 2))) {
        for (const name of ["neg", "abs", "cast", "floor", "ceil"])
          check(name, { left, type, places: 0, mode: "exact" });
      }
    });

    it.each(DROPPED[bits])("rounds ties and their neighbours when %i digits go", (digits) => {
      const one = 10n ** BigInt(digits);
      const largest = max / one - 1n;
      for (const quotients of [
        [0n, -1n, 1n, -2n, 5n, -6n].filter((x) => x * x <= largest ** 2n),
        uniform(largest, 4),
      ]) {
        const rests = [0n, 1n, one / 2n - 1n, one / 2n, one / 2n + 1n, one - 1n];
        const units = quotients.flatMap((quotient) => rests.map((rest) => quotient * one + rest));
        const left = side(digits, units);
        const all = (value) => side(0, Array(units.length).fill(value));
        for (const mode of ALL_MODES) {
          check("cast", { left, type: whole, mode });
          check("round", { left, type: left.type, places: 0, mode });
          check("mul", { left, right: all(-3n), type: whole, mode });
          check("div", { left: side(0, units), right: all(-one), type: whole, mode });
          check("div", { left: side(0, units), constant: -one, type: whole, mode });
        }
      }
    });

    it("rounds ties and their neighbours for divisors of every length", () => {
      for (let length = 3; length < bits - 1; length += 29) {
        const power = 2n ** BigInt(length);
        for (const [index, divisor] of [power, power - 1n, power + 6n].entries()) {
          const rests = [0n, divisor / 2n - 1n, divisor / 2n, divisor / 2n + 1n, divisor - 1n];
          const units = uniform(max / divisor - 1n, 4).flatMap((q) =>
            rests.map((rest) => q * divisor + rest),
          );
          const mode = ALL_MODES[(length + index) % ALL_MODES.length];
          check("div", { left: side(0, units), constant: divisor, type: whole, mode });
          check("div", { left: side(0, units), constant: -divisor, type: whole, mode: "halfEven" });
        }
      }
    });

    it.each(DROPPED[bits])("is right where a factor and the result fill the row, at scale %i", (scale) => {
      const left = side(scale, uniform(max, 60));
      const right = side(scale, uniform(10n ** BigInt(scale), 61).slice(-left.units.length));
      for (const mode of ["halfEven", "floor", "zeroFiveUp"]) {
        expect(check("mul", { left, right, type: left.type, mode })).toBe(left.units.length);
      }
    });

    it("overflows when only the rounding carries past the range", () => {
      // (2^bits - 1) / 3 × 1.5 is MAX + 0.5.
      const third = (2n ** BigInt(bits) - 1n) / 3n;
      const left = side(0, [-third, -third, third, third]);
      for (const mode of ALL_MODES) {
        check("mul", { left, right: side(1, Array(4).fill(15n)), type: whole, mode });
        check("mul", { left, constant: "1.5", type: whole, mode });
      }
    });
  });
});
