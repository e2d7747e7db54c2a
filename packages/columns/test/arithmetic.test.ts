import { backend, DecimalColumn } from "@denary/columns";
import {
  ALL_MODES,
  anyMode,
  decimalInput,
  forAll,
  integerIn,
  onEachBackend,
  wordRange,
} from "@denary/harness";
import fc from "fast-check";
import { expect, it } from "vitest";
import { check, errorOf, typeOf, WIDTHS, wrapped } from "./row-oracle.js";

const ROWS = 9;
const MOST_PLACES = { 32: 9, 64: 18, 128: 38, 256: 76 };

const anyType = fc.oneof(
  ...WIDTHS.map((bits) => fc.oneof(fc.nat(4), fc.nat(MOST_PLACES[bits])).map((scale) => typeOf(bits, scale))),
);

// The size of a column's values picks its kernel, so each column keeps to one size.
const SIZES = [12, 26, 32, 52, 64, 96, 128, 192, 256];
const UNITS = new Map(SIZES.map((size) => [size, fc.option(integerIn(wordRange(size, true)), { freq: 12 })]));
const sideOf = (type) =>
  fc
    .constantFrom(...SIZES.filter((size) => size <= type.bits))
    .chain((size) => fc.array(UNITS.get(size), { minLength: ROWS, maxLength: ROWS }))
    .map((units) => ({ type, units }));

const constant = fc.oneof(decimalInput(6, 3), decimalInput(22, 22), decimalInput(90, 80));
const step = fc
  .tuple(
    fc.oneof(fc.constantFrom(1n, 5n, 25n, 50n), fc.bigInt(1n, 999n), fc.bigInt(1n, 10n ** 25n)),
    fc.oneof({ weight: 4, arbitrary: fc.integer({ min: -4, max: 2 }) }, fc.integer({ min: -80, max: 80 })),
  )
  .map(([coefficient, exponent]) => `${coefficient}e${exponent}`);
const settings = {
  mode: anyMode,
  places: fc.oneof(fc.integer({ min: -3, max: 4 }), fc.integer({ min: -80, max: 80 })),
};
const OPERANDS = {
  "a column": (type) => ({ right: type.chain(sideOf) }),
  "a constant": () => ({ constant }),
  "two columns": (type) => ({ right: type.chain(sideOf), divisors: type.chain(sideOf) }),
  "a column and a constant": (type) => ({ right: type.chain(sideOf), divisor: constant }),
  "a constant and a column": (type) => ({ constant, divisors: type.chain(sideOf) }),
  "two constants": () => ({ constant, divisor: constant }),
  "a step": () => ({ constant: step }),
  nothing: () => ({}),
};

/** A counterexample names each type in short. */
function printable(job) {
  const shorten = (key, value) => (key === "type" ? `${value.bits} bits, scale ${value.scale}` : value);
  const replacer = (key, value) => (typeof value === "bigint" ? `${value}n` : shorten(key, value));
  return { ...job, [fc.toStringMethod]: () => JSON.stringify(job, replacer) };
}

/** Jobs whose operands and result have one type, or each its own. */
function jobs(operand, isMixed) {
  const ofType = (type) => {
    const other = isMixed ? anyType : fc.constant(type);
    // An exact result seldom fits a type that is drawn blindly.
    const finer = fc.nat(8).map((more) => typeOf(256, Math.min(type.scale + more, 76)));
    const result = isMixed ? fc.oneof(anyType, finer) : other;
    return fc.record({ left: sideOf(type), type: result, ...OPERANDS[operand](other), ...settings });
  };
  return fc.noBias(anyType.chain(ofType)).map(printable);
}

const CALLS = [
  ...["add", "sub", "mul", "div"].flatMap((name) => [
    [name, "a column"],
    [name, "a constant"],
  ]),
  ...["two columns", "a column and a constant", "a constant and a column", "two constants"].map(
    (operands) => ["mulDiv", operands],
  ),
  ["roundToStep", "a step"],
  ...["neg", "abs", "round", "floor", "ceil", "trunc"].map((name) => [name, "nothing"]),
];

function checkAll(name, arbitrary) {
  let [rows, values] = [0, 0];
  const law = (job) => {
    rows += ROWS;
    values += check(name, job);
  };
  forAll(
    [arbitrary],
    law,
    ["mul", "div", "mulDiv", "round", "roundToStep", "cast"].includes(name) ? 250 : 80,
  );
  // Errors alone would say little about the digits.
  expect(values / rows).toBeGreaterThan(0.25);
}

function argumentsOf(name, operand, by, { mode, places }) {
  if (name === "mulDiv") return [operand, by, mode];
  if (operand !== undefined) return name === "add" || name === "sub" ? [operand] : [operand, mode];
  if (name === "neg" || name === "abs") return [];
  return name === "round" ? [places, mode] : [places];
}

