// A type's functions are handed to `map`, `sort` and other libraries, which pass arguments of their own.
import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import { typeErrors } from "@denary/harness";
import { Decimal64 } from "@denary/ieee-decimal";
import { Money } from "@denary/money";
import { Duration, Time } from "@denary/time";
import { UInt256 } from "@denary/wide-int";
import lodash from "lodash";
import { describe, expect, it } from "vitest";
import { z } from "zod";

const Price = fixedDecimal({ scale: 0 });
const NUMBERS = ["10", "9", "100"];

/** Each type, with three texts that it writes as they are. The second is the least, and not so as text. */
const TYPES = {
  Decimal: [Decimal, NUMBERS],
  Decimal64: [Decimal64, NUMBERS],
  Decimal96: [Decimal96, NUMBERS],
  Price: [Price, NUMBERS],
  UInt256: [UInt256, NUMBERS],
  Money: [Money, ["10.00 EUR", "9.00 EUR", "100.00 EUR"]],
  Time: [Time, ["10:00:00", "09:00:00", "23:00:00"]],
  Duration: [Duration, ["PT10H", "PT9H", "PT100H"]],
};

describe.each(Object.entries(TYPES))("%s", (_, [type, texts]) => {
  it.each(["from", "tryFrom"])("has a %s that serves as a callback", (name) => {
    const convert = type[name];
    const lists = [
      texts.map(convert),
      Array.from(texts, convert),
      Object.values(lodash.mapValues({ a: texts[0], floor: texts[1], EUR: texts[2] }, convert)),
      z.array(z.string().transform(convert)).parse(texts),
    ];
    for (const values of lists) expect(values.map(String)).toEqual(texts);
  });

  it("sorts by its cmp", () => {
    expect(texts.map(type.from).sort(type.cmp).map(String)).toEqual([texts[1], texts[0], texts[2]]);
  });
});

it("reads a duration beside the previous one, as an option parser hands it over", () => {
  expect(`${Duration.from("2h", Duration.from("1h"))}`).toBe("PT2H");
});

it("maps with the from of each overflow policy", () => {
  const policies = [Price.checked, Price.wrapping, Decimal96.saturating, UInt256.checked];
  for (const { from } of policies) expect(NUMBERS.map(from).map(String)).toEqual(NUMBERS);
});

it("totals each group of a ledger", () => {
  const ledger = ["1.00 EUR", "2 JPY", "3.00 EUR"].map(Money.from);
  const totals = lodash.mapValues(lodash.groupBy(ledger, "currency.code"), Money.sum);
  expect(Object.values(totals).join()).toBe("4.00 EUR,2 JPY");
});

it.each([Price, Decimal64, Decimal96, UInt256, Duration])(
  "still refuses a misspelt rounding in from: %#",
  (type) => {
    const text = type === Duration ? "1h" : "1";
    expect(() => type.from(text, "flor")).toThrow(/flor/);
    expect(() => type.from(text, { roundng: "floor" })).toThrow(/roundng/);
  },
);

it("compares what does not fit the type, but no NaN and no other name", () => {
  expect([Price.cmp("1.005", "1.004"), Decimal96.cmp("1e40", "Infinity"), Decimal.cmp(-Infinity, 0)]).toEqual(
    [1, -1, -1],
  );
  for (const { cmp } of [Price, Decimal, Decimal64, Decimal96])
    expect(() => cmp("NaN", 1)).toThrow(/no order/);
  const [euro, dollar] = ["EUR", "USD"].map((name) => fixedDecimal({ scale: 2, name }).from(1));
  for (const { cmp } of [Price, euro.type]) expect(() => cmp(dollar, euro)).toThrow(TypeError);
});

it.each([Decimal, Decimal96])("takes a static of the program's own, and keeps its constants: %#", (type) => {
  type.HUNDRED = type.from(100);
  expect(`${type.HUNDRED}`).toBe("100");
  delete type.HUNDRED;
  expect(() => Object.assign(type, { ZERO: type.from(1) })).toThrow(TypeError);
  expect(() => Object.assign(type.ZERO, type.from(1))).toThrow(TypeError);
});

it("compiles", () => {
  expect(typeErrors(new URL("../types/callbacks.ts", import.meta.url), ["--skipLibCheck"])).toBe("");
});
