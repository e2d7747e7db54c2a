// The three forms of a value (a number, limbs and a bigint) against plain bigint arithmetic, across both boundaries.
import { fixedDecimal } from "@denary/fixed-decimal";
import { anyMode, Fraction, forAll, roundToInteger, wordRange } from "@denary/harness";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

/** Limbs at which carries, borrows, ties and the estimates of a quotient turn. */
const limb = fc.oneof(
  fc.constantFrom(0, 0, 1, 2, 5e8 - 1, 5e8, 5e8 + 1, 1e9 - 1, 1e9 - 1, 1e5, 25e7),
  fc.nat(1e9 - 1),
);
const EDGES = [
  2n ** 53n,
  10n ** 36n,
  10n ** 18n,
  10n ** 27n,
  2n ** 63n,
  9n * 10n ** 18n,
  2n ** 64n,
  2n ** 127n,
];
const magnitude = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .array(limb, { minLength: 1, maxLength: 4 })
      .map((limbs) => limbs.reduce((high, low) => high * 10n ** 9n + BigInt(low), 0n)),
  },
  fc.tuple(fc.constantFrom(...EDGES), fc.bigInt(-2n, 2n)).map(([edge, step]) => edge + step),
  fc.tuple(fc.bigInt(0n, 10n ** 40n), fc.nat(39)).map(([digits, cut]) => digits / 10n ** BigInt(cut)),
  fc.tuple(fc.bigInt(1n, 25n), fc.nat(36)).map(([digits, zeros]) => digits * 10n ** BigInt(zeros)),
);
const integer = fc.tuple(magnitude, fc.boolean()).map(([value, isNegative]) => (isNegative ? -value : value));

function textOf(units, scale) {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, "0");
  return `${units < 0n ? "-" : ""}${scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits}`;
}

function outcome(calculate) {
  try {
    return calculate();
  } catch (error) {
    return error.name;
  }
}

const RUNS = 500;

