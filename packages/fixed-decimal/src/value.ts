// A value knows its type, and a type makes values, so the two stand in one file. Each is a thin face: the functions that
// it calls give units or limbs, and know neither.
import type { DecimalInput, Rounding } from "@denary/core";
import {
  binaryParts,
  type Coefficient,
  constructorFor,
  extreme,
  magnitudeOf,
  multiplyCoefficients,
  negate,
  type Ordering,
  type RoundingMode,
  readUnits,
  ruleOf,
  unlessCallback,
  widen,
} from "@denary/core/internal";
import { splitInteger } from "@denary/wide-int/limbs/internal";
import {
  addUnits,
  convertUnits,
  divideUnits,
  mulDivUnits,
  multiplyUnits,
  subtractUnits,
} from "./arithmetic/basic.js";
import { orderOf } from "./arithmetic/compare.js";
import { type FixedRounding, roundUnits, shiftUnits, significantUnits } from "./arithmetic/digits.js";
import { carryOf, limbsOf } from "./arithmetic/limb-sum.js";
import { powerUnits, squareRootUnits } from "./arithmetic/power.js";
import {
  estimateOf,
  estimateOfFixed,
  estimateOfLiteral,
  numberProduct,
  numberQuotient,
  quickRound,
  quickTextUnits,
} from "./arithmetic/quick.js";
import {
  limbProduct,
  quickLimbProduct,
  quickLimbQuotient,
  quickLimbRound,
} from "./arithmetic/quick-limbs.js";
import { remainderUnits, wholeQuotientUnits } from "./arithmetic/remainder.js";
import { fusedUnits } from "./arithmetic/terms.js";
import { compareInType, isOfType, unitsIfAny } from "./conversion.js";
import { unitsOrThrow } from "./failure.js";
import { type Addend, type Comparand, FixedForm, type Typed } from "./form.js";
import { fits, fitsNumber, keyOf, type Layout, layoutOf, type TypeIdentity } from "./layout.js";
import { quickTextLimbs } from "./limb-text.js";
import { hasLayout, identityOf, read } from "./operands.js";
import { exactUnits, type Policy, unitsUnder } from "./policies.js";
import { productLayout } from "./product-layout.js";
import { Registry } from "./registry.js";
import { RESULT } from "./result-limbs.js";
import type { FixedDecimalType } from "./type.js";

let lastValueOf: FixedDecimal | undefined;

/**
 * An integer of units with a fixed scale. A result has the receiver's type, and one outside its range
 * throws an `OverflowError`.
 */
export class FixedDecimal<
  Scale extends number = number,
  Name extends string | undefined = string | undefined,
