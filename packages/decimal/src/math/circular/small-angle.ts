// Near zero, sin, tan, asin and atan differ from their argument by less than its cube.
import { digitCount, hasMinus, magnitudeOf, pow10, widen } from "@denary/core/internal";
import { roundInexactResult } from "../../engine/arithmetic/divide.js";
import { checkDigits } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, type Form } from "../../engine/form/form.js";

/**
 * Rounds a function of `y / x`, for a positive x, knowing only whether it lies nearer to zero than the
 * quotient or farther. Returns `undefined` unless the quotient is so small that this decides it.
 */
export function roundSmallAngle(
  env: Environment,
  y: Form,
  x: Form,
  side: "nearer" | "farther",
): Form | undefined {
  // The quotient is between 10^(gap - 1) and 10^(gap + 1).
  const gap = adjustedOf(y) - adjustedOf(x);
  const cubeOrder = 3 * gap + 3;
  const last = env.lowestExponent(gap - 2) - 1;
  // Far below the last place, the size alone decides, as the retry loop finds at its first try.
  if (gap > -2 || cubeOrder > last || gap < last - 2) return undefined;
  checkDigits(gap - last - 3);
  const shift = y.exponent - x.exponent - last;
  const dividend = widen(magnitudeOf(y.units)) * pow10(Math.max(0, shift));
  const divisor = widen(x.units) * pow10(Math.max(0, -shift));
  const truncated = dividend / divisor;
  const isExact = truncated * divisor === dividend;
  // Any other quotient is at least 1/divisor from a whole number.
  if (!isExact && cubeOrder > last - digitCount(divisor)) return undefined;
  return roundInexactResult(
    env,
    hasMinus(y.units),
    isExact && side === "nearer" ? truncated - 1n : truncated,
    last,
  );
}
