import { inspect } from "node:util";
import { fixedDecimal } from "@denary/fixed-decimal";
import { anyMode, Fraction, forAll, roundToInteger, typeErrors } from "@denary/harness";
import { currency, Money, sumByCurrency } from "@denary/money";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const eur = (amount) => Money.from(amount, "EUR");
const [price, dollar] = [eur("19.99"), Money.from(1, "USD")];
const Fuel = currency("EUR", { scale: 4, rounding: "halfExpand" });
const Ether = currency("ETH", { scale: 18 });

it.each(["currencies", "plain"])(
  "does not compile two currencies that are both known, in types/%s.ts",
  (name) => {
    expect(typeErrors(new URL(`types/${name}.ts`, import.meta.url))).toBe("");
  },
);

describe("a currency", () => {
  it("has ISO's scale, in any letter case, and is one object", () => {
    expect(["eur", "JPY", "Kwd", "CLF", "IQD", "DEM"].map((code) => currency(code).scale)).toEqual([
      2, 0, 3, 4, 3, 2,
    ]);
    expect(Money.from(1, "eur").currency).toBe(currency("EUR"));
    expect(currency("EUR", { scale: 4, rounding: "halfExpand" })).toBe(Fuel);
  });

  it.each(["EUX", "XAU", "ETH", "EU", "R E"])("says how to define %s", (code) => {
    expect(() => Money.from(1, code)).toThrow(/define it with currency\(".+", \{ scale \}\)|a code such as/);
  });

  it("rounds its arithmetic in its own mode, and converts exactly", () => {
    const tie = Money.from("0.0001", Fuel);
    expect(
      [tie.mul("0.5"), tie.div(2), tie.mulDiv(1, 2), tie.mul("0.5", "halfEven"), eur("0.01").div(2)].join(),
    ).toBe("0.0001 EUR,0.0001 EUR,0.0001 EUR,0.0000 EUR,0.00 EUR");
    expect(() => Money.from("0.00005", Fuel)).toThrow(/rounding mode/);
    expect(() => price.add(tie)).toThrow(/does not fit/);
    expect(`${tie.add(price)} ${Money.from(tie.add(price), "EUR", "ceil")}`).toBe("19.9901 EUR 20.00 EUR");
  });
});

it("rounds to a cash step of the program's own", () => {
  const Cash = currency("AUD", { cashStep: 0.05 });
  expect(
    [Money.from("7.43", Cash), Money.from("7.43", { ...Cash }), Money.from("7.43", "AUD")].map(
      (each) => `${each.roundToCash()}`,
    ),
  ).toEqual(["7.45 AUD", "7.45 AUD", "7.43 AUD"]);
  expect(currency("AUD", { cashStep: "0.05" })).toBe(Cash);
  for (const cashStep of [0, "0.005"]) expect(() => currency("AUD", { cashStep })).toThrow(/cashStep/);
});

it("has a zero, and tells a positive amount", () => {
  expect(Money.zero("eur")).toEqual(eur(0));
  expect([price, Money.zero(Fuel), price.neg()].map((each) => each.isPositive())).toEqual([
    true,
    false,
    false,
  ]);
});

it("totals a ledger by currency, with the most places of each", () => {
  const totals = sumByCurrency(new Set([dollar, price, Money.from("0.0001 EUR"), eur(1)]));
  expect([...totals].join(" ")).toBe("USD,1.00 USD EUR,20.9901 EUR");
  expect(sumByCurrency([]).size).toBe(0);
  expect(() => sumByCurrency([price, 1])).toThrow(TypeError);
});

it("sorts items by their money, and keeps equal ones in order", () => {
  const lines = [10, 9, 10].map((amount, id) => ({ id, net: eur(amount) }));
  const ids = (descending) =>
    Money.toSorted(lines, { by: (line) => line.net, descending }).map(({ id }) => id);
  expect([ids(false), ids(true)]).toEqual([
    [1, 0, 2],
    [0, 2, 1],
  ]);
});

