import type { DecimalInput, Ordering, RoundingMode } from "@denary/core";
import type { FixedRounding } from "./arithmetic/digits.js";
import type { Addend, Comparand } from "./form.js";
import type { FixedBits } from "./layout.js";
import type { OverflowPolicy } from "./policies.js";
import type { FixedDecimal } from "./value.js";

/** A fixed-point type: its constants, and the functions that make its values. */
export interface FixedDecimalType<
  Scale extends number = number,
  Name extends string | undefined = string | undefined,
> {
  /** The number of decimal places. */
  readonly scale: Scale;
  /** The width of the units. */
  readonly bits: FixedBits;
  /** Whether values may be negative. */
  readonly signed: boolean;
  /** The name that keeps this type apart from others, if it has one. */
  readonly name: Name;
  /** How arithmetic and printing round where a call names no mode. */
  readonly rounding: RoundingMode;
  /** The smallest value. A signed unbounded type has none, and throws a RangeError. */
  readonly MIN: FixedDecimal<Scale, Name>;
  /** The largest value. An unbounded type has none, and throws a RangeError. */
  readonly MAX: FixedDecimal<Scale, Name>;
  /** One unit: the step between neighbouring values. */
  readonly EPSILON: FixedDecimal<Scale, Name>;
  /** Zero. */
  readonly ZERO: FixedDecimal<Scale, Name>;
  /** The input's value. Throws an `InexactError` for digits beyond the scale. */
  from(input: DecimalInput): FixedDecimal<Scale, Name>;
  /** The input's value, with any digits beyond the scale rounded. */
  from(input: DecimalInput, rounding?: FixedRounding): FixedDecimal<Scale, Name>;
  /** As `from`, with `undefined` for any input that `from` refuses. */
  tryFrom(input: unknown): FixedDecimal<Scale, Name> | undefined;
  /** The same, with a rounding. */
  tryFrom(input: unknown, rounding?: FixedRounding): FixedDecimal<Scale, Name> | undefined;
  /** As `from`, for the exact binary value of a double. */
  fromBinary(value: number, rounding?: FixedRounding): FixedDecimal<Scale, Name>;
  /** The value of a whole count of units: 1999 is 19.99 at scale 2. */
  fromUnits(units: bigint | number | string): FixedDecimal<Scale, Name>;
  /** Whether `value` has this type. One that differs only in `rounding` is another type. */
  is(value: unknown): value is FixedDecimal<Scale, Name>;
  /** The exact total of any iterable. Only the total must fit. */
  sum(values: Iterable<Addend<Scale, Name>>): FixedDecimal<Scale, Name>;
  /** The exact product of any iterable, rounded once, as this type rounds unless told. Only the result must fit. */
  product(values: Iterable<DecimalInput>, rounding?: FixedRounding): FixedDecimal<Scale, Name>;
  /** -1, 0 or 1 as `a` is below, equal to or above `b`, exactly. Throws for a NaN. */
  cmp(a: Comparand<Name>, b: Comparand<Name>): Ordering;
  /** The smallest of several values, or of one iterable. Each must fit the type. */
  min(...values: Comparand<Name>[] | [Iterable<Comparand<Name>>]): FixedDecimal<Scale, Name>;
  /** The largest of several values, or of one iterable. Each must fit the type. */
  max(...values: Comparand<Name>[] | [Iterable<Comparand<Name>>]): FixedDecimal<Scale, Name>;
  /** Operations whose units wrap around, as a machine word does. */
  readonly wrapping: OverflowPolicy<Scale, Name, FixedDecimal<Scale, Name>>;
  /** Operations that stop at `MIN` and `MAX`. */
  readonly saturating: OverflowPolicy<Scale, Name, FixedDecimal<Scale, Name>>;
  /** Operations that return `undefined` on overflow and for a zero divisor. */
  readonly checked: OverflowPolicy<Scale, Name, FixedDecimal<Scale, Name> | undefined>;
}
