// The fast twin of divide.ts for up to 34 digits: long division in two steps, on pairs of doubles.
// The engine divides bigints of two words in its runtime, with scratch memory, which takes twice as long.

import { type Coefficient, isNearest, narrow, POWERS_OF_TEN, pow10, widen } from "@denary/core/internal";
import { INEXACT, ROUNDED } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { Form } from "../form/form.js";
import { completeRemainder, dividePairs, loadPair, nearestQuotient, pairs } from "./pair-division.js";

/** The digits of the last step. With a remainder near half the divisor, they fit a signed word. */
const LAST_DIGITS = 19;

/**
 * `top / bottom * 10^ideal`, rounded to the nearest. It is `undefined` where the result may
 * be exact, or lies beside a tie, a power of ten or an end of the range.
 */
export function quickLongQuotient(
  env: Environment,
  top: Coefficient,
  bottom: Coefficient,
  ideal: number,
): Form | undefined {
  if (!isNearest(env.mode) || !loadPair(top, 0) || !loadPair(bottom, 2)) return undefined;
  // A search costs a third of a logarithm. The margins leave no doubt of the order, and no carry from seven digits on.
  const ratio = Math.abs(pairs[0] / pairs[2]) * 0.9999999e8;
  if (ratio < 1 || ratio >= 1e22) return undefined;
  let order = -8;
  while (ratio >= POWERS_OF_TEN[order + 9]) order++;
  const lowest = env.lowestExponent(ideal + order);
  const digits = ideal + order - lowest + 1;
  const shift = ideal - lowest - (digits < LAST_DIGITS ? 0 : LAST_DIGITS);
  const isInReach = digits <= 34 && shift >= 0 && shift <= 22 && env.isNormal(lowest, digits);
  if (!isInReach || ratio * 1.000001 >= POWERS_OF_TEN[order + 9]) return undefined;

  let leading: bigint | undefined;
  dividePairs(shift | 0);
  if (digits >= LAST_DIGITS) {
    leading = widen(pairs[4]) * pow10(LAST_DIGITS);
    completeRemainder(widen(top), widen(bottom), shift | 0);
    dividePairs(LAST_DIGITS);
  }
  const last = nearestQuotient();
  if (last === undefined) return undefined;
  const units = narrow(leading === undefined ? last : leading + last);
  // A short quotient may have carried into one more digit, or be a zero that needs its sign.
  if (
    digits < 7 &&
    (env.places === undefined
      ? Math.abs(units as number) >= POWERS_OF_TEN[digits]
      : units === 0 && env.settings.signedZero)
  )
    return undefined;
  env.raised |= INEXACT | ROUNDED;
  return new Form(units, lowest);
}
