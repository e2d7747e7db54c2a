import type { DecimalInput, Rounding } from "@denary/core";
import {
  attempt,
  binaryParts,
  compareInputs,
  constructorFor,
  extreme,
  isBadText,
  type Ordering,
  ruleOf,
  unlessCallback,
  widen,
} from "@denary/core/internal";
import type { DecimalOptions } from "@denary/decimal";
import {
  type Computation,
  checkFloored,
  compute,
  Form,
  freezeValue,
  InterchangeDecimal,
  isNegative,
  quickSum,
  quotientMode,
  toForm,
  withoutZeros,
  withSign,
} from "@denary/decimal/internal";
import { errorOf, withCondition } from "./failure.js";
import { nearestFloat32, shortestDecimal } from "./float32.js";
import { type IntegerWidth, toWidth } from "./integer-width.js";
import * as operations from "./operations.js";
import { checkedPolicy, type OverflowPolicy, saturatingPolicy } from "./policies.js";
import { MAX_MANTISSA, MAX_SCALE } from "./range.js";
import { read } from "./read.js";
import { roundAsTold, type Told } from "./round-as-told.js";
import { exponentialText, readRadix } from "./text.js";
import type { Decimal96Words } from "./words.js";
import * as words from "./words.js";

/**
 * The decimal of .NET and rust_decimal: ±m / 10^s, with m below 2^96 and s from 0 to 28. A result is the exact
 * value rounded once, half-even unless told, at the largest scale that fits. Past `MAX` it is an `OverflowError`.
 */
export class Decimal96 extends InterchangeDecimal {
  /** @internal */
  declare form: Form;

  /** The largest scale, 28. */
  static readonly MAX_SCALE: number = MAX_SCALE;
  /** The largest value, 2^96 - 1. */
  static readonly MAX: Decimal96 = freezeValue(new Decimal96(read(MAX_MANTISSA)));
  /** The smallest value, `-MAX`. */
  static readonly MIN: Decimal96 = freezeValue(new Decimal96(read(-MAX_MANTISSA)));
  /** The smallest positive value, 1e-28. */
  static readonly EPSILON: Decimal96 = freezeValue(new Decimal96(read("1e-28")));
  /** 0, at scale 0. */
  static readonly ZERO: Decimal96 = freezeValue(new Decimal96(read(0)));
  /** 1, at scale 0. */
  static readonly ONE: Decimal96 = freezeValue(new Decimal96(read(1)));
  /** -1, at scale 0. */
  static readonly NEGATIVE_ONE: Decimal96 = freezeValue(new Decimal96(read(-1)));
  /** 2, at scale 0. */
  static readonly TWO: Decimal96 = freezeValue(new Decimal96(read(2)));
  /** 10, at scale 0. */
  static readonly TEN: Decimal96 = freezeValue(new Decimal96(read(10)));
  /** 100, at scale 0. */
  static readonly ONE_HUNDRED: Decimal96 = freezeValue(new Decimal96(read(100)));
  /** 1000, at scale 0. */
  static readonly ONE_THOUSAND: Decimal96 = freezeValue(new Decimal96(read(1000)));
  /** π, to 28 places. */
  static readonly PI: Decimal96 = freezeValue(new Decimal96(read("3.1415926535897932384626433833")));
  /** π / 2, to 28 places. */
  static readonly HALF_PI: Decimal96 = freezeValue(new Decimal96(read("1.5707963267948966192313216916")));
  /** π / 4, to 28 places. */
  static readonly QUARTER_PI: Decimal96 = freezeValue(new Decimal96(read("0.7853981633974483096156608458")));
  /** 2π, to 28 places. */
  static readonly TWO_PI: Decimal96 = freezeValue(new Decimal96(read("6.2831853071795864769252867666")));
  /** e, to 28 places. */
  static readonly E: Decimal96 = freezeValue(new Decimal96(read("2.7182818284590452353602874714")));
  /** 1 / e, to 28 places. */
  static readonly E_INVERSE: Decimal96 = freezeValue(new Decimal96(read("0.3678794411714423215955237702")));

  /** Operations that give `undefined` for an overflow or a zero divisor. */
  static readonly checked: OverflowPolicy<Decimal96 | undefined> = checkedPolicy(wrap);
  /** Operations that give `MAX` or `MIN` for an overflow. */
  static readonly saturating: OverflowPolicy<Decimal96> = saturatingPolicy(wrap, Decimal96);

