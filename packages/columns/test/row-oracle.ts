// What each row-wise operation must give, in exact fractions, and the check of a column against it.
import { DecimalColumn } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";
import {
  applyPolicy,
  Fraction,
  fail,
  outcome,
  roundToPlaces,
  roundToUnits,
  wordRange,
} from "@denary/harness";
import { expect } from "vitest";

export const WIDTHS = [32, 64, 128, 256];
export const typeOf = (bits, scale) => fixedDecimal({ bits, scale });
export const rangeOf = ({ bits }) => wordRange(bits, true);
export const unitsOf = (column) => Array.from(column, (value) => value?.toUnits() ?? null);

const toPlaces = (mode) => ({
  exact: (a, _, { places }) => roundToPlaces(a, places, mode),
  call: (column, _, { places }, options) => column[mode](places, options),
});
const exactly = (name) => ({
  exact: (a, b) => a[name](b),
  call: (column, other, _, options) =>
    other === undefined ? column[name](options) : column[name](other, options),
});
const rounded = (name, exact) => ({
  rounds: true,
  exact,
  call: (column, other, { mode }, options) => column[name](other, { ...options, rounding: mode }),
});

const OPERATIONS = {
  add: exactly("add"),
  sub: exactly("sub"),
  neg: exactly("neg"),
  abs: exactly("abs"),
  mul: rounded("mul", (a, b) => a.mul(b)),
  div: rounded("div", (a, b) => (b.sign() === 0 ? fail("DivisionByZeroError") : a.div(b))),
  mulDiv: {
    rounds: true,
    exact: (a, b, _, c) => (c.sign() === 0 ? fail("DivisionByZeroError") : a.mul(b).div(c)),
    call: (column, other, { mode }, options, by) => column.mulDiv(other, by, { ...options, rounding: mode }),
  },
  roundToStep: {
    exact: (a, step, { mode }) => roundToPlaces(a.div(step), 0, mode).mul(step),
    call: (column, step, { mode }, options) => column.roundToStep(step, { ...options, rounding: mode }),
  },
  floor: toPlaces("floor"),
  ceil: toPlaces("ceil"),
  trunc: toPlaces("trunc"),
  round: {
    exact: (a, _, { places, mode }) => roundToPlaces(a, places, mode),
    call: (column, _, { places, mode }, options) => column.round(places, { ...options, rounding: mode }),
  },
  cast: {
    rounds: true,
    exact: (a) => a,
    call: (column, _, { type, mode }, { out }) => column.cast(type, { rounding: mode, out }),
  },
};

/** Wrapped memory. A null lies over MIN or MAX, and a row that `isHidden` is null over its own units. */
export function wrapped({ type, units }, isHidden = (_row) => false) {
  const { min, max } = rangeOf(type);
  const wordsPerRow = type.bits / 32;
  const words = new Uint32Array(units.length * wordsPerRow);
  const validity = new Uint8Array(Math.ceil(units.length / 8)).fill(255);
  for (const [row, value] of units.entries()) {
    let rest = value ?? (row % 2 ? min : max);
    for (let word = 0; word < wordsPerRow; word++, rest >>= 32n) {
      words[row * wordsPerRow + word] = Number(BigInt.asUintN(32, rest));
    }
    if (value === null || isHidden(row)) validity[row >> 3] ^= 1 << (row & 7);
  }
  return DecimalColumn.wrap(type, words, validity.some((byte) => byte !== 255) ? { validity } : {});
}

/** Memory that the package allocated. */
export function owned({ type, units }) {
  return DecimalColumn.from(
    type,
    units.map((value) => (value === null ? null : type.fromUnits(value))),
  );
}

function expectedRows(name, { left, right, constant, divisors, divisor, ...settings }) {
  const { exact, rounds } = OPERATIONS[name];
  const { type, mode } = settings;
  const valueAt = (side, row) => Fraction.scaled(side.units[row], -side.type.scale);
  const fixed = constant === undefined ? undefined : Fraction.of(constant);
  const range = rangeOf(type);
  return left.units.map((units, row) => {
    if (units === null || right?.units[row] === null || divisors?.units[row] === null) return null;
    return outcome(() => {
      const by = divisors ? valueAt(divisors, row) : Fraction.of(divisor ?? 1);
      const value = exact(valueAt(left, row), right ? valueAt(right, row) : fixed, settings, by);
      return applyPolicy(roundToUnits(value, type.scale, rounds ? mode : "exact"), range, "throwing");
    });
  });
}

export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

/** An `out` with values and nulls from earlier use. */
function usedOut(type, length) {
  return wrapped({ type, units: Array.from({ length }, (_, row) => (row % 5 === 3 ? null : -7n)) });
}

const memoryOf = ({ bytes, validity }) =>
  [bytes, validity].map((part) => part && Buffer.from(part).toString("hex"));

/**
 * Checks `{ left, right or constant, divisors or divisor, type, mode, places }`, where a side is
 * `{ type, units }`. The first row that fails must throw and leave `out` alone. All other rows are then checked, with the failing ones
 * hidden under nulls, and with them left out. Returns the number of values that were compared.
 */
export function check(name, job) {
  const { left, right, constant, divisors, divisor, type } = job;
  const run = (column, make, options) =>
    OPERATIONS[name].call(
      column,
      right ? make(right) : constant,
      job,
      options,
      divisors ? make(divisors) : divisor,
    );
  const expected = expectedRows(name, job);
  const fails = (row) => expected[row]?.throws !== undefined;
  const out = usedOut(type, expected.length);

  const row = expected.findIndex((_, index) => fails(index));
  if (row >= 0) {
    const before = memoryOf(out);
    for (const [make, options] of [
      [wrapped, { out }],
      [owned, { out }],
      [wrapped, { type }],
    ]) {
      const error = errorOf(() => run(make(left), make, options));
      expect({ throws: error.name, row: error.row }).toEqual({ ...expected[row], row });
    }
    expect(memoryOf(out)).toEqual(before);
  }

  expect(run(wrapped(left, fails), wrapped, { out })).toBe(out);
  expect(unitsOf(out)).toEqual(expected.map((units, index) => (fails(index) ? null : units)));

  const hasValue = (_, index) => typeof expected[index] === "bigint";
  const dense = (side) => owned({ type: side.type, units: side.units.filter(hasValue) });
  const values = expected.filter(hasValue);
  const result = run(dense(left), dense, { type });
  expect(result.type).toBe(type);
  expect(unitsOf(result)).toEqual(values);
  return values.length;
}