> extends FixedForm<Name> {
  // One class serves every type, so that call sites stay monomorphic however many types a program has.

  /** The type that made this value. */
  get type(): FixedDecimalType<Scale, Name> {
    return typeWithLayout(this.layout) as FixedDecimalType<Scale, Name>;
  }

  /** The exact sum. Throws an `InexactError` if the operand has digits beyond the scale. */
  add<Self extends Typed>(this: Self, other: Addend<Self["type"]["scale"], Self["type"]["name"]>): Self;
  /** The exact sum. Throws an `InexactError` if the operand has digits beyond the scale. */
  add(other: Addend<Scale, Name>): this;
  add(other: DecimalInput): this {
    const { layout, unsplit: units } = this;
    if (hasLayout(other, layout) && typeof units === "number" && typeof other.unsplit === "number") {
      const sum = units + other.unsplit;
      if (fitsNumber(layout, sum)) return new UnsplitValue(layout, sum) as this;
    }
    return sumOf(this, other, 1);
  }

  /** The exact difference. Throws an `InexactError` if the operand has digits beyond the scale. */
  sub<Self extends Typed>(this: Self, other: Addend<Self["type"]["scale"], Self["type"]["name"]>): Self;
  /** The exact difference. Throws an `InexactError` if the operand has digits beyond the scale. */
  sub(other: Addend<Scale, Name>): this;
  sub(other: DecimalInput): this {
    const { layout, unsplit: units } = this;
    if (hasLayout(other, layout) && typeof units === "number" && typeof other.unsplit === "number") {
      const difference = units - other.unsplit;
      if (fitsNumber(layout, difference)) return new UnsplitValue(layout, difference) as this;
    }
    return sumOf(this, other, -1);
  }

  /** The product, rounded once, as its type rounds unless told. A fixed operand of a larger scale needs the rounding named. */
  mul(other: DecimalInput, rounding?: FixedRounding): this {
    const { layout, unsplit: units } = this;
    if (typeof units === "number") {
      const factor =
        typeof other === "object" &&
        other instanceof FixedDecimal &&
        (rounding !== undefined || other.layout.scale <= layout.scale)
          ? estimateOfFixed(other)
          : estimateOfLiteral(other);
      const product = quickRound(layout, units * factor, rounding);
      if (fitsNumber(layout, product)) return new UnsplitValue(layout, product) as this;
    }
    return productOf(this, other, rounding);
  }

  /** The quotient, rounded once, as its type rounds unless told. Throws a `DivisionByZeroError` for a zero divisor. */
  div(other: DecimalInput, rounding?: FixedRounding): this {
    const { layout, unsplit: units } = this;
    if (typeof units === "number") {
      const quotient = quickRound(
        layout,
        units / (hasLayout(other, layout) ? estimateOfFixed(other) : estimateOf(other)),
        rounding,
      );
      if (fitsNumber(layout, quotient)) return new UnsplitValue(layout, quotient) as this;
    }
    return quotientOf(this, other, rounding);
  }

  /** `this * factor / divisor`, rounded once, as its type rounds unless told. Only the result must fit. */
  mulDiv(factor: DecimalInput, divisor: DecimalInput, rounding?: FixedRounding): this {
    const { layout, unsplit: units } = this;
    if (typeof units === "number") {
      const quotient = quickRound(layout, (units * estimateOf(factor)) / estimateOf(divisor), rounding);
      if (fitsNumber(layout, quotient)) return new UnsplitValue(layout, quotient) as this;
    }
    return (
      (factor === undefined ? undefined : quickQuotientOf(this, factor, divisor, rounding)) ??
      result(this, mulDivUnits(layout, this.units, factor, divisor, rounding), "mulDiv", factor, divisor)
    );
  }

  /** `this * factor + addend`, rounded once, as its type rounds unless told. Only the result must fit. */
  fma<Self extends Typed>(
    this: Self,
    factor: DecimalInput,
    addend: Comparand<Self["type"]["name"]>,
    rounding?: FixedRounding,
  ): Self;
  /** `this * factor + addend`, rounded once, as its type rounds unless told. Only the result must fit. */
  fma(factor: DecimalInput, addend: Comparand<Name>, rounding?: FixedRounding): this;
  fma(factor: DecimalInput, addend: DecimalInput, rounding?: FixedRounding): this {
    return result(this, fusedUnits(this.layout, this.units, factor, addend, rounding), "fma", factor, addend);
  }

  /** The exact product, in an unnamed type with the sum of the scales and twice the width, which rounds as this one does. */
  widemul(other: DecimalInput): FixedDecimal<number, undefined> {
    const { coefficient, exponent } = read(other);
    const layout = productLayout(this.layout, identityOf(other), Math.max(0, -exponent));
    const product = multiplyCoefficients(this.units, coefficient);
    const units = exponent > 0 ? shiftUnits(layout, product, exponent) : product;
    return ofUnits(layout, unitsOrThrow(layout, units, "widemul", this, other)) as FixedDecimal<
      number,
      undefined
    >;
  }

  /** The quotient as an integer, truncated unless told. */
  divInt(other: DecimalInput, rounding?: Rounding): this {
    const mode = unlessCallback(rounding, arguments[2]);
    return result(this, wholeQuotientUnits(this.layout, this.units, other, mode), "divInt", other);
  }

  /** The quotient, rounded down to an integer. */
  fld(other: DecimalInput): this {
    return result(this, wholeQuotientUnits(this.layout, this.units, other, "floor"), "fld", other);
  }

  /** What `divInt` leaves, with this value's sign. Throws an `InexactError` if it has digits beyond the scale. */
  rem(other: DecimalInput): this {
    return result(this, remainderUnits(this.layout, this.units, other, "trunc"), "rem", other);
  }

  /** What `fld` leaves, with the divisor's sign. Throws an `InexactError` if it has digits beyond the scale. */
  mod(other: DecimalInput): this {
    return result(this, remainderUnits(this.layout, this.units, other, "floor"), "mod", other);
  }

  /** An integer power, which may be negative, rounded once, as its type rounds unless told. */
  pow(exponent: DecimalInput, rounding?: FixedRounding): this {
    return result(this, powerUnits(this.layout, this.units, exponent, rounding), "pow", exponent);
  }

  /** The square root, rounded once, as its type rounds unless told. Throws an `InvalidOperationError` below zero. */
  sqrt(rounding?: FixedRounding): this {
    return result(this, squareRootUnits(this.layout, this.units, rounding), "sqrt");
  }

  /** The negation. */
  neg(): this {
    return timesSign(this, -1) ?? result(this, negate(this.units), "neg");
  }

  /** The absolute value. */
  abs(): this {
    return timesSign(this, this.sign()) ?? result(this, magnitudeOf(this.units), "abs");
  }

  /** Rounded to `places`, which may be negative, as its type rounds unless told. The scale stays. */
  round(places = 0, rounding?: Rounding): this {
    const { layout } = this;
    const isQuick =
      this.unsplit === undefined &&
      typeof rounding !== "object" &&
      Number.isInteger(places) &&
      places < layout.scale;
    return (
      (isQuick &&
        ofResult<this>(
          layout,
          quickLimbRound(this, layout.scale - places, ruleOf(rounding, layout.rounding) as RoundingMode),
        )) ||
      result(this, roundUnits(layout, this.units, places, rounding), "round", places)
    );
  }

  /** Rounded to at most this many significant digits, as its type rounds unless told. The scale stays. */
  roundSignificant(digits: number, rounding?: Rounding): this {
    return result(
      this,
      significantUnits(this.layout, this.units, digits, rounding),
      "roundSignificant",
      digits,
    );
  }

  /** The same value in another type, exactly unless a rounding mode is given. */
  cast<Value>(type: { from(input: DecimalInput, rounding?: Rounding): Value }, rounding?: Rounding): Value {
    return rounding === undefined ? type.from(this) : type.from(this, rounding);
  }

  /** The count of the type's smallest step: 1999n for 19.99. */
  toUnits(): bigint {
    return widen(this.units);
  }

  /**
   * @internal An equal value, and the same one for two equal values in a row. fast-deep-equal compares what
   * `valueOf` returns, or failing that the texts, by which a euro would equal a dollar.
   */
  override valueOf(): object {
    if (lastValueOf?.units !== this.units || keyOf(lastValueOf.layout) !== keyOf(this.layout))
      lastValueOf = this;
    return lastValueOf;
  }

  /** @internal The shared one sees every decimal type of a program, and then finds `order` by a slow lookup. */
  override cmp(other: DecimalInput): Ordering {
    const order = this.order(other);
    return Number.isNaN(order) ? super.cmp(other as never) : (order as Ordering);
  }

  /** @internal */
  protected order(other: DecimalInput): number {
    const { layout, unsplit: units } = this;
    // Two flags and no branch, since a comparison of real data mispredicts half the time.
    if (hasLayout(other, layout) && typeof units === "number" && typeof other.unsplit === "number")
      return +(units > other.unsplit) - +(units < other.unsplit);
    return orderOf(this, other);
  }

  /** @internal */
  protected ofOwnType(input: DecimalInput, rounding?: Rounding): this {
    return this.type.from(input, rounding) as this;
  }

  /** @internal */
  protected withUnits(units: Coefficient, exponent: number): this {
    const { layout } = this;
    const own = exponent === -layout.scale ? units || 0 : shiftUnits(layout, units, exponent + layout.scale);
    return fits(layout, own)
      ? (ofUnits(layout, own) as this)
      : this.ofOwnType({ coefficient: widen(units), exponent });
  }
}

