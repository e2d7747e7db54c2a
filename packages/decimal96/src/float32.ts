// To and from a 32-bit float, which JavaScript holds in a number that `Math.fround` leaves alone.

import { InexactError } from "@denary/core";
import { binaryParts, compareShifted, describeTyped, nearestDouble } from "@denary/core/internal";
import { type Form, roundToDigits, toForm, withoutZeros } from "@denary/decimal/internal";

/** The 32-bit float nearest to a finite value, ties to even. */
export function nearestFloat32({ units, exponent }: Form): number {
  const double = nearestDouble(units, exponent);
  const float = Math.fround(double);
  // Going through a double can mislead only if it lands halfway between two floats. The exact value decides then.
  const mirrored = 2 * double - float;
  if (float === double || !Number.isFinite(float) || Math.fround(mirrored) !== mirrored) return float;
  const halfway = toForm(binaryParts(double));
  const side = compareShifted(units, exponent - halfway.exponent, halfway.units);
  return side === 0 ? float : side > 0 ? Math.max(float, mirrored) : Math.min(float, mirrored);
}

/** The decimal of fewest digits that reads back as this float, and the nearest of those. */
export function shortestDecimal(float: number): Form {
  if (typeof float !== "number")
    throw new TypeError(`fromFloat32 takes a number; got ${describeTyped(float)}`);
  const exact = toForm(binaryParts(float));
  if (Math.fround(float) !== float)
    throw new InexactError(
      `fromFloat32(${float}) is not given a 32-bit float; call Math.fround first, or use from`,
    );
  for (let digits = 1; ; digits++) {
    // At a power of two the next float is twice as far away outward, so the farther decimal may be the one.
    for (const mode of ["halfEven", "expand"] as const) {
      const candidate = roundToDigits(exact, digits, mode);
      if (nearestFloat32(candidate) === float) return withoutZeros(candidate, 0);
    }
  }
}
