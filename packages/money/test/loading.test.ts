// An amount that was stored has the places of its text, and the minor unit of its currency.
import { forAll } from "@denary/harness";
import { currency, Money } from "@denary/money";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const Fuel = currency("EUR", { scale: 4 });
const Ether = currency("ETH", { scale: 18 });
const loaded = Money.from({ amount: "19.9900", currency: "EUR" });

it.each([
  [{ amount: "19.9900", currency: "EUR" }, 1999n],
  ["500.0000 JPY", 500n],
  ["5 EUR", 500n],
  ["1.5 ETH", 1_500_000_000_000_000_000n],
  ["1.50000000000000000000 ETH", 1_500_000_000_000_000_000n],
])("%j has %s minor units", (stored, units) => {
  expect(Money.from(stored).toMinorUnits()).toBe(units);
});

it("refuses a fraction of a minor unit, and takes each remedy that it names", () => {
  const litre = Money.from("1.7895 EUR");
  expect(() => litre.toMinorUnits()).toThrow(
    expect.objectContaining({
      name: "InexactError",
      message: expect.stringMatching(/1.7895 EUR.*\{ scale \}.*\{ rounding \}/),
    }),
  );
  expect([litre.toMinorUnits({ scale: 4 }), litre.toMinorUnits({ rounding: "floor" })]).toEqual([
    17895n,
    178n,
  ]);
  expect(Money.from(litre, Fuel).toMinorUnits()).toBe(17895n);
  expect(() => litre.toMinorUnits({ sacle: 4 })).toThrow(/sacle/);
});

it("keeps its places and its minor unit through arithmetic", () => {
  const results = [
    loaded.mul(2),
    loaded.add(Money.from(1, "EUR")),
    loaded.neg(),
    Money.sum([loaded, loaded]),
    Money.from(loaded),
  ];
  expect(results.join()).toBe("39.9800 EUR,20.9900 EUR,-19.9900 EUR,39.9800 EUR,19.9900 EUR");
  expect(results.map((result) => result.toMinorUnits())).toEqual([3998n, 2099n, -1999n, 3998n, 1999n]);
  expect(`${Money.from("1 ETH").mul("0.3")}`).toBe("0.300000000000000000 ETH");
});

it("differs from an amount whose scale the program named, and says so in its currency", () => {
  expect(loaded).not.toEqual(Money.from("19.99", Fuel));
  expect(loaded.eq(Money.from("19.99", Fuel))).toBe(true);
  expect(Money.fromMinorUnits(1999, JSON.parse(JSON.stringify(loaded.currency)))).toEqual(loaded);
});

it("comes back from its minor units", () => {
  const kinds = fc.constantFrom("EUR", "JPY", "KWD", Ether, Fuel);
  forAll([fc.bigInt(-(10n ** 30n), 10n ** 30n), kinds, fc.nat(6)], (units, kind, padding) => {
    const named = Money.fromMinorUnits(units, kind);
    const { code, scale } = named.currency;
    const padded = Money.from({ amount: named.amount.toFixed(scale + padding), currency: code });
    for (const money of kind === Fuel ? [named] : [named, padded]) {
      expect(money.toMinorUnits()).toBe(units);
      expect(Money.fromMinorUnits(money.toMinorUnits(), money.currency)).toStrictEqual(money);
    }
  });
});

describe("a code with no scale in ISO 4217", () => {
  it("reads at the least defined scale that holds its places", () => {
    for (const scale of [18, 6]) currency("USDT", { scale });
    const read = (amount) => Money.from(`${amount} USDT`).toMinorUnits();
    expect(["1.5", "1.500000", "1.5000000", "1.5".padEnd(22, "0")].map(read)).toEqual([
      15n * 10n ** 5n,
      15n * 10n ** 5n,
      15n * 10n ** 17n,
      15n * 10n ** 17n,
    ]);
  });

  it("has no minor unit until it is defined", () => {
    const platinum = Money.from("1.50 XPT");
    expect(`${platinum}`).toBe("1.50 XPT");
    expect(() => platinum.toMinorUnits()).toThrow(/define it with currency\("XPT"/);
    expect(platinum.toMinorUnits({ scale: 3 })).toBe(1500n);
  });
});

it("counts in a provider's own unit", () => {
  expect(Money.from(1000, "ISK").toMinorUnits({ scale: 2 })).toBe(100000n);
  expect(Money.fromMinorUnits(100000, "ISK", { scale: 2 })).toEqual(Money.from(1000, "ISK"));
  expect(() => Money.from("10.40", "MGA").toMinorUnits({ scale: 0 })).toThrow(/not an integer/);
});

it("tells a Context of a minor unit that is rounded", () => {
  const context = { rounding: "ceil", traps: [], flags: new Set() };
  expect([Money.from("1.001 EUR").toMinorUnits(context), context.flags.has("inexact")]).toEqual([101n, true]);
});

it("takes a null scale as none, and a copy of a currency as that currency", () => {
  expect(currency("EUR", { scale: null })).toBe(currency("EUR"));
  expect(`${Money.from(1, { code: "EUR", scale: null })}`).toBe("1.00 EUR");
  expect(Money.from(1, structuredClone(currency("CHF"))).currency).toBe(currency("CHF"));
});

it("passes over a callback's index, but never takes a lone number for one", () => {
  const price = Money.from("19.99", "EUR");
  expect(price.toMinorUnits(4, [])).toBe(1999n);
  expect(Money.fromMinorUnits(1999, "EUR", 4, [])).toEqual(price);
  expect(() => price.toMinorUnits(4)).toThrow(TypeError);
});

it("allocates with shared options that name a rounding", () => {
  const shares = Money.from(1, "EUR").allocate([1, 2], { rounding: "halfExpand", label: "VAT" });
  expect(shares.map(String)).toEqual(["0.33 EUR", "0.67 EUR"]);
});