onEachBackend((expectedBackend) => {
  it("reports the backend", () => expect(backend()).toBe(expectedBackend));

  it.each(CALLS)("%s with %s, in one type", (name, operand) => checkAll(name, jobs(operand, false)));

  it.each([...CALLS, ["cast", "nothing"]])("%s with %s, in any types", (name, operand) =>
    checkAll(name, jobs(operand, true)),
  );

  it.each(CALLS)("%s with %s gives the scalar's values and messages", (name, operand) => {
    const law = (job) => {
      const [left, right, divisors] = [job.left, job.right, job.divisors].map(
        (side) => side && wrapped(side),
      );
      const call = (receiver, other, by) =>
        receiver[name](...argumentsOf(name, other ?? job.constant, by ?? job.divisor, job));
      const texts = [];
      try {
        for (let row = 0; row < ROWS; row++) {
          const values = [left.at(row), right?.at(row), divisors?.at(row)];
          texts.push(values.includes(null) ? null : String(call(...values)));
        }
      } catch ({ name, message }) {
        return expect(errorOf(() => call(left, right, divisors))).toMatchObject({
          name,
          message,
          row: texts.length,
        });
      }
      expect(call(left, right, divisors).toJSON()).toEqual(texts);
    };
    forAll([jobs(operand, false)], law, 60);
  });

  it.each(WIDTHS)("answers at once for a huge exponent, at %i bits", (bits) => {
    const column = DecimalColumn.from(typeOf(bits, 2), [0, 1]);
    const overflowAt = (row) => ({ name: "OverflowError", row });
    expect(errorOf(() => column.mul("1e999999999"))).toMatchObject(overflowAt(1));
    expect(errorOf(() => column.div("1e-999999999"))).toMatchObject(overflowAt(1));
    expect(errorOf(() => column.add("1e999999999"))).toMatchObject(overflowAt(0));
    expect(errorOf(() => column.ceil(-999_999_999))).toMatchObject(overflowAt(1));
    expect(column.mul("1e-999999999", "ceil").toJSON()).toEqual(["0.00", "0.01"]);
    expect(column.div("-1e999999999", "floor").toJSON()).toEqual(["0.00", "-0.01"]);
    expect(errorOf(() => column.mulDiv("1e999999999", column.add(1)))).toMatchObject(overflowAt(1));
    expect(column.mulDiv("1e999999999", "2e999999999").toJSON()).toEqual(["0.00", "0.50"]);
    expect(errorOf(() => column.roundToStep("1e999999999", "ceil"))).toMatchObject(overflowAt(1));
    expect(errorOf(() => column.roundToStep("3e-999999999"))).toMatchObject({ name: "LimitError", row: 1 });
    expect(column.round(-999_999_999).toJSON()).toEqual(["0.00", "0.00"]);
    expect(() => column.add("1e999999999", { type: typeOf(bits, 4) })).toThrow(RangeError);
  });

  it("refuses a step that is not one positive value", () => {
    const column = DecimalColumn.from(typeOf(64, 2), [1]);
    for (const bad of [0, "-0.05"]) expect(() => column.roundToStep(bad)).toThrow(/a step above zero/);
    expect(() => column.roundToStep(column)).toThrow(/one step for every row/);
  });

  it.each([64, 128])("divides by a column across chunks, at %i bits", (bits) => {
    const type = typeOf(bits, 2);
    const side = (unitsAt) => ({
      type,
      units: Array.from({ length: 4500 }, (_, row) => unitsAt(BigInt(row))),
    });
    const left = side((row) => (row % 7n === 3n ? null : (row - 2000n) ** 5n));
    const right = side((row) => row * 31n - 9000n);
    const divisors = side((row) => (row % 11n === 5n ? null : (4400n - row) * 1000n));
    expect(check("mulDiv", { left, right, divisors, type, mode: "halfEven" })).toBeGreaterThan(3000);
  });

  it.each(ALL_MODES)("divides by a column at and beside ties and integers, under %s", (mode) => {
    const type = typeOf(64, 0);
    const pairs = [1n, 2n, 3n, 10n, 2n ** 26n, 2n ** 50n, 2n ** 51n - 1n, 2n ** 51n + 2n, 2n ** 62n].flatMap(
      (by) =>
        [0n, 1n, 2n, 3n, 9n, 2n ** 52n / by - 1n, 2n ** 54n / by + 1n].flatMap((halves) =>
          [-1n, 0n, 1n].map((offset) => [(halves * by) / 2n + offset, by]),
        ),
    );
    const rows = pairs
      .filter(([units]) => units < 2n ** 63n - 1n)
      .flatMap(([units, by]) => [
        [units, by],
        [-units, by],
        [units, -by],
        [-units, -by],
      ]);
    const [left, right] = [0, 1].map((side) => ({ type, units: rows.map((row) => row[side]) }));
    expect(check("div", { left, right, type, mode })).toBeGreaterThan(100);
  });

  it("leaves out as it was for a divisor that lies between the least and the greatest", () => {
    const type = typeOf(64, 0);
    const divisors = { type, units: [-5n, 0n, 5n] };
    expect(
      check("mulDiv", { left: { type, units: [1n, 2n, 3n] }, constant: 10, divisors, type, mode: "floor" }),
    ).toBe(2);
  });
});