// An operation that its method could not do on numbers goes on here: to exact division of numbers, then to limbs, and
// then to the general path. These are apart from the methods, which V8 inlines only while they are short.

function sumOf<Self extends FixedDecimal>(x: Self, other: DecimalInput, direction: 1 | -1): Self {
  const { layout } = x;
  if (!hasLayout(other, layout)) return anySumOf(x, other, direction);
  const { imul } = Math;
  const a = x.unsplit === undefined ? x : limbsOf(x.unsplit);
  const b = other.unsplit === undefined ? other : limbsOf(other.unsplit);
  const quick =
    a === undefined || b === undefined
      ? undefined
      : ofSums<Self>(
          layout,
          a.limb0 + imul(b.limb0, direction),
          a.limb1 + imul(b.limb1, direction),
          a.limb2 + imul(b.limb2, direction),
          a.limb3 + imul(b.limb3, direction),
        );
  return quick ?? anySumOf(x, other, direction);
}

function anySumOf<Self extends FixedDecimal>(x: Self, other: DecimalInput, direction: 1 | -1): Self {
  return direction > 0
    ? result(x, addUnits(x.layout, x.units, other), "+", other)
    : result(x, subtractUnits(x.layout, x.units, other), "-", other);
}

/** A value that is in limbs, times 1 or -1. */
function timesSign<Self extends FixedDecimal>(x: Self, sign: number): Self | undefined {
  const { imul } = Math;
  if (x.unsplit !== undefined) return undefined;
  return ofSums(x.layout, imul(x.limb0, sign), imul(x.limb1, sign), imul(x.limb2, sign), imul(x.limb3, sign));
}

