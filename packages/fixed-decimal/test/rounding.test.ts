import { fixedDecimal, promote } from "@denary/fixed-decimal";
import {
  ALL_MODES,
  Fraction,
  forAll,
  roundToDigits,
  roundToInteger,
  roundToPlaces,
  roundToUnits,
  squareRootStandIn,
  unitsText,
} from "@denary/harness";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

function outcome(calculate) {
  try {
    return calculate();
  } catch (error) {
    return error.name;
  }
}

/** A copy made of enumerable fields and prototypes, as lodash makes one. */
function clone(value) {
  if (typeof value !== "object") return value;
  const fields = Object.entries(value).map(([key, field]) => [key, clone(field)]);
  return Object.assign(Object.create(Object.getPrototypeOf(value)), Object.fromEntries(fields));
}

/** Units held as a number, as limbs and as a bigint. Many end in 5, so that ties are common. */
const anyUnits = fc
  .tuple(
    fc.constantFrom(0n, 10n ** 20n, 10n ** 40n),
    fc.bigInt(0n, 9999n),
    fc.constantFrom(1n, 5n),
    fc.constantFrom(1n, -1n),
  )
  .map(([base, low, step, sign]) => (base + low * step) * sign);
const anyHundredths = fc.constantFrom(50n, -50n, 19n, 200n, -200n, 300n, 125n, 700n);

