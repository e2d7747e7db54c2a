// A magnitude in limbs of base 10^9, and a power of ten. Whole limbs move, and the digits that are left over take
// one multiplication a limb, by a reciprocal that is planned once.
import { POWERS_OF_TEN } from "@denary/core/internal";
import type { Limbs } from "@denary/wide-int/limbs/internal";

/** The largest exponent. */
export const MAX_POWER = 63;

/** 10^exponent as `unit` times a power of the base, where `unit * cofactor` is the base. */
interface Plan {
  /** The power itself, if it has at most 36 digits. */
  readonly power: Limbs;
  readonly unit: number;
  readonly cofactor: number;
  readonly reciprocal: number;
}

const plans: Plan[] = [];

/** The plan for an exponent from 0 to MAX_POWER. */
export function planOf(exponent: number): Plan {
  return exponent < plans.length ? plans[exponent] : planUpTo(exponent);
}

function planUpTo(exponent: number): Plan {
  for (let next = plans.length; next <= exponent; next++) {
    const unit = POWERS_OF_TEN[next % 9] | 0;
    const power = { limb0: 0, limb1: 0, limb2: 0, limb3: 0, [`limb${(next / 9) | 0}`]: unit };
    plans.push({ power, unit, cofactor: (1e9 / unit) | 0, reciprocal: 1 / unit });
  }
  return plans[exponent];
}

/**
 * Stores the truncated quotient of eight limbs, which have seven zeros after them, in four. Returns the remainder's
 * quarter: 0 for none, 1 below a half, 2 at it and 3 above, or -1 if the quotient needs more limbs.
 */
export function divideByPower(quotient: Int32Array, dividend: Int32Array, exponent: number): number {
  const at = (exponent / 9) | 0;
  if ((dividend[at + 5] | dividend[at + 6] | dividend[at + 7]) !== 0) return -1;
  quotient[3] = dividend[at + 3];
  quotient[2] = dividend[at + 2];
  quotient[1] = dividend[at + 1];
  quotient[0] = dividend[at];
  const top = dividend[at + 4];
  const below = at > 0 ? dividend[at - 1] : 0;
  // A shift stands for a comparison, which would mispredict half the time.
  const quarter =
    below === 0 || below === 5e8 ? exactQuarter(dividend, at, below) : 3 + 2 * ((below - 5e8) >> 31);
  return exponent > 9 * at
    ? divideByUnit(quotient, top, quarter, planOf(exponent))
    : top === 0
      ? quarter
      : -1;
}

/** The quarter of a remainder whose leading limb is that of zero or of a half. */
function exactQuarter(dividend: Int32Array, at: number, below: number): number {
  let sticky = 0;
  for (let index = 0; index < at - 1; index++) sticky |= dividend[index];
  return (below && 2) + (sticky && 1);
}

/** Divides four limbs, with `top` above them and a remainder's `quarter` below, in place. Returns as `divideByPower` does. */
function divideByUnit(
  limbs: Int32Array,
  top: number,
  quarter: number,
  { unit, cofactor, reciprocal }: Plan,
): number {
  if (top >= unit) return -1;
  let rest = top;
  for (let index = 3; index >= 0; index--) {
    const limb = limbs[index];
    // Half a unit keeps an exact quotient from rounding down.
    const high = ((limb + 0.5) * reciprocal) | 0;
    limbs[index] = Math.imul(rest, cofactor) + high;
    rest = limb - Math.imul(high, unit);
  }
  const twice = 2 * rest + +(quarter > 0);
  return +(twice > 0) + +(twice >= unit) + +(twice > unit);
}
