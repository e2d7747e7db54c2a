// The angle of a point, which every inverse function is.
import { hasMinus } from "@denary/core/internal";
import { adjustedOf, type Form } from "../../engine/form/form.js";
import { BITS_PER_DIGIT, type Enclosure } from "../correct-rounding.js";
import { toFixedPoint } from "../fixed-point.js";
import { piFixed } from "../pi.js";
import { atanFixed } from "./series.js";

/** They cover the 16 ulps of `encloseAngle`, and an angle as small as 1/100. */
const GUARD_BITS = 12;

/**
 * Encloses the angle of (x, y), negated if asked, within 16 ulps. y is not negative, each coordinate is
 * within 3 ulps, and the larger in magnitude is from 0.7 to 10.
 */
export function encloseAngle(negative: boolean, y: bigint, x: bigint, bits: number): Enclosure {
  // The coordinates bring under 5 ulps, the arctangent 2, and each use of π 2.
  const run = x < 0n ? -x : x;
  const acute = y <= run ? atanFixed(y, run, bits) : piFixed(bits - 1) - atanFixed(run, y, bits);
  const angle = x < 0n ? piFixed(bits) - acute : acute;
  return { value: negative ? -angle : angle, error: 16n, bits, exponent: 0 };
}

/** Encloses `y / x`, and so its asin and its atan, if it is so small that they agree to `wanted` bits. */
export function encloseTinyAngle(y: Form, x: Form, wanted: number): Enclosure | undefined {
  const bits = wanted + GUARD_BITS;
  const [top, bottom] = [adjustedOf(y), adjustedOf(x)];
  if (2 * (bottom - top - 1) * BITS_PER_DIGIT < bits) return undefined;
  // The mantissas' quotient is below 10 and within 12 ulps. The functions differ from it by under 4 more.
  const value = (toFixedPoint(y, bits, top) << BigInt(bits)) / toFixedPoint(x, bits, bottom);
  return { value, error: 16n, bits, exponent: top - bottom };
}

/** The fraction bits that leave `wanted` significant ones in an angle of about 10^order. */
export function bitsForAngle(order: number, wanted: number): number {
  return wanted + GUARD_BITS + Math.ceil(Math.max(0, -order) * BITS_PER_DIGIT);
}

/** Encloses atan2(y, x), where both are finite and neither is zero. */
export function encloseAtan2(y: Form, x: Form, wanted: number): Enclosure {
  const isLeft = hasMinus(x.units);
  const tiny = isLeft ? undefined : encloseTinyAngle(y, x, wanted);
  if (tiny !== undefined) return tiny;
  const [top, bottom] = [adjustedOf(y), adjustedOf(x)];
  const bits = bitsForAngle(isLeft ? 0 : top - bottom, wanted);
  const shift = Math.max(top, bottom);
  const rise = toFixedPoint(y, bits, shift);
  return encloseAngle(hasMinus(y.units), rise < 0n ? -rise : rise, toFixedPoint(x, bits, shift), bits);
}
