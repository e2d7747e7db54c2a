import { LimitError } from "@denary/core";
import { foldBalanced, hasMinus, isSpecial, MAX_EXPONENT, pow10 } from "@denary/core/internal";
import { INVALID_OPERATION, OVERFLOW, SUBNORMAL } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { EXACT } from "../environment/variants.js";
import { type Form, integer, signed } from "../form/form.js";
import { add } from "./add.js";
import { condenseTerms } from "./long-sum.js";
import { multiply } from "./multiply.js";
import { roundValue } from "./round.js";

/** Where the steps of a sum or a product stay exact. Only the sign of a zero depends on the mode. */
const unrounded: Environment[] = [];

/** A running total is the quickest way while it has no more digits than this, and gains no more in a step. */
const SHORT_DIGITS = 300;

/** All that a finite value means to a result that is NaN or infinite: its sign, and whether it is zero. */
function standIn(x: Form): Form {
  return isSpecial(x) ? x : integer(signed(x.units === 0 ? 0 : 1, hasMinus(x.units)));
}

/** One or two values that `step` combines, in `env`, to the same result as two or more `values`. */
function condense(env: Environment, exact: Environment, values: readonly Form[], step: typeof add): Form[] {
  const above = pow10(SHORT_DIGITS);
  const below = -above;
  let total = values[0];
  for (let index = 1; index < values.length - 1; index++) {
    const { units, exponent } = total;
    const isLong = typeof units === "bigint" && (units > above || units < below);
    if (isLong || (step === add && Math.abs(exponent - values[index].exponent) > SHORT_DIGITS)) {
      const rest = [total].concat(values.slice(index));
      if (rest.some(isSpecial)) return condense(env, exact, rest.map(standIn), step);
      if (step === add) return condenseTerms(env, exact, rest);
      const last = rest.pop()!;
      return [foldBalanced(rest, (a, b) => step(exact, a, b)), last];
    }
    total = step(exact, total, values[index]);
  }
  return [total, values[values.length - 1]];
}

/** Combines a list exactly, and rounds once, in the last step. */
function fold(env: Environment, values: readonly Form[], step: typeof add, empty: number): Form {
  if (values.length < 2) return roundValue(env, values[0] ?? integer(empty));
  const isFloor = env.mode === "floor";
  unrounded[+isFloor] ??= EXACT.with({
    rounding: isFloor ? "floor" : "halfEven",
    emin: -MAX_EXPONENT,
    emax: MAX_EXPONENT,
    signedZero: true,
  });
  const exact = unrounded[+isFloor];
  exact.raised = 0;
  const [total, last] = condense(env, exact, values, step);
  if (exact.raised & (OVERFLOW | SUBNORMAL))
    throw new LimitError(`an exponent on the way exceeds ±${MAX_EXPONENT}`);
  env.raised |= exact.raised & INVALID_OPERATION;
  return last === undefined ? roundValue(env, total) : step(env, total, last);
}

/** The exact total, rounded once. */
export function sum(env: Environment, values: readonly Form[]): Form {
  return fold(env, values, add, 0);
}

/** The exact product, rounded once. */
export function product(env: Environment, values: readonly Form[]): Form {
  return fold(env, values, multiply, 1);
}
