import type { DecimalInput, Ordering, Rounding } from "@denary/core";
import {
  AbstractDecimal,
  attempt,
  binaryParts,
  type Coefficient,
  checkList,
  constructorFor,
  digitCount,
  extreme,
  INSPECT,
  isNoNumber,
  isSpecial,
  ruleOf,
  significantRule,
  widen,
} from "@denary/core/internal";
import { absolute, add, minus, subtract } from "./engine/arithmetic/add.js";
import { compareValues } from "./engine/arithmetic/compare.js";
import { divide } from "./engine/arithmetic/divide.js";
import { divideFloored, divideInteger } from "./engine/arithmetic/divide-integer.js";
import { product, sum } from "./engine/arithmetic/fold.js";
import { fusedMultiplyAdd, multiply, multiplyDivide } from "./engine/arithmetic/multiply.js";
import {
  isToPlaces,
  quickLongProduct,
  quickProduct,
  quickSum,
  quickToPlaces,
} from "./engine/arithmetic/quick.js";
import { modulo, remainder } from "./engine/arithmetic/remainder.js";
import { roundToDigits, roundToPlaces } from "./engine/arithmetic/round-to-digits.js";
import { withoutZeros } from "./engine/arithmetic/trailing-zeros.js";
import { ambientContext } from "./engine/environment/ambient.js";
import type { Environment } from "./engine/environment/environment.js";
import { EXPONENT_LIMIT } from "./engine/environment/environment.js";
import {
  checkFloored,
  type DecimalOptions,
  environmentOf,
  quotientMode,
} from "./engine/environment/options.js";
import { type Operation, run } from "./engine/environment/run.js";
import { EXACT, ROUNDED_34 } from "./engine/environment/variants.js";
import type { NanDetails } from "./engine/form/fields.js";
import { type Form, isNegative, withSign } from "./engine/form/form.js";
import { everydayText, specificationText } from "./engine/text/print.js";
import { toComparand, toForm } from "./engine/text/read.js";
import { exponential } from "./math/elementary/natural-exponential.js";
import { commonLogarithm, naturalLogarithm } from "./math/elementary/natural-logarithm.js";
import { power } from "./math/elementary/power.js";
import { squareRoot } from "./math/elementary/square-root.js";

/**
 * An arbitrary-precision decimal. Sums and products are exact, and quotients, roots and functions have
 * 34 digits, half-even, unless the last argument or `withContext` says otherwise.
 */
export class Decimal extends AbstractDecimal {
  /** @internal The signed coefficient. As a number it may also be -0, ±Infinity or NaN. */
  declare readonly units: Coefficient;
  /** The power of ten of the last digit: -2 for 1.50, and 0 for NaN and Infinity. */
  declare readonly exponent: number;
  /** @internal Only a NaN has this field, so that every other value is two words. */
  declare readonly nan?: NanDetails;

  /** Zero, with no places. */
  static readonly ZERO: Decimal = Object.freeze(new Decimal(0, 0)) as Decimal;

  /** @internal */
  constructor(units: Coefficient, exponent: number) {
    super();
    if (typeof exponent !== "number") throw new TypeError("make a Decimal with Decimal.from(value)");
    this.units = units;
    this.exponent = exponent;
  }

  /** The input's exact value. It also reads the texts `NaN`, `sNaN` and `Infinity`. */
  static from(input: DecimalInput): Decimal {
    // This repeats `toDecimal`. If it called that, V8 would see text there, and inline the reader into all arithmetic.
    return input instanceof Decimal ? input : decimalOf(toForm(input));
  }

  /** As `from`, with `undefined` for any input that `from` refuses. */
  static tryFrom(input: unknown): Decimal | undefined {
    return attempt(() => (isNoNumber(input) ? undefined : toDecimal(input as DecimalInput)));
  }

  /** The exact binary value of a finite double. */
  static fromBinary(value: number): Decimal {
    return Object.is(value, -0) ? new QuickDecimal(-0, 0) : toDecimal(binaryParts(value));
  }

  /** The exact total of any iterable, rounded at most once. */
  static sum(values: Iterable<DecimalInput>, options?: DecimalOptions): Decimal {
    return calculate(environmentOf(options, EXACT), "sum", sum, toDecimals("sum", values));
  }

