import { readFileSync } from "node:fs";
import { Decimal } from "@denary/decimal";
import { forAll, TYPE_TABLE, testVocabulary, typeErrors, VALUE_TABLE } from "@denary/harness";
import { Decimal64 } from "@denary/ieee-decimal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DECIMAL_TYPES, MORE_FIXED_TYPES } from "../../src/decimal-types.js";

describe.each([...DECIMAL_TYPES, ...MORE_FIXED_TYPES])("%s", (_, type, model) => testVocabulary(type, model));

it.each([
  ["AnyDecimal", VALUE_TABLE, ["toParts"]],
  ["AnyDecimalType", TYPE_TABLE, []],
])("the table has a row for each member of %s", (name, table, inherited) => {
  const path = new URL("../../../../packages/core/src/vocabulary/any-decimal.ts", import.meta.url);
  const [body] = new RegExp(`interface ${name}\\b.*?\\n}`, "s").exec(readFileSync(path, "utf8"))!;
  const members = body.match(/(?<=^ {2}(readonly )?)\w+(?=[(:<])/gm)!;
  const rows = Object.keys(table).map((title) => title.split(" ")[0]);
  expect(new Set(rows)).toEqual(new Set([...members, ...inherited]));
});

it("each type satisfies the interfaces, and takes other libraries' values", () => {
  expect(typeErrors(new URL("../types/vocabulary.ts", import.meta.url), ["--skipLibCheck"])).toBe("");
});

describe.each(DECIMAL_TYPES)("%s", (name, type) => {
  it("gives the known answers", () => {
    expect(type.from(-7).mod(2).toNumber()).toBe(1);
    expect(type.from(-7).fld(2).toNumber()).toBe(-4);
    expect(`${type.from("7.43").roundToStep("0.05")}`).toBe("7.45");
    expect(`${type.from("1.15").allocate([1, 1, 1], { step: "0.05" })}`).toBe("0.40,0.40,0.35");
    expect(`${type.from("10.00").allocate([150, -50])}`).toBe("15.00,-5.00");
    expect(`${type.from("0.00").allocate([0, 0])}`).toBe("0.00,0.00");
    expect(type.from("1234.56").toExponential(2)).toBe("1.23e+3");
    expect(type.from("1234.56").toPrecision(5, "floor")).toBe("1234.5");
    expect(type.from("1234.50").toExponential()).toBe(name === "Decimal96" ? "1.23450e3" : "1.2345e+3");
  });

  it.each([0, "-0.05"])("refuses a step of %s", (step) => {
    expect(() => type.from(1).roundToStep(step)).toThrow(/step above zero/);
    expect(() => type.from(1).allocate([1], { step })).toThrow(/step above zero/);
  });

  it("lays out significant digits as Number does", () => {
    // These doubles are exact, and Number breaks a tie away from zero.
    const dyadic = fc
      .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.nat(24))
      .map(([units, shift]) => units / 2 ** shift);
    forAll(
      [
        fc.oneof(
          dyadic,
          fc.nat(40_000).map((n) => n / 4),
        ),
        fc.integer({ min: 1, max: 30 }),
      ],
      (x, digits) => {
        const value = type.tryFrom(x.toFixed(24));
        if (value === undefined) return;
        expect(value.toPrecision(digits, "halfExpand")).toBe(x.toPrecision(digits));
        expect(value.toExponential(digits - 1, "halfExpand")).toBe(x.toExponential(digits - 1));
      },
    );
  });
});

it.each([
  [Decimal, "0 0 0.0"],
  [Decimal64, "-0 -0 -0.0"],
])("gives a zero from roundToStep and fract the sign that round gives it", (Type, texts) => {
  const zeros = [Type.from("-0.01").round(), Type.from("-0.01").roundToStep(1), Type.from("-1.0").fract()];
  expect(zeros.map((zero) => zero.toScientificString()).join(" ")).toBe(texts);
});