describe.each(ALL_MODES)("a type that rounds %s", (rounding) => {
  const Type = fixedDecimal({ scale: 2, bits: 512, rounding });
  const halfEven = fixedDecimal({ scale: 2, bits: 512 });

  it("rounds its arithmetic that way", () => {
    forAll([anyUnits, anyHundredths], (units, hundredths) => {
      const [a, b, text] = [
        Fraction.scaled(units, -2),
        Fraction.scaled(hundredths, -2),
        unitsText(hundredths, 2),
      ];
      const x = Type.fromUnits(units);
      const check = (exact, ...calculations) => {
        const expected = outcome(() => roundToUnits(exact(), 2, rounding));
        for (const calculate of calculations)
          expect(
            outcome(() => calculate().toUnits()),
            `${calculate}`,
          ).toBe(expected);
      };
      for (const y of [text, Number(text), halfEven.from(text)]) {
        check(
          () => a.mul(b),
          () => x.mul(y),
          () => x.mul(y, {}),
          () => clone(x).mul(y),
          () => Type.product([x, y]),
        );
        check(
          () => a.div(b),
          () => x.div(y),
          () => clone(x).div(y),
          () => x.mulDiv(1, y),
        );
        check(
          () => a.mul(b).add(a),
          () => x.fma(y, x),
        );
      }
      for (const policy of [Type.wrapping, Type.saturating, Type.checked]) {
        check(
          () => a.mul(b),
          () => policy.mul(x, text),
          () => policy.fma(x, text, 0),
          () => policy.product([x, text]),
        );
        check(
          () => a.div(b),
          () => policy.div(x, text),
          () => policy.mulDiv(x, 1, text),
        );
        check(
          () => a.mul(a),
          () => policy.pow(x, 2),
          () => x.pow(2),
        );
        check(
          () => roundToPlaces(a, 1, rounding),
          () => policy.round(x, 1),
          () => x.round(1),
        );
      }
      check(
        () => squareRootStandIn(a.abs(), 2),
        () => x.abs().sqrt(),
      );
      check(
        () => roundToDigits(a, 3, rounding),
        () => x.roundSignificant(3),
        () => x.mul(1, { precision: 3 }),
      );
      check(
        () => roundToPlaces(a.div(b), 1, rounding),
        () => x.div(text, { places: 1 }),
      );
      check(
        () => roundToPlaces(a.mul(b), 1, rounding),
        () => x.mul(text, { places: 1 }),
        () => x.fma(text, 0, { places: 1 }),
      );
      check(
        () => new Fraction(roundToInteger(a.div(b.abs()), rounding)).mul(b.abs()),
        () => x.roundToStep(text.replace("-", "")),
      );
      check(
        () => new Fraction(roundToInteger(a.div(b), "trunc")),
        () => x.divInt(text),
      );
      check(
        () => roundToPlaces(a, 1, "floor"),
        () => x.floor(1),
      );
      for (const told of ["halfEven", "ceil"]) {
        check(
          () => roundToPlaces(a.mul(b), 2, told),
          () => x.mul(text, told),
        );
        check(
          () => roundToPlaces(a.div(b), 2, told),
          () => x.div(text, { rounding: told }),
        );
      }
    });
  });

  it("prints that way", () => {
    const options = { maximumFractionDigits: 1, useGrouping: false };
    forAll([anyUnits], (units) => {
      const [x, exact] = [Type.fromUnits(units), Fraction.scaled(units, -2)];
      const tenths = (mode) => outcome(() => unitsText(roundToUnits(exact, 1, mode), 1));
      expect(outcome(() => x.toFixed(1))).toBe(tenths(rounding));
      expect(outcome(() => x.toLocaleString("en", options))).toBe(tenths(rounding));
      expect(x.toLocaleString("en", { ...options, roundingMode: "ceil" })).toBe(tenths("ceil"));
      expect(halfEven.from(x).toLocaleString("en", options)).toBe(tenths("halfEven"));
      const threeDigits = outcome(() => roundToUnits(roundToDigits(exact, 3, rounding), 2, "exact"));
      expect(outcome(() => Type.from(x.toPrecision(3)).toUnits())).toBe(threeDigits);
      expect(outcome(() => Type.from(x.toExponential(2)).toUnits())).toBe(threeDigits);
    });
  });

  it("converts exactly", () => {
    const fine = fixedDecimal({ scale: 3, rounding }).from("0.125");
    const conversions = [
      () => Type.from("0.125"),
      () => Type.from("0.25", { places: 1 }),
      () => Type.checked.from(fine),
      () => Type.fromBinary(0.1),
      () => Type.ZERO.add(fine),
      () => fine.cast(Type),
      () => fine.toBigInt(),
    ];
    for (const convert of conversions) expect(outcome(convert), `${convert}`).toBe("InexactError");
    expect([Type.tryFrom(fine), fine.toNumber()]).toEqual([undefined, 0.125]);
  });

  it("passes its mode on", () => {
    expect(Type.rounding).toBe(rounding);
    expect(clone(Type.ZERO).type).toBe(Type);
    expect(Type.ZERO.widemul(halfEven.ZERO).type.rounding).toBe(rounding);
    expect(promote(Type, halfEven)).toBe(Type);
  });
});

describe("types that differ only in rounding", () => {
  const [Even, Up] = [fixedDecimal({ scale: 2 }), fixedDecimal({ scale: 2, rounding: "ceil" })];

  it("add and compare, and are told apart", () => {
    const [even, up] = [Even.from(1), Up.from(1)];
    expect([`${even.add(up).div(6)}`, `${up.add(even).div(6)}`, even.eq(up)]).toEqual(["0.33", "0.34", true]);
    expect([Even.is(up), Up.is(even), Up.is(up)]).toEqual([false, false, true]);
    expect(fixedDecimal({ scale: 2, rounding: "halfEven" })).toBe(Even);
  });

  it("take a type with no rounding, from an older copy, as half-even", () => {
    const type = { scale: 2, bits: 64, signed: true, name: undefined };
    const old = { type, toUnits: () => 100n, toParts: () => ({ coefficient: 100n, exponent: -2 }) };
    expect([Even.is(old), Up.is(old), `${Up.from(1).add(old)}`]).toEqual([true, false, "2.00"]);
    expect(promote(type, Up)).toBe(Even);
  });
});

it.each(["half-up", null, { rounding: "ceil" }])("refuses the rounding %j", (rounding) => {
  expect(() => fixedDecimal({ scale: 2, rounding })).toThrow(/rounding.*halfExpand/);
});