  /** @internal */
  constructor(form: Form) {
    super();
    if (typeof form?.exponent !== "number")
      throw new TypeError("make a Decimal96 with Decimal96.from(value)");
    this.form = form;
  }

  /** The input's value. Throws an `InexactError` if a digit would be lost. */
  static from(input: DecimalInput): Decimal96;
  /** The input's value, rounded if it has too many digits. */
  static from(input: DecimalInput, rounding?: Rounding): Decimal96;
  static from(input: DecimalInput, rounding?: Rounding): Decimal96 {
    if (rounding !== undefined) rounding = unlessCallback(rounding, arguments[2]);
    return calculate("from", "roundValue", ruleOf(rounding, "exact"), read(input));
  }

  /** As `from`, with `undefined` for any input that `from` refuses. */
  static tryFrom(input: unknown): Decimal96 | undefined;
  /** The same, with a rounding. */
  static tryFrom(input: unknown, rounding?: Rounding): Decimal96 | undefined;
  static tryFrom(input: unknown, rounding?: Rounding): Decimal96 | undefined {
    const mode = ruleOf(unlessCallback(rounding, arguments[2]), "exact");
    return attempt(() => (isBadText(input) ? undefined : Decimal96.from(input as DecimalInput, mode)));
  }

  /** The exact binary value of a double or, given a rounding mode, all its digits that fit. */
  static fromBinary(value: number, rounding?: Rounding): Decimal96 {
    const exact = read(binaryParts(value));
    return calculate(
      "fromBinary",
      (env) => compute(env, "roundValue", exact).value,
      ruleOf(rounding, "exact"),
      value,
    );
  }

  /** The shortest decimal that names a 32-bit float: 0.1 for `Math.fround(0.1)`. It rounds only if a mode is given. */
  static fromFloat32(value: number, rounding?: Rounding): Decimal96 {
    return calculate("fromFloat32", "roundValue", ruleOf(rounding, "exact"), shortestDecimal(value));
  }

  /** Whether a value is a Decimal96, from this copy of the package or another. */
  static is(value: unknown): value is Decimal96 {
    const other = value as Partial<Decimal96> | null | undefined;
    return other?.[Symbol.toStringTag] === "Decimal96" && typeof other.toParts === "function";
  }

  /** Text in a radix from 2 to 36, such as `-ff.8`. It rounds only if a mode is given. */
  static fromRadix(text: string, radix: number, rounding?: Rounding): Decimal96 {
    return calculate("fromRadix", readRadix, ruleOf(rounding, "exact"), text, radix);
  }

  /** The inverse of `toWords`. */
  static fromWords(parts: Decimal96Words): Decimal96 {
    return wrap(words.joinWords(parts));
  }

  /** The inverse of `toDotNetBits`, for signed or unsigned words. Throws a `ParseError` for bad flags. */
  static fromDotNetBits(bits: ArrayLike<number>): Decimal96 {
    return wrap(words.readDotNetBits(bits));
  }

  /** The inverse of `serialize`. Throws a `ParseError` for a wrong length, a scale above 28 or stray flags. */
  static deserialize(bytes: Uint8Array): Decimal96 {
    return wrap(words.readBytes(bytes));
  }

  /** The exact sum of any iterable, rounded once. Only the result must fit. */
  static sum(values: Iterable<DecimalInput>, rounding?: DecimalOptions): Decimal96 {
    return calculate("sum", operations.folding("sum", values), rounding, values);
  }

  /** The exact product of any iterable, rounded once. Only the result must fit. */
  static product(values: Iterable<DecimalInput>, rounding?: DecimalOptions): Decimal96 {
    return calculate("product", operations.folding("product", values), rounding, values);
  }

  /** -1, 0 or 1 as `a` is below, equal to or above `b`, exactly. Throws for a NaN. */
  static cmp(a: DecimalInput, b: DecimalInput): Ordering {
    return a instanceof Decimal96 ? a.cmp(b) : compareInputs(a, b);
  }

  /** The smallest of several values, or of one iterable. Each must be a Decimal96 exactly. */
  static min(...values: DecimalInput[] | [Iterable<DecimalInput>]): Decimal96 {
    return extreme("min", values, exactValue);
  }

  /** The largest of several values, or of one iterable. Each must be a Decimal96 exactly. */
  static max(...values: DecimalInput[] | [Iterable<DecimalInput>]): Decimal96 {
    return extreme("max", values, exactValue);
  }

