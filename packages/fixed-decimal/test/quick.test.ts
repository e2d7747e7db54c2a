import { fixedDecimal } from "@denary/fixed-decimal";
import { ALL_MODES, Fraction, forAll, roundToUnits, unitsText } from "@denary/harness";
import fc from "fast-check";
import { expect, it } from "vitest";

const Money = fixedDecimal({ scale: 2, bits: 256 });

/** An integer of up to so many digits, with every length as likely as any other. */
const digits = (most) =>
  fc.integer({ min: 1, max: most }).chain((count) => fc.bigInt(1n, 10n ** BigInt(count) - 1n));
const signed = (most) =>
  fc.tuple(digits(most), fc.constantFrom(1n, -1n)).map(([value, sign]) => value * sign);

/** Parts always take the general path, and the other forms take the estimate where it can tell. */
function formsOf(coefficient, scale) {
  const text = unitsText(coefficient, scale);
  return [{ coefficient, exponent: -scale }, text, Number(text), fixedDecimal({ scale }).from(text)];
}

function outcome(calculate) {
  try {
    return calculate();
  } catch (error) {
    return error.name;
  }
}

function check(exact, mode, calculations) {
  const expected = outcome(() => Money.fromUnits(roundToUnits(exact, 2, mode)));
  for (const calculate of calculations) expect(outcome(calculate)).toStrictEqual(expected);
}

/** The inverse of a value modulo a power of ten that has no factor in common with it. */
function inverse(value, modulus) {
  let result = [1n, 3n, 7n, 9n].find((digit) => (digit * value) % 10n === 1n);
  while ((result * value - 1n) % modulus !== 0n) result = (result * (2n - result * value)) % modulus;
  return result;
}

const mode = fc.constantFrom(...ALL_MODES, "halfEven", "halfExpand", "floor", "ceil", "trunc");
const nudge = fc.bigInt(-2n, 2n);

it("rounds a product that lies at, or just beside, a tie or an integer", () => {
  forAll(
    [digits(14), fc.integer({ min: 1, max: 15 }), fc.bigInt(-9n, 9n), nudge, fc.boolean(), mode],
    (tens, scale, turns, offset, isTie, rounding) => {
      const [factor, one] = [tens * 10n + 7n, 10n ** BigInt(scale)];
      const units = ((((isTie ? one / 2n : 0n) + offset) * inverse(factor, one)) % one) + turns * one;
      const value = Money.fromUnits(units);
      check(
        Fraction.scaled(units * factor, -2 - scale),
        rounding,
        formsOf(factor, scale).flatMap((form) => [
          () => value.mul(form, rounding),
          () => value.mulDiv(form, 1, rounding),
        ]),
      );
    },
    3000,
  );
});

it("rounds a quotient that lies at, or just beside, a tie or an integer", () => {
  forAll(
    [signed(15), signed(15), fc.nat(15), nudge, mode],
    (halves, divisor, scale, offset, rounding) => {
      const units = (halves * divisor) / (2n * 10n ** BigInt(scale)) + offset;
      const value = Money.fromUnits(units);
      check(
        Fraction.scaled(units, -2).div(Fraction.scaled(divisor, -scale)),
        rounding,
        formsOf(divisor, scale).flatMap((form) => [
          () => value.div(form, rounding),
          () => value.mulDiv("0.3", { coefficient: 3n * divisor, exponent: -scale - 1 }, rounding),
          () => value.neg().mulDiv("-1.0", form, rounding),
        ]),
      );
    },
    3000,
  );
});

it("does not estimate with a number that a double holds badly, or that is not finite", () => {
  const price = Money.from("1000.00");
  expect(price.mulDiv(5e-324, 4.4e-323).toString()).toBe("113.64");
  expect(price.mul("1e-400", "ceil").toString()).toBe("0.01");
  expect(price.mulDiv(1e-200, 1e200, "ceil").toString()).toBe("0.01");
  expect(() => price.div(Number.POSITIVE_INFINITY)).toThrow("not a finite number");
  expect(() => Money.ZERO.div(Money.ZERO)).toThrow("divides by zero");
  expect(() => price.mul(3, "half-up")).toThrow("rounding must be one of");
});

it("settles the ties of small amounts, in every mode and with every form of operand", () => {
  for (const rounding of ALL_MODES) {
    for (const units of [0n, 1n, -1n, 3n, -5n, 10n, 2n ** 51n + 1n, 1n - 2n ** 53n]) {
      const value = Money.fromUnits(units);
      check(Fraction.scaled(5n * units, -3), rounding, [
        ...formsOf(5n, 1).map((half) => () => value.mul(half, rounding)),
        ...formsOf(200n, 2).map((two) => () => value.div(two, rounding)),
        ...formsOf(-3n, 0).map((divisor) => () => value.mulDiv("-1.5", divisor, rounding)),
      ]);
    }
  }
});
