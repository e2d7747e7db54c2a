// The quick twin of the sums in basic.ts, which leaves its result as quick-limbs.ts does.
import type { FixedForm } from "../form.js";
import { RESULT } from "../result-limbs.js";

type Limbs = Pick<FixedForm, "limb0" | "limb1" | "limb2" | "limb3">;

function limbsOf(value: FixedForm): Limbs | undefined {
  const units = value.unsplit;
  if (typeof units !== "number") return units === undefined ? value : undefined;
  const limb1 = (units / 1e9) | 0;
  return { limb0: (units - limb1 * 1e9) | 0, limb1, limb2: 0, limb3: 0 };
}

/** The carry of a limb that may be one base too large or too small. It has no branch to mispredict. */
function carryOf(limb: number): number {
  return (limb >> 31) - ((999_999_999 - limb) >> 31);
}

/** `left + direction * right`, for two values of one scale. */
export function quickLimbSum(left: FixedForm, right: FixedForm, direction: 1 | -1): number {
  const a = limbsOf(left);
  const b = limbsOf(right);
  if (a === undefined || b === undefined) return 0;
  const { imul } = Math;
  const sum0 = a.limb0 + imul(b.limb0, direction);
  const sum1 = a.limb1 + imul(b.limb1, direction);
  const sum2 = a.limb2 + imul(b.limb2, direction);
  const sum3 = a.limb3 + imul(b.limb3, direction);
  // Where the signs differ, each sum is within the base, so the first that is not zero decides.
  const sign = ((sum3 || sum2 || sum1 || sum0) >> 31) | 1;
  const raw0 = imul(sum0, sign);
  const carry0 = carryOf(raw0);
  const raw1 = imul(sum1, sign) + carry0;
  const carry1 = carryOf(raw1);
  const raw2 = imul(sum2, sign) + carry1;
  const carry2 = carryOf(raw2);
  RESULT[0] = raw0 - imul(carry0, 1e9);
  RESULT[1] = raw1 - imul(carry1, 1e9);
  RESULT[2] = raw2 - imul(carry2, 1e9);
  RESULT[3] = imul(sum3, sign) + carry2;
  return RESULT[3] < 1e9 ? sign : 0;
}
