// atan and atan2. At rational arguments, each is zero or irrational.
import { hasMinus, isSpecial } from "@denary/core/internal";
import { propagateNaN } from "../../engine/arithmetic/invalid.js";
import { zero } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { type Form, integer } from "../../engine/form/form.js";
import { roundCorrectly } from "../correct-rounding.js";
import { piFixed } from "../pi.js";
import { encloseAtan2 } from "./angle.js";
import { roundSmallAngle } from "./small-angle.js";

/** The magnitude of the angle in units of π/4, if a coordinate is zero or infinite. */
function eighthTurns(y: Form, x: Form): bigint | undefined {
  const isLeft = hasMinus(x.units);
  if (isSpecial(y) && isSpecial(x)) return isLeft ? 3n : 1n;
  if (y.units === 0 || isSpecial(x)) return isLeft ? 4n : 0n;
  return x.units === 0 || isSpecial(y) ? 2n : undefined;
}

export function atan2(env: Environment, y: Form, x: Form): Form {
  if (y.nan || x.nan) return propagateNaN(env, y, x)!;
  const eighths = eighthTurns(y, x);
  if (eighths === 0n) return zero(env, hasMinus(y.units), 0);
  if (eighths !== undefined) {
    const factor = hasMinus(y.units) ? -eighths : eighths;
    return roundCorrectly(env, (bits) => ({
      value: factor * piFixed(bits),
      error: 8n,
      bits: bits + 2,
      exponent: 0,
    }));
  }
  return (
    (hasMinus(x.units) ? undefined : roundSmallAngle(env, y, x, "nearer")) ??
    roundCorrectly(env, (bits) => encloseAtan2(y, x, bits))
  );
}

export function atan(env: Environment, x: Form): Form {
  return atan2(env, x, integer(1));
}