function productOf<Self extends FixedDecimal>(x: Self, factor: DecimalInput, rounding?: FixedRounding): Self {
  const { layout, unsplit: units } = x;
  const isAlike = hasLayout(factor, layout);
  const lacksMode =
    !isAlike &&
    rounding === undefined &&
    factor instanceof FixedDecimal &&
    factor.layout.scale > layout.scale;
  if (typeof rounding !== "object" && !lacksMode) {
    const mode = ruleOf(rounding, layout.rounding) as RoundingMode;
    // Two values in limbs need no reading, which saves a seventh of the time.
    const areLimbs = isAlike && units === undefined && factor.unsplit === undefined;
    const quick =
      (typeof units === "number" ? ofNumber<Self>(layout, numberProduct(units, factor, mode)) : undefined) ??
      ofResult<Self>(
        layout,
        areLimbs ? limbProduct(x, factor, layout.scale, mode) : quickLimbProduct(x, factor, mode),
      );
    if (quick !== undefined) return quick;
  }
  return result(x, multiplyUnits(layout, x.units, factor, rounding), "*", factor);
}

function quotientOf<Self extends FixedDecimal>(
  x: Self,
  divisor: DecimalInput,
  rounding?: FixedRounding,
): Self {
  return (
    quickQuotientOf(x, undefined, divisor, rounding) ??
    result(x, divideUnits(x.layout, x.units, divisor, rounding), "/", divisor)
  );
}

function quickQuotientOf<Self extends FixedDecimal>(
  x: Self,
  factor: DecimalInput | undefined,
  divisor: DecimalInput,
  rounding?: FixedRounding,
): Self | undefined {
  if (typeof rounding === "object") return undefined;
  const { layout, unsplit: units } = x;
  const mode = ruleOf(rounding, layout.rounding) as RoundingMode;
  return (
    (typeof units === "number" && ofNumber<Self>(layout, numberQuotient(units, factor, divisor, mode))) ||
    ofResult<Self>(layout, quickLimbQuotient(x, factor, divisor, mode))
  );
}