describe.each([
  [128, 18, true],
  [128, 7, false],
  [128, 9, true],
  [64, 8, true],
  [64, 0, false],
  [256, 27, true],
  [256, 36, true],
  ["unbounded", 40, true],
])("%s bits at scale %i, signed %s", (bits, scale, signed) => {
  const Type = fixedDecimal({ scale, bits, signed });
  const { min, max } =
    bits === "unbounded" ? { min: -(10n ** 199n), max: 10n ** 199n } : wordRange(bits, signed);
  const one = 10n ** BigInt(scale);
  const units = integer.map((value) =>
    value < min || value > max ? (signed || value > 0n ? value : -value) % max : value,
  );

  /** The value must be in its one form, so it is compared with one that is made from its units. */
  function check(name, args, numerator, denominator = 1n, mode = undefined) {
    const exact =
      denominator === 0n
        ? "DivisionByZeroError"
        : outcome(() => roundToInteger(new Fraction(numerator, denominator), mode ?? "exact"));
    const fits = typeof exact === "bigint" && exact >= min && exact <= max;
    const [x, ...rest] = args;
    const actual = outcome(() => x[name](...rest));
    if (fits) return expect({ ...actual }).toEqual({ ...Type.fromUnits(exact) });
    if (typeof exact === "string") return expect([exact, "OverflowError"]).toContain(actual);
    expect(actual).toBe("OverflowError");
    expect(Type.checked[name](...args)).toBeUndefined();
    expect(Type.saturating[name](...args).toUnits()).toBe(exact < min ? min : max);
    expect(Type.wrapping[name](...args).toUnits()).toBe(
      (signed ? BigInt.asIntN : BigInt.asUintN)(bits, exact),
    );
  }

  it("has one form, whether it comes from units or from text", () => {
    forAll(
      [units],
      (a) => {
        const x = Type.fromUnits(a);
        const text = textOf(a, scale);
        expect([x.toUnits(), `${x}`, x.sign(), x.isZero(), x.isNegative()]).toEqual([
          a,
          text,
          Number(a > 0n) - Number(a < 0n),
          a === 0n,
          a < 0n,
        ]);
        for (const spelling of [text, scale ? text.replace(/\.?0*$/, "") : text])
          expect({ ...Type.from(spelling) }).toEqual({ ...x });
      },
      RUNS,
    );
  });

  it("adds, subtracts, negates and compares", () => {
    forAll(
      [units, units],
      (a, b) => {
        const [x, y] = [a, b].map((each) => Type.fromUnits(each));
        check("add", [x, y], a + b);
        check("sub", [x, y], a - b);
        check("neg", [x], -a);
        check("abs", [x], a < 0n ? -a : a);
        expect(x.cmp(y)).toBe(Number(a > b) - Number(a < b));
        expect(outcome(() => Type.sum([x, y, x]).toUnits())).toBe(
          2n * a + b < min || 2n * a + b > max ? "OverflowError" : 2n * a + b,
        );
      },
      RUNS,
    );
  });

  it("multiplies and divides by its own values, in every mode", () => {
    forAll(
      [units, units, units, anyMode],
      (a, b, c, mode) => {
        const [x, y, z] = [a, b, c].map((each) => Type.fromUnits(each));
        check("mul", [x, y, mode], a * b, one, mode);
        check("div", [x, y, mode], a * one, b, mode);
        check("mulDiv", [x, y, z, mode], a * b, c, mode);
      },
      RUNS,
    );
  });

  it("multiplies and divides by text of any places, in every mode", () => {
    forAll(
      [units, integer, fc.nat(66), anyMode],
      (a, b, places, mode) => {
        const [x, text, unit] = [Type.fromUnits(a), textOf(b, places), 10n ** BigInt(places)];
        check("mul", [x, text, mode], a * b, unit, mode);
        check("div", [x, text, mode], a * unit, b, mode);
        check("mulDiv", [x, 3, text, mode], a * 3n * unit, b, mode);
        check("mulDiv", [x, text, -7, mode], a * b, -7n * unit, mode);
      },
      RUNS,
    );
  });

  it("rounds to any places, in every mode", () => {
    forAll(
      [units, fc.integer({ min: -2, max: 40 }), anyMode],
      (a, dropped, mode) => {
        const step = 10n ** BigInt(Math.max(dropped, 0));
        const exact = outcome(() => roundToInteger(new Fraction(a, step), mode) * step);
        const isOutside = typeof exact === "bigint" && (exact < min || exact > max);
        const actual = outcome(() => ({ ...Type.fromUnits(a).round(scale - dropped, mode) }));
        expect(actual).toEqual(
          isOutside ? "OverflowError" : typeof exact === "string" ? exact : { ...Type.fromUnits(exact) },
        );
      },
      RUNS,
    );
  });

  it("compares with text and with values of any scale, equal and one unit apart", () => {
    forAll(
      [units, integer, fc.nat(66), fc.constantFrom(undefined, 0n, 1n, -1n)],
      (a, other, places, step) => {
        const unit = 10n ** BigInt(places);
        const b = step === undefined ? other : (a * unit) / one + step;
        const order = Number(a * unit > b * one) - Number(a * unit < b * one);
        const y = fixedDecimal({ scale: places, bits: "unbounded" }).fromUnits(b);
        expect([y, textOf(b, places)].map((each) => Type.fromUnits(a).cmp(each))).toEqual([order, order]);
      },
      RUNS,
    );
  });
});

it.each([
  "1.000000000000000000x",
  "1..000000000000000000",
  "-",
  "--1000000000000000000",
  "1.0000000000000000.0",
  "100000000000000000 0",
])("refuses the long text %j", (text) =>
  expect(() => fixedDecimal({ scale: 18, bits: 128 }).from(text)).toThrow(/not a decimal number/),
);

it("sums more than a million values in limbs", () => {
  const Token = fixedDecimal({ scale: 18, bits: 256 });
  const units = 10n ** 36n - 1n;
  expect(Token.sum(Array(2_100_000).fill(Token.fromUnits(units))).toUnits()).toBe(units * 2_100_000n);
});
