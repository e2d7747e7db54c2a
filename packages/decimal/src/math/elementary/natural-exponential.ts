import { hasMinus, isSpecial, nearestDouble, signOf } from "@denary/core/internal";
import { roundOutOfRange, roundToEnvironment, roundValue, zero } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, type Form, integer } from "../../engine/form/form.js";
import { type Enclosure, forFunctions, roundBeside, roundCorrectly } from "../correct-rounding.js";
import { expFixed, ln10, toFixedPoint } from "../fixed-point.js";

/** Encloses e^t, for a fixed-point |t| < 2^56 that is within `error` ulps, far less than 1, of the truth. */
export function encloseExp(t: bigint, error: bigint, bits: number): Enclosure {
  // e^t = 10^k * e^r, with |r| < ln 10. With 60 more bits of ln 10, r is off by at most error + 2 ulps,
  // which the slope of e^r, below 11, magnifies.
  const wideLn10 = ln10(bits + 60);
  const k = (t << 60n) / wideLn10;
  const r = k === 0n ? t : t - ((k * wideLn10) >> 60n);
  return { value: expFixed(r, bits), error: (error + 2n) * 11n + 2n, bits, exponent: Number(k) };
}

/** The result of ±e^t if it is far out of range, given t as a double that is good to nine digits. */
export function expOutOfRange(env: Environment, negative: boolean, t: number): Form | undefined {
  const order = Math.max(-1e17, Math.min(1e17, t / Math.LN10));
  const doubt = 2 + Math.abs(order) * 1e-9;
  return roundOutOfRange(env, negative, order - doubt, order + doubt);
}

export const exponential = /* @__PURE__ */ forFunctions((env: Environment, x: Form): Form => {
  if (isSpecial(x)) return hasMinus(x.units) ? zero(env, false, 0) : roundValue(env, x);
  if (x.units === 0) return roundToEnvironment(env, 1, 0);
  // For any other rational x, e^x is irrational. Below 1, |e^x - 1| < 2|x|.
  return (
    roundBeside(env, integer(1), signOf(x.units), adjustedOf(x) + 2) ??
    expOutOfRange(env, false, nearestDouble(x.units, x.exponent)) ??
    roundCorrectly(env, (bits) => encloseExp(toFixedPoint(x, bits + 8), 1n, bits + 8))
  );
});
