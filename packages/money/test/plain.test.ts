// One table of calls runs on plain money and on Money, against exact fractions or a known answer.
import {
  anyMode,
  decimalText,
  everyLocale,
  Fraction,
  forAll,
  outcome,
  roundToUnits,
  unitsText,
} from "@denary/harness";
import { currency, Money } from "@denary/money";
import * as plain from "@denary/money/plain";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const Ether = currency("ETH", { scale: 18 });
const Points = plain.currency("POINTS", { scale: 0 });

const asMoney = (input) =>
  Array.isArray(input) ? input.map(asMoney) : input?.currency ? Money.from(input) : input;
const asJson = (result) =>
  Array.isArray(result) ? result.map(asJson) : Money.is(result) ? result.toJSON() : result;
const method =
  (name) =>
  (receiver, ...args) =>
    asJson(Money.from(receiver)[name](...asMoney(args)));

/** Money, under the names of the plain functions. */
const CLASS = {
  ...Object.fromEntries(
    "add sub neg mul div mulDiv cmp allocate toMinorUnits".split(" ").map((name) => [name, method(name)]),
  ),
  format: method("toLocaleString"),
  money: (...args) => Money.from(...args).toJSON(),
  fromMinorUnits: (...args) => Money.fromMinorUnits(...args).toJSON(),
  sum: (values, code) => Money.sum(asMoney(values), code).toJSON(),
};

const of = (currency) => (amount) => ({ amount, currency });
const [eur, usd, jpy, eth] = ["EUR", "USD", "JPY", "ETH"].map(of);
const price = eur("19.99");
const MOST = eur(unitsText(2n ** 511n - 1n, 2));
const throws = (name) => ({ throws: `${name}Error` });

const TABLE = [
  ["money", ["19.9", "eur"], eur("19.90")],
  ["money", [0.1, Ether], eth("0.100000000000000000")],
  ["money", ["1.005", "EUR", "halfExpand"], eur("1.01")],
  ["money", ["-0", "JPY"], jpy("0")],
  ["money", ["1.005", "EUR"], throws("Inexact")],
  ["money", ["1,5", "EUR"], throws("Parse")],
  ["money", [Number.NaN, "EUR"], throws("InvalidOperation")],
  ["money", ["1e999999", "EUR"], throws("Overflow")],
  ["money", ["1e-999999", "EUR", "ceil"], eur("0.01")],
  ["money", [1, "EUX"], throws("Range")],
  ["money", [1, "R E"], throws("Type")],
  ["money", [1, "EUR", "up"], throws("Range")],
  ["add", [price, eur("0.01")], eur("20.00")],
  ["add", [eur("5"), eur("0.0100")], eur("5.01")],
  ["add", [eur("19.9900"), price], eur("39.9800")],
  ["add", [eth("1"), eth("0.5")], eth("1.500000000000000000")],
  ["add", [eur("90071992547409.91"), eur("0.02")], eur("90071992547409.93")],
  ["add", [price, eur("0.001")], throws("Inexact")],
  ["add", [price, usd("1.00")], throws("Type")],
  ["add", [price, 1], throws("Type")],
  ["add", [MOST, price], throws("Overflow")],
  ["add", [of("EUX")("1"), price], throws("Range")],
  ["add", [eur("1e-999"), price], throws("Range")],
  ["add", [{ amount: 1999, currency: { code: "EUR" }, scale: 2 }, price], throws("Type")],
  ["sub", [eur("0.01"), eur("0.06")], eur("-0.05")],
  ["sub", [price, usd("1.00")], throws("Type")],
  ["neg", [price], eur("-19.99")],
  ["neg", [eur("0.00")], eur("0.00")],
  ["mul", [price, "0.19", "halfExpand"], eur("3.80")],
  ["mul", [eur("1.50"), 0.19], eur("0.28")],
  ["mul", [eur("1.50"), "0.19", { rounding: "ceil" }], eur("0.29")],
  ["mul", [price, "0.19", { rounding: "ceil", label: "VAT" }], eur("3.80")],
  ["mul", [eth("1"), "0.3"], eth("0.300000000000000000")],
  ["mul", [eur("0"), "1e999999999"], eur("0.00")],
  ["mul", [price, "1e-999999999", "expand"], eur("0.01")],
  ["mul", [price, "1e999999999"], throws("Overflow")],
  ["mul", [price, "0.19", "exact"], throws("Inexact")],
  ["mul", [price, price], throws("Type")],
  ["div", [price, 3], eur("6.66")],
  ["div", [price, `1${"0".repeat(400)}e-400`], price],
  ["div", [price, 0], throws("DivisionByZero")],
  ["mulDiv", [eur("9.99"), 20, 120, "halfExpand"], eur("1.67")],
  ["mulDiv", [price, usd("1.00"), usd("2.0000")], eur("10.00")],
  ["mulDiv", [price, usd("1.00"), price], throws("Type")],
  ["mulDiv", [price, price, 2], throws("Type")],
  ["cmp", [price, eur("19.9900")], 0],
  ["cmp", [eur("9.00"), eur("10.001")], -1],
  ["cmp", [price, usd("1.00")], throws("Type")],
  ["sum", [[price, eur("0.01")]], eur("20.00")],
  ["sum", [[MOST, MOST, eur(`-${MOST.amount}`)]], MOST],
  ["sum", [[], "JPY"], jpy("0")],
  ["sum", [[]], throws("InvalidOperation")],
  ["sum", [[price], "USD"], throws("Type")],
  ["allocate", [price, [1, 1, 1]], ["6.67", "6.66", "6.66"].map(eur)],
  ["allocate", [eur("1.15"), [1, 1, 1], { step: "0.05" }], ["0.40", "0.40", "0.35"].map(eur)],
  ["allocate", [eur("10.00"), [usd("150"), usd("-50")]], ["15.00", "-5.00"].map(eur)],
  ["allocate", [price, [1, -1]], throws("InvalidOperation")],
  ["allocate", [eur("0.01"), [1, 1], { places: 3 }], throws("Inexact")],
  ["toMinorUnits", [eur("19.9900")], 1999n],
  ["toMinorUnits", [eth("1.5")], 15n * 10n ** 17n],
  ["toMinorUnits", [of("ISK")("1000"), { scale: 2 }], 100000n],
  ["toMinorUnits", [eur("1.7895"), { rounding: "ceil" }], 179n],
  ["toMinorUnits", [eur("1.7895")], throws("Inexact")],
  ["fromMinorUnits", [1999, "EUR"], price],
  ["fromMinorUnits", ["100000", "ISK", { scale: 2 }], of("ISK")("1000")],
  ["fromMinorUnits", [1999n, Money.from("0.0000 EUR").currency], eur("19.9900")],
  ["fromMinorUnits", [100050, "ISK", { scale: 2 }], throws("Inexact")],
  ["fromMinorUnits", [19.99, "EUR"], throws("Range")],
  ["format", [eur("23.79"), "de"], "23,79\u00a0€"],
  ["format", [eur("90071992547409.9301"), "en"], "€90,071,992,547,409.9301"],
  ["format", [eur("2.50"), "en", { maximumFractionDigits: 0 }], "€2"],
  ["format", [eur("2.50"), "en", { maximumFractionDigits: 0, rounding: "ceil" }], "€3"],
  ["format", [eur("-0.01"), "en", { maximumFractionDigits: 0 }], "€0"],
  ["format", [eur("2.50"), "en", { minimumFractionDigits: 0 }], "€2.5"],
  ["format", [eur("1234.56"), "en", { maximumSignificantDigits: 3 }], "€1,230"],
  ["format", [eur("1234.56"), "en", { notation: "compact" }], "€1.2K"],
  ["format", [plain.money(5, Points), "en"], "POINTS\u00a05.00"],
  ["format", [price, "en", { currency: "USD" }], throws("Type")],
];

