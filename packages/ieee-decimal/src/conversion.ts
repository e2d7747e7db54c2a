import {
  binaryParts,
  checkFinite,
  checkInteger,
  checkKeys,
  checkOption,
  describeTyped,
  magnitudeOf,
  widen,
} from "@denary/core/internal";
import { Form, isNegative, toForm, withSign } from "@denary/decimal/internal";

/** A finite value as the standard sees it: `sign * significand * 10^exponent`. */
export interface Sigexp {
  /** It is -1 for -0 too. */
  readonly sign: 1 | -1;
  /** The digits, as an integer that is not negative. */
  readonly significand: bigint;
  /** The power of ten of the last digit. */
  readonly exponent: number;
}

/** The exact value of any double, NaN and the infinities too. */
export function exactDouble(value: number): Form {
  if (typeof value === "number" && !Number.isFinite(value)) return toForm(`${value}`);
  return Object.is(value, -0) ? new Form(-0, 0) : toForm(binaryParts(value));
}

export function toSigexp(x: Form): Sigexp {
  checkFinite(x, "sigexp");
  return { sign: isNegative(x) ? -1 : 1, significand: widen(magnitudeOf(x.units)), exponent: x.exponent };
}

export function readSigexp(parts: Sigexp): Form {
  checkKeys(parts, ["sign", "significand", "exponent"]);
  const { sign, significand, exponent } = parts;
  if (typeof significand !== "bigint" || significand < 0n) {
    const Kind = typeof significand === "bigint" ? RangeError : TypeError;
    throw new Kind(`significand must be a bigint that is not negative; got ${describeTyped(significand)}`);
  }
  const magnitude = toForm({ coefficient: significand, exponent: checkCount("exponent", exponent) });
  return withSign(magnitude, checkOption("sign", sign, [1, -1]) === -1);
}

/** Returns a count of decimal places, and refuses what is not an integer in Decimal's range of exponents. */
export function checkCount(name: string, count: number): number {
  return checkInteger(name, count, -1e15, 1e15);
}