  /** The exact product of any iterable, rounded at most once. */
  static product(values: Iterable<DecimalInput>, options?: DecimalOptions): Decimal {
    return calculate(environmentOf(options, EXACT), "product", product, toDecimals("product", values));
  }

  /** Whether a value is a Decimal, from this copy of the package or another. */
  static is(value: unknown): value is Decimal {
    const other = value as Partial<Decimal> | null | undefined;
    return typeof other?.copyNegate === "function" && typeof other.toParts === "function";
  }

  /** -1, 0 or 1 as `a` is below, equal to or above `b`, exactly. Throws for a NaN. */
  static cmp(a: DecimalInput, b: DecimalInput): Ordering {
    return (a instanceof Decimal ? a : decimalOf(toComparand(a))).cmp(b);
  }

  /** The smallest of several values, or of one iterable. Throws for a NaN. */
  static min(...values: DecimalInput[] | [Iterable<DecimalInput>]): Decimal {
    return extreme("min", values, toDecimal);
  }

  /** The largest of several values, or of one iterable. Throws for a NaN. */
  static max(...values: DecimalInput[] | [Iterable<DecimalInput>]): Decimal {
    return extreme("max", values, toDecimal);
  }

  /** The signed integer that `10^exponent` multiplies: 150n for 1.50. It is 0n for NaN and Infinity. */
  get coefficient(): bigint {
    return isSpecial(this) ? 0n : widen(this.units);
  }

  /** The number of digits in the coefficient: 3 for 1.50, and 1 for zero. */
  get digits(): number {
    return digitCount(isSpecial(this) ? 0 : this.units);
  }

  /** The sum. */
  add(other: DecimalInput, options?: DecimalOptions): Decimal {
    const operand = toDecimal(other);
    const quick =
      options === undefined && ambientContext() === undefined
        ? quickSum(QuickDecimal, this, operand, 1)
        : undefined;
    return quick ?? calculate(environmentOf(options, EXACT), "add", add, this, operand);
  }

  /** The difference. */
  sub(other: DecimalInput, options?: DecimalOptions): Decimal {
    const operand = toDecimal(other);
    const quick =
      options === undefined && ambientContext() === undefined
        ? quickSum(QuickDecimal, this, operand, -1)
        : undefined;
    return quick ?? calculate(environmentOf(options, EXACT), "sub", subtract, this, operand);
  }

  /** The product. */
  mul(other: DecimalInput, options?: DecimalOptions): Decimal {
    const operand = toDecimal(other);
    if (options !== undefined) return productAsTold(this, operand, options);
    const quick = ambientContext() === undefined ? quickProduct(QuickDecimal, this, operand) : undefined;
    return quick ?? generalProduct(this, operand, options);
  }

  /** The quotient. Throws a `DivisionByZeroError` for a zero divisor. */
  div(other: DecimalInput, options?: DecimalOptions): Decimal {
    const divisor = toDecimal(other);
    const quick = isToPlaces(options)
      ? quickToPlaces(
          QuickDecimal,
          this.units,
          1,
          divisor.units,
          this.exponent - divisor.exponent,
          options.places,
          options.rounding,
        )
      : undefined;
    return quick ?? generalQuotient(this, divisor, options);
  }

  /** `this * factor / divisor`, rounded once, as a quotient is. */
  mulDiv(factor: DecimalInput, divisor: DecimalInput, options?: DecimalOptions): Decimal {
    const top = toDecimal(factor);
    const bottom = toDecimal(divisor);
    const exponent = this.exponent + top.exponent - bottom.exponent;
    const quick = isToPlaces(options)
      ? quickToPlaces(
          QuickDecimal,
          this.units,
          top.units,
          bottom.units,
          exponent,
          options.places,
          options.rounding,
        )
      : undefined;
    return (
      quick ?? calculate(environmentOf(options, ROUNDED_34), "mulDiv", multiplyDivide, this, top, bottom)
    );
  }

  /** `this * factor + addend`, rounded at most once. */
  fma(factor: DecimalInput, addend: DecimalInput, options?: DecimalOptions): Decimal {
    return calculate(
      environmentOf(options, EXACT),
      "fma",
      fusedMultiplyAdd,
      this,
      toDecimal(factor),
      toDecimal(addend),
    );
  }

