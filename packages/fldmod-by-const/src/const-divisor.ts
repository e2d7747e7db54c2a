import { type DecimalInput, DivisionByZeroError } from "@denary/core";
import { describe } from "@denary/core/internal";
import type { IntType } from "@denary/wide-int";
import { findMagic, type Magic } from "./magic.js";

/** Division by one divisor. A dividend outside the type, and the quotient of `MIN / -1`, throw `OverflowError`. */
export interface ConstDivisor {
  /** The type of the dividends, the divisor and the results. */
  readonly type: IntType;
  /** The constant, never zero. */
  readonly divisor: bigint;
  /** The multiplier and shift that stand in for a division by the divisor's magnitude. */
  readonly magic: Magic;
  /** The quotient, rounded down. */
  fld(x: DecimalInput): bigint;
  /** The remainder of `fld`, which has the divisor's sign. */
  mod(x: DecimalInput): bigint;
  /** `fld` and `mod` from one division. */
  fldmod(x: DecimalInput): [quotient: bigint, remainder: bigint];
  /** The quotient, rounded toward zero. */
  div(x: DecimalInput): bigint;
  /** The remainder of `div`, which has the dividend's sign. */
  rem(x: DecimalInput): bigint;
}

/** Plans division by `constant`, any value of `type` but zero, which throws `DivisionByZeroError`. */
export function constDivisor(type: IntType, constant: DecimalInput): ConstDivisor {
  if (typeof type?.fldmod !== "function" || typeof type.MAX !== "bigint") {
    throw new TypeError(
      `constDivisor takes a type from @denary/wide-int, such as Int64, not ${describe(type)}`,
    );
  }
  const divisor = type.from(constant);
  if (divisor === 0n)
    throw new DivisionByZeroError(`constDivisor(${type.name}, 0): the divisor must not be zero`);
  const magic = findMagic(divisor < 0n ? -divisor : divisor, type.signed ? -type.MIN : type.MAX);
  return Object.freeze({ type, divisor, magic: Object.freeze(magic), ...scalarMethods(type, divisor) });
}

/**
 * On a single bigint the engine's division is faster than the multiplier, which only the array kernels use.
 * A valid dividend is divided here, which saves checking the divisor and the result on every call.
 * Conversions and errors are left to the type.
 */
function scalarMethods(type: IntType, divisor: bigint): Omit<ConstDivisor, "type" | "divisor" | "magic"> {
  const { MIN, MAX } = type;
  const lowest = divisor === -1n ? MIN + 1n : MIN;
  const positive = divisor > 0n;
  // Moving a dividend of the opposite sign this much further from zero makes truncation round down.
  const bias = positive ? divisor - 1n : divisor + 1n;
  const isPlain = (x: DecimalInput): x is bigint => typeof x === "bigint" && x >= lowest && x <= MAX;
  const opposes = (x: bigint): boolean => (positive ? x < 0n : x > 0n);
  const floored = (x: bigint): bigint => (opposes(x) ? x - bias : x) / divisor;
  return {
    fld(x: DecimalInput): bigint {
      return isPlain(x) ? floored(x) : type.fld(x, divisor);
    },
    mod(x: DecimalInput): bigint {
      if (!isPlain(x)) return type.mod(x, divisor);
      const remainder = x % divisor;
      return opposes(remainder) ? remainder + divisor : remainder;
    },
    fldmod(x: DecimalInput): [bigint, bigint] {
      if (!isPlain(x)) return type.fldmod(x, divisor);
      const quotient = floored(x);
      return [quotient, x - quotient * divisor];
    },
    div(x: DecimalInput): bigint {
      return isPlain(x) ? x / divisor : type.div(x, divisor);
    },
    rem(x: DecimalInput): bigint {
      return isPlain(x) ? x % divisor : type.rem(x, divisor);
    },
  };
}
