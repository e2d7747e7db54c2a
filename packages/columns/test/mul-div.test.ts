// rows × factors / divisors at every width and magnitude, against exact fractions. The kernels size their work by a
// batch's largest row, so a case has many rows: of one size, or each of its own.
import { ALL_MODES, Fraction, forAll, onEachBackend, outcome, roundToInteger, sample } from "@denary/harness";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { check, errorOf, owned, rangeOf, typeOf, unitsOf, WIDTHS, wrapped } from "./row-oracle.js";

const draws = sample(fc.noBias(fc.bigInt(0n, 2n ** 256n - 1n)), 4099);
let drawn = 0;
const draw = () => draws[drawn++ % draws.length];
const below = (limit) => Number(draw() % BigInt(limit));
const pick = (list) => list[below(list.length)];
const signed = (magnitude) => (below(2) ? magnitude : -magnitude);
const rowsOf = (count, rowAt) => Array.from({ length: count }, (_, row) => rowAt(row));

/** A magnitude of exactly so many bits: any, or with runs of the bytes at which a digit carries or changes sign. */
function ofBits(bits) {
  const run = () => pick(["000000", "ffffff", "800000", "7fffff", "800001"]);
  const pattern = below(3) ? draw() : BigInt(`0x${rowsOf(11, run).join("")}`);
  return BigInt.asUintN(bits - 1, pattern) | (1n << BigInt(bits - 1));
}

