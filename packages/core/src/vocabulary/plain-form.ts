import { describe } from "../describe.js";
import { InvalidOperationError } from "../errors.js";
import { type Coefficient, narrow, widen } from "../integer/coefficient.js";
import { digitCount } from "../integer/digits.js";
import { POWERS_OF_TEN, pow10 } from "../integer/powers.js";

/** A value of any decimal type, as `units * 10^exponent`. As a number, the units may be -0, ±Infinity or NaN. */
export interface PlainForm {
  readonly units: Coefficient;
  readonly exponent: number;
}

/** Whether the value is NaN or infinite. */
export function isSpecial({ units }: PlainForm): boolean {
  return typeof units === "number" && !Number.isFinite(units);
}

/** The value, unless it is NaN or infinite. */
export function checkFinite<Form extends PlainForm>(x: Form, operation: string): Form {
  if (isSpecial(x)) throw new InvalidOperationError(`${operation} needs a finite value; got ${describe(x)}`);
  return x;
}

/** Whether units are below zero, or are -0. */
export function hasMinus(units: Coefficient): boolean {
  return typeof units === "bigint" ? units < 0n : units < 0 || Object.is(units, -0);
}

/** The units that stand after the point of a finite value, with its sign. */
export function fractionUnits({ units, exponent }: PlainForm): Coefficient {
  if (exponent >= 0) return 0;
  if (typeof units === "number") return (exponent < -22 ? units : units % POWERS_OF_TEN[-exponent]) + 0;
  return -exponent >= digitCount(units) ? units : narrow(widen(units) % pow10(-exponent));
}