/** The value that an operation on `x` gives, or the error that says why it has none. */
function result<Self extends FixedDecimal>(
  x: Self,
  units: Coefficient | undefined,
  operation: string,
  b?: unknown,
  c?: unknown,
): Self {
  return ofUnits(x.layout, unitsOrThrow(x.layout, units, operation, x, b, c)) as Self;
}

// The constructor of a derived class is too long for the engine to inline beside the arithmetic, which costs a
// run of mixed operations a third of its speed.
const UnsplitValue = /* @__PURE__ */ constructorFor(
  FixedDecimal,
  function (layout: Layout, units: Coefficient) {
    this.layout = layout;
    this.unsplit = units;
  },
);

const LimbValue = /* @__PURE__ */ constructorFor(
  FixedDecimal,
  function (layout: Layout, sign: number, limb0: number, limb1: number, limb2: number, limb3: number) {
    this.layout = layout;
    this.limb0 = Math.imul(limb0, sign);
    this.limb1 = Math.imul(limb1, sign);
    this.limb2 = Math.imul(limb2, sign);
    this.limb3 = Math.imul(limb3, sign);
  },
);

/** @internal The value of units that are in range, in its one form. */
export function ofUnits(layout: Layout, units: Coefficient): FixedDecimal {
  const sign = typeof units === "number" ? 0 : splitInteger(RESULT, units);
  return sign === 0
    ? new UnsplitValue(layout, units)
    : new LimbValue(layout, sign, RESULT[0], RESULT[1], RESULT[2], RESULT[3]);
}

/** The value of what a quick path on numbers gave, unless that is out of range or NaN. */
function ofNumber<Self extends FixedDecimal>(layout: Layout, units: number): Self | undefined {
  return fitsNumber(layout, units) ? (new UnsplitValue(layout, units) as Self) : undefined;
}

/** As `ofLimbs`, for limbs that were added one by one. They stay in locals: through RESULT, a sum takes a sixth longer. */
function ofSums<Self extends FixedDecimal>(
  layout: Layout,
  sum0: number,
  sum1: number,
  sum2: number,
  sum3: number,
): Self | undefined {
  const { imul } = Math;
  // Where the signs differ, each sum is within the base, so the first that is not zero decides.
  const sign = ((sum3 || sum2 || sum1 || sum0) >> 31) | 1;
  const raw0 = imul(sum0, sign);
  const carry0 = carryOf(raw0);
  const raw1 = imul(sum1, sign) + carry0;
  const carry1 = carryOf(raw1);
  const raw2 = imul(sum2, sign) + carry1;
  const carry2 = carryOf(raw2);
  const limb3 = imul(sum3, sign) + carry2;
  if (limb3 >= 1e9) return undefined;
  return ofLimbs(
    layout,
    sign,
    raw0 - imul(carry0, 1e9),
    raw1 - imul(carry1, 1e9),
    raw2 - imul(carry2, 1e9),
    limb3,
  );
}

/** As `ofLimbs`, for the magnitude that a quick path left in RESULT. It gives the sign 0 if it could not answer. */
function ofResult<Self extends FixedDecimal>(layout: Layout, sign: number): Self | undefined {
  return sign === 0 ? undefined : ofLimbs(layout, sign, RESULT[0], RESULT[1], RESULT[2], RESULT[3]);
}

/** The value of a sign and a magnitude, unless it may be out of range. */
function ofLimbs<Self extends FixedDecimal>(
  layout: Layout,
  sign: number,
  limb0: number,
  limb1: number,
  limb2: number,
  limb3: number,
): Self | undefined {
  if ((limb2 | limb3) === 0 && limb1 * 1e9 + limb0 <= Number.MAX_SAFE_INTEGER)
    return ofNumber(layout, sign * (limb1 * 1e9 + limb0) + 0);
  // Testing a field for truth takes a dozen instructions, and comparing it takes one.
  const isInRange = limb3 * 1e9 + limb2 < layout.highLimit && (layout.signed === true || sign > 0);
  return isInRange ? (new LimbValue(layout, sign, limb0, limb1, limb2, limb3) as Self) : undefined;
}

