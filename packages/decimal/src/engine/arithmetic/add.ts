import { addCoefficients, type Coefficient, hasMinus, isSpecial } from "@denary/core/internal";
import type { Environment } from "../environment/environment.js";
import { adjustedOf, Form, withSign } from "../form/form.js";
import { invalid, propagateNaN } from "./invalid.js";
import { checkDigits, overflow, pad, roundToEnvironment, roundValue, zero } from "./round.js";

/** Up to this gap between exponents, aligning the operands is cheaper than counting their digits. */
const SHORT_GAP = 64;

export function add(env: Environment, a: Form, b: Form): Form {
  if (isSpecial(a) || isSpecial(b)) {
    return propagateNaN(env, a, b) ?? (a.units === -b.units ? invalid(env) : isSpecial(a) ? a : b);
  }
  const high = a.exponent > b.exponent ? a : b;
  const low = high === a ? b : a;
  return high.exponent - low.exponent > SHORT_GAP && high.units !== 0
    ? addDistant(env, high, low)
    : addAligned(env, high, low.units, low.exponent);
}

function addAligned(env: Environment, high: Form, units: Coefficient, exponent: number): Form {
  const sum = addCoefficients(pad(high.units, high.exponent - exponent), units);
  if (sum !== 0) return roundToEnvironment(env, sum, exponent);
  const negative = hasMinus(units);
  return zero(env, hasMinus(high.units) === negative ? negative : env.mode === "floor", exponent);
}

/** An operand that lies wholly below the other's digits and below the rounding counts only by its sign. */
function addDistant(env: Environment, high: Form, low: Form): Form {
  const [top, lowTop] = [adjustedOf(high), adjustedOf(low)];
  if (lowTop < top - 1) {
    if (top - 1 > env.emax) return overflow(env, hasMinus(high.units));
    checkDigits(top - 1 - Math.max(low.exponent, env.lowestExponent(top)));
  }
  const floor = Math.min(high.exponent, env.lowestExponent(top - 1)) - 2;
  if (lowTop >= floor) return addAligned(env, high, low.units, low.exponent);
  return addAligned(env, high, Math.sign(Number(low.units)), floor);
}

/** The negation, but a NaN keeps its sign. */
export function flip(x: Form): Form {
  return x.nan ? x : new Form(-x.units, x.exponent);
}

export function subtract(env: Environment, a: Form, b: Form): Form {
  return add(env, a, flip(b));
}

export function plus(env: Environment, x: Form): Form {
  return x.units === 0
    ? zero(env, env.mode === "floor" && hasMinus(x.units), x.exponent)
    : roundValue(env, x);
}

export function minus(env: Environment, x: Form): Form {
  return plus(env, flip(x));
}

export function absolute(env: Environment, x: Form): Form {
  return plus(env, x.nan ? x : withSign(x, false));
}
