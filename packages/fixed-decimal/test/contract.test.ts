import { inspect } from "node:util";
import { fixedDecimal, InexactError, LimitError, OverflowError, promote } from "@denary/fixed-decimal";
import { forAll, integerIn, wordRange } from "@denary/harness";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const Money = fixedDecimal({ scale: 2 });
const Count = fixedDecimal({ scale: 0 });
const Big = fixedDecimal({ scale: 2, bits: "unbounded" });
const USD = fixedDecimal({ scale: 2, name: "USD" });
const EUR = fixedDecimal({ scale: 2, name: "EUR" });
const price = Money.from("19.99");

describe("types", () => {
  it("are one object for the same options", () => {
    expect(fixedDecimal({ scale: 2, bits: 64, signed: true })).toBe(Money);
    expect(price.type).toBe(Money);
    expect([Money.is(price), USD.is(price), Money.is("19.99"), Money.is(null)]).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect([Money.MIN, Money.MAX, Money.EPSILON, Money.ZERO].join(" ")).toBe(
      "-92233720368547758.08 92233720368547758.07 0.01 0.00",
    );
    expect(() => Big.MAX).toThrow("an unbounded type has no MAX");
  });

  it("refuse bad options", () => {
    expect(() => fixedDecimal({ scale: -1 })).toThrow("scale must be an integer from 0");
    expect(() => fixedDecimal({ scale: 2, bits: 24 })).toThrow("8, 16, 32, 64");
    expect(() => fixedDecimal({ scale: 2, bit: 32 })).toThrow('got "bit"');
    expect(() => fixedDecimal(2)).toThrow(TypeError);
  });

  it("keep different names apart", () => {
    const [dollar, euro] = [USD.from(1), EUR.from(1)];
    for (const method of ["add", "sub", "cmp", "eq", "lt"])
      expect(() => dollar[method](euro)).toThrow(TypeError);
    for (const mix of [
      () => USD.sum([euro]),
      () => USD.max(dollar, euro),
      () => USD.checked.add(euro, 1),
      () => promote(USD, EUR),
    ])
      expect(mix).toThrow(TypeError);
    expect(dollar.add(price).toString()).toBe("20.99");
  });

  it("promote to the smallest that holds both", () => {
    const byte = (signed, scale = 0) => fixedDecimal({ scale, bits: 8, signed });
    expect(promote(byte(true), byte(false))).toBe(fixedDecimal({ scale: 0, bits: 16 }));
    expect(promote(byte(false), byte(false, 3))).toBe(fixedDecimal({ scale: 3, bits: 32, signed: false }));
    expect(promote(Money, Count)).toBe(fixedDecimal({ scale: 2, bits: 128 }));
    expect([promote(Money, Money), promote(Money, Big)]).toEqual([Money, Big]);
    expect(price.widemul(price).type).toBe(fixedDecimal({ scale: 4, bits: 128 }));
  });
});