describe("two currencies", () => {
  it.each(["add", "sub", "rem", "mod", "ratio", "cmp", "eq", "lt", "lte", "gt", "gte"])(
    "are refused by %s, as is a bare number",
    (name) => {
      expect(() => price[name](dollar)).toThrow(
        new TypeError("1.00 USD cannot be mixed with EUR: convert it first"),
      );
      expect(() => price[name](1)).toThrow(TypeError);
    },
  );

  it.each([
    () => price.clamp(price, dollar),
    () => price.mulDiv(price, dollar),
    () => price.mulDiv(price, 2),
    () => price.allocate([1, dollar]),
    () => price.mul(price),
    () => price.div(price),
    () => price.convert(dollar, "USD"),
    () => price.amount.add(dollar.amount),
    () => price.toLocaleString("en", { currency: "USD" }),
    () => price + price,
    () => Money.sum([price, dollar]),
    () => Money.sum([price], "USD"),
    () => Money.cmp(price, dollar),
    () => Money.min(price, dollar),
    () => Money.max([price, dollar]),
    () => Money.toSorted([price, dollar]),
    () => Money.from(price, "USD"),
    () => Money.from("1.00 EUR", "USD"),
    () => fixedDecimal({ scale: 2 }).from(price),
  ])("are a TypeError in %s", (call) => expect(call).toThrow(TypeError));
});

describe("arithmetic", () => {
  it("gives the values of the design", () => {
    const results = [
      price.mul("0.19", "halfExpand"),
      price.convert("163.27", "JPY"),
      Money.from("7.43", "CHF").roundToCash(),
      Money.from("7.50", "SEK").roundToCash(),
      Money.from("1.2250", Fuel).roundToCash(),
      Money.sum([], "EUR"),
      Money.sum(new Set([price, price.neg().abs()])),
      price.mulDiv(dollar, dollar.mul(4)),
      price.rem(eur(5)),
      price.neg().mod(eur(5)),
      price.clamp(eur(0), eur(10)),
      Money.min(price, eur(3)),
      ...Money.toSorted([price, eur(30)], { descending: true }),
      ...["round", "floor", "ceil", "trunc", "fract"].map((name) => price[name]()),
    ];
    expect(results.map((each) => `${each.amount}`).join(" ")).toBe(
      "3.80 3264 7.45 8.00 1.2300 0.00 39.98 5.00 4.99 0.01 10.00 3.00 30.00 19.99 20.00 19.00 20.00 19.00 0.99",
    );
    expect(`${eur(1).ratio(eur(3))} ${eur(2).ratio(eur(3), { places: 2, rounding: "floor" })}`).toBe(
      "0.333333333333333333 0.66",
    );
  });

  it("allocates by numbers or by money, in steps and with negative weights", () => {
    expect(eur("1.15").allocate([1, 1, 1], { step: "0.05" }).join()).toBe("0.40 EUR,0.40 EUR,0.35 EUR");
    expect(
      eur(10)
        .allocate([eur(150), eur(-50)])
        .join(),
    ).toBe("15.00 EUR,-5.00 EUR");
  });

  it("converts by the exact product, rounded once", () => {
    const units = fc.oneof(fc.bigInt(-(10n ** 7n), 10n ** 7n), fc.bigInt(-(10n ** 40n), 10n ** 40n));
    const target = fc.constantFrom(currency("JPY"), currency("KWD"), Ether);
    forAll(
      [units, fc.bigInt(1n, 10n ** 9n), fc.nat(9), target, anyMode.filter((mode) => mode !== "exact")],
      (cents, rate, places, to, mode) => {
        const exact = Fraction.scaled(cents * rate, to.scale - places - 2);
        expect(
          Money.fromMinorUnits(cents, "EUR").convert(`${rate}e-${places}`, to, mode).toMinorUnits(),
        ).toBe(roundToInteger(exact, mode));
      },
      2000,
    );
  });

  it("refuses a rate that is not positive", () => {
    for (const amount of [price, eur(0)])
      for (const rate of [0, "-1.1"]) expect(() => amount.convert(rate, "USD")).toThrow(/rate above zero/);
  });

  it("holds the largest balance of a token", () => {
    const most = Money.fromMinorUnits(2n ** 256n - 1n, Ether);
    expect(most.add(most).toMinorUnits()).toBe(2n ** 257n - 2n);
  });
});

