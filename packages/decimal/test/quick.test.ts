// A Context's methods take none of the shortcuts of Decimal's own, so they are the general twins.
import { Context, Decimal } from "@denary/decimal";
import { anyMode, forAll } from "@denary/harness";
import fc from "fast-check";
import { expect, it } from "vitest";

const general = new Context({ precision: 200 });
const mode = fc
  .oneof(fc.constantFrom(undefined, "halfEven", "halfExpand"), anyMode)
  .filter((name) => name !== "exact");
const sign = fc.constantFrom(1n, -1n);
const ofBits = fc.integer({ min: 1, max: 55 }).chain((bits) => fc.bigInt(1n, 2n ** BigInt(bits)));
const value = (coefficient, exponent) => Decimal.from({ coefficient, exponent });
const rounded = (x, places, rounding = "halfEven") => general.with({ rounding }).rescale(x, -places);

/** A Context keeps the sign of zero, and parts do not. */
const plain = (x) => Decimal.from(x.toParts());

it("aligns and adds, also where the padded term is no safe integer and the sum is", () => {
  forAll(
    [ofBits, fc.nat(24), ofBits, sign, sign],
    (size, gap, other, leftSign, rightSign) => {
      const a = value((leftSign * size) / 10n ** BigInt(gap) + 1n, gap - 2);
      const b = value(rightSign * other, -2);
      expect([a.add(b), b.add(a), a.sub(b), b.sub(a)]).toStrictEqual(
        [general.add(a, b), general.add(b, a), general.sub(a, b), general.sub(b, a)].map(plain),
      );
    },
    2000,
  );
});

it("rounds products beside a tie, also those that a double only estimates", () => {
  forAll(
    [ofBits, ofBits, fc.integer({ min: 1, max: 24 }), fc.bigInt(-1n, 1n), sign, mode],
    (halves, factor, dropped, miss, side, rounding) => {
      const a = value(side * ((halves * 10n ** BigInt(dropped)) / (2n * factor) + miss), -2);
      const b = value(factor, -dropped);
      const product = plain(rounded(general.mul(a, b), 2, rounding));
      expect(a.mul(b, { places: 2, rounding })).toStrictEqual(product);
      expect(a.mul(b).round(2, rounding)).toStrictEqual(product);
      const third = rounded(general.div(general.mul(a, b), "-0.3"), 1, rounding);
      expect(a.mulDiv(b, "-0.3", { places: 1, rounding })).toStrictEqual(plain(third));
      expect(a.div(b, { places: 4, rounding })).toStrictEqual(plain(rounded(general.div(a, b), 4, rounding)));
    },
    2000,
  );
});

it("rounds quotients at and beside a tie or an integer, whatever the shift", () => {
  forAll(
    [ofBits, ofBits, fc.integer({ min: -25, max: 25 }), fc.bigInt(-1n, 1n), sign, mode],
    (size, half, places, miss, side, rounding) => {
      const a = value(side * (size - (size % half) + miss), 0);
      for (const exponent of [0, places]) {
        const b = value(2n * half, exponent);
        const quotient = rounded(general.div(a, b), places, rounding);
        expect(a.div(b, { places, rounding })).toStrictEqual(plain(quotient));
      }
    },
    2000,
  );
});

it("leaves zero divisors, NaN and Infinity to the general path", () => {
  const places = { places: 2 };
  expect(() => Decimal.from(1).div(0, places)).toThrow("divides by zero");
  expect(() => Decimal.from(0).div(0, places)).toThrow("divides zero by zero");
  expect(() => Decimal.from(0).mul("Infinity", places)).toThrow("no defined result");
  expect(() => Decimal.from(1).div(3, { places: 2, rounding: "exact" })).toThrow("does not fit");
  expect(String(Decimal.from("-Infinity").mul(2, places))).toBe("-Infinity");
  expect(String(Decimal.from("NaN7").round(2))).toBe("NaN7");
  expect(Decimal.from(-1).div("Infinity", places)).toStrictEqual(Decimal.from("0.00"));
});

const ofDigits = (min, max) =>
  fc.integer({ min, max }).chain((digits) => fc.bigInt(10n ** BigInt(digits - 1), 10n ** BigInt(digits)));

it("totals a list across 2^53 and through zero", () => {
  const term = fc.tuple(
    fc.oneof(ofBits, ofDigits(17, 20), fc.constant(0n)),
    sign,
    fc.constantFrom(-2, -2, 0),
  );
  forAll(
    [fc.array(term, { maxLength: 20, size: "max" })],
    (drawn) => {
      const terms = drawn.map(([size, side, exponent]) => value(side * size, exponent));
      const cents = drawn.reduce(
        (sum, [size, side, exponent]) => sum + side * size * 10n ** BigInt(exponent + 2),
        0n,
      );
      expect(Decimal.sum(terms)).toStrictEqual(Decimal.sum(terms, { precision: 200 }));
      expect(Decimal.sum(terms).round(2).coefficient).toBe(cents);
    },
    1000,
  );
  expect(Decimal.sum(["-0", "-0"])).toStrictEqual(Decimal.ZERO);
  expect(Decimal.sum([10n ** 20n, 5n - 10n ** 20n])).toStrictEqual(Decimal.from(5));
  expect(String(Decimal.sum([1, "Infinity", 2]))).toBe("Infinity");
});

it("shortens long products to places as the general path does", () => {
  forAll(
    [ofDigits(1, 40), ofDigits(1, 40), fc.integer({ min: 1, max: 60 }), fc.bigInt(-1n, 1n), sign, mode],
    (halves, factor, dropped, miss, side, rounding) => {
      const a = value(side * ((halves * 10n ** BigInt(dropped)) / (2n * factor) + miss), -2);
      const b = value(factor, -dropped);
      const product = plain(rounded(general.mul(a, b), 2, rounding));
      expect(a.mul(b, { places: 2, rounding })).toStrictEqual(product);
    },
    2000,
  );
});

it("divides short values as it does the same values padded to bigints", () => {
  const padded = (integer) => value(integer * 10n ** 40n, -40);
  forAll(
    [ofDigits(1, 16), ofDigits(1, 16), sign, fc.integer({ min: 1, max: 16 }), mode],
    (top, bottom, side, precision, rounding) => {
      const [short, long] = [0, 1].map(() => new Context({ precision, rounding }));
      expect(short.div(side * top, bottom)).toStrictEqual(long.div(padded(side * top), padded(bottom)));
      expect(short.flags).toStrictEqual(long.flags);
    },
    2000,
  );
});
