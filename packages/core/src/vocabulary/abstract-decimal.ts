import { unlessCallback } from "../callback.js";
import { describe } from "../describe.js";
import { InvalidOperationError } from "../errors.js";
import { type Coefficient, multiplyCoefficients, signOf, widen } from "../integer/coefficient.js";
import { type Ordering, orderOfInputs, unordered } from "../interop/compare.js";
import type { DecimalInput } from "../interop/input.js";
import { type Rounding, ruleOf } from "../rounding/modes.js";
import { allocateShares } from "./allocate.js";
import type { AllocateOptions } from "./any-decimal.js";
import { checkFinite, fractionUnits, hasMinus, isSpecial, type PlainForm } from "./plain-form.js";
import { PrintableDecimal } from "./printable-decimal.js";
import { countSteps, readStep, stepTooFine } from "./step.js";

/**
 * The methods that mean the same in every decimal type. A type adds its arithmetic and the internal members
 * below. There is no constructor, so that making a value costs no call.
 */
export abstract class AbstractDecimal extends PrintableDecimal {
  /** @internal -1, 0 or 1 as this value is below, equal to or above the other, and NaN if either is a NaN. */
  protected abstract order(other: DecimalInput): number;

  /** @internal What `from` of this value's type makes of an input. */
  protected abstract ofOwnType(input: DecimalInput, rounding?: Rounding): this;

  /** @internal The value of this type that is exactly `units * 10^exponent`. Throws if there is none. */
  protected withUnits(units: Coefficient, exponent: number): this {
    return this.ofOwnType(Object.is(units, -0) ? `-0e${exponent}` : { coefficient: widen(units), exponent });
  }

  /** What the truncated quotient leaves, with this value's sign. */
  abstract rem(other: DecimalInput): this;

  /** Rounded to `places`, which may be negative, as its type rounds unless told. */
  abstract round(places?: number, rounding?: Rounding): this;

  /** -1, 0 or 1 as this value is below, equal to or above the other, exactly. Throws for a NaN. */
  cmp(other: DecimalInput): Ordering {
    const order = this.order(other);
    if (Number.isNaN(order)) throw unordered(this, other);
    return order as Ordering;
  }

  /** Whether this value equals the other. False with a NaN. */
  eq(other: DecimalInput): boolean {
    return this.order(other) === 0;
  }

  /** Whether this value is below the other. False with a NaN. */
  lt(other: DecimalInput): boolean {
    return this.order(other) < 0;
  }

  /** Whether this value is at most the other. False with a NaN. */
  lte(other: DecimalInput): boolean {
    return this.order(other) <= 0;
  }

  /** Whether this value is above the other. False with a NaN. */
  gt(other: DecimalInput): boolean {
    return this.order(other) > 0;
  }

  /** Whether this value is at least the other. False with a NaN. */
  gte(other: DecimalInput): boolean {
    return this.order(other) >= 0;
  }

  /** This value, or the bound that it passes, converted as by `from`. Throws for a NaN. */
  clamp(min: DecimalInput, max: DecimalInput, rounding?: Rounding): this {
    if (!(orderOfInputs(min, max) <= 0))
      throw new InvalidOperationError(`clamp needs min <= max; got ${describe(min)} and ${describe(max)}`);
    const below = this.cmp(min) < 0;
    const above = this.cmp(max) > 0;
    return below || above || rounding !== undefined
      ? this.ofOwnType(below ? min : above ? max : this, rounding)
      : this;
  }

  /** -1, 0 or 1. Throws for a NaN. */
  sign(): Ordering {
    const { units } = this;
    if (Number.isNaN(units)) throw unordered(this, 0);
    return signOf(units);
  }

  /** Whether the value is zero, of either sign. */
  isZero(): boolean {
    return this.units === 0;
  }

  /** Whether the value is finite and has no fraction. */
  isInteger(): boolean {
    return !isSpecial(this) && fractionUnits(this) === 0;
  }

  /** Whether the sign is minus, as that of -0 and -NaN is too, in a type that has them. */
  isNegative(): boolean {
    const { units } = this;
    return Number.isNaN(units) ? this.text()[0] === "-" : hasMinus(units);
  }

  /** Whether the value is neither NaN nor infinite. */
  isFinite(): boolean {
    return !isSpecial(this);
  }

  /** Rounded toward -Infinity at `places`. */
  floor(places = 0): this {
    return this.round(places, "floor");
  }

  /** Rounded toward Infinity at `places`. */
  ceil(places = 0): this {
    return this.round(places, "ceil");
  }

  /** Rounded toward zero at `places`. */
  trunc(places = 0): this {
    return this.round(places, "trunc");
  }

  /** Rounded to a multiple of a positive step, as its type rounds unless told. Throws if the type cannot hold that multiple. */
  roundToStep(step: DecimalInput, rounding?: Rounding): this {
    const rule = ruleOf(rounding, this.defaultRounding);
    const size = readStep("roundToStep", step);
    if (isSpecial(this)) return this;
    const count = countSteps(this, size, rule, "it needs a rounding mode");
    return count === 0 ? this.zeroWithSign(size.exponent) : this.multipleOf(size, count);
  }

  /** What `trunc` drops, with this value's sign and places. */
  fract(): this {
    if (isSpecial(this)) return this.rem(1);
    const units = fractionUnits(this);
    const exponent = Math.min(0, this.exponent);
    return units === 0 ? this.zeroWithSign(exponent) : this.withUnits(units, exponent);
  }

  /**
   * Shares in the ratio of the weights, which add up to this value: the largest remainder gets a spare piece,
   * and the earlier share wins a tie. A piece is this value's last place, unless told. A weight may be
   * negative, but only zero can be split by weights that add up to zero.
   */
  allocate(weights: Iterable<DecimalInput>, options?: AllocateOptions): this[] {
    const [piece, counts] = allocateShares(
      checkFinite(this, "allocate"),
      weights,
      unlessCallback(options, arguments[2]),
    );
    return counts.map((count) => this.multipleOf(piece, count));
  }

  /** @internal A zero keeps this value's sign, in a type whose rounding does. */
  private zeroWithSign(exponent: number): this {
    return this.withUnits(hasMinus(this.units) ? -0 : 0, exponent);
  }

  /** @internal */
  private multipleOf(step: PlainForm, count: Coefficient): this {
    try {
      return this.withUnits(multiplyCoefficients(count, step.units), step.exponent);
    } catch (error) {
      throw (error as Error).name === "InexactError" ? stepTooFine(this.typeName, step, count) : error;
    }
  }
}