  /** @internal */
  protected get typeName(): string {
    return "Decimal96";
  }

  /** The signed integer that `10^scale` divides: -150n for -1.50. */
  get mantissa(): bigint {
    return widen(this.form.units);
  }

  /** The number of decimal places, from 0 to 28. */
  get scale(): number {
    return 0 - this.form.exponent;
  }

  /** The sum. */
  add(other: DecimalInput, rounding?: DecimalOptions): Decimal96 {
    return sumOf(this.form, read(other), 1, rounding);
  }

  /** The difference. */
  sub(other: DecimalInput, rounding?: DecimalOptions): Decimal96 {
    return sumOf(this.form, read(other), -1, rounding);
  }

  /** The product. */
  mul(other: DecimalInput, rounding?: DecimalOptions): Decimal96 {
    return calculate("*", "mul", rounding, this.form, read(other));
  }

  /** The quotient. Throws a `DivisionByZeroError` for a zero divisor. */
  div(other: DecimalInput, rounding?: DecimalOptions): Decimal96 {
    return calculate("/", "div", rounding, this.form, read(other));
  }

  /** The quotient as an integer, truncated unless a mode is given. Under a Context or a `precision` it truncates. */
  divInt(other: DecimalInput, rounding?: DecimalOptions): Decimal96 {
    rounding = unlessCallback(rounding, arguments[2]);
    return calculate(
      "divInt",
      operations.wholeQuotient(quotientMode(rounding)),
      rounding,
      this.form,
      read(other),
    );
  }

  /** What the truncated quotient leaves, with this value's sign. It is exact for a Decimal96 divisor. */
  rem(other: DecimalInput, rounding?: DecimalOptions): this {
    return calculate("rem", "rem", rounding, this.form, read(other)) as this;
  }

  /** The quotient, rounded down to an integer. */
  fld(other: DecimalInput, rounding?: DecimalOptions): Decimal96 {
    return calculate("fld", operations.flooredQuotient, checkFloored(rounding), this.form, read(other));
  }

  /** What `fld` leaves, with the divisor's sign, rounded once if it needs more than 96 bits. */
  mod(other: DecimalInput, rounding?: DecimalOptions): Decimal96 {
    return calculate("mod", "mod", rounding, this.form, read(other));
  }

  /** `this * factor / divisor`, rounded once. */
  mulDiv(factor: DecimalInput, divisor: DecimalInput, rounding?: DecimalOptions): Decimal96 {
    return calculate("mulDiv", "mulDiv", rounding, this.form, read(factor), read(divisor));
  }

  /** `this * factor + addend`, rounded once. */
  fma(factor: DecimalInput, addend: DecimalInput, rounding?: DecimalOptions): Decimal96 {
    return calculate("fma", "fma", rounding, this.form, read(factor), read(addend));
  }

  /** This value to any power, correctly rounded. */
  pow(exponent: DecimalInput, rounding?: DecimalOptions): Decimal96 {
    return calculate("pow", "pow", rounding, this.form, read(exponent));
  }

  /** The square root, correctly rounded. Throws an `InvalidOperationError` below zero. */
  sqrt(rounding?: DecimalOptions): Decimal96 {
    return calculate("sqrt", "sqrt", rounding, this.form);
  }

  /** e to this power, correctly rounded. */
  exp(rounding?: DecimalOptions): Decimal96 {
    return calculate("exp", "exp", rounding, this.form);
  }

  /** The natural logarithm, correctly rounded. Throws an `InvalidOperationError` unless positive. */
  ln(rounding?: DecimalOptions): Decimal96 {
    return calculate("ln", "ln", rounding, this.form);
  }

  /** The logarithm to base ten, correctly rounded. Throws an `InvalidOperationError` unless positive. */
  log10(rounding?: DecimalOptions): Decimal96 {
    return calculate("log10", "log10", rounding, this.form);
  }

  /** The negation. */
  neg(): Decimal96 {
    return this.isZero() ? this : wrap(withSign(this.form, !isNegative(this.form)));
  }

  /** The absolute value. */
  abs(): Decimal96 {
    return wrap(withSign(this.form, false));
  }

  /** This value with the other's sign. Zero has none. */
  copySign(other: DecimalInput): Decimal96 {
    const signed = withSign(this.form, isNegative(toForm(other)));
    return this.isZero() ? this : wrap(signed);
  }

