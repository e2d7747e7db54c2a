// What an operation's last argument makes of the one rounding step.

import type { Rounding } from "@denary/core";
import {
  checkInteger,
  isRoundingContext,
  type RoundingContext,
  reportInexact,
  roundingOf,
} from "@denary/core/internal";
import type { DecimalOptions } from "@denary/decimal";
import {
  type Computation,
  compute,
  type Digits,
  digitsOf,
  EXACT,
  type Form,
  INEXACT,
  variantOf,
} from "@denary/decimal/internal";
import { CONDITION_OF, type Failure } from "./failure.js";
import { MAX_SCALE } from "./range.js";
import { roundOnce } from "./round-once.js";

/** Any last argument. */
export type Told = Rounding | DecimalOptions | undefined;

/** The exact result of an operation, rounded once: half-even, at the largest scale that fits, unless told. */
export function roundAsTold<A, B, C>(
  operation: Computation<NoInfer<A>, NoInfer<B>, NoInfer<C>>,
  told: Told,
  a: A,
  b: B,
  c: C,
): Form | Failure {
  if (told === undefined) return roundOnce(operation, "halfEven", a, b, c);
  if (typeof told === "object") {
    if (isRoundingContext(told)) return roundUnder(told, operation, a, b, c);
    const digits = digitsOf(told);
    if (digits !== undefined) return roundToDigitsAsked(digits, operation, a, b, c);
  }
  return roundOnce(operation, roundingOf(told, "halfEven"), a, b, c);
}

/** A Context gives the mode, and is told of a lost digit or a failure. */
function roundUnder<A, B, C>(
  context: RoundingContext,
  operation: Computation<NoInfer<A>, NoInfer<B>, NoInfer<C>>,
  a: A,
  b: B,
  c: C,
): Form | Failure {
  let result = roundOnce(operation, "exact", a, b, c);
  if (result === "inexact") {
    reportInexact(context);
    result = roundOnce(operation, context.rounding, a, b, c);
  }
  if (typeof result === "string") (context.flags as Set<string>).add(CONDITION_OF[result]);
  return result;
}

function roundToDigitsAsked<A, B, C>(
  { precision, places, rounding }: Digits,
  operation: Computation<NoInfer<A>, NoInfer<B>, NoInfer<C>>,
  a: A,
  b: B,
  c: C,
): Form | Failure {
  const mode = rounding === "exact" ? "trunc" : rounding;
  if (places === undefined) {
    const result = roundOnce(operation, rounding, a, b, c, precision);
    return result === "inexact" ? "inexactAsTold" : result;
  }
  checkInteger("places", places, -MAX_SCALE, MAX_SCALE);
  // Places alone put no bound on the digits of a huge result, so that is ruled out first.
  const estimate = roundOnce(operation, "trunc", a, b, c);
  if (typeof estimate === "string") return estimate;
  const env = variantOf(EXACT, undefined, places, mode);
  const { value: rounded, conditions } = compute<A, B, C>(env, operation, a, b, c);
  if (rounding === "exact" && conditions & INEXACT) return "inexactAsTold";
  const result = roundOnce("roundValue", "exact", rounded, undefined, undefined);
  return result === "inexact" ? "tooManyPlaces" : result;
}
