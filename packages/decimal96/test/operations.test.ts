import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import {
  anyMode,
  decimalInput,
  Fraction,
  fail,
  forAll,
  integerIn,
  type Mode,
  type Operation,
  outcome,
  roundToDigits,
  roundToInteger,
  roundToPlaces,
  roundToUnits,
  squareRootStandIn,
  testOperations,
  unitsText,
} from "@denary/harness";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const MAX = 2n ** 96n - 1n;
const { of } = Fraction;

/** The rule itself: lower the scale until the rounded value fits. */
function fitted(exact: Fraction, mode: Mode, scale = 28): string {
  for (let places = Math.min(scale, 28); places >= 0; places--) {
    const units = roundToUnits(exact, places, mode === "exact" ? "trunc" : mode);
    if (units >= -MAX && units <= MAX) return unitsText(roundToUnits(exact, places, mode), places);
  }
  return fail("OverflowError");
}

const scaleOf = (text: string): number => text.split(".")[1]?.length ?? 0;
const trimmed = (text: string): string => (text.includes(".") ? text.replace(/\.?0*$/, "") : text);
const quotient = (a: string, b: string): Fraction =>
  of(b).sign() === 0 ? fail("DivisionByZeroError") : of(a).div(of(b));
const whole = (a: string, b: string): Fraction => new Fraction(roundToInteger(quotient(a, b), "trunc"));

const mantissa = fc.oneof(
  { weight: 3, arbitrary: integerIn({ min: -MAX, max: MAX }) },
  { weight: 1, arbitrary: fc.bigInt(-MAX, MAX) },
  { weight: 1, arbitrary: fc.bigInt(MAX - 20n, MAX) },
);
const value = fc.tuple(mantissa, fc.nat(28)).map(([units, scale]) => unitsText(units, scale));
const EDGES = [0n, 1n, -5n, 2n ** 53n - 1n, -(2n ** 53n), 10n ** 28n - 1n, MAX / 2n + 1n, MAX, -MAX].flatMap(
  (units) => [0, 1, 28].map((scale) => unitsText(units, scale)),
);
const MODES: Mode[] = ["halfEven", "floor", "exact"];

type Args = [string, string, Mode];

/** The methods that have a twin under each policy, with their oracles. An exact quotient's scale is tested apart. */
const ORACLES = {
  add: (a, b, mode) => fitted(of(a).add(of(b)), mode, Math.max(scaleOf(a), scaleOf(b))),
  sub: (a, b, mode) => fitted(of(a).sub(of(b)), mode, Math.max(scaleOf(a), scaleOf(b))),
  mul: (a, b, mode) => fitted(of(a).mul(of(b)), mode, scaleOf(a) + scaleOf(b)),
  rem: (a, b) => fitted(of(a).sub(whole(a, b).mul(of(b))), "exact", Math.max(scaleOf(a), scaleOf(b))),
  divInt: (a, b, mode) => fitted(quotient(a, b), mode, 0),
  div(a, b, mode) {
    const longest = fitted(quotient(a, b), mode);
    if (of(longest).cmp(quotient(a, b)) !== 0) return longest;
    return fitted(of(longest), mode, Math.max(scaleOf(trimmed(longest)), scaleOf(a) - scaleOf(b)));
  },
} satisfies Record<string, (...args: Args) => string>;
const NAMES = Object.keys(ORACLES) as (keyof typeof ORACLES)[];

describe("value and scale", () => {
  const rows = NAMES.map((name): [string, Operation<Args>] => [
    name,
    {
      actual: (a, b, mode) => `${Decimal96.from(a)[name](Decimal96.from(b), mode)}`,
      expected: ORACLES[name],
    },
  ]);
  testOperations<Args>(Object.fromEntries(rows), {
    edges: [EDGES, EDGES, MODES],
    random: [value, value, anyMode],
    count: 1500,
  });
});

it("checked and saturating differ only where the method fails", () => {
  forAll(
    [fc.constantFrom(...NAMES), value, value, anyMode],
    (name, a, b, mode) => {
      const plain = outcome(() => Decimal96.from(a)[name](b, mode)) as { throws?: string };
      const overflows = plain.throws === "OverflowError";
      const negative =
        name === "add" || name === "sub" ? of(a)[name](of(b)).sign() < 0 : of(a).sign() !== of(b).sign();
      expect(outcome(() => Decimal96.checked[name](a, b, mode))).toEqual(
        overflows || plain.throws === "DivisionByZeroError" ? undefined : plain,
      );
      expect(outcome(() => Decimal96.saturating[name](a, b, mode))).toEqual(
        overflows ? Decimal96[negative ? "MIN" : "MAX"] : plain,
      );
    },
    2000,
  );
});

