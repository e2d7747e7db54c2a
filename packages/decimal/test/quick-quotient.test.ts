// Quotients of up to 34 digits are estimated on doubles. Operands padded past 2^113 take the general path.
import { Context, Decimal } from "@denary/decimal";
import { forAll } from "@denary/harness";
import fc from "fast-check";
import { expect, it } from "vitest";

const ten = (power: number): bigint => 10n ** BigInt(power);
const edges = [2n ** 53n, 2n ** 63n, 2n ** 64n, 2n ** 96n, 2n ** 113n, ten(17), ten(33), ten(34)];
const operand = fc.oneof(
  fc.integer({ min: 1, max: 114 }).chain((bits) => fc.bigInt(2n ** BigInt(bits - 1), 2n ** BigInt(bits))),
  fc.bigInt(2n ** 112n, 2n ** 113n),
  fc.tuple(fc.constantFrom(...edges), fc.bigInt(-3n, 3n)).map(([edge, miss]) => edge + miss),
);
const sign = fc.constantFrom(1n, -1n);
const padded = (integer: bigint): Decimal => Decimal.from({ coefficient: integer * ten(40), exponent: -40 });

/** The oracle: half-even, by the remainder. */
function nearest(top: bigint, bottom: bigint, places: number): bigint {
  const [dividend, divisor] = places < 0 ? [top, bottom * ten(-places)] : [top * ten(places), bottom];
  const [quotient, twice] = [dividend / divisor, 2n * (dividend % divisor)];
  return twice > divisor || (twice === divisor && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

function check(top: bigint, bottom: bigint, side: bigint, digits: number): void {
  const a = Decimal.from(side * top);
  const [quick, general] = [0, 1].map(() => new Context({ precision: digits }));
  const quotient = quick.div(a, bottom);
  expect(quotient).toStrictEqual(general.div(padded(side * top), padded(bottom)));
  expect(quick.flags).toStrictEqual(general.flags);
  expect(quotient.coefficient).toBe(side * nearest(top, bottom, -quotient.exponent));
  expect(a.div(bottom, { places: digits }).coefficient).toBe(side * nearest(top, bottom, digits));
}

it("divides as the general path and the oracle do", () => {
  const digits = fc.oneof(fc.integer({ min: 1, max: 36 }), fc.constantFrom(18, 19, 34));
  forAll([operand, operand, sign, digits], check, 3000);
  const scale = fc.bigInt(1n, ten(9));
  forAll(
    [operand, scale, scale, sign, digits],
    (bottom, up, down, side, count) => check((bottom * up) / down + 1n, bottom, side, count),
    3000,
  );
});

it("divides at and beside a tie or an exact result", () => {
  forAll(
    [fc.integer({ min: 1, max: 33 }), operand, operand, fc.bigInt(-1n, 1n), sign],
    (digits, seed, size, miss, side) => {
      const halves = 2n * ten(digits - 1) + (seed % (18n * ten(digits - 1)));
      check((size * halves) / (2n * ten(digits - 1)) + miss + 1n, size, side, digits);
      const factor = (size % ten(34 - digits)) + 1n;
      check(halves * factor + miss, 2n * factor * ten(digits - 1), side, digits);
    },
    2000,
  );
});

it("rounds a short quotient that carries, or comes to zero", () => {
  const bottom = ten(33) + 7n;
  for (const side of [1n, -1n]) {
    for (const thousandths of [1n, 4n, 6n, 49n, 51n, 949n, 951n, 996n, 9_949n, 9_951n, 9_996n]) {
      const top = (bottom * thousandths) / 1000n;
      for (const digits of [1, 2, 3]) check(top, bottom, side, digits);
      const whole = Decimal.from(side * top).div(bottom, { places: 0 });
      expect(whole).toStrictEqual(Decimal.from(side * nearest(top, bottom, 0)));
    }
  }
});
