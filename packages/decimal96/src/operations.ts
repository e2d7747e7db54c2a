// Operations in the engine's shape, for those that differ from the engine's own.

import { type DecimalInput, OverflowError, type Rounding, type RoundingMode } from "@denary/core";
import { checkInteger, checkList, ruleOf, significantRule } from "@denary/core/internal";
import {
  type Computation,
  compute,
  DIVISION_IMPOSSIBLE,
  describeCall,
  type Environment,
  type Form,
  roundToDigits,
  roundToPlaces,
} from "@denary/decimal/internal";
import { errorOf } from "./failure.js";
import { fits, MAX_SCALE } from "./range.js";
import { read } from "./read.js";
import { MANTISSA_DIGITS, roundOnce } from "./round-once.js";

/** The operation for the quotient as an integer, truncated unless a mode is given. One that is too long overflows. */
export function wholeQuotient(mode: RoundingMode | undefined): Computation<Form, Form> {
  return (env, a, b) => {
    const { value, conditions } = compute(env, "divInt", a, b, mode === "exact" ? "trunc" : mode);
    // The plain quotient is as far out of range, and has a sign.
    if (conditions & DIVISION_IMPOSSIBLE && env.precision >= MANTISSA_DIGITS)
      return compute(env, "div", a, b).value;
    // As in every other operation, an overflow is reported before a lost digit.
    return mode === "exact" && fits(value.units) ? compute(env, "divInt", a, b, mode).value : value;
  };
}

/** The operation for the quotient, rounded down to an integer. One that is too long overflows. */
export function flooredQuotient(env: Environment, a: Form, b: Form): Form {
  const { value, conditions } = compute(env, "fld", a, b);
  const isTooLong = conditions & DIVISION_IMPOSSIBLE && env.precision >= MANTISSA_DIGITS;
  return isTooLong ? compute(env, "div", a, b).value : value;
}

/** An input that must be a Decimal96 as it is, since no argument says how to round it. */
export function exactOperand(input: DecimalInput): Form {
  const result = roundOnce("roundValue", "exact", read(input), undefined, undefined);
  if (typeof result !== "string") return result;
  throw errorOf(result === "inexact" ? "inexactOperand" : result, "from", input);
}

/** Reads a list once, and gives the operation that adds it up or multiplies it out. */
export function folding(name: "sum" | "product", inputs: Iterable<DecimalInput>): (env: Environment) => Form {
  const values = Array.from(checkList(name, inputs), read);
  return (env) => compute(env, name, values).value;
}

/** Any value of 96 bits rounds to zero or overflows at this many places before the point, as at any more. */
const FAR_LEFT = -40;

/** The operation that rounds to at most so many places. It never pads, as in Rust and .NET. */
export function roundingToPlaces(places: number, rounding: Rounding | undefined): Computation<Form, number> {
  const rule = ruleOf(rounding, "halfEven", places);
  return (env, x) => {
    checkInteger("places", places, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    return compute(
      env,
      "roundValue",
      roundToPlaces(x, Math.max(Math.min(places, 0 - x.exponent), FAR_LEFT), rule),
    ).value;
  };
}

/** The value at exactly this scale. */
export function rescale(x: Form, scale: number, rounding: Rounding | undefined): Form {
  const result = roundToPlaces(
    x,
    checkInteger("scale", scale, 0, MAX_SCALE),
    ruleOf(rounding, "exact", scale),
  );
  if (fits(result.units)) return result;
  throw new OverflowError(
    `${describeCall("withScale", x, scale)} needs a mantissa of more than 96 bits; withScaleUpTo pads as far as fits`,
  );
}

/** The value at this scale, or at the largest below it whose zeros fit. */
export function rescaleUpTo(x: Form, scale: number, rounding: Rounding | undefined): Form {
  checkInteger("scale", scale, 0, Number.MAX_SAFE_INTEGER);
  const rule = ruleOf(rounding, "exact", scale);
  for (let places = Math.min(scale, MAX_SCALE); ; places--) {
    const result = roundToPlaces(x, places, rule);
    if (fits(result.units)) return result;
  }
}

/** The operation that rounds to at most so many significant digits. */
export function roundingToDigits(digits: number, rounding: Rounding | undefined): Computation<Form, number> {
  const rule = significantRule(rounding, digits);
  return (env, x) => compute(env, "roundValue", roundToDigits(x, digits, rule)).value;
}
