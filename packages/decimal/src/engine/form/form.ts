// The plain form on which the engine works, what it asks of one, and how it makes the special ones.
import { type Coefficient, digitCount, hasMinus, isSpecial, magnitudeOf } from "@denary/core/internal";
import { everydayText } from "../text/print.js";
import type { Fields, NanDetails } from "./fields.js";

/** `units * 10^exponent`, unchecked. A Decimal has the same fields, so it serves as an operand as it is. */
export class Form implements Fields {
  declare readonly units: Coefficient;
  declare readonly exponent: number;
  declare readonly nan?: NanDetails;

  constructor(units: Coefficient, exponent: number) {
    this.units = units;
    // Once V8 has stored a double here, even a whole one, it boxes this field in every value.
    this.exponent = (exponent | 0) === exponent ? exponent | 0 : exponent;
  }

  /** The value as an error message shows it. */
  toString(): string {
    return everydayText(this);
  }
}

/** Whether the sign is minus, as that of -0 and -NaN is too. */
export function isNegative(x: Form): boolean {
  return x.nan?.negative ?? hasMinus(x.units);
}

export function isInfinite(x: Form): boolean {
  return isSpecial(x) && x.nan === undefined;
}

/** The units with this sign, even if they are zero. */
export function signed(units: Coefficient, negative: boolean): Coefficient {
  return negative ? -magnitudeOf(units) : magnitudeOf(units);
}

/** The power of ten of the leading digit of a finite value. */
export function adjustedOf(x: Form): number {
  return x.exponent + digitCount(x.units) - 1;
}

export function integer(units: Coefficient): Form {
  return new Form(units, 0);
}

export function infinity(negative: boolean): Form {
  return integer(negative ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY);
}

export function notANumber(negative = false, signaling = false, payload = ""): Form {
  const nan: NanDetails = { negative, signaling, payload: payload.replace(/^0+/, "") };
  return Object.assign(integer(Number.NaN), { nan });
}

/** The same value with this sign. */
export function withSign(x: Form, negative: boolean): Form {
  if (x.nan) return notANumber(negative, x.nan.signaling, x.nan.payload);
  return new Form(signed(x.units, negative), x.exponent);
}
