// No argument is ignored. The functions are found by walking the packages, so a new one is checked too.
import { Context } from "@denary/decimal";
import { describe, expect, it } from "vitest";
import { functionsOf, publicEntries } from "../src/public-api.js";
import { DECIMALS, OBJECTS } from "../src/public-objects.js";

/** Other libraries call these, with arguments of their own choosing. */
const HOOKS = /\.(toJSON|toPostgres|toSqlString|toBSON|valueOf)$/;

async function refusalOf({ path, owner, call }) {
  try {
    await call.call(owner, ...Array(7), "surplus");
    return `${path}: accepted`;
  } catch (error) {
    return `${path}: ${error}`;
  }
}

/** `min` and `max` take any number of values, so each argument is an operand. */
const REFUSED = /TypeError: .* has no use for "surplus"|\.(min|max): \w+Error/;

async function ignoringSurplus(path, owner) {
  const found = functionsOf(path, owner).filter(({ path }) => !HOOKS.test(path));
  expect(found).not.toHaveLength(0);
  return (await Promise.all(found.map(refusalOf))).filter((line) => !REFUSED.test(line));
}

describe("a surplus argument", () => {
  it.each(publicEntries())("is refused by all that %s exports", async (entry) => {
    const exported = await import(entry);
    expect(await ignoringSurplus(entry, { ...exported })).toEqual([]);
  });

  it.each(Object.entries(OBJECTS))("is refused by each method of %s", async (name, object) => {
    expect(await ignoringSurplus(name, object)).toEqual([]);
  });
});

const ROUNDED = {
  mul: (x, rounding) => x.mul("0.337", rounding),
  div: (x, rounding) => x.div(3, rounding),
  mulDiv: (x, rounding) => x.mulDiv(2, 3, rounding),
  pow: (x, rounding) => x.pow(-1, rounding),
  sqrt: (x, rounding) => x.sqrt(rounding),
};
const TO_PLACES = {
  round: (x, rounding) => x.round(0, rounding),
  toFixed: (x, rounding) => x.toFixed(0, rounding),
  toBigInt: (x, rounding) => x.toBigInt(rounding),
};

describe.each(Object.entries(DECIMALS))("the rounding of %s", (_, Type) => {
  const x = Type.from("7.25");

  it.each(Object.entries({ ...ROUNDED, ...TO_PLACES }))("refuses an unknown key in %s", (_, call) => {
    expect(() => call(x, { rounding: "floor", plcaes: 0 })).toThrow(/plcaes/);
  });

  it("honours places and precision", () => {
    const at = (rounding) => Object.values(ROUNDED).map((call) => call(x, rounding).toNumber());
    expect(at({ places: 0, rounding: "ceil" })).toEqual([3, 3, 5, 1, 3]);
    expect(at({ precision: 2, rounding: "floor" })).toEqual([2.4, 2.4, 4.8, 0.13, 2.6]);
  });

  it.each(Object.entries(TO_PLACES))("springs a Context's trap and sets its flag in %s", (_, call) => {
    expect(() => call(x, new Context({ traps: ["inexact"] }))).toThrow(
      expect.objectContaining({ name: "InexactError" }),
    );
    const context = new Context({ rounding: "ceil", traps: [] });
    expect(Number(`${call(x, context)}`)).toBe(8);
    expect(context.flags.has("inexact")).toBe(true);
  });

  it("honours the mode of divInt and the radix of toString", () => {
    expect(Type.from(-7).divInt(2, "floor").toNumber()).toBe(-4);
    expect(Type.from(255).toString(16)).toBe("ff");
  });
});