/** The inverse of `value` modulo `modulus`, if they have no common factor. */
function inverse(value, modulus) {
  let [a, b, x, y] = [value % modulus, modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  return ((x % modulus) + modulus) % modulus;
}

/** Operands of about these sizes. Most leave nothing, half the divisor, or one unit beside either, where an estimate is one off. */
function operandsOf(leftBits, factorBits, divisorBits, shared) {
  let [a, b] = [ofBits(leftBits), ofBits(factorBits) | 1n];
  const c = shared ?? (below(2) ? ofBits(divisorBits) : ofBits(divisorBits) & ~1n || 1n);
  const rest = pick([0n, 1n, c - 1n, c / 2n, c / 2n, c / 2n + 1n, c / 2n - 1n, undefined]);
  if (rest !== undefined && a > c) a -= (((a - rest * inverse(b, c)) % c) + c) % c;
  return [signed(a), signed(b), shared ?? signed(c)];
}

/** Checks the rows whose result fits, and returns their count. A `shared` divisor is also given as a constant. */
function checkRows(bits, rows, mode, shared) {
  const type = typeOf(bits, 0);
  const { min, max } = rangeOf(type);
  const results = rows.map(([a, b, c]) => outcome(() => roundToInteger(new Fraction(a * b, c), mode)));
  const fits = (_, row) => typeof results[row] === "bigint" && results[row] >= min && results[row] <= max;
  const [a, b, c] = [0, 1, 2].map((side) =>
    owned({ type, units: rows.filter(fits).map((row) => row[side]) }),
  );
  const expected = results.filter(fits);
  expect(unitsOf(a.mulDiv(b, c, mode)).join()).toBe(expected.join());
  if (shared) expect(unitsOf(a.mulDiv(b, shared, mode)).join()).toBe(expected.join());
  return expected.length;
}

/** Sizes on and beside the bounds of each lane and of each digit. */
const SIZES = [
  1, 2, 15, 23, 24, 25, 26, 31, 47, 48, 49, 50, 51, 52, 59, 60, 61, 62, 63, 64, 71, 72, 96, 106, 107, 115,
  116, 119, 120, 127, 128, 168, 239, 240, 255,
];

onEachBackend((backend) => {
  describe.each(WIDTHS)("%i bits", (bits) => {
    const size = fc.oneof(
      fc.constantFrom(...SIZES.filter((each) => each < bits)),
      fc.integer({ min: 1, max: bits - 1 }),
    );
    const mode = fc.constantFrom(...ALL_MODES);
    const count = fc.constantFrom(1, 7, 9, 64, 75);
    const clamp = (value) => Math.max(1, Math.min(value, bits - 1));
    const cases = backend === "wasm" ? 500 : 60;

    it("rounds rows of one size, by a column and by a constant", () => {
      let checked = 0;
      forAll(
        [size, size, size, mode, count, fc.boolean()],
        (left, divisor, result, rounding, length, isShared) => {
          const shared = isShared ? ofBits(divisor) : undefined;
          const rows = rowsOf(length, () =>
            operandsOf(left, clamp(result + divisor - left), divisor, shared),
          );
          checked += checkRows(bits, rows, rounding, shared);
        },
        cases,
      );
      expect(checked).toBeGreaterThan(cases * 10);
    });

    it("rounds rows of all sizes side by side, by a column and by a constant", () => {
      forAll(
        [size, size, mode, fc.boolean()],
        (largest, divisor, rounding, isShared) => {
          const shared = isShared ? ofBits(divisor) : undefined;
          const anySize = () => 1 + below(largest);
          const rows = rowsOf(75, () => operandsOf(anySize(), anySize(), anySize(), shared));
          checkRows(bits, rows, rounding, shared);
        },
        cases / 4,
      );
    });

    const type = typeOf(bits, 0);
    const { min, max } = rangeOf(type);
    const among = (special, row, other) => ({
      type,
      units: rowsOf(19, (at) => (at === row ? special : other)),
    });

    it.each([0, 7, 8, 18])("finds MIN / -1, a zero divisor and a carry past MAX at row %i", (row) => {
      for (const other of [3n, max / 5n]) {
        for (const [a, b, c] of [
          [min, 1n, -1n],
          [min, -1n, -1n],
          [min, min, min],
          [min, min, max],
          [max, max, max],
          [max, max, max - 1n],
          [max, max, 1n],
          [max - 1n, max - 1n, max - 2n],
          [other, other, 0n],
          [0n, 0n, 0n],
        ]) {
          const [left, right, divisors] = [among(a, row, other), among(b, row, -7n), among(c, row, 9n)];
          for (const mode of ALL_MODES) check("mulDiv", { left, right, divisors, type, mode });
        }
      }
    });

    it.each(ALL_MODES)("finds MIN / -1 in div, by a column and by a constant, in %s", (mode) => {
      const left = among(min, 11, max);
      expect(check("div", { left, right: among(-1n, 11, -1n), type, mode })).toBe(18);
      expect(check("div", { left, constant: -1, type, mode })).toBe(18);
    });

    it("passes over a zero divisor under a null of any operand", () => {
      const [left, divisors] = [among(5n, 3, max), among(0n, 3, -max)];
      const hide = (side) => wrapped(side, (row) => row === 3);
      const expected = among(null, 3, -1n).units;
      for (const mode of ALL_MODES) {
        expect(unitsOf(hide(left).div(owned(divisors), mode))).toEqual(expected);
        expect(unitsOf(owned(left).div(hide(divisors), mode))).toEqual(expected);
        expect(unitsOf(owned(left).mulDiv(hide(among(1n, 3, 1n)), owned(divisors), mode))).toEqual(expected);
      }
    });

    it("leaves `out` alone when only the divisor nearest zero fails, on either side of it", () => {
      for (const [nearest, name] of [
        [0n, "DivisionByZeroError"],
        [1n, "OverflowError"],
        [-1n, "OverflowError"],
      ]) {
        const divisors = owned({
          type,
          units: rowsOf(3000, (row) => (row === 2990 ? nearest : signed(4n + BigInt(row)))),
        });
        const [left, out] = [max / 2n, 7n].map((units) => owned({ type, units: Array(3000).fill(units) }));
        expect(errorOf(() => left.mulDiv(3, divisors, { out }))).toMatchObject({ name, row: 2990 });
        expect(new Set(unitsOf(out))).toEqual(new Set([7n]));
      }
    });

    it("brings columns to one scale where that overflows the row, after the first chunk", () => {
      const units = (large) => rowsOf(2100, (row) => signed(ofBits(row < 2050 ? 3 : large)));
      const [left, whole] = [0, 1].map(() => ({ type, units: units(bits - 1) }));
      const fine = { type: typeOf(bits, 9), units: units(bits - 1) };
      expect(check("mulDiv", { left, right: fine, divisors: whole, type, mode: "halfEven" })).toBeGreaterThan(
        2090,
      );
      const order = left.units.map((each, row) => Math.sign(Number(each * 10n ** 9n - fine.units[row])));
      expect(owned(left).cmp(owned(fine))).toEqual(order);
      expect(owned(fine).cmp(owned(left))).toEqual(order.map((each) => 0 - each));
    });

    // The JavaScript path would give the same results, and it reads each row through a DataView.
    it.runIf(backend === "wasm")(
      "leaves no row to JavaScript, at any magnitude or scale and in any mode",
      () => {
        for (const magnitude of SIZES.filter((each) => each > 2 && each < bits)) {
          const column = (scale, sizeOf) =>
            owned({
              type: typeOf(bits, scale),
              units: rowsOf(41, (row) => (row === 9 ? null : signed(ofBits(sizeOf)))),
            });
          const [a, b, c, finer] = [
            column(0, magnitude - 1),
            column(0, magnitude - 1),
            column(0, magnitude),
            column(70, magnitude),
          ];
          const reads = vi.spyOn(DataView.prototype, "getInt32");
          for (const mode of ALL_MODES.filter((each) => each !== "exact")) {
            a.div(c, mode);
            a.mulDiv(b, c, mode);
            a.mulDiv(finer, c, mode);
          }
          c.mulDiv(a, a, "exact");
          a.lt(finer);
          a.sub(b).add(b);
          const calls = reads.mock.calls.length;
          reads.mockRestore();
          expect(calls).toBe(0);
        }
      },
    );
  });
});
