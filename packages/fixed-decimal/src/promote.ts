import { pow10, widen } from "@denary/core/internal";
import { fixedDecimal } from "./fixed-decimal.js";
import { type FixedBits, fits, layoutOf, type TypeIdentity, WIDTHS } from "./layout.js";
import { checkAddable } from "./operands.js";
import type { FixedDecimalType } from "./type.js";

/** Trying each width takes tens of microseconds. */
const promotions = /* @__PURE__ */ new WeakMap<object, WeakMap<object, FixedDecimalType>>();

/** The smallest type that holds every value of both. It rounds as `a` does. Throws a TypeError for two different names. */
export function promote<NameA extends string | undefined, NameB extends string | undefined>(
  a: FixedDecimalType<number, NameA>,
  b: FixedDecimalType<number, NameB>,
): FixedDecimalType<number, NameA extends string ? NameA : NameB> {
  checkAddable(a, b);
  const known = promotions.get(a) ?? new WeakMap<object, FixedDecimalType>();
  promotions.set(a, known);
  if (!known.has(b)) known.set(b, commonType(a, b));
  return known.get(b) as FixedDecimalType<number, NameA extends string ? NameA : NameB>;
}

function commonType(a: TypeIdentity, b: TypeIdentity): FixedDecimalType {
  const common = { scale: Math.max(a.scale, b.scale), signed: a.signed || b.signed, name: a.name ?? b.name };
  const holds = (bits: FixedBits, type: TypeIdentity): boolean => {
    if (bits === "unbounded" || type.bits === "unbounded") return bits === "unbounded";
    const { min, max } = layoutOf(type);
    const wider = layoutOf({ ...common, bits });
    return [min, max].every((units) => fits(wider, widen(units) * pow10(common.scale - type.scale)));
  };
  const bits = WIDTHS.find((width) => holds(width, a) && holds(width, b));
  return fixedDecimal({ ...common, bits, rounding: a.rounding });
}
