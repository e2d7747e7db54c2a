// The specification's comparisons, and its choices of the smaller and the larger.

import { compareValues } from "../arithmetic/compare.js";
import { propagateNaN } from "../arithmetic/invalid.js";
import { roundValue } from "../arithmetic/round.js";
import { INVALID_OPERATION } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { type Form, integer, isNegative, withSign } from "../form/form.js";

export function compare(env: Environment, a: Form, b: Form): Form {
  return propagateNaN(env, a, b) ?? integer(compareValues(a, b));
}

export function compareSignal(env: Environment, a: Form, b: Form): Form {
  if (a.nan || b.nan) env.raised |= INVALID_OPERATION;
  return compare(env, a, b);
}

/** Numbers come first, then signalling NaNs, then quiet ones. */
function rank({ nan }: Form): number {
  return nan ? (nan.signaling ? 1 : 2) : 0;
}

/** -1, 0 or 1 in the total order of the magnitudes, where equal values are ordered by exponent. */
export function totalOrderOfMagnitudes(a: Form, b: Form): number {
  if (!a.nan && !b.nan)
    return compareValues(withSign(a, false), withSign(b, false)) || Math.sign(a.exponent - b.exponent);
  const [left, right] = [a.nan?.payload ?? "", b.nan?.payload ?? ""];
  return Math.sign(rank(a) - rank(b) || left.length - right.length || +(left > right) - +(left < right));
}

/** -1, 0 or 1 in the total order of all forms, from -NaN to NaN. */
export function totalOrder(a: Form, b: Form): number {
  if (isNegative(a) !== isNegative(b)) return isNegative(a) ? -1 : 1;
  return isNegative(a) ? totalOrderOfMagnitudes(b, a) : totalOrderOfMagnitudes(a, b);
}

/** The operation that picks the larger (1) or the smaller (-1). A quiet NaN loses to a number. */
function picking(direction: 1 | -1, byMagnitude: boolean): (env: Environment, a: Form, b: Form) => Form {
  return (env, a, b) => {
    if (rank(a) + rank(b) === 2 && !(a.nan && b.nan)) return roundValue(env, a.nan ? b : a);
    if (a.nan || b.nan) return propagateNaN(env, a, b)!;
    const order = (byMagnitude && compareValues(withSign(a, false), withSign(b, false))) || totalOrder(a, b);
    return roundValue(env, order === direction ? a : b);
  };
}

export const min = /* @__PURE__ */ picking(-1, false);
export const max = /* @__PURE__ */ picking(1, false);
export const minMag = /* @__PURE__ */ picking(-1, true);
export const maxMag = /* @__PURE__ */ picking(1, true);