describe("in and out", () => {
  it("writes text and JSON", () => {
    expect([`${price}`, JSON.stringify(price), inspect(price), price.toLocaleString("de")]).toEqual([
      "19.99 EUR",
      '{"amount":"19.99","currency":"EUR"}',
      "Money(19.99 EUR)",
      "19,99\u00a0€",
    ]);
    expect(price.key()).toBe(Money.from("19.99", Fuel).key());
    expect(dollar.key()).not.toBe(eur(1).key());
  });

  it("reads them back, at any scale", () => {
    const kinds = fc.constantFrom(
      "EUR",
      "JPY",
      "KWD",
      Ether,
      currency("XAU", { scale: 6 }),
      currency("1inch", { scale: 3 }),
    );
    forAll([fc.bigInt(-(10n ** 30n), 10n ** 30n), kinds], (units, kind) => {
      const money = Money.fromMinorUnits(units, kind);
      expect([`${money}`, JSON.parse(JSON.stringify(money)), money].map(Money.from)).toEqual([
        money,
        money,
        money,
      ]);
    });
    expect(`${Money.from(`${Money.from("0.25", currency("JPY", { scale: 2 }))}`)}`).toBe("0.25 JPY");
    expect(`${Money.from("5 eur")}`).toBe("5.00 EUR");
  });

  it("refuses what names no currency, or an unknown one", () => {
    expect(() => Money.from("19.99")).toThrow(/names no currency/);
    expect(() => Money.from({ amount: 1999, currency: { code: "EUR" }, scale: 2 })).toThrow(/fromMinorUnits/);
    expect(() => Money.from({ amount: "1.00", currency: "EUX" })).toThrow(/define it/);
    const bad = [
      ["NaN", "EUR"],
      [Number.POSITIVE_INFINITY, "EUR"],
      ["1.001", "EUR"],
      ["1e999999", "EUR"],
      [1, "EUX"],
      [null],
      ["1e-999 EUR"],
      [{ amount: null, currency: "EUR" }],
    ];
    expect(bad.map((args) => Money.tryFrom(...args))).toEqual(bad.map(() => undefined));
  });

  it.each([
    ["$10", "EUR"],
    ["$5", "BRL"],
    ["5 USD", "EUR"],
    ["5 XXX", currency("USDC", { scale: 6 })],
  ])("refuses %s as text in another currency", (text, currency) => {
    expect(() => Money.parse(text, { locale: "en", currency })).toThrow(
      expect.objectContaining({ name: "ParseError", code: "otherCurrency" }),
    );
    expect(Money.tryParse(text, { locale: "en", currency })).toBeUndefined();
  });

  it("gives a value or an error about text, for any text", () => {
    const piece = fc.constantFrom(
      ..."0159.,-+()$€£¥₨%e ",
      "EUR",
      "USD",
      "Rs.",
      "R$",
      "999999999999999999",
      "\ud800",
      "٥",
    );
    const text = fc.oneof(
      fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join("")),
      fc.string({ unit: "binary" }),
    );
    const options = fc.record({
      locale: fc.constantFrom("en", "de", "en-DE", "ar-EG"),
      currency: fc.constantFrom("EUR", "BRL", Ether),
    });
    forAll(
      [text, options],
      (text, options) => {
        let value: unknown;
        try {
          value = Money.parse(text, options);
        } catch (error) {
          expect([error.name, typeof error.code]).toEqual([
            expect.stringMatching(/^(Parse|Inexact|Overflow|Limit)Error$/),
            "string",
          ]);
        }
        expect(Money.tryParse(text, options)).toEqual(value);
      },
      5000,
    );
  });

  it.each([
    { currency: "EUX" },
    { currency: "EUR", locale: "xx" },
    { currency: "EUR", rounding: "up" },
    { currency: "EUR", locales: "de" },
  ])("throws from tryParse for the program's mistake %j", (options) =>
    expect(() => Money.tryParse("x", options)).toThrow(RangeError),
  );

  it("parses with a rounding and other spellings", () => {
    expect(`${Money.parse("1.234,50 €", { locale: "de", currency: "EUR" })}`).toBe("1234.50 EUR");
    expect(`${Money.parse("Ξ0.5", { locale: "en", currency: Ether, currencySymbols: ["Ξ"] })}`).toBe(
      "0.500000000000000000 ETH",
    );
    expect(`${Money.parse("1.005", { locale: "en", currency: "EUR", rounding: "ceil" })}`).toBe("1.01 EUR");
    expect(() => Money.parse("5 USD", { locale: "en", currency: "EUR" })).toThrow(/USD/);
  });
});