  /** The same value with no trailing zero after the point. */
  normalize(): Decimal96 {
    return wrap(withoutZeros(this.form, 0));
  }

  /** Rounded to at most `places`, which may be negative, half-even unless told. `withScale` also pads. */
  round(places = 0, rounding?: Rounding): this {
    return calculate(
      "round",
      operations.roundingToPlaces(places, rounding),
      undefined,
      this.form,
      places,
    ) as this;
  }

  /** Rounded to at most this many significant digits, half-even unless told. */
  roundSignificant(digits: number, rounding?: Rounding): Decimal96 {
    const operation = operations.roundingToDigits(digits, rounding);
    return calculate("roundSignificant", operation, undefined, this.form, digits);
  }

  /** The value at exactly this scale. It rounds only if a mode is given, and throws if the zeros do not fit. */
  withScale(scale: number, rounding?: Rounding): Decimal96 {
    return wrap(operations.rescale(this.form, scale, rounding));
  }

  /** As `withScale`, but where the zeros do not fit it stops at the largest scale that does, like Rust's `rescale`. */
  withScaleUpTo(scale: number, rounding?: Rounding): Decimal96 {
    return wrap(operations.rescaleUpTo(this.form, scale, rounding));
  }

  /** The nearest 32-bit float, ties to even. `Math.fround(x.toNumber())` would round twice. */
  toFloat32(): number {
    return nearestFloat32(this.form);
  }

  /** As `toBigInt`, but throws an `OverflowError` outside the range of the integer type. */
  toInteger(width: IntegerWidth, rounding?: Rounding): bigint {
    return toWidth(this, width, rounding);
  }

  /**
   * With no argument, Rust's form, which keeps trailing zeros and has no plus sign: `1.2340e2`. With one, the
   * form of every other type: `1.23e+2`, half-even unless told.
   */
  override toExponential(places?: number, rounding?: Rounding): string {
    if (places === undefined && rounding === undefined) return exponentialText(this.form);
    return super.toExponential(places, rounding);
  }

  /** The magnitude in three unsigned words, the sign and the scale. */
  toWords(): Decimal96Words {
    return words.splitWords(this.form);
  }

  /** The four signed integers of .NET's `decimal.GetBits`. */
  toDotNetBits(): [lo: number, mid: number, hi: number, flags: number] {
    return words.writeDotNetBits(this.form);
  }

  /** The 16 bytes of rust_decimal's `serialize`. */
  serialize(): Uint8Array {
    return words.writeBytes(this.form);
  }

  /** @internal */
  protected ofOwnType(input: DecimalInput, rounding?: Rounding): this {
    return Decimal96.from(input, rounding) as this;
  }

  static {
    for (const constant of Object.keys(Decimal96))
      Object.defineProperty(Decimal96, constant, { writable: false, configurable: false });
  }
}

// The class's own constructor calls those of its bases, which made a sum a quarter slower.
const QuickDecimal96 = /* @__PURE__ */ constructorFor(Decimal96, function (form: Form) {
  this.form = form;
});

function wrap(form: Form): Decimal96 {
  return new QuickDecimal96(form);
}

/** `a + sign * b`. A sum of safe integers at a scale in range needs no rounding. */
function sumOf(a: Form, b: Form, sign: 1 | -1, rounding: Told): Decimal96 {
  const isShort =
    rounding === undefined &&
    typeof b.units === "number" &&
    typeof a.units === "number" &&
    b.exponent >= -MAX_SCALE;
  const quick = isShort ? quickSum(Form, a, b, sign) : undefined;
  if (quick !== undefined) return wrap(quick);
  return sign > 0 ? calculate("+", "add", rounding, a, b) : calculate("-", "sub", rounding, a, b);
}

function exactValue(input: DecimalInput): Decimal96 {
  return wrap(operations.exactOperand(input));
}

/** Applies any operation of the engine, and rounds once, half-even unless told. Errors show its name and operands. */
export function calculate<A, B = undefined, C = undefined>(
  name: string,
  operation: Computation<NoInfer<A>, NoInfer<B>, NoInfer<C>>,
  rounding: Told,
  a: A,
  b?: B,
  c?: C,
): Decimal96 {
  const result = roundAsTold(operation, rounding, a, b as B, c as C);
  if (typeof result === "string") throw withCondition(errorOf(result, name, a, b, c), result, rounding);
  return wrap(result);
}
