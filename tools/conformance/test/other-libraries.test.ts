// Each type inside the real libraries that clone, compare and store whatever they are handed.
import { DecimalColumn, TimeColumn } from "@denary/columns";
import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";
import { Duration, Time } from "@denary/time";
import { deserialize, serialize } from "bson";
import { instanceToPlain } from "class-transformer";
import fastDeepEqual from "fast-deep-equal";
import lodash from "lodash";
import reactFastCompare from "react-fast-compare";
import { describe, expect, it } from "vitest";

const Money = fixedDecimal({ scale: 2 });
const Token = fixedDecimal({ scale: 18, bits: 128 });
const DECIMALS = { Decimal, Money, Token, Decimal32, Decimal64, Decimal128, Decimal96 };

/** For each kind of value, how to make one, and two inputs that differ. */
const KINDS = {
  ...lodash.mapValues(DECIMALS, (Type) => ({ make: Type.from, inputs: ["1.25", "1.26"] })),
  "a long Decimal": {
    make: Decimal.from,
    inputs: ["12345678901234567890123.45", "12345678901234567890123.46"],
  },
  Time: { make: Time.from, inputs: ["09:30", "09:30:00.000000001"] },
  Duration: { make: Duration.from, inputs: ["PT1H", "PT1H0.000000001S"] },
  DecimalColumn: {
    make: (v) => DecimalColumn.from(Money, v),
    inputs: [
      [1, null],
      [1, 0],
    ],
  },
  TimeColumn: {
    make: (v) => TimeColumn.from(v),
    inputs: [
      ["09:30", null],
      ["09:30", "00:00"],
    ],
  },
};
const COMPARERS = { isEqual: lodash.isEqual, fastDeepEqual, reactFastCompare };

describe.each(Object.entries(KINDS))("%s", (_, { make, inputs: [first, second] }) => {
  it.each(Object.entries(COMPARERS))("is compared by its digits in %s", (_, equal) => {
    expect(equal({ p: make(first) }, { p: make(first) })).toBe(true);
    expect(equal({ p: make(first) }, { p: make(second) })).toBe(false);
  });

  it("works after cloneDeep", () => {
    const original = make(first);
    const { p: clone } = lodash.cloneDeep({ p: original });
    expect(JSON.stringify(clone)).toBe(JSON.stringify(original));
    expect(clone.type).toEqual(original.type);
    expect(lodash.isEqual(clone, original)).toBe(true);
  });

  it("is stored whole by bson, or refused with the remedy", () => {
    const value = make(first);
    const store = () => deserialize(serialize({ p: value })).p;
    if (value.toParts) expect(store).toThrow(/has no BSON form.*toBson/);
    else expect(make(store()).toJSON()).toEqual(value.toJSON());
  });
});

describe.each(Object.entries(DECIMALS))("the type %s", (_, Type) => {
  it("calculates with a clone", () => {
    expect(lodash.cloneDeep(Type.from("1.25")).add(Type.from(1)).eq("2.25")).toBe(true);
  });

  it("still refuses < and +", () => {
    expect(() => Type.from(1) < Type.from(2)).toThrow(TypeError);
    expect(() => Type.from(1) + Type.from(2)).toThrow(TypeError);
  });

  it("has functions that work detached", () => {
    const { from, tryFrom, sum, min, max } = Type;
    const results = [from(1), tryFrom(2), sum([1, 2]), min(4, 5), max(4, 5)];
    expect(results.map((value) => value.toNumber())).toEqual([1, 2, 3, 4, 5]);
  });

  it("has constants that cannot be overwritten", () => {
    for (const constant of Object.values(Type).filter((member) => member?.toParts)) {
      const before = `${constant}`;
      expect(() => Object.assign(constant, Type.from(77))).toThrow(TypeError);
      expect(`${constant}`).toBe(before);
    }
  });
});

it.each(Object.entries(COMPARERS))("tells equal digits of two types apart in %s", (_, equal) => {
  const [Euro, Dollar] = ["EUR", "USD"].map((name) => fixedDecimal({ scale: 2, name }));
  expect(equal(Euro.from(1), Dollar.from(1))).toBe(false);
  expect(equal(Decimal64.from(1), Decimal128.from(1))).toBe(false);
});

it("gives class-transformer everyday values that can be stringified", () => {
  for (const Type of [Decimal, Money, Decimal64, Decimal96])
    expect(JSON.stringify(instanceToPlain({ price: Type.from("19.99") }))).toContain("1999");
});
