// The steps of a sum on limbs, the quick twin of those in basic.ts.

import type { Coefficient } from "@denary/core/internal";
import type { Limbs } from "@denary/wide-int/limbs/internal";

/** The limbs of units that are a number. Below 2^53 a quotient never rounds up to the next integer. A bigint is too long. */
export function limbsOf(units: Coefficient): Limbs | undefined {
  if (typeof units !== "number") return undefined;
  const limb1 = (units / 1e9) | 0;
  return { limb0: (units - limb1 * 1e9) | 0, limb1, limb2: 0, limb3: 0 };
}

/** The carry of a limb that may be one base too large or too small. It has no branch to mispredict. */
export function carryOf(limb: number): number {
  return (limb >> 31) - ((999_999_999 - limb) >> 31);
}
