import { POWERS_OF_TEN } from "@denary/core/internal";

/**
 * `a * 10^shift - b`, with both at the lower exponent, or NaN for a shift beyond ±22. Its sign is right,
 * since a padded term that rounds is beyond 2^53 whichever way it rounds. If it is a safe integer it is
 * exact, since the padded term is then even and below 2^54.
 */
export function alignedDifference(a: number, shift: number, b: number): number {
  if (Math.abs(shift) > 22) return Number.NaN;
  return shift > 0 ? a * POWERS_OF_TEN[shift] - b : a - b * POWERS_OF_TEN[Math.abs(shift)];
}
