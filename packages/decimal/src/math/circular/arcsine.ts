// asin and acos. At a rational argument, each is zero or irrational.
import { hasMinus, isqrt, isSpecial } from "@denary/core/internal";
import { compareValues } from "../../engine/arithmetic/compare.js";
import { invalid, propagateNaN } from "../../engine/arithmetic/invalid.js";
import { zero } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, type Form, integer, withSign } from "../../engine/form/form.js";
import { checkWorkingDigits, type Enclosure, roundCorrectly } from "../correct-rounding.js";
import { offsetFromOne } from "../elementary/natural-logarithm.js";
import { toFixedPoint } from "../fixed-point.js";
import { bitsForAngle, encloseAngle, encloseTinyAngle } from "./angle.js";
import { roundSmallAngle } from "./small-angle.js";

/** x and sqrt(1 - x^2), for |x| <= 1, each within 3 ulps. */
function legsOf(x: Form, bits: number): [given: bigint, other: bigint] {
  // Near 1, the root turns an error of 3 ulps squared into one of under 2 ulps, so x needs twice the bits.
  const width = BigInt(2 * bits);
  const wide = x.units === 0 ? 0n : toFixedPoint(x, 2 * bits);
  return [wide >> BigInt(bits), isqrt((1n << width) - ((wide * wide) >> width))];
}

/** The result for a NaN, or for a value beyond ±1. */
function outsideDomain(env: Environment, x: Form): Form | undefined {
  if (isSpecial(x)) return propagateNaN(env, x) ?? invalid(env);
  return adjustedOf(x) >= 0 && compareValues(withSign(x, false), integer(1)) > 0 ? invalid(env) : undefined;
}

function encloseAsin(x: Form, wanted: number): Enclosure {
  const tiny = encloseTinyAngle(x, integer(1), wanted);
  if (tiny !== undefined) return tiny;
  const bits = bitsForAngle(adjustedOf(x), wanted);
  const [sine, cosine] = legsOf(withSign(x, false), bits);
  return encloseAngle(hasMinus(x.units), sine, cosine, bits);
}

export function asin(env: Environment, x: Form): Form {
  if (x.units === 0) return zero(env, hasMinus(x.units), 0);
  return (
    outsideDomain(env, x) ??
    roundSmallAngle(env, x, integer(1), "farther") ??
    roundCorrectly(env, (bits) => encloseAsin(x, bits))
  );
}

export function acos(env: Environment, x: Form): Form {
  const outside = outsideDomain(env, x);
  if (outside !== undefined) return outside;
  const offset = x.units > 0 ? offsetFromOne(x) : undefined;
  if (offset?.units === 0) return zero(env, false, 0);
  // acos(1 - d) is about sqrt(2d).
  const order = offset === undefined ? 0 : adjustedOf(offset) / 2;
  checkWorkingDigits(-order);
  return roundCorrectly(env, (wanted) => {
    const bits = bitsForAngle(order, wanted);
    const [cosine, sine] = legsOf(x, bits);
    return encloseAngle(false, sine, cosine, bits);
  });
}
