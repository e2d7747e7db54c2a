// sin, cos and tan. At a rational argument other than zero, each is irrational.
import { hasMinus, isqrt, isSpecial } from "@denary/core/internal";
import { invalid, propagateNaN } from "../../engine/arithmetic/invalid.js";
import { roundToEnvironment, zero } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, type Form, integer } from "../../engine/form/form.js";
import { type Enclosure, roundBeside, roundCorrectly } from "../correct-rounding.js";
import { reduceAngle } from "./reduction.js";
import { sincFixed } from "./series.js";
import { roundSmallAngle } from "./small-angle.js";

/** A value may be off by 2^6 parts in 2^(wanted + 6). The comments below count errors in those parts. */
const GUARD_BITS = 6;

function enclose(value: bigint, bits: number, exponent: number, wanted: number): Enclosure {
  return { value, error: ((value < 0n ? -value : value) >> BigInt(wanted)) + 1n, bits, exponent };
}

/** Encloses sin(x + quarterTurns * π/2), within 1 part in 2^wanted. */
function encloseSine(x: Form, quarterTurns: number, wanted: number): Enclosure {
  const wide = wanted + GUARD_BITS;
  const width = BigInt(wide);
  const { quadrant, value, bits, exponent, square } = reduceAngle(x, wide);
  const turned = quadrant + quarterTurns;
  if (turned % 2 === 0) {
    // r brings 2 parts, sin(r)/r under 4, and the product under 2.
    const sine = (value * sincFixed(square, wide)) >> width;
    return enclose(turned & 2 ? -sine : sine, bits, exponent, wanted);
  }
  // cos r = 1 - 2 sin^2(r/2) is above 0.69 and within 7 ulps, which is 11 parts.
  const sinc = sincFixed(square >> 2n, wide);
  const cosine = (1n << width) - ((((sinc * sinc) >> width) * square) >> BigInt(wide + 1));
  return enclose(turned & 2 ? -cosine : cosine, wide, 0, wanted);
}

/** Encloses tan x, within 1 part in 2^wanted. */
function encloseTangent(x: Form, wanted: number): Enclosure {
  // The sine brings 7 parts, the cosine, as the root of 1 - sin^2, under 15, and the quotient under 2.
  const wide = wanted + GUARD_BITS;
  const width = BigInt(wide);
  const { quadrant, value, bits, exponent, square } = reduceAngle(x, wide);
  const sinc = sincFixed(square, wide);
  const sine = (value * sinc) >> width;
  const cosine = isqrt((1n << (2n * width)) - ((sinc * sinc) >> width) * square);
  return quadrant % 2 === 0
    ? enclose((sine << width) / cosine, bits, exponent, wanted)
    : enclose(-(cosine << BigInt(bits)) / sine, wide, 0, wanted);
}

export function sin(env: Environment, x: Form): Form {
  if (isSpecial(x)) return propagateNaN(env, x) ?? invalid(env);
  if (x.units === 0) return zero(env, hasMinus(x.units), 0);
  return (
    roundSmallAngle(env, x, integer(1), "nearer") ?? roundCorrectly(env, (bits) => encloseSine(x, 0, bits))
  );
}

export function cos(env: Environment, x: Form): Form {
  if (isSpecial(x)) return propagateNaN(env, x) ?? invalid(env);
  if (x.units === 0) return roundToEnvironment(env, 1, 0);
  // cos x is below 1 by less than x^2.
  const order = 2 * adjustedOf(x) + 2;
  return roundBeside(env, integer(1), -1, order) ?? roundCorrectly(env, (bits) => encloseSine(x, 1, bits));
}

export function tan(env: Environment, x: Form): Form {
  if (isSpecial(x)) return propagateNaN(env, x) ?? invalid(env);
  if (x.units === 0) return zero(env, hasMinus(x.units), 0);
  return (
    roundSmallAngle(env, x, integer(1), "farther") ?? roundCorrectly(env, (bits) => encloseTangent(x, bits))
  );
}
