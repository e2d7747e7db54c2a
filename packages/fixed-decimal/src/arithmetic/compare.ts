import type { DecimalInput } from "@denary/core";
import { compareShifted, nonFiniteOf } from "@denary/core/internal";
import type { FixedForm } from "../form.js";
import { checkAddable, hasLayout, identityOf, read } from "../operands.js";
import { orderOfLimbs, quickLimbOrder } from "./quick-limbs.js";

/** -1, 0 or 1 as `a` is below, equal to or above `b`, and NaN if that is NaN. The two are not both numbers of one type. */
export function orderOf(a: FixedForm, b: DecimalInput): number {
  if (hasLayout(b, a.layout)) {
    if (a.unsplit === undefined && b.unsplit === undefined) return orderOfLimbs(a, b);
    // Each form holds larger magnitudes than the one before.
    if (typeof a.unsplit === "number") return 0 - b.sign();
    if (typeof b.unsplit === "number") return a.sign();
    return +(a.units > b.units) - +(a.units < b.units);
  }
  return orderOfAny(a, b);
}

function orderOfAny(a: FixedForm, b: DecimalInput): number {
  checkAddable(a.layout, identityOf(b));
  const special = nonFiniteOf(b);
  if (special !== undefined) return -Math.sign(special);
  const quick = a.unsplit === undefined ? quickLimbOrder(a, b) : undefined;
  if (quick !== undefined) return quick;
  const { coefficient, exponent } = read(b);
  return compareShifted(a.units, a.exponent - exponent, coefficient);
}
