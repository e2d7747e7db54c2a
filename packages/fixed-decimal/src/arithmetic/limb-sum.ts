// The steps of a sum on limbs, the quick twin of those in basic.ts.
import type { Limbs } from "@denary/wide-int/limbs/internal";
import type { FixedForm } from "../form.js";

/** The limbs of a safe integer. Below 2^53 a quotient never rounds up to the next integer. */
export function limbsOfNumber(units: number): Limbs {
  const limb1 = (units / 1e9) | 0;
  return { limb0: (units - limb1 * 1e9) | 0, limb1, limb2: 0, limb3: 0 };
}

/** The limbs of a value, unless it is too long for them. */
export function limbsOf(value: FixedForm): Limbs | undefined {
  const { unsplit } = value;
  return unsplit === undefined ? value : typeof unsplit === "number" ? limbsOfNumber(unsplit) : undefined;
}

/** The carry of a limb that may be one base too large or too small. It has no branch to mispredict. */
export function carryOf(limb: number): number {
  return (limb >> 31) - ((999_999_999 - limb) >> 31);
}
