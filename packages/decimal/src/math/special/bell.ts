// A bell curve of area 1: its height, the area between -x and x, and the area outside them.
import { isqrt, nearestDouble } from "@denary/core/internal";
import { adjustedOf, type Form, withSign } from "../../engine/form/form.js";
import type { Enclosure } from "../correct-rounding.js";
import { encloseExp } from "../elementary/natural-exponential.js";
import { constant, toFixedPoint } from "../fixed-point.js";
import { piFixed } from "../pi.js";
import { centralSeries, tailSeries } from "./bell-series.js";
import { negatedIf, plusWhole, times } from "./enclosure.js";

/** The curve `peak * e^(-v/2)`, where v is `steepness * x^2`. */
export interface Bell {
  readonly steepness: 1 | 2;
  readonly peak: (bits: number) => bigint;
}

function bell(steepness: 1 | 2): Bell {
  // The square of the peak is steepness / 2π. The root loses 1 ulp, and the error of π far less.
  const peak = constant((bits) => isqrt((BigInt(steepness) << BigInt(3 * bits + 7)) / piFixed(bits + 8)));
  return { steepness, peak };
}

/** e^(-x^2) / sqrt(π), whose central area is erf. */
export const ERROR_CURVE: Bell = /* @__PURE__ */ bell(2);

/** The standard normal density. */
export const NORMAL_CURVE: Bell = /* @__PURE__ */ bell(1);

/** The curve at x is e^-decay of its peak. Good to 15 digits, and may be zero or infinite. */
export function decayOf({ steepness }: Bell, x: Form): number {
  return (steepness * nearestDouble(x.units, x.exponent) ** 2) / 2;
}

/** v within 2 ulps, for |x| < 2^28. */
function squareOf({ steepness }: Bell, x: Form, bits: number): bigint {
  return (toFixedPoint(x, bits + 32) ** 2n) >> BigInt(bits + 65 - steepness);
}

function heightAt(curve: Bell, v: bigint, bits: number): Enclosure {
  return times(encloseExp(-(v >> 1n), 2n, bits), { value: curve.peak(bits), error: 2n, bits, exponent: 0 });
}

/** Twice |x| times the height, which both series multiply. */
function weightAt(curve: Bell, x: Form, v: bigint, bits: number): Enclosure {
  const exponent = Math.min(0, adjustedOf(x));
  const value = toFixedPoint(withSign(x, false), bits + 1, exponent);
  return times(heightAt(curve, v, bits), { value, error: 1n, bits, exponent });
}

/** Room for the error of a series, which grows with the number of its terms. */
function guardFor(bits: number): number {
  return 2 * (32 - Math.clz32(bits)) + 4;
}

function insideBySeries(curve: Bell, x: Form, decay: number, wanted: number): Enclosure {
  const bits = wanted + guardFor(wanted);
  const v = squareOf(curve, x, bits);
  return times(weightAt(curve, x, v, bits), centralSeries(v, 2 * decay, bits));
}

/** The tail's series is good to this many bits. */
function reachOfTail(decay: number): number {
  return decay * Math.LOG2E - 4;
}

function outsideBySeries(curve: Bell, x: Form, bits: number): Enclosure {
  const v = squareOf(curve, x, bits);
  const area = times(weightAt(curve, x, v, bits), tailSeries(v, bits));
  // The area is now below v, so the 2 ulps of v move the quotient by less than 1.
  return { ...area, value: (area.value << BigInt(bits)) / v, error: area.error / (v >> BigInt(bits)) + 3n };
}

/** Encloses the height at x, for |x| < 2^28. */
export function encloseHeight(curve: Bell, x: Form, wanted: number): Enclosure {
  return heightAt(curve, squareOf(curve, x, wanted + 10), wanted + 10);
}

/** Encloses the area between -|x| and |x|, for an x that is not zero. The exponent is not positive. */
export function encloseInside(curve: Bell, x: Form, wanted: number): Enclosure {
  const decay = decayOf(curve, x);
  // The area outside is below e^-decay, so its series need reach only half the bits.
  if (2 * reachOfTail(decay) < wanted + 16) return insideBySeries(curve, x, decay, wanted);
  const bits = wanted + guardFor(wanted);
  if (reachOfTail(decay) > bits) return { value: 1n << BigInt(bits), error: 1n, bits, exponent: 0 };
  return plusWhole(1, negatedIf(true, outsideBySeries(curve, x, bits)));
}

/** Encloses the area outside -|x| and |x|, for 0 < |x| < 2^28. */
export function encloseOutside(curve: Bell, x: Form, wanted: number): Enclosure {
  const decay = decayOf(curve, x);
  if (reachOfTail(decay) > wanted) return outsideBySeries(curve, x, wanted + guardFor(wanted) + 28);
  const cancelled = Math.ceil(decay * Math.LOG2E + Math.log2(1 + decay));
  return plusWhole(1, negatedIf(true, insideBySeries(curve, x, decay, wanted + cancelled)));
}
