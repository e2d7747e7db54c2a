import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { it } from "vitest";
import { decimalText } from "../arbitraries.js";
import { Fraction } from "../fraction.js";
import { checkOperation, outcome } from "../operations.js";
import { sample } from "../properties.js";
import { ALL_MODES } from "../rounding.js";
import type { DecimalModel, Parts } from "./models.js";
import { type Draw, type Exact, type Row, TYPE_TABLE, VALUE_TABLE } from "./table.js";

interface Value {
  toParts(): Parts;
  isFinite(): boolean;
  toNumber(): number;
}

interface Type {
  from(input: string): Value;
  is(value: unknown): boolean;
}

const MODES = [undefined, ...ALL_MODES];
const STEPS = ["0.05", "0.25", "0.1", "0.50", "1", "2", "5", "0.003", "1e1"];

/** Ties of each sign and parity, a carry, and weights that are negative, all zero, or cancel. */
const CORNERS = ["0", "1", "25", "-25", "2.5", "-3.5", "1.25", "-0.75", "9.95", "0.05"];
const WEIGHTS = [
  ["1", "1", "1"],
  ["150", "-50"],
  ["0", "0"],
  ["1", "-1"],
  ["-1", "-2", "0", "0.5"],
];

function drawsFor(model: DecimalModel): Draw<string>[] {
  const holds = (text: string): boolean =>
    outcome(() => model.product(Fraction.of(text), "exact")) instanceof Fraction;
  const corners = CORNERS.filter(holds);
  const own = model.values.map(({ coefficient, exponent }) => `${coefficient}e${exponent}`);
  const value = fc.oneof(
    { weight: 4, arbitrary: own },
    { weight: 1, arbitrary: fc.constantFrom(...corners) },
  );
  const weight = fc.oneof(fc.integer({ min: -3, max: 9 }).map(String), decimalText(20, 3));
  const random = fc.record({
    a: value,
    b: value,
    c: fc.oneof(decimalText(4, 3), decimalText(36, 8)),
    step: fc.constantFrom(...STEPS),
    weights: fc.array(weight, { minLength: 1, maxLength: 5 }),
    n: fc.integer({ min: -3, max: 8 }),
    digits: fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 40 })),
    mode: fc.constantFrom(...MODES),
  });
  const inEveryMode = corners.flatMap((a, row) =>
    MODES.map((mode, column) => ({
      a,
      b: corners[(row + column) % corners.length],
      c: ["0.5", "-2", "0.1", "0"][(row + column) % 4],
      step: STEPS[column % STEPS.length],
      weights: WEIGHTS[column % WEIGHTS.length],
      n: (a.split(".")[1]?.length ?? 0) - 1,
      digits: Math.max(1, a.replace(/^[-0.]+|\./g, "").length - 1),
      mode,
    })),
  );
  return [...inEveryMode, ...sample(random, 200)];
}

function isError(name: string, call: () => unknown): boolean {
  return isDeepStrictEqual(outcome(call), { throws: name });
}

/** Adds a test for each row of the vocabulary's tables, on one type. */
export function testVocabulary(type: Type, model: DecimalModel): void {
  const draws = drawsFor(model);

  /** A value as its fraction. One of the wrong type stays as it is, and so matches nothing. */
  function comparable(result: unknown): unknown {
    if (Array.isArray(result)) return result.map(comparable);
    if (result instanceof Fraction) return { value: `${result}` };
    if (!type.is(result)) return result;
    const value = result as Value;
    return value.isFinite() ? comparable(Fraction.of(value.toParts())) : value.toNumber();
  }

  function exactOf(draw: Draw<string>): Exact {
    const [a, b, c, step, ...weights] = [draw.a, draw.b, draw.c, draw.step, ...draw.weights].map(Fraction.of);
    // A type picks the exponent of a value, so only that is taken from it.
    const { exponent } = type.from(draw.a).toParts();
    const parts = { coefficient: a.div(Fraction.scaled(1n, exponent)).floor(), exponent };
    return { ...draw, a, b, c, step, weights, model, parts, rule: draw.mode ?? "halfEven" };
  }

  function testRow(title: string, [args, answer]: Row, receiverOf: (a: Value) => object): void {
    function actual(draw: Draw<string>): unknown {
      const values = { ...draw, a: type.from(draw.a), b: type.from(draw.b) };
      const receiver = receiverOf(values.a);
      const member = Reflect.get(receiver, title.split(" ")[0]);
      return comparable(typeof member === "function" ? member.apply(receiver, args(values)) : member);
    }
    const expected = (draw: Draw<string>): unknown => comparable(answer(exactOf(draw)));
    it(title, () => {
      for (const draw of draws) {
        // A result that is both inexact and too large may be reported as either.
        const either =
          draw.mode === "exact" &&
          isError("OverflowError", () => expected({ ...draw, mode: "trunc" })) &&
          (isError("OverflowError", () => actual(draw)) || isError("InexactError", () => actual(draw)));
        if (!either) checkOperation({ actual, expected }, [draw]);
      }
    });
  }

  for (const [title, row] of Object.entries(VALUE_TABLE)) testRow(title, row, (a) => a);
  for (const [title, row] of Object.entries(TYPE_TABLE)) testRow(title, row, () => type);
}
