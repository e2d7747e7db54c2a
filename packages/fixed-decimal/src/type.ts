import type { DecimalInput, RoundingMode } from "@denary/core";
import {
  attempt,
  binaryParts,
  type Coefficient,
  checkArity,
  checkInteger,
  checkMapperArity,
  extreme,
  isBadText,
  narrow,
  toInteger,
} from "@denary/core/internal";
import { splitInteger } from "@denary/wide-int/limbs/internal";
import { convertUnits } from "./arithmetic/basic.js";
import type { FixedRounding } from "./arithmetic/digits.js";
import { quickTextUnits } from "./arithmetic/quick.js";
import { unitsOrThrow } from "./failure.js";
import type { Addend, Comparand } from "./form.js";
import {
  type FixedBits,
  fits,
  fitsNumber,
  keyOf,
  type Layout,
  layoutOf,
  type TypeIdentity,
} from "./layout.js";
import { quickTextLimbs } from "./limb-text.js";
import type { ValueMakers } from "./makers.js";
import { identityOf } from "./operands.js";
import { exactUnits, type OverflowPolicy, policyOf } from "./policies.js";
import { Registry } from "./registry.js";
import { RESULT } from "./result-limbs.js";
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
  /** The input's value. Throws an `InexactError` for digits beyond the scale, unless a rounding mode is given. */
  from(input: DecimalInput, rounding?: FixedRounding): FixedDecimal<Scale, Name>;
  /** As `from`, with `undefined` for any input that `from` refuses. */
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

const typesByKey = /* @__PURE__ */ new Registry<object>();

/** Kept apart from the layouts, so that the fields of a value hold data only, and all layouts have one shape. */
const typesByLayout = /* @__PURE__ */ new WeakMap<Layout, object>();

/** The one type with this identity. */
export function typeWithIdentity(makers: ValueMakers, identity: TypeIdentity): object {
  const key = keyOf(identity);
  return typesByKey.get(key) ?? typesByKey.add(key, createType(makers, layoutOf(identity)));
}

/** The type of a layout. It is made on first use, since a product of `widemul` may never need it. */
export function typeWithLayout(makers: ValueMakers, layout: Layout): object {
  if (!typesByLayout.has(layout)) typesByLayout.set(layout, typeWithIdentity(makers, layout));
  return typesByLayout.get(layout)!;
}

function createType(makers: ValueMakers, layout: Layout): object {
  const { makeValue, valueOfResult } = makers;
  const { scale, bits, signed, name } = layout;
  // Not arrow functions, which have no `arguments`. None of them uses `this`.
  function from(input: DecimalInput, rounding?: FixedRounding): FixedDecimal {
    if (arguments.length > 2) checkArity("from", arguments, 2, []);
    if (typeof input === "string" && input.length <= 16 && rounding === undefined) {
      const units = quickTextUnits(layout, input);
      if (fitsNumber(layout, units)) return makeValue(layout, units);
    }
    return fromAny(input, rounding);
  }
  function fromAny(input: DecimalInput, rounding: FixedRounding | undefined): FixedDecimal {
    const quick =
      typeof input === "string" &&
      rounding === undefined &&
      valueOfResult(layout, quickTextLimbs(input, scale));
    return (
      quick || makeValue(layout, unitsOrThrow(layout, convertUnits(layout, input, rounding), "from", input))
    );
  }
  const constant = (units: Coefficient): object => Object.freeze(makeValue(layout, units));
  const exactly = (input: DecimalInput): FixedDecimal => makeValue(layout, exactUnits(layout, input));
  const { sum, product } = policyOf(makers, layout, "throwing");
  const type = {
    scale,
    bits,
    signed,
    name,
    rounding: layout.rounding,
    EPSILON: constant(1),
    ZERO: constant(0),
    from,
    tryFrom(input: unknown, rounding?: FixedRounding): FixedDecimal | undefined {
      if (arguments.length > 2) checkArity("tryFrom", arguments, 2, []);
      // A fault in the rounding is the program's, not the input's, so it must throw.
      if (rounding !== undefined) convertUnits(layout, 0, rounding);
      return attempt(() => {
        const quick = typeof input === "string" && !rounding ? quickTextUnits(layout, input) : Number.NaN;
        if (fitsNumber(layout, quick)) return makeValue(layout, quick);
        if (isBadText(input)) return undefined;
        const units = convertUnits(layout, input as DecimalInput, rounding);
        return fits(layout, units) ? makeValue(layout, units) : undefined;
      });
    },
    fromBinary(value: number, rounding?: FixedRounding): FixedDecimal {
      checkArity("fromBinary", arguments, 2, []);
      return from(binaryParts(value), rounding);
    },
    fromUnits(units: bigint | number | string): FixedDecimal {
      if (arguments.length > 1) checkMapperArity("fromUnits", arguments);
      const quick =
        typeof units === "bigint" && bits !== 64 && valueOfResult(layout, splitInteger(RESULT, units));
      if (quick) return quick;
      if (typeof units === "number")
        checkInteger("units", units, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
      const count =
        typeof units === "number" ? units + 0 : narrow(typeof units === "bigint" ? units : toInteger(units));
      return makeValue(layout, unitsOrThrow(layout, count, "fromUnits", units));
    },
    is(value: unknown): boolean {
      checkMapperArity("is", arguments);
      const other = identityOf(value);
      return other === layout || (other !== undefined && keyOf(other) === keyOf(layout));
    },
    sum,
    product,
    min: (...values: DecimalInput[]): FixedDecimal => extreme("min", values, exactly),
    max: (...values: DecimalInput[]): FixedDecimal => extreme("max", values, exactly),
    wrapping: policyOf(makers, layout, "wrapping"),
    saturating: policyOf(makers, layout, "saturating"),
    checked: policyOf(makers, layout, "checked"),
  };
  for (const [bound, units] of [
    ["MIN", layout.min],
    ["MAX", layout.max],
  ] as const) {
    const get = (): never => {
      throw new RangeError(`an unbounded type has no ${bound}`);
    };
    Object.defineProperty(
      type,
      bound,
      fits(layout, units) ? { value: constant(units), enumerable: true } : { get },
    );
  }
  typesByLayout.set(layout, type);
  return Object.freeze(type);
}
