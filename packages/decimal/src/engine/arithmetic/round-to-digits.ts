// Rounding whose digits are an argument of their own, so that a Context gives only its mode, traps and flags.

import type { RoundingMode } from "@denary/core";
import {
  checkInteger,
  isSpecial,
  type RoundingContext,
  type RoundingRule,
  reportInexact,
} from "@denary/core/internal";
import { EXPONENT_LIMIT } from "../environment/environment.js";
import { run } from "../environment/run.js";
import { EXACT, variantOf } from "../environment/variants.js";
import { Form } from "../form/form.js";
import { compareValues } from "./compare.js";
import { quickToPlaces } from "./quick.js";
import { roundValue } from "./round.js";

/** What `round` makes of `x` in a Context's mode. The Context is told first if that loses a digit. */
export function roundUnder(context: RoundingContext, x: Form, round: (mode: RoundingMode) => Form): Form {
  if (!isSpecial(x) && compareValues(round("trunc"), x) !== 0) reportInexact(context);
  return round(context.rounding);
}

/** Rounded or padded to `places`. */
export function roundToPlaces(x: Form, places: number, rule: RoundingRule): Form {
  if (typeof rule === "object") return roundToPlacesUnder(rule, x, places);
  checkInteger("places", places, -EXPONENT_LIMIT, EXPONENT_LIMIT);
  // An integer gains no zeros that its text would not show, so 1e999999999 can be floored.
  if (isSpecial(x) || (places <= 0 && x.exponent >= -places && x.units !== 0)) return x;
  const quick = quickToPlaces(Form, x.units, 1, 1, x.exponent, places, rule);
  return quick ?? run(variantOf(EXACT, undefined, places, rule), "round", roundValue, x);
}

// A closure in `roundToPlaces` itself would cost every call an allocation.
function roundToPlacesUnder(context: RoundingContext, x: Form, places: number): Form {
  return roundUnder(context, x, (mode) => roundToPlaces(x, places, mode));
}

/** Rounded to at most this many significant digits. */
export function roundToDigits(x: Form, digits: number, rule: RoundingRule): Form {
  if (typeof rule === "object") return roundUnder(rule, x, (mode) => roundToDigits(x, digits, mode));
  const env = variantOf(EXACT, digits ?? Number.NaN, undefined, rule);
  return isSpecial(x) ? x : run(env, "roundSignificant", roundValue, x);
}