describe("one rounding of several operands", () => {
  type Four = [string, string, string, Mode];
  const byValue = (
    actual: (...args: Four) => Decimal96,
    exact: (a: string, b: string, c: string) => Fraction,
  ): Operation<Four> => ({
    actual: (...args) => trimmed(`${actual(...args)}`),
    expected: (a, b, c, mode) => trimmed(fitted(exact(a, b, c), mode)),
  });
  testOperations<Four>(
    {
      sum: byValue(
        (a, b, c, mode) => Decimal96.sum([a, b, c].values(), mode),
        (a, b, c) => of(a).add(of(b)).add(of(c)),
      ),
      product: byValue(
        (a, b, c, mode) => Decimal96.product([a, b, c].values(), mode),
        (a, b, c) => of(a).mul(of(b)).mul(of(c)),
      ),
      fma: byValue(
        (a, b, c, mode) => Decimal96.from(a).fma(b, c, mode),
        (a, b, c) => of(a).mul(of(b)).add(of(c)),
      ),
      mulDiv: byValue(
        (a, b, c, mode) => Decimal96.from(a).mulDiv(b, c, mode),
        (a, b, c) => quotient(a, c).mul(of(b)),
      ),
    },
    { random: [value, value, value, anyMode], count: 1000 },
  );
});

describe("one value and a count", () => {
  testOperations<[string, number, Mode]>(
    {
      round: {
        actual: (a, places, mode) => `${Decimal96.from(a).round(places, mode)}`,
        expected: (a, places, mode) =>
          fitted(roundToPlaces(of(a), places, mode), "exact", Math.max(0, Math.min(places, scaleOf(a)))),
      },
      roundSignificant: {
        actual: (a, count, mode) =>
          trimmed(`${Decimal96.from(a).roundSignificant(Math.abs(count) + 1, mode)}`),
        expected: (a, count, mode) =>
          trimmed(fitted(roundToDigits(of(a), Math.abs(count) + 1, mode), "exact")),
      },
      withScale: {
        actual: (a, scale, mode) => `${Decimal96.from(a).withScale(scale, mode)}`,
        expected(a, scale, mode) {
          if (scale < 0 || scale > 28) fail("RangeError");
          const units = roundToUnits(of(a), scale, mode);
          return units > MAX || units < -MAX ? fail("OverflowError") : unitsText(units, scale);
        },
      },
      pow: {
        actual: (a, count, mode) => trimmed(`${Decimal96.from(a).pow(count % 9, mode)}`),
        expected: (a, count, mode) =>
          trimmed(fitted((count % 9 < 0 ? quotient("1", a) : of(a)).pow(Math.abs(count % 9)), mode)),
      },
      sqrt: {
        actual: (a, _, mode) => trimmed(`${Decimal96.from(a).sqrt(mode)}`),
        expected: (a, _, mode) => trimmed(fitted(squareRootStandIn(of(a), 28), mode)),
      },
    },
    {
      edges: [EDGES, [-45, -1, 0, 2, 28], MODES],
      random: [value, fc.integer({ min: -31, max: 31 }), anyMode],
      count: 600,
    },
  );
});

describe("any input", () => {
  const nearLimit = fc
    .tuple(fc.bigInt(MAX * 100n - 1200n, MAX * 100n + 1200n), fc.nat(32))
    .map(([units, scale]) => unitsText(units, scale));
  testOperations<[unknown, Mode]>(
    {
      from: {
        actual: (input, mode) => trimmed(`${Decimal96.from(input as string, mode)}`),
        expected: (input, mode) => trimmed(fitted(of(input), mode)),
      },
    },
    { random: [fc.oneof(decimalInput(40, 40), nearLimit), anyMode], count: 3000 },
  );
});

it("exp, ln and log10 are their 90-digit values rounded once", () => {
  const argument = fc.bigInt(1n, 7n * 10n ** 27n).map((units) => unitsText(units, 26));
  forAll(
    [fc.constantFrom("exp", "ln", "log10"), argument, fc.constantFrom<Mode>("halfEven", "floor", "ceil")],
    (name, a, mode) => {
      const long = Decimal.from(a)[name]({ precision: 90 });
      expect(outcome(() => trimmed(`${Decimal96.from(a)[name](mode)}`))).toEqual(
        outcome(() => trimmed(fitted(of(long), mode))),
      );
    },
    400,
  );
});

it("adds short values as it does when a mode is named", () => {
  const texts = ["0", "-0.00", "1.50", "-1.5", "9007199254740991", "1e-28", "-7e-27", "123456.789"];
  for (const a of texts.map((text) => Decimal96.from(text))) {
    for (const b of [...texts, "1e3", "1e22", "5e-29", "15e-29"]) {
      expect([a.add(b), a.sub(b)]).toStrictEqual([a.add(b, "halfEven"), a.sub(b, "halfEven")]);
    }
  }
});