describe("values", () => {
  it("round half-even unless told, and never in a conversion", () => {
    expect(
      [
        price.mul("0.175"),
        price.div(3, "floor"),
        price.mulDiv(7, 30),
        price.round(),
        price.floor(-1),
        price.ceil(1),
        price.neg().trunc(),
      ].join(" "),
    ).toBe("3.50 6.66 4.66 20.00 10.00 20.00 -19.00");
    expect(() => Money.from("19.999")).toThrow(InexactError);
    expect(() => price.cast(Count)).toThrow(InexactError);
    expect(() => Money.fromBinary(0.1)).toThrow(InexactError);
    expect([
      Money.tryFrom("19.999"),
      Money.tryFrom(null),
      Money.fromBinary(2.675, "halfExpand").toString(),
    ]).toEqual([undefined, undefined, "2.67"]);
    expect(["1.5", "2"].map((text) => Money.tryFrom(text).toString())).toEqual(["1.50", "2.00"]);
  });

  it("need the rounding named for a multiplier of a larger scale", () => {
    expect(() => Count.from(6).mul(price)).toThrow(TypeError);
    expect(() => Count.from(6).mul(price, {})).toThrow(TypeError);
    expect(Count.from(6).mul(price, { rounding: "floor" }).toString()).toBe("119");
  });

  it("name the operation and the limit in errors", () => {
    expect(() => Money.MAX.add("0.01")).toThrow(
      "92233720368547758.07 + 0.01 exceeds the largest 64-bit value at scale 2",
    );
    expect(() => price.div(0)).toThrow("19.99 / 0 divides by zero");
    expect(() => price.add("0.001")).toThrow("19.99 + 0.001 does not fit 2 decimal places");
  });

  it("are plain", () => {
    expect(Money.from(1)).not.toEqual(Count.from(100));
    expect(Money.from(1)).not.toEqual(USD.from(1));
    expect(Money.from("-0.001", "trunc")).toStrictEqual(Money.ZERO);
    expect(() => structuredClone(price)).not.toThrow();
    expect([JSON.stringify(price), inspect(price), `${price}`, price.toLocaleString("de")]).toEqual([
      '"19.99"',
      "FixedDecimal(19.99)",
      "19.99",
      "19,99",
    ]);
    expect(() => price < price.neg()).toThrow(TypeError);
    expect(Money.from(100).key()).toBe(Count.from(100).key());
  });

  it("order, with NaN and Infinity too", () => {
    expect(
      [
        Money.min(3, "1.5", price),
        Money.max([3, price]),
        price.clamp(0, 10),
        price.clamp("0.001", Infinity),
      ].join(" "),
    ).toBe("1.50 19.99 10.00 19.99");
    expect([
      price.eq(NaN),
      price.lte("NaN"),
      price.gte(NaN),
      price.lt(Infinity),
      price.gt("-Infinity"),
    ]).toEqual([false, false, false, true, true]);
    expect(() => price.cmp(NaN)).toThrow("NaN has no order");
    expect(() => price.clamp(2, 1)).toThrow("min <= max");
    expect(() => Money.min()).toThrow("at least one value");
    expect(() => Money.sum("12")).toThrow(TypeError);
  });

  it("do no work for an exponent", () => {
    const [huge, tiny] = ["1e999999999", "1e-999999999"];
    for (const call of [
      () => Money.from(huge),
      () => price.add(huge),
      () => price.mul(huge),
      () => price.div(tiny),
      () => price.pow(1e15),
      () => price.round(-1e9, "ceil"),
    ])
      expect(call).toThrow(OverflowError);
    for (const call of [
      () => Big.from(huge),
      () => Money.wrapping.from(huge),
      () => price.toFixed(1e9),
      () => Big.from(2).pow(1e9),
      () => price.allocate([huge, 1]),
    ])
      expect(call).toThrow(LimitError);
    expect(() => price.add(tiny)).toThrow(InexactError);
    expect(
      [
        Money.from(tiny, "ceil"),
        price.rem(huge),
        price.rem(tiny),
        Money.from(-1).pow(10n ** 30n + 1n),
        price.pow(-1e12, "ceil"),
        price.cmp(huge),
      ].join(" "),
    ).toBe("0.01 19.99 0.00 -1.00 0.01 -1");
  });
});

describe("allocate", () => {
  it("gives what is left to the largest remainders, the earlier first", () => {
    expect(price.allocate([1, 1, 1]).join(" ")).toBe("6.67 6.66 6.66");
    expect(Money.from("-0.05").allocate([0, "0.3", 0.7]).join(" ")).toBe("0.00 -0.02 -0.03");
    expect(Money.from("0.01").allocate([1, 2]).join(" ")).toBe("0.00 0.01");
    for (const weights of [[], [0], [1, -1]]) expect(() => price.allocate(weights)).toThrow(/weight/);
  });

  it("loses nothing, and keeps each share within a unit", () => {
    forAll(
      [integerIn(wordRange(64, true)), fc.array(fc.bigInt(1n, 10n ** 20n), { minLength: 1 })],
      (total, weights) => {
        const shares = Money.fromUnits(total)
          .allocate(weights)
          .map((share) => share.toUnits());
        const sum = weights.reduce((a, b) => a + b);
        expect(shares.reduce((a, b) => a + b)).toBe(total);
        for (const [index, share] of shares.entries())
          expect((share * sum - total * weights[index]) ** 2n).toBeLessThan(sum ** 2n);
      },
    );
  });
});

it("sums many long terms exactly", () => {
  const terms = Array.from({ length: 1000 }, (_, index) => BigInt(index - 300) ** 9n);
  expect(Big.sum(terms).toBigInt()).toBe(terms.reduce((a, b) => a + b));
});

it("rounds a power whose exact value has more digits than the limit", () => {
  const Wad = fixedDecimal({ scale: 18, bits: 256 });
  // The expected values are from Python's decimal module.
  expect(`${Wad.from("1.000000001").pow(31_536_000)}`).toBe("1.032038528297639107");
  expect(`${Wad.from("-1.000000001").pow(-31_536_001, "floor")}`).toBe("-0.968956072453528384");
  expect(`${Wad.from("0.999999999999999999").pow(1e15, "ceil")}`).toBe("0.999000499833374992");
  expect(() => Wad.from("1.000000001").pow(31_536_000, "exact")).toThrow(InexactError);
  expect(() => Wad.from("1.000001").pow(95_000_000)).not.toThrow();
  expect(() => Wad.from("1.000001").pow(136_000_000)).toThrow(OverflowError);
});
