import { inspect } from "node:util";
import { anyMode, Fraction, forAll, outcome, roundToInteger } from "@denary/harness";
import { currency, ExchangeRate, exchangeRate, Money } from "@denary/money";
import fc from "fast-check";
import { expect, it } from "vitest";

const eurJpy = exchangeRate("EUR", "JPY", "163.27");
const eurUsd = exchangeRate("EUR", "USD", "1.12");
const Ether = currency("ETH", { scale: 18 });
const term = fc.oneof(fc.bigInt(1n, 40n), fc.bigInt(1n, 10n ** 7n), fc.bigInt(1n, 10n ** 30n));

it("converts either way, with one rounding", () => {
  expect(`${Money.from(100, "EUR").convert(eurJpy)}`).toBe("16327 JPY");
  expect(`${Money.from(16327, "JPY").convert(eurJpy, "floor")}`).toBe("100.00 EUR");
  expect(`${Money.from(112, "USD").convert(eurUsd.inverse().cross(eurJpy), "exact")}`).toBe("16327 JPY");
});

it("gives what exact fractions do, in every mode and direction", () => {
  const units = fc.oneof(fc.bigInt(-500n, 500n), fc.bigInt(-(10n ** 40n), 10n ** 40n));
  const kind = fc.constantFrom(currency("JPY"), currency("KWD"), Ether);
  forAll(
    [units, term, term, term, kind, anyMode],
    (count, top, bottom, cents, other, mode) => {
      const rate = exchangeRate("EUR", other, `${top}/${bottom}`);
      const price = new Fraction(top, bottom).mul(Fraction.scaled(1n, other.scale - 2));
      const crossed = exchangeRate("EUR", "USD", `${cents}e-2`).inverse().cross(rate.inverse());
      const cases = [
        ["EUR", rate, price],
        ["EUR", rate.inverse(), price],
        [other, rate, new Fraction(1n).div(price)],
        ["USD", crossed, price.div(Fraction.scaled(cents, -2))],
      ];
      for (const [from, by, factor] of cases) {
        expect(outcome(() => Money.fromMinorUnits(count, from).convert(by, mode).toMinorUnits())).toEqual(
          outcome(() => roundToInteger(new Fraction(count).mul(factor), mode)),
        );
      }
    },
    1000,
  );
});

it("rounds to the scale and in the mode of the currency that it was given", () => {
  const rate = exchangeRate(currency("EUR", { scale: 4, rounding: "ceil" }), "USD", 3);
  expect(`${Money.from(1, "USD").convert(rate)}`).toBe("0.3334 EUR");
  expect(Money.from("1.0000 EUR").convert(rate)).toEqual(Money.from(3, "USD"));
});

it("refuses a currency that it does not concern", () => {
  const error = new TypeError("the rate 1 EUR = 163.27 JPY does not concern USD");
  expect(() => Money.from(1, "USD").convert(eurJpy)).toThrow(error);
  expect(() => eurUsd.cross(eurJpy)).toThrow(error);
  expect(() => eurUsd.cross("1.5")).toThrow(TypeError);
  expect(() => Money.from(1, "EUR").mul(eurJpy)).toThrow(TypeError);
  expect(() => eurJpy * 2).toThrow(TypeError);
});

it.each([
  [0, "InvalidOperationError"],
  ["-1.1", "InvalidOperationError"],
  ["1/0", "InvalidOperationError"],
  ["1,5", "ParseError"],
  ["1/2/3", "ParseError"],
  ["NaN", "ParseError"],
  ["1e1000", "LimitError"],
  ["1e-999999999", "LimitError"],
  [Money.from(1, "USD"), "TypeError"],
])("refuses the rate %s with a %s", (rate, name) => {
  expect(outcome(() => exchangeRate("EUR", "USD", rate))).toEqual({ throws: name });
});

it("writes a decimal where there is one, and otherwise a fraction", () => {
  expect([`${eurJpy}`, `${eurJpy.inverse()}`, JSON.stringify(eurUsd), inspect(eurUsd)]).toEqual([
    "1 EUR = 163.27 JPY",
    "1 JPY = 100/16327 EUR",
    '{"base":"EUR","quote":"USD","rate":"1.12"}',
    "ExchangeRate(1 EUR = 1.12 USD)",
  ]);
  expect(exchangeRate("eur", "usd", "2.240/2")).toStrictEqual(eurUsd);
  expect(eurUsd.inverse().inverse()).toStrictEqual(eurUsd);
});

it("reads back what it writes", () => {
  const bottom = fc.oneof(
    term,
    fc.bigInt(0n, 3321n).map((power) => 2n ** power),
  );
  forAll([term, bottom, fc.constantFrom("USD", Ether)], (top, bottom, quote) => {
    const rate = exchangeRate("EUR", quote, `${top}/${bottom}`);
    expect([`${rate}`, JSON.parse(JSON.stringify(rate)), rate].map(ExchangeRate.from)).toEqual([
      rate,
      rate,
      rate,
    ]);
  });
});

it.each([
  ["EUR/JPY 163.27", /is not an exchange rate/],
  ["1 EUR = 2 EUX", /define it/],
  ["1 XPD = 900 EUR", /define it/],
  [{ base: "EUR", quote: "JPY" }, /expected an exchange rate/],
  [null, /expected an exchange rate/],
])("does not read %j", (stored, message) => {
  expect(() => ExchangeRate.from(stored)).toThrow(message);
});