describe.each([
  ["plain money", plain],
  ["Money", CLASS],
])("%s", (_, functions) => {
  it.each(TABLE)("%s, case %#", (name, args, expected) => {
    expect(outcome(() => functions[name](...args))).toEqual(expected);
  });

  it("rounds once, as exact fractions do", () => {
    const units = fc.oneof(fc.bigInt(-2000n, 2000n), fc.bigInt(-(10n ** 40n), 10n ** 40n));
    const number = fc.oneof(decimalText(2, 2), decimalText(30, 20)).filter((text) => Number(text) !== 0);
    forAll(
      [units, fc.integer({ min: 2, max: 6 }), number, number, anyMode],
      (count, scale, factor, divisor, mode) => {
        const a = eur(unitsText(count, scale));
        const [x, top, bottom] = [a.amount, factor, divisor].map((text) => Fraction.of(text));
        const cases = [
          [() => functions.mul(a, factor, mode), x.mul(top)],
          [() => functions.div(a, divisor, mode), x.div(bottom)],
          [() => functions.mulDiv(a, factor, divisor, mode), x.mul(top).div(bottom)],
          [() => functions.sub(functions.add(a, a), price), x.add(x).sub(Fraction.of("19.99"))],
        ];
        for (const [call, exact] of cases)
          expect(outcome(call)).toEqual(
            outcome(() => eur(unitsText(roundToUnits(exact, scale, mode), scale))),
          );
      },
      1000,
    );
  });
});

it("writes what Money does, in every locale", () => {
  const values = [
    eur("-1234567.50"),
    jpy("1200"),
    of("KWD")("0.005"),
    of("IDR")("1.5"),
    eth("1.5"),
    of("BEF")("7"),
  ];
  const differs = (locale) =>
    values.some((value) => plain.format(value, locale) !== CLASS.format(value, locale));
  expect(everyLocale().filter(differs)).toEqual([]);
});

it("refuses the digits that Money would round to, and never ignores them", () => {
  expect(() => plain.mul(price, "0.19", { places: 0, rounding: "ceil" })).toThrow('got "places"');
  expect(() => plain.div(price, 3, { precision: 1, rounding: "ceil" })).toThrow('got "precision"');
});

it("gives plain objects, and serves as a callback", () => {
  const prices = [eur("10.00"), eur("9.00")];
  expect(prices.reduce(plain.add)).toStrictEqual(eur("19.00"));
  expect(prices.toSorted(plain.cmp).map(plain.toMinorUnits)).toEqual([900n, 1000n]);
  expect([prices].map(plain.sum)).toEqual([eur("19.00")]);
});