  /** The quotient as an integer, truncated unless a mode is given. Under a Context or a `precision` it truncates. */
  divInt(other: DecimalInput, options?: DecimalOptions): Decimal {
    return calculate(
      environmentOf(options, EXACT),
      "divInt",
      divideInteger,
      this,
      toDecimal(other),
      quotientMode(options),
    );
  }

  /** What the truncated quotient leaves, with this value's sign. */
  rem(other: DecimalInput, options?: DecimalOptions): this {
    return calculate(environmentOf(options, EXACT), "rem", remainder, this, toDecimal(other)) as this;
  }

  /** The quotient, rounded down to an integer. */
  fld(other: DecimalInput, options?: DecimalOptions): Decimal {
    return calculate(
      environmentOf(checkFloored(options), EXACT),
      "fld",
      divideFloored,
      this,
      toDecimal(other),
    );
  }

  /** What `fld` leaves, with the divisor's sign. */
  mod(other: DecimalInput, options?: DecimalOptions): Decimal {
    return calculate(environmentOf(options, EXACT), "mod", modulo, this, toDecimal(other));
  }

  /** The negation. */
  neg(options?: DecimalOptions): Decimal {
    return calculate(environmentOf(options, EXACT), "neg", minus, this);
  }

  /** The absolute value. */
  abs(options?: DecimalOptions): Decimal {
    return calculate(environmentOf(options, EXACT), "abs", absolute, this);
  }

  /** The square root, correctly rounded. */
  sqrt(options?: DecimalOptions): Decimal {
    return calculate(environmentOf(options, ROUNDED_34), "sqrt", squareRoot, this);
  }

  /** e to this power, correctly rounded. */
  exp(options?: DecimalOptions): Decimal {
    return calculate(environmentOf(options, ROUNDED_34), "exp", exponential, this);
  }

  /** The natural logarithm, correctly rounded. That of zero is -Infinity. */
  ln(options?: DecimalOptions): Decimal {
    return calculate(environmentOf(options, ROUNDED_34), "ln", naturalLogarithm, this);
  }

  /** The logarithm to base ten, correctly rounded. That of zero is -Infinity. */
  log10(options?: DecimalOptions): Decimal {
    return calculate(environmentOf(options, ROUNDED_34), "log10", commonLogarithm, this);
  }

  /** This value to any power, correctly rounded. */
  pow(exponent: DecimalInput, options?: DecimalOptions): Decimal {
    return calculate(environmentOf(options, ROUNDED_34), "pow", power, this, toDecimal(exponent));
  }

  /** Rounded or padded to `places`, which may be negative, half-even unless told. */
  round(places = 0, rounding?: Rounding): this {
    const rule = ruleOf(rounding, "halfEven", places);
    if (typeof rule === "string" && Number.isInteger(places) && places < -this.exponent) {
      const quick = quickToPlaces(QuickDecimal, this.units, 1, 1, this.exponent, places, rule);
      if (quick !== undefined) return quick as this;
    }
    const result = roundToPlaces(this, places, rule);
    return result === this ? this : (decimalOf(result) as this);
  }

  /** Rounded to at most this many significant digits, half-even unless told. */
  roundSignificant(digits: number, rounding?: Rounding): Decimal {
    return decimalOf(roundToDigits(this, digits, significantRule(rounding, digits)));
  }

  /** Whether the value is ±Infinity. */
  isInfinite(): boolean {
    return isSpecial(this) && !this.isNaN();
  }

  /** Whether the value is a NaN, quiet or signalling. */
  isNaN(): boolean {
    return this.nan !== undefined;
  }

  /** Whether the value is a signalling NaN. */
  isSignaling(): boolean {
    return this.nan?.signaling === true;
  }

  /** This value with the other's sign. It never rounds or signals. */
  copySign(other: DecimalInput): Decimal {
    return decimalOf(withSign(this, isNegative(toDecimal(other))));
  }

  /** This value with a plus sign. It never rounds or signals. */
  copyAbs(): Decimal {
    return decimalOf(withSign(this, false));
  }

  /** This value with the other sign. It never rounds or signals. */
  copyNegate(): Decimal {
    return decimalOf(withSign(this, !this.isNegative()));
  }

