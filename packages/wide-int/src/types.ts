import type { DecimalInput, Ordering, Rounding } from "@denary/core";

/** The order of bytes in memory. */
export type Endianness = "little" | "big";

/** What `intType` needs to know. */
export interface IntTypeOptions {
  /** A multiple of 8, from 8 to 1024. */
  readonly bits: number;
  /** Two's complement if true, which is the default. */
  readonly signed?: boolean | undefined;
}

/** The values a type holds. */
export interface IntRange {
  /** Such as `"Int64"` or `"UInt96"`. */
  readonly name: string;
  /** The width. */
  readonly bits: number;
  /** Whether the type has negative values. */
  readonly signed: boolean;
  /** The smallest value. */
  readonly MIN: bigint;
  /** The largest value. */
  readonly MAX: bigint;
}

/**
 * The operations whose exact result may not fit, under one overflow policy. `Failure` is what they
 * return in place of an error. An operand outside the type's range throws under every policy.
 */
export interface IntArithmetic<Failure = never> {
  /** Converts any whole value, or `0x`, `0o` or `0b` text. */
  from(value: DecimalInput): bigint | Failure;
  /** The same, with a fraction rounded. */
  from(value: DecimalInput, rounding?: Rounding): bigint | Failure;
  /** `a + b`. */
  add(a: DecimalInput, b: DecimalInput): bigint | Failure;
  /** `a - b`. */
  sub(a: DecimalInput, b: DecimalInput): bigint | Failure;
  /** `a * b`. */
  mul(a: DecimalInput, b: DecimalInput): bigint | Failure;
  /** `-x`. */
  neg(x: DecimalInput): bigint | Failure;
  /** The magnitude of `x`. */
  abs(x: DecimalInput): bigint | Failure;
  /** `base` to a non-negative power of any size. */
  pow(base: DecimalInput, exponent: DecimalInput): bigint | Failure;
  /** `a / b`, rounded toward zero unless told. */
  div(a: DecimalInput, b: DecimalInput, rounding?: Rounding): bigint | Failure;
  /** `a / b`, rounded toward zero: the form that `reduce` takes. */
  div(a: DecimalInput, b: DecimalInput): bigint | Failure;
  /** The remainder of a `div` toward zero, which has the sign of `a`. */
  rem(a: DecimalInput, b: DecimalInput): bigint | Failure;
  /** `a / b`, rounded down. */
  fld(a: DecimalInput, b: DecimalInput): bigint | Failure;
  /** The remainder of `fld`, which has the sign of `b`. */
  mod(a: DecimalInput, b: DecimalInput): bigint | Failure;
  /** `fld` and `mod` from one division. */
  fldmod(a: DecimalInput, b: DecimalInput): [quotient: bigint, remainder: bigint] | Failure;
  /** `a * b / c`, rounded once, toward zero like `div` unless told. Only the result must fit. */
  mulDiv(a: DecimalInput, b: DecimalInput, c: DecimalInput, rounding?: Rounding): bigint | Failure;
  /** `x * 2^count`. The count is not masked; `wrapping.shl` drops the bits that leave the word. */
  shl(x: DecimalInput, count: DecimalInput): bigint | Failure;
  /** The total of any iterable. Only the total must fit. */
  sum(values: Iterable<DecimalInput>): bigint | Failure;
}

/** Operations on a value's two's complement bits. None can overflow. */
export interface IntBits {
  /** The bits set in both. */
  and(a: DecimalInput, b: DecimalInput): bigint;
  /** The bits set in either. */
  or(a: DecimalInput, b: DecimalInput): bigint;
  /** The bits set in exactly one. */
  xor(a: DecimalInput, b: DecimalInput): bigint;
  /** Every bit of the word flipped. */
  not(x: DecimalInput): bigint;
  /** `x / 2^count`, rounded down. The count is not masked. */
  shr(x: DecimalInput, count: DecimalInput): bigint;
  /** Rotates left; a negative count rotates right. */
  rotl(x: DecimalInput, count: DecimalInput): bigint;
  /** Rotates right; a negative count rotates left. */
  rotr(x: DecimalInput, count: DecimalInput): bigint;
  /** The zero bits above the highest one; `bits` for zero. */
  leadingZeros(x: DecimalInput): number;
  /** The zero bits below the lowest one; `bits` for zero. */
  trailingZeros(x: DecimalInput): number;
  /** How many bits are set. */
  popCount(x: DecimalInput): number;
  /** The two halves of the word: `high` has the type's sign, `low` is unsigned. */
  split(x: DecimalInput): [high: bigint, low: bigint];
  /** The whole product, which is a value of the type twice as wide. */
  widemul(a: DecimalInput, b: DecimalInput): bigint;
  /** The upper word of the whole product: `a * b / 2^bits`, rounded down. */
  splitmulUpper(a: DecimalInput, b: DecimalInput): bigint;
}

/** Conversion to and from memory. */
export interface IntBytes {
  /** The `bits / 8` bytes of `x`, little-endian unless told. */
  toBytes(x: DecimalInput, endian?: Endianness): Uint8Array;
  /** Reads `bits / 8` bytes, little-endian unless told. Any other length is a `ParseError`. */
  fromBytes(bytes: Uint8Array, endian?: Endianness): bigint;
}

/** Comparison of a type's values. */
export interface IntOrder {
  /** -1, 0 or 1 as `a` is below, equal to or above `b`. */
  cmp(a: DecimalInput, b: DecimalInput): Ordering;
  /** The smallest of one or more values, or of one iterable. */
  min(...values: DecimalInput[] | [Iterable<DecimalInput>]): bigint;
  /** The largest of one or more values, or of one iterable. */
  max(...values: DecimalInput[] | [Iterable<DecimalInput>]): bigint;
  /** The value from `low` to `high` nearest to `x`. Throws if `low` is above `high`. */
  clamp(x: DecimalInput, low: DecimalInput, high: DecimalInput): bigint;
}

/** A fixed-width integer type: functions on plain `bigint` that throw `OverflowError` when a result does not fit. */
export interface IntType extends IntRange, IntArithmetic, IntBits, IntBytes, IntOrder {
  /** Results are reduced modulo `2^bits`. */
  readonly wrapping: IntArithmetic;
  /** Results stop at `MIN` or `MAX`. */
  readonly saturating: IntArithmetic;
  /** An overflow or a zero divisor gives `undefined`. */
  readonly checked: IntArithmetic<undefined>;
  /** Whether `value` is a bigint within the range. */
  is(value: unknown): boolean;
  /** Like `from`, but `undefined` for a value that is malformed, inexact or out of range. */
  tryFrom(value: unknown): bigint | undefined;
  /** The same, with a fraction rounded. */
  tryFrom(value: unknown, rounding?: Rounding): bigint | undefined;
  /** The square root, rounded down. Throws `InvalidOperationError` for a negative value. */
  isqrt(x: DecimalInput): bigint;
  /** The type of twice the width. Throws `RangeError` beyond 1024 bits. */
  wider(): IntType;
  /** The type of half the width. Throws `RangeError` unless that is a whole number of bytes. */
  narrower(): IntType;
}