const typesByKey = /* @__PURE__ */ new Registry<FixedDecimalType>();

/** Kept apart from the layouts, so that the fields of a value hold data only, and all layouts have one shape. */
const typesByLayout = /* @__PURE__ */ new WeakMap<Layout, FixedDecimalType>();

/** @internal The one type with this identity. */
export function typeWithIdentity(identity: TypeIdentity): FixedDecimalType {
  const key = keyOf(identity);
  return typesByKey.get(key) ?? typesByKey.add(key, createType(layoutOf(identity)));
}

/** The type of a layout. It is made on first use, since a product of `widemul` may never need it. */
function typeWithLayout(layout: Layout): FixedDecimalType {
  if (!typesByLayout.has(layout)) typesByLayout.set(layout, typeWithIdentity(layout));
  return typesByLayout.get(layout)!;
}

function createType(layout: Layout): FixedDecimalType {
  const { scale } = layout;
  const wrap = (units: Coefficient | undefined): FixedDecimal | undefined =>
    units === undefined ? undefined : ofUnits(layout, units);
  const constant = (units: Coefficient): object => Object.freeze(ofUnits(layout, units));
  const exactly = (input: DecimalInput): FixedDecimal => ofUnits(layout, exactUnits(layout, input));
  function convert(input: DecimalInput, rounding: FixedRounding | undefined): FixedDecimal {
    return (
      (typeof input === "string" &&
        rounding === undefined &&
        ofResult(layout, quickTextLimbs(input, scale))) ||
      ofUnits(layout, unitsOrThrow(layout, convertUnits(layout, input, rounding), "from", input))
    );
  }
  function policyOf(policy: Policy): Record<string, unknown> {
    const operations = Object.entries(unitsUnder(layout, policy)).map(([name, unitsOf]) => [
      name,
      (a: unknown, b: unknown, c: unknown, d: unknown) => wrap(unitsOf(a, b, c, d)),
    ]);
    return Object.freeze(Object.fromEntries(operations));
  }
  const { sum, product } = policyOf("throwing");
  const type = {
    ...layout,
    EPSILON: constant(1),
    ZERO: constant(0),
    from(input: DecimalInput, given?: FixedRounding, following?: unknown): FixedDecimal {
      const rounding = given === undefined ? given : unlessCallback(given, following);
      if (typeof input === "string" && input.length <= 16 && rounding === undefined) {
        const units = quickTextUnits(layout, input);
        if (fitsNumber(layout, units)) return new UnsplitValue(layout, units);
      }
      return convert(input, rounding);
    },
    tryFrom: (input: unknown, rounding?: FixedRounding, following?: unknown) =>
      wrap(unitsIfAny(layout, input, unlessCallback(rounding, following))),
    fromBinary: (value: number, rounding?: FixedRounding) => convert(binaryParts(value), rounding),
    fromUnits: (units: bigint | number | string) =>
      (typeof units === "bigint" && layout.bits !== 64 && ofResult(layout, splitInteger(RESULT, units))) ||
      ofUnits(layout, unitsOrThrow(layout, readUnits(units), "fromUnits", units)),
    is: (value: unknown) => isOfType(layout, value),
    sum,
    product,
    cmp: (a: DecimalInput, b: DecimalInput) => compareInType(layout, a, b),
    min: (...values: DecimalInput[]) => extreme("min", values, exactly),
    max: (...values: DecimalInput[]) => extreme("max", values, exactly),
    wrapping: policyOf("wrapping"),
    saturating: policyOf("saturating"),
    checked: policyOf("checked"),
  } as unknown as FixedDecimalType;
  for (const [bound, units] of Object.entries({ MIN: layout.min, MAX: layout.max })) {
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