  /** The same value with no trailing zero in its coefficient: 1200 becomes 12e2. */
  normalize(): Decimal {
    return decimalOf(withoutZeros(this, Number.POSITIVE_INFINITY));
  }

  /** The same value with no trailing zero after the point. */
  trim(): Decimal {
    return decimalOf(withoutZeros(this, this.exponent > 0 ? Number.POSITIVE_INFINITY : 0));
  }

  /** The specification's scientific text, which keeps the exponent and the sign of zero. */
  toScientificString(): string {
    return specificationText(this, 1);
  }

  /** As `toScientificString`, with any exponent a multiple of three. */
  toEngineeringString(): string {
    return specificationText(this, 3);
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.typeName}(${this})`;
  }

  /** @internal */
  protected get typeName(): string {
    return "Decimal";
  }

  /** @internal */
  protected text(): string {
    return everydayText(this);
  }

  /** @internal */
  protected order(other: DecimalInput): number {
    return compareValues(this, other instanceof Decimal ? other : toComparand(other));
  }

  /** @internal Every input fits, so a mode is checked and has nothing to round. */
  protected ofOwnType(input: DecimalInput, rounding?: Rounding): this {
    ruleOf(rounding, "exact");
    return toDecimal(input) as this;
  }

  /** @internal */
  protected withUnits(units: Coefficient, exponent: number): this {
    const isEveryday = typeof units === "number" && Math.abs(exponent) < EXPONENT_LIMIT / 2;
    return isEveryday
      ? (new QuickDecimal(units + 0, exponent) as this)
      : this.ofOwnType({ coefficient: widen(units), exponent });
  }

  static {
    Object.defineProperty(Decimal, "ZERO", { writable: false, configurable: false });
  }
}

// The class's own constructor calls those of its bases, which made a sum a quarter slower.
const QuickDecimal = /* @__PURE__ */ constructorFor(Decimal, function (units: Coefficient, exponent: number) {
  this.units = units;
  // Once V8 has stored a double here, even a whole one, it boxes this field in every value.
  this.exponent = (exponent | 0) === exponent ? exponent | 0 : exponent;
});

// These stand outside `mul` and `div`, whose quick paths V8 inlines whole only while they are short.
function productAsTold(a: Decimal, b: Decimal, options: DecimalOptions): Decimal {
  const quick = isToPlaces(options)
    ? (quickToPlaces(
        QuickDecimal,
        a.units,
        b.units,
        1,
        a.exponent + b.exponent,
        options.places,
        options.rounding,
      ) ?? quickLongProduct(QuickDecimal, a, b, options.places, options.rounding))
    : undefined;
  return quick ?? generalProduct(a, b, options);
}

function generalProduct(a: Decimal, b: Decimal, options: DecimalOptions | undefined): Decimal {
  return calculate(environmentOf(options, EXACT), "mul", multiply, a, b);
}

function generalQuotient(a: Decimal, b: Decimal, options: DecimalOptions | undefined): Decimal {
  return calculate(environmentOf(options, ROUNDED_34), "div", divide, a, b);
}

function decimalOf({ units, exponent, nan }: Form): Decimal {
  const value = new QuickDecimal(units, exponent);
  return nan === undefined ? value : Object.assign(value, { nan });
}

/** @internal Any input as a Decimal, exactly. */
export function toDecimal(input: DecimalInput): Decimal {
  return input instanceof Decimal ? input : decimalOf(toForm(input));
}

/** @internal An iterator may do arithmetic of its own, so it is drained before an operation starts. */
export function toDecimals(operation: string, inputs: Iterable<DecimalInput>): Decimal[] {
  // `Array.from` with a mapper takes several times as long on a short list.
  const values: Decimal[] = [];
  for (const input of checkList(operation, inputs)) values.push(toDecimal(input));
  return values;
}

/** @internal Runs an operation of the engine, which sets the flags and springs the traps, and wraps its result. */
export function calculate<A, B = undefined, C = undefined>(
  env: Environment,
  name: string,
  operation: Operation<Form, A, B, C>,
  a: A,
  b?: B,
  c?: C,
): Decimal {
  return decimalOf(run(env, name, operation, a, b, c));
}
