import type { DecimalInput, Rounding } from "@denary/core";
import {
  type Coefficient,
  checkArity,
  compareWithInput,
  magnitudeOf,
  multiplyCoefficients,
  negate,
  widen,
} from "@denary/core/internal";
import { signOfLimbs } from "@denary/wide-int/limbs/internal";
import { mulDivUnits } from "./arithmetic/basic.js";
import { type FixedRounding, roundUnits, shiftUnits, significantUnits } from "./arithmetic/digits.js";
import { powerUnits, squareRootUnits } from "./arithmetic/power.js";
import { estimateOf, estimateOfFixed, estimateOfLiteral, quickRound } from "./arithmetic/quick.js";
import { remainderUnits, wholeQuotientUnits } from "./arithmetic/remainder.js";
import { fusedUnits } from "./arithmetic/terms.js";
import { unitsOrThrow } from "./failure.js";
import { type Addend, type Comparand, FixedForm, type Typed } from "./form.js";
import { fits, fitsNumber, keyOf } from "./layout.js";
import { makersOf, type ValueMakers } from "./makers.js";
import { checkAddable, hasLayout, identityOf, read } from "./operands.js";
import { operationsOf } from "./operations.js";
import { productLayout } from "./product-layout.js";
import { type FixedDecimalType, typeWithLayout } from "./type.js";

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
    return typeWithLayout(MAKERS, this.layout) as FixedDecimalType<Scale, Name>;
  }

  /** The exact sum. Throws an `InexactError` if the operand has digits beyond the scale. */
  add<Self extends Typed>(this: Self, other: Addend<Self["type"]["scale"], Self["type"]["name"]>): Self;
  /** The exact sum. Throws an `InexactError` if the operand has digits beyond the scale. */
  add(other: Addend<Scale, Name>): this;
  add(other: DecimalInput): this {
    if (arguments.length > 1) checkArity("add", arguments, 1);
    const { layout, count } = this;
    if (hasLayout(other, layout) && typeof count === "number" && typeof other.count === "number") {
      const sum = count + other.count;
      if (fitsNumber(layout, sum)) return new Value(layout, sum) as this;
    }
    return sumOf(this, other, 1);
  }

  /** The exact difference. Throws an `InexactError` if the operand has digits beyond the scale. */
  sub<Self extends Typed>(this: Self, other: Addend<Self["type"]["scale"], Self["type"]["name"]>): Self;
  /** The exact difference. Throws an `InexactError` if the operand has digits beyond the scale. */
  sub(other: Addend<Scale, Name>): this;
  sub(other: DecimalInput): this {
    if (arguments.length > 1) checkArity("sub", arguments, 1);
    const { layout, count } = this;
    if (hasLayout(other, layout) && typeof count === "number" && typeof other.count === "number") {
      const difference = count - other.count;
      if (fitsNumber(layout, difference)) return new Value(layout, difference) as this;
    }
    return sumOf(this, other, -1);
  }

  /** The product, rounded once, as its type rounds unless told. A fixed operand of a larger scale needs the rounding named. */
  mul(other: DecimalInput, rounding?: FixedRounding): this {
    if (arguments.length > 2) checkArity("mul", arguments, 2, []);
    const { layout, count } = this;
    if (typeof count === "number") {
      const factor =
        typeof other === "object" &&
        other instanceof FixedDecimal &&
        (rounding !== undefined || other.layout.scale <= layout.scale)
          ? estimateOfFixed(other)
          : estimateOfLiteral(other);
      const product = quickRound(layout, count * factor, rounding);
      if (fitsNumber(layout, product)) return new Value(layout, product) as this;
    }
    return productOf(this, other, rounding);
  }

  /** The quotient, rounded once, as its type rounds unless told. Throws a `DivisionByZeroError` for a zero divisor. */
  div(other: DecimalInput, rounding?: FixedRounding): this {
    if (arguments.length > 2) checkArity("div", arguments, 2, []);
    const { layout, count } = this;
    if (typeof count === "number") {
      const quotient = quickRound(
        layout,
        count / (hasLayout(other, layout) ? estimateOfFixed(other) : estimateOf(other)),
        rounding,
      );
      if (fitsNumber(layout, quotient)) return new Value(layout, quotient) as this;
    }
    return quotientOf(this, other, rounding);
  }

  /** `this * factor / divisor`, rounded once, as its type rounds unless told. Only the result must fit. */
  mulDiv(factor: DecimalInput, divisor: DecimalInput, rounding?: FixedRounding): this {
    if (arguments.length > 3) checkArity("mulDiv", arguments, 3, []);
    const { layout, count } = this;
    if (typeof count === "number") {
      const quotient = quickRound(layout, (count * estimateOf(factor)) / estimateOf(divisor), rounding);
      if (fitsNumber(layout, quotient)) return new Value(layout, quotient) as this;
    }
    const quick = factor === undefined ? undefined : quickQuotientOf(this, factor, divisor, rounding);
    return (
      quick ??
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
    checkArity("fma", arguments, 3, []);
    return result(this, fusedUnits(this.layout, this.units, factor, addend, rounding), "fma", factor, addend);
  }

  /** The exact product, in an unnamed type with the sum of the scales and twice the width, which rounds as this one does. */
  widemul(other: DecimalInput): FixedDecimal<number, undefined> {
    if (arguments.length > 1) checkArity("widemul", arguments, 1);
    const { coefficient, exponent } = read(other);
    const layout = productLayout(this.layout, identityOf(other), Math.max(0, -exponent));
    const product = multiplyCoefficients(this.units, coefficient);
    const units = exponent > 0 ? shiftUnits(layout, product, exponent) : product;
    return makeValue(layout, unitsOrThrow(layout, units, "widemul", this, other)) as FixedDecimal<
      number,
      undefined
    >;
  }

  /** The quotient as an integer, truncated unless told. */
  divInt(other: DecimalInput, rounding?: Rounding): this {
    checkArity("divInt", arguments, 2, []);
    return result(this, wholeQuotientUnits(this.layout, this.units, other, rounding), "divInt", other);
  }

  /** The quotient, rounded down to an integer. */
  fld(other: DecimalInput): this {
    checkArity("fld", arguments, 1, ["floor"]);
    return result(this, wholeQuotientUnits(this.layout, this.units, other, "floor"), "fld", other);
  }

  /** What `divInt` leaves, with this value's sign. Throws an `InexactError` if it has digits beyond the scale. */
  rem(other: DecimalInput): this {
    checkArity("rem", arguments, 1, ["trunc"]);
    return result(this, remainderUnits(this.layout, this.units, other, "trunc"), "rem", other);
  }

  /** What `fld` leaves, with the divisor's sign. Throws an `InexactError` if it has digits beyond the scale. */
  mod(other: DecimalInput): this {
    checkArity("mod", arguments, 1, ["floor"]);
    return result(this, remainderUnits(this.layout, this.units, other, "floor"), "mod", other);
  }

  /** An integer power, which may be negative, rounded once, as its type rounds unless told. */
  pow(exponent: DecimalInput, rounding?: FixedRounding): this {
    checkArity("pow", arguments, 2, []);
    return result(this, powerUnits(this.layout, this.units, exponent, rounding), "pow", exponent);
  }

  /** The square root, rounded once, as its type rounds unless told. Throws an `InvalidOperationError` below zero. */
  sqrt(rounding?: FixedRounding): this {
    checkArity("sqrt", arguments, 1, []);
    return result(this, squareRootUnits(this.layout, this.units, rounding), "sqrt");
  }

  /** The negation. */
  neg(): this {
    checkArity("neg", arguments, 0);
    return withSign(this, -this.sign()) ?? result(this, negate(this.units), "neg");
  }

  /** The absolute value. */
  abs(): this {
    checkArity("abs", arguments, 0);
    return withSign(this, 1) ?? result(this, magnitudeOf(this.units), "abs");
  }

  /** Rounded to `places`, which may be negative, as its type rounds unless told. The scale stays. */
  round(places = 0, rounding?: Rounding): this {
    if (arguments.length > 2) checkArity("round", arguments, 2, []);
    return result(this, roundUnits(this.layout, this.units, places, rounding), "round", places);
  }

  /** Rounded to at most this many significant digits, as its type rounds unless told. The scale stays. */
  roundSignificant(digits: number, rounding?: Rounding): this {
    checkArity("roundSignificant", arguments, 2, []);
    return result(
      this,
      significantUnits(this.layout, this.units, digits, rounding),
      "roundSignificant",
      digits,
    );
  }

  /** The same value in another type, exactly unless a rounding mode is given. */
  cast<Value>(type: { from(input: DecimalInput, rounding?: Rounding): Value }, rounding?: Rounding): Value {
    checkArity("cast", arguments, 2, []);
    return rounding === undefined ? type.from(this) : type.from(this, rounding);
  }

  /** The count of the type's smallest step: 1999n for 19.99. */
  toUnits(): bigint {
    if (arguments.length > 0) checkArity("toUnits", arguments, 0);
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

  /** @internal */
  protected order(other: DecimalInput): number {
    const { layout, count } = this;
    if (hasLayout(other, layout)) {
      const otherCount = other.count;
      // Two flags and no branch, since a comparison of real data mispredicts half the time.
      if (typeof count === "number" && typeof otherCount === "number")
        return +(count > otherCount) - +(count < otherCount);
      if (count === undefined && otherCount === undefined) {
        const { limb0, limb1, limb2, limb3 } = other;
        return signOfLimbs(this.limb0 - limb0, this.limb1 - limb1, this.limb2 - limb2, this.limb3 - limb3);
      }
      // Each form holds larger magnitudes than the one before.
      if (typeof count === "number") return 0 - other.sign();
      if (typeof otherCount === "number") return this.sign();
    }
    checkAddable(layout, identityOf(other));
    return compareWithInput(this.units, -layout.scale, other);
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
      ? (makeValue(layout, own) as this)
      : this.ofOwnType({ coefficient: widen(units), exponent });
  }
}

/** @internal */
export const MAKERS: ValueMakers = /* @__PURE__ */ makersOf(FixedDecimal);
const { Value, makeValue } = MAKERS;
const { withSign, sumOf, productOf, quotientOf, quickQuotientOf, result } =
  /* @__PURE__ */ operationsOf(MAKERS);
