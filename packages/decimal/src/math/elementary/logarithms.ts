import {
  addCoefficients,
  bitLength,
  digitCount,
  hasMinus,
  isSpecial,
  narrow,
  pow10,
  widen,
} from "@denary/core/internal";
import { compareValues } from "../../engine/arithmetic/compare.js";
import { invalid } from "../../engine/arithmetic/invalid.js";
import { pad, roundToEnvironment, roundValue, zero } from "../../engine/arithmetic/round.js";
import { DIVISION_BY_ZERO } from "../../engine/environment/conditions.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, Form, infinity, integer } from "../../engine/form/form.js";
import { roundCorrectly } from "../correct-rounding.js";
import { lnFixed, toFixedPoint } from "../fixed-point.js";
import { divideByConstant, encloseLn, logarithmFixed, logarithmSpecial } from "./natural-logarithm.js";
import { roundNearIdentity } from "./near-identity.js";
import { ln2 } from "./scaling.js";

/** The exact infinity that a finite argument gives. */
export function pole(env: Environment, negative: boolean): Form {
  env.raised |= DIVISION_BY_ZERO;
  return infinity(negative);
}

/** n, if a positive x is 2^n. At any other x, log2 x is irrational. */
function exactLog2(x: Form): number | undefined {
  // The units must be a power of two times 5^places, which has more than places / 2 digits.
  const places = -x.exponent;
  const units = widen(x.units);
  if (places < 0 || (places > 0 && units % 5n !== 0n) || places > 2 * digitCount(x.units)) return undefined;
  const twos = units & -units;
  return units === twos * (pow10(places) >> BigInt(places)) ? bitLength(twos) - 1 - places : undefined;
}

export function log2(env: Environment, x: Form): Form {
  const special = x.units === 0 ? pole(env, true) : logarithmSpecial(env, x);
  if (special !== undefined) return special;
  const exact = exactLog2(x);
  if (exact !== undefined) return roundToEnvironment(env, exact, 0);
  return roundCorrectly(env, (bits) => divideByConstant(encloseLn(x, bits), ln2));
}

/** ln(1 + x) for x > -1, within 17 ulps. */
function log1pFixed(x: Form, bits: number): bigint {
  const adjusted = adjustedOf(x);
  if (adjusted < -1) return lnFixed((1n << BigInt(bits)) + toFixedPoint(x, bits), bits);
  // Here the 1 moves the logarithm by less than 1 ulp.
  if (adjusted > bits) return logarithmFixed(x, bits);
  const exponent = Math.min(x.exponent, 0);
  const sum = addCoefficients(pad(x.units, x.exponent - exponent), narrow(pow10(-exponent)));
  return logarithmFixed(new Form(sum, exponent), bits);
}

export function log1p(env: Environment, x: Form): Form {
  if (x.units === 0) return zero(env, hasMinus(x.units), 0);
  const side = hasMinus(x.units) ? compareValues(x, integer(-1)) : 1;
  if (side <= 0) return side === 0 ? pole(env, true) : invalid(env);
  if (isSpecial(x)) return roundValue(env, x);
  return roundNearIdentity(env, x, -1, 2, (bits) => ({
    value: log1pFixed(x, bits),
    error: 17n,
    bits,
    exponent: 0,
  }));
}
