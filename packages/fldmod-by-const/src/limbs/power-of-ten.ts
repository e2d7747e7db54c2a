// A magnitude in limbs of base 10^9, and a power of ten. Whole limbs move, and the digits that are left over take
// one multiplication a limb, by a reciprocal that is planned once.
import { POWERS_OF_TEN } from "@denary/core/internal";
import type { Limbs } from "@denary/wide-int/limbs/internal";

/** The largest exponent. */
export const MAX_POWER = 63;

/** 10^exponent as `unit * 10^(9 * limbs)`, where `unit * cofactor` is the base. */
interface Plan {
  /** The power itself, or zero if it has over 36 digits. */
  readonly power: Limbs;
  readonly limbs: number;
  readonly unit: number;
  readonly cofactor: number;
  readonly reciprocal: number;
}

const plans: Plan[] = [];

export function planOf(exponent: number): Plan {
  return exponent < plans.length ? plans[exponent] : planUpTo(exponent);
}

function planUpTo(exponent: number): Plan {
  for (let next = plans.length; next <= exponent; next++) {
    const unit = POWERS_OF_TEN[next % 9] | 0;
    const limbs = (next / 9) | 0;
    const power = { limb0: 0, limb1: 0, limb2: 0, limb3: 0, [`limb${limbs}`]: unit };
    plans.push({ power, limbs, unit, cofactor: (1e9 / unit) | 0, reciprocal: 1 / unit });
  }
  return plans[exponent];
}

/** `limb / unit`, truncated. Half a unit keeps an exact quotient from rounding down. */
function shortened(limb: number, reciprocal: number): number {
  return ((limb + 0.5) * reciprocal) | 0;
}

/**
 * Stores the truncated quotient of eight limbs, which have seven zeros after them, in four. Returns the remainder's
 * quarter: 0 for none, 1 below a half, 2 at it and 3 above, or -1 if the quotient needs more limbs.
 */
export function divideByPower(quotient: Int32Array, dividend: Int32Array, exponent: number): number {
  const plan = planOf(exponent);
  const { limbs, unit } = plan;
  if ((dividend[limbs + 5] | dividend[limbs + 6] | dividend[limbs + 7]) !== 0 || dividend[limbs + 4] >= unit)
    return -1;
  quotient[3] = dividend[limbs + 3];
  quotient[2] = dividend[limbs + 2];
  quotient[1] = dividend[limbs + 1];
  quotient[0] = dividend[limbs];
  const rest = unit === 1 ? 0 : divideByUnit(quotient, dividend[limbs + 4], plan);
  const below = limbs > 0 ? dividend[limbs - 1] : 0;
  // Twice the remainder, in the unit's terms. Shifts stand for comparisons, which would mispredict half the time.
  const twice = 2 * rest + ((499_999_999 - below) >>> 31);
  const quarter = 3 + 2 * ((twice - unit) >> 31);
  return below === 0 || below === 5e8 ? exactQuarter(dividend, plan, twice, quarter) : quarter;
}

/** Divides four limbs, with `top` above them, in place. Returns the remainder. */
function divideByUnit(limbs: Int32Array, top: number, { unit, cofactor, reciprocal }: Plan): number {
  let rest = top;
  for (let index = 3; index >= 0; index--) {
    const limb = limbs[index];
    const high = shortened(limb, reciprocal);
    limbs[index] = Math.imul(rest, cofactor) + high;
    rest = limb - Math.imul(high, unit);
  }
  return rest;
}

/** The quarter of a remainder whose leading limbs are those of zero or of a half. */
function exactQuarter(dividend: Int32Array, { limbs, unit }: Plan, twice: number, otherwise: number): number {
  for (let index = 0; index < limbs - 1; index++) if (dividend[index] !== 0) return otherwise;
  return twice === 0 ? 0 : twice === unit ? 2 : otherwise;
}
