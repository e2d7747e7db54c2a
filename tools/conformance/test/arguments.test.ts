// A declared argument is honoured or refused.
import { Context } from "@denary/decimal";
import { describe, expect, it } from "vitest";
import { DECIMALS } from "../src/public-objects.js";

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

  it.each(Object.entries({ ...ROUNDED, ...TO_PLACES }))(
    "refuses an unknown key in %s, unless it stands beside a rounding",
    (_, call) => {
      expect(() => call(x, { plcaes: 0 })).toThrow(/plcaes/);
      expect(call(x, { rounding: "ceil", label: "up" })).toEqual(call(x, "ceil"));
    },
  );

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
