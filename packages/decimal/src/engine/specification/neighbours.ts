import { hasMinus, isSpecial } from "@denary/core/internal";
import { add } from "../arithmetic/add.js";
import { compareValues } from "../arithmetic/compare.js";
import { propagateNaN } from "../arithmetic/invalid.js";
import { largest, roundToEnvironment } from "../arithmetic/round.js";
import { CLAMPED, INEXACT, OVERFLOW, ROUNDED, SUBNORMAL, UNDERFLOW } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { adjustedOf, Form, isNegative, withSign } from "../form/form.js";

/** The nearest value of the format above (1) or below (-1). It raises nothing but for a signalling NaN. */
function neighbour(env: Environment, x: Form, direction: number): Form {
  if (isSpecial(x))
    return propagateNaN(env, x) ?? (hasMinus(x.units) === direction < 0 ? x : largest(env, direction > 0));
  const directed = env.with({ rounding: direction > 0 ? "ceil" : "floor", traps: [] });
  const rounded = roundToEnvironment(directed, x.units, x.exponent);
  return directed.raised & INEXACT ? rounded : add(directed, x, new Form(direction, env.etiny - 1));
}

export function nextPlus(env: Environment, x: Form): Form {
  return neighbour(env, x, 1);
}

export function nextMinus(env: Environment, x: Form): Form {
  return neighbour(env, x, -1);
}

export function nextToward(env: Environment, x: Form, target: Form): Form {
  if (x.nan || target.nan) return propagateNaN(env, x, target)!;
  const direction = compareValues(target, x);
  if (direction === 0) return withSign(x, isNegative(target));
  const result = neighbour(env, x, direction);
  if (isSpecial(result)) env.raised |= OVERFLOW | INEXACT | ROUNDED;
  else if (adjustedOf(result) < env.emin)
    env.raised |= UNDERFLOW | SUBNORMAL | INEXACT | ROUNDED | (result.units === 0 ? CLAMPED : 0);
  return result;
}
