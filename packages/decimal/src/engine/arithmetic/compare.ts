import { compareShifted, isSpecial } from "@denary/core/internal";
import type { Form } from "../form/form.js";
import { alignedDifference } from "./aligned-difference.js";

/** -1, 0 or 1 by value, and NaN if either is a NaN. */
export function compareValues(a: Form, b: Form): number {
  const left = a.units;
  const right = b.units;
  const gap = a.exponent - b.exponent;
  if (typeof left === "number" && typeof right === "number") {
    const difference = gap === 0 ? left - right : alignedDifference(left, gap, right);
    // Two flags and no branch, since a comparison of real data mispredicts half the time.
    if (!Number.isNaN(difference)) return +(difference > 0) - +(difference < 0);
  } else if (gap === 0 && typeof left === "bigint" && typeof right === "bigint") {
    return left < right ? -1 : +(left !== right);
  }
  return compareAny(a, b);
}

function compareAny(a: Form, b: Form): number {
  const left = a.units;
  const right = b.units;
  if (isSpecial(a) || isSpecial(b)) {
    return left === right
      ? 0
      : Math.sign((isSpecial(a) ? Number(left) : 0) - (isSpecial(b) ? Number(right) : 0));
  }
  return compareShifted(left, a.exponent - b.exponent, right);
}
