// Money in every locale, and inside other libraries.
import { Decimal } from "@denary/decimal";
import { everyLocale } from "@denary/harness";
import { currency, Money } from "@denary/money";
import { sqlParams } from "@denary/sql";
import { serialize } from "bson";
import fastDeepEqual from "fast-deep-equal";
import lodash from "lodash";
import mysql from "mysql2";
import { prepareValue } from "pg/lib/utils.js";
import { expect, it } from "vitest";

const price = Money.from("19.99", "EUR");

it("reads back what it writes, in every locale", () => {
  const kinds = [
    "EUR",
    "JPY",
    "KWD",
    "CHF",
    "INR",
    "CVE",
    "USD",
    "PKR",
    currency("EUR", { scale: 4 }),
    currency("ETH", { scale: 18 }),
    currency("1INCH", { scale: 3 }),
  ];
  const faults = everyLocale().flatMap((locale, index) =>
    [0, 4, 7].flatMap((step) => {
      const kind = kinds[(index + step) % kinds.length];
      return [1234n, -123456789012345678901n].flatMap((units) => {
        const money = Money.fromMinorUnits(units, kind);
        const text = money.toLocaleString(locale, {
          currencyDisplay: step === 4 ? "narrowSymbol" : "symbol",
        });
        return lodash.isEqual(lodash.attempt(Money.parse, text, { locale, currency: kind }), money)
          ? []
          : [`${locale} ${money} ${text}`];
      });
    }),
  );
  expect(faults).toEqual([]);
});

it.each([
  ["pg", () => prepareValue(price)],
  ["mysql2's query", () => mysql.format("SELECT ?", [price])],
  ["sqlParams", () => sqlParams([[price]])],
  ["bson", () => serialize({ price })],
])("tells the user of %s to bind its amount and its code", (_, bind) => {
  expect(bind).toThrow("bind its amount and its currency.code");
});

it("is no operand of a Decimal", () => {
  expect(() => Decimal.sum([price])).toThrow(/instance of Money/);
});

it("is cloned and compared whole", () => {
  const clone = lodash.cloneDeep(price);
  expect(`${Money.sum([clone.add(price), price]).convert(2, clone.currency)}`).toBe("119.94 EUR");
  for (const equal of [lodash.isEqual, fastDeepEqual])
    expect([equal(clone, price), equal(price, Money.from("19.99", "USD"))]).toEqual([true, false]);
});
