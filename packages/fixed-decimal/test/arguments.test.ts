import { execFileSync } from "node:child_process";
import { fixedDecimal, InexactError, OverflowError } from "@denary/fixed-decimal";
import {
  ALL_MODES,
  checkOperation,
  Fraction,
  forAll,
  orderOf,
  roundToPlaces,
  roundToUnits,
} from "@denary/harness";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const Money = fixedDecimal({ scale: 2 });
const ten = Money.from(10);
const context = (rounding, ...traps) => ({ rounding, traps, flags: new Set(), precision: 34 });

describe("arguments", () => {
  it("may ask for places or a precision, and the result is rounded once", () => {
    expect(`${ten.div(3, { places: 0, rounding: "floor" })}`).toBe("3.00");
    const Wide = fixedDecimal({ scale: 2, bits: 128 });
    const divisor = fc.integer({ min: -2000, max: 2000 }).filter(Boolean);
    const digits = fc.oneof(
      fc.record({ places: fc.integer({ min: -3, max: 2 }) }),
      fc.record({ precision: fc.integer({ min: 1, max: 24 }) }),
    );
    const units = fc
      .oneof(fc.bigInt(-99_999n, 99_999n), fc.bigInt(-(10n ** 22n), 10n ** 22n))
      .filter(Boolean);
    forAll([units, divisor, digits, fc.constantFrom(...ALL_MODES)], (count, by, options, rounding) => {
      const exact = Fraction.scaled(count, -2).div(Fraction.of(by));
      const places = options.places ?? Math.min(2, options.precision - 1 - orderOf(exact));
      const actual = () =>
        Wide.fromUnits(count)
          .div(by, { ...options, rounding })
          .toUnits();
      const expected = () => roundToUnits(roundToPlaces(exact, places, rounding), 2, "exact");
      checkOperation({ actual, expected }, []);
    });
    expect(() => ten.div(3, { places: 4 })).toThrow("does not fit scale 2");
    expect([ten.div(4, { places: 4 }), ten.sqrt({ places: 1 }), ten.pow(3, { precision: 1 })].join(" ")).toBe(
      "2.50 3.20 1000.00",
    );
    expect(() => ten.div(3, { plaecs: 0 })).toThrow('got "plaecs"');
    expect(() => ten.round(1, { places: 0 })).toThrow('got "places"');
  });

  it("round a whole quotient, and choose a radix", () => {
    const minusSeven = Money.from(-7);
    expect(
      [minusSeven.divInt(2), minusSeven.divInt(2, "floor"), Money.checked.divInt(-7, 2, "expand")].join(" "),
    ).toBe("-3.00 -4.00 -4.00");
    expect(`${minusSeven.divInt(2, context("floor"))}`).toBe("-3.00");
    expect([Money.from(255).toString(16), ten.toString(10)]).toEqual(["ff", "10.00"]);
    expect(() => Money.from("0.1").toString(2)).toThrow(InexactError);
  });

  it("are passed over where they are surplus, as a callback's index is", () => {
    expect(`${Array.from(["1", "2"], ten.add.bind(ten))}`).toBe("11.00,12.00");
    expect(`${["3", "4"].map(ten.divInt.bind(ten))}`).toBe("3.00,2.00");
    expect(`${ten.add(1, "floor").floor(0, "floor")}`).toBe("11.00");
    expect(
      [
        [1, 2, 3].reduce(Money.checked.add),
        [9, 2].reduce(Money.checked.divInt),
        Array.from([1, 2], Money.fromUnits),
      ].join(" "),
    ).toBe("6.00 4.00 0.01,0.02");
  });

  it("do not ask for a rounding mode where none would help", () => {
    expect(() => Money.from(4).pow("0.5", "halfEven")).toThrow(/"0.5" is not an integer, as an exponent/);
    expect(() => Money.fromUnits("1.5")).toThrow(/"1.5" is not an integer, as a count of units/);
  });

  it("may be a Context, whose traps throw and whose flags are set", () => {
    const [lenient, strict] = [context("floor"), context("floor", "inexact")];
    expect([`${ten.div(4, lenient)}`, `${ten.div(4, strict)}`, lenient.flags.size]).toEqual([
      "2.50",
      "2.50",
      0,
    ]);
    expect([`${ten.div(-3, lenient)}`, ...lenient.flags]).toEqual(["-3.34", "inexact", "rounded"]);
    for (const call of [
      () => ten.div(3, strict),
      () => ten.sqrt(strict),
      () => ten.round(-2, strict),
      () => Money.from("1.005", strict),
      () => Money.from("1.05").toFixed(1, strict),
    ])
      expect(call).toThrow(expect.objectContaining({ name: "InexactError", condition: "inexact" }));
  });

  it("may run code that reads other operands", () => {
    const parts = {
      coefficient: 1999n,
      get exponent() {
        return -Money.from("2").toNumber();
      },
    };
    expect([Money.from(parts), ten.mul(parts), ten.widemul(parts)].join(" ")).toBe("19.99 199.90 199.9000");
  });

  it("are named truly in errors", () => {
    expect(() => fixedDecimal({ scale: 18n })).toThrow("got the bigint 18");
    expect(() => Money.from(new URL("about:1.5"))).toThrow("got an instance of URL");
    expect(() => ten.add("0.005")).toThrow("round the operand first");
  });
});

describe("a value", () => {
  const clone = (value) =>
    typeof value === "object"
      ? Object.assign(
          Object.create(Object.getPrototypeOf(value)),
          ...Object.entries(value).map(([key, field]) => ({ [key]: clone(field) })),
        )
      : value;

  it("works when cloned by its enumerable fields, none of which is a bigint", () => {
    expect(JSON.stringify({ ...ten })).toBe(
      '{"layout":{"scale":2,"bits":64,"signed":true,"rounding":"halfEven"},"unsplit":1000}',
    );
    expect([clone(ten).type === Money, `${clone(ten).add(ten).mul("0.175")}`]).toEqual([true, "3.50"]);
    expect(() => clone(Money.MAX).add(1)).toThrow(OverflowError);
  });

  it("cannot be overwritten if it is shared", () => {
    for (const constant of [Money.ZERO, Money.EPSILON, Money.MIN, Money.MAX])
      expect(() => Object.assign(constant, ten)).toThrow(TypeError);
  });

  it("has one valueOf with those of its type and amount alone", () => {
    const others = [Money.from(10), Money.from(11), fixedDecimal({ scale: 2, name: "EUR" }).from(10)];
    expect(others.map((other) => ten.valueOf() === other.valueOf())).toEqual([true, false, false]);
  });
});

it("keeps no type that the program has let go", () => {
  const program = `
    import { fixedDecimal } from "@denary/fixed-decimal";
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const [one, held, before] = [fixedDecimal({ scale: 2 }).from(1), [], used()];
    for (let scale = 0; scale < 5000; scale++) one.widemul("1e-" + scale);
    const products = used() - before;
    for (let scale = 0; scale < 5000; scale++) held[0] = fixedDecimal({ scale });
    await new Promise((resolve) => setTimeout(resolve));
    console.log(products < 1e6, used() - before < 6e6, held[0] === fixedDecimal({ scale: 4999 }));`;
  const output = execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "--eval", program], {
    env: {},
  });
  expect(`${output}`).toBe("true true true\n");
});
