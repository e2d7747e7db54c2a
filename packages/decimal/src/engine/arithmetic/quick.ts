// The fast twins of add.ts, multiply.ts and divide.ts, for everyday results that raise no condition. Each makes
// its result with the caller's constructor, so that none is wrapped, or gives `undefined` where its twin must work.

import type { Rounding } from "@denary/core";
import {
  type Coefficient,
  dropDigits,
  exceedsMaxDigits,
  isSpecial,
  narrow,
  POWERS_OF_TEN,
  quickQuotient,
  roundEstimate,
  ruleOf,
  widen,
} from "@denary/core/internal";
import { EXPONENT_LIMIT } from "../environment/environment.js";
import type { DecimalOptions, RoundingOptions } from "../environment/options.js";
import type { Form } from "../form/form.js";
import { alignedDifference } from "./aligned-difference.js";

type Constructor<Value> = new (units: Coefficient, exponent: number) => Value;

/** Adding this rounds half to even. That is right for a dividend below 2^51, as core's `divideNumber` explains. */
const ROUNDER = 1.5 * 2 ** 52;

const LONG = 1n << 1024n;
const LONG_NEGATIVE = -LONG;

/** NaN and Infinity fail the first test. Adding zero turns -0 into 0. */
function short<Value>(Type: Constructor<Value>, units: number, exponent: number): Value | undefined {
  const isInRange = Math.abs(units) <= Number.MAX_SAFE_INTEGER && Math.abs(exponent) < EXPONENT_LIMIT / 2;
  return isInRange ? new Type(units + 0, exponent) : undefined;
}

function long<Value>(Type: Constructor<Value>, units: bigint, exponent: number): Value | undefined {
  // The comparisons are there because they cost less than the test of the limit.
  const isInRange = (units < LONG && units > LONG_NEGATIVE) || !exceedsMaxDigits(units);
  return isInRange && Math.abs(exponent) < EXPONENT_LIMIT / 2 ? new Type(narrow(units), exponent) : undefined;
}

/** `a + sign * b`, for a sign of 1 or -1. */
export function quickSum<Value>(Type: Constructor<Value>, a: Form, b: Form, sign: number): Value | undefined {
  const left = a.units;
  const right = b.units;
  const gap = a.exponent - b.exponent;
  if (typeof left === "number" && typeof right === "number") {
    if (gap === 0) return short(Type, left + sign * right, a.exponent);
    return short(Type, alignedDifference(left, gap, -sign * right), gap > 0 ? b.exponent : a.exponent);
  }
  if (gap !== 0 || typeof left !== "bigint" || typeof right !== "bigint") return undefined;
  return long(Type, sign > 0 ? left + right : left - right, a.exponent);
}

export function quickProduct<Value>(Type: Constructor<Value>, a: Form, b: Form): Value | undefined {
  const left = a.units;
  const right = b.units;
  const exponent = a.exponent + b.exponent;
  if (typeof left === "number")
    return typeof right === "number" ? short(Type, left * right, exponent) : undefined;
  return typeof right === "bigint" ? long(Type, left * right, exponent) : undefined;
}

/** Whether the options are a number of places and at most a mode. Reading them here halves the cost of a call. */
export function isToPlaces(
  options: DecimalOptions | undefined,
): options is RoundingOptions & { places: number } {
  if (typeof options !== "object" || !Number.isInteger((options as RoundingOptions | null)?.places))
    return false;
  for (const key in options) if (key !== "places" && key !== "rounding") return false;
  return options.precision === undefined && typeof options.rounding !== "object";
}

/** `left * right / divisor * 10^exponent`, rounded to `places`. */
export function quickToPlaces<Value>(
  Type: Constructor<Value>,
  left: Coefficient,
  right: Coefficient,
  divisor: Coefficient,
  exponent: number,
  places: number,
  rounding: Rounding | undefined,
): Value | undefined {
  if (typeof left !== "number" || typeof right !== "number" || typeof divisor !== "number") return undefined;
  const shift = exponent + places;
  // A power past the end of the table makes these NaN.
  const top = shift > 0 ? left * right * POWERS_OF_TEN[shift] : left * right;
  const bottom = shift < 0 ? divisor * POWERS_OF_TEN[-shift] : divisor;
  const units =
    rounding === undefined && Math.abs(top) < 2 ** 51
      ? top / bottom + ROUNDER - ROUNDER
      : roundEstimate(top / bottom, rounding);
  // The rest is a call of its own, so that V8 has room to inline all this: a product then takes 40% less time.
  return Number.isFinite(units) && places === (places | 0)
    ? new Type(units, 0 - places)
    : exactToPlaces(Type, left * right, divisor, shift, places, rounding);
}

/** What an estimate leaves: a tie, an exact result in a directed mode, or a rarer mode. */
function exactToPlaces<Value>(
  Type: Constructor<Value>,
  dividend: number,
  divisor: number,
  shift: number,
  places: number,
  rounding: Rounding | undefined,
): Value | undefined {
  return short(Type, quickQuotient(dividend, divisor, shift, ruleOf(rounding, "halfEven")), 0 - places);
}

/** A product that doubles cannot decide, shortened to `places`. */
export function quickLongProduct<Value>(
  Type: Constructor<Value>,
  a: Form,
  b: Form,
  places: number,
  rounding: Rounding | undefined,
): Value | undefined {
  const count = -(a.exponent + b.exponent + places);
  if (isSpecial(a) || isSpecial(b) || count < 1 || count > 128) return undefined;
  const units = dropDigits(widen(a.units) * widen(b.units), count, ruleOf(rounding, "halfEven"));
  return units === undefined ? undefined : long(Type, units, 0 - places);
}
