import type { Ordering } from "../interop/compare.js";
import type { DecimalInput, DecimalLike } from "../interop/input.js";
import type { LocaleOptions } from "../locale/format.js";
import type { Locales } from "../locale/locales.js";
import type { Rounding } from "../rounding/modes.js";

/** The size of the smallest piece that `allocate` hands out. Give one of the two. */
export interface AllocateOptions {
  /** Each share is a multiple of this positive value, as the total must be. */
  readonly step?: DecimalInput | undefined;
  /** Each share has this many decimal places, which must hold the total. */
  readonly places?: number | undefined;
}

/**
 * What a value of every decimal type can do. A function of `<T extends AnyDecimal>` works on them all, and a
 * result has the receiver's type. Each type says how many digits it keeps.
 */
export interface AnyDecimal extends DecimalLike {
  /** The sum. */
  add(other: DecimalInput): this;
  /** The difference. */
  sub(other: DecimalInput): this;
  /** The product, rounded at most once. */
  mul(other: DecimalInput, rounding?: Rounding): this;
  /** The quotient, rounded once. */
  div(other: DecimalInput, rounding?: Rounding): this;
  /** `this * factor / divisor`, rounded once. */
  mulDiv(factor: DecimalInput, divisor: DecimalInput, rounding?: Rounding): this;
  /** `this * factor + addend`, rounded at most once. */
  fma(factor: DecimalInput, addend: DecimalInput, rounding?: Rounding): this;
  /** The quotient as an integer, truncated unless told. */
  divInt(other: DecimalInput, rounding?: Rounding): this;
  /** What the truncated quotient leaves, with this value's sign. */
  rem(other: DecimalInput): this;
  /** The quotient, rounded down to an integer. */
  fld(other: DecimalInput): this;
  /** What `fld` leaves, with the divisor's sign. */
  mod(other: DecimalInput): this;
  /** The negation. */
  neg(): this;
  /** The absolute value. */
  abs(): this;
  /** This value to a power, rounded once. A FixedDecimal takes only an integer. */
  pow(exponent: DecimalInput, rounding?: Rounding): this;
  /** The square root, rounded once. */
  sqrt(rounding?: Rounding): this;
  /** Shares in the ratio of the weights, which add up to this value. */
  allocate(weights: Iterable<DecimalInput>, options?: AllocateOptions): this[];

  /** -1, 0 or 1 as this value is below, equal to or above the other. Throws for a NaN. */
  cmp(other: DecimalInput): Ordering;
  /** Whether this value equals the other. */
  eq(other: DecimalInput): boolean;
  /** Whether this value is below the other. */
  lt(other: DecimalInput): boolean;
  /** Whether this value is at most the other. */
  lte(other: DecimalInput): boolean;
  /** Whether this value is above the other. */
  gt(other: DecimalInput): boolean;
  /** Whether this value is at least the other. */
  gte(other: DecimalInput): boolean;
  /** This value, or the bound that it passes. */
  clamp(min: DecimalInput, max: DecimalInput, rounding?: Rounding): this;
  /** -1, 0 or 1. Throws for a NaN. */
  sign(): Ordering;
  /** Whether the value is zero. */
  isZero(): boolean;
  /** Whether the value is finite and has no fraction. */
  isInteger(): boolean;
  /** Whether the sign is minus. */
  isNegative(): boolean;
  /** Whether the value is neither NaN nor infinite. */
  isFinite(): boolean;

  /** Rounded to `places`, which may be negative, as its type rounds unless told. */
  round(places?: number, rounding?: Rounding): this;
  /** Rounded toward -Infinity at `places`. */
  floor(places?: number): this;
  /** Rounded toward Infinity at `places`. */
  ceil(places?: number): this;
  /** Rounded toward zero at `places`. */
  trunc(places?: number): this;
  /** Rounded to at most this many significant digits, as its type rounds unless told. */
  roundSignificant(digits: number, rounding?: Rounding): this;
  /** Rounded to a multiple of a positive step, as its type rounds unless told. */
  roundToStep(step: DecimalInput, rounding?: Rounding): this;
  /** What `trunc` drops, with this value's sign. */
  fract(): this;

  /** Text that `from` reads back. Another `radix` writes an integer. */
  toString(radix?: number): string;
  /** Text that never has an exponent. */
  toPlainString(): string;
  /** Plain text with exactly `places` decimals. */
  toFixed(places?: number, rounding?: Rounding): string;
  /** Text with one digit before the point, `places` after it, and an exponent. */
  toExponential(places?: number, rounding?: Rounding): string;
  /** Text with exactly this many significant digits. */
  toPrecision(digits?: number, rounding?: Rounding): string;
  /** Text for a locale, with the options of `Intl.NumberFormat`. */
  toLocaleString(locales?: Locales, options?: LocaleOptions): string;
  /** The nearest double. */
  toNumber(): number;
  /** The integer. Throws an `InexactError` for a fraction, unless a rounding mode is given. */
  toBigInt(rounding?: Rounding): bigint;
  /** Text that `from` reads back. */
  toJSON(): string;
  /** A key for Map and Set, the same for equal values of any decimal type. */
  key(): string;
}

/** What every decimal type has: `Decimal`, `Decimal96`, the IEEE types, and whatever `fixedDecimal` returns. */
export interface AnyDecimalType<Value extends AnyDecimal = AnyDecimal> {
  /** Zero. */
  readonly ZERO: Value;
  /** The input's exact value. Throws if the type cannot hold it. */
  from(input: DecimalInput): Value;
  /** As `from`, with `undefined` for any input that `from` refuses. */
  tryFrom(input: unknown): Value | undefined;
  /** Whether `value` has this type. */
  is(value: unknown): value is Value;
  /** The total of any iterable, rounded at most once. */
  sum(values: Iterable<DecimalInput>): Value;
  /** The product of any iterable, rounded at most once. */
  product(values: Iterable<DecimalInput>, rounding?: Rounding): Value;
  /** -1, 0 or 1 as `a` is below, equal to or above `b`, exactly. Throws for a NaN. */
  cmp(a: DecimalInput, b: DecimalInput): Ordering;
  /** The smallest of several values, or of one iterable. */
  min(...values: DecimalInput[] | [Iterable<DecimalInput>]): Value;
  /** The largest of several values, or of one iterable. */
  max(...values: DecimalInput[] | [Iterable<DecimalInput>]): Value;
}

/** The values of a type, for a signature: `(price: ValueOf<typeof Price>) => …`. */
export type ValueOf<Type extends { readonly ZERO: unknown }> = Type["ZERO"];
