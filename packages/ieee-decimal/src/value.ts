import type { DecimalInput } from "@denary/core";
import { constructorFor, significantRule } from "@denary/core/internal";
import type { DecimalOptions } from "@denary/decimal";
import {
  type Computation,
  checkFloored,
  compute,
  type Form,
  isNegative,
  quotientMode,
  roundToDigits,
  toForm,
  withSign,
} from "@denary/decimal/internal";
import { checkCount } from "./conversion.js";
import { formatOf, type IeeeOptions, type Width } from "./format.js";
import { Representation } from "./representation.js";

/**
 * A value of Decimal32, Decimal64 or Decimal128. An operation takes its operands exactly and rounds once to
 * the receiver's format, half-even unless told. Nothing traps unless a context says so.
 */
export class IeeeDecimal<Bits extends Width = Width> extends Representation<Bits> {
  /** The sum. */
  add(other: DecimalInput, options?: DecimalOptions): this {
    return inFormatOf(this, formatOf(this.bits).calculate("add", "add", options, this.form, exact(other)));
  }

  /** The difference. */
  sub(other: DecimalInput, options?: DecimalOptions): this {
    return inFormatOf(this, formatOf(this.bits).calculate("sub", "sub", options, this.form, exact(other)));
  }

  /** The product. */
  mul(other: DecimalInput, options?: DecimalOptions): this {
    return inFormatOf(this, formatOf(this.bits).calculate("mul", "mul", options, this.form, exact(other)));
  }

  /** The quotient. A zero divisor gives ±Infinity, or NaN for 0 / 0. */
  div(other: DecimalInput, options?: DecimalOptions): this {
    return inFormatOf(this, formatOf(this.bits).calculate("div", "div", options, this.form, exact(other)));
  }

  /** `this * factor + addend`, rounded once. */
  fma(factor: DecimalInput, addend: DecimalInput, options?: DecimalOptions): this {
    const format = formatOf(this.bits);
    return inFormatOf(this, format.calculate("fma", "fma", options, this.form, exact(factor), exact(addend)));
  }

  /** `this * factor / divisor`, rounded once. */
  mulDiv(factor: DecimalInput, divisor: DecimalInput, options?: DecimalOptions): this {
    const format = formatOf(this.bits);
    return inFormatOf(
      this,
      format.calculate("mulDiv", "mulDiv", options, this.form, exact(factor), exact(divisor)),
    );
  }

  /** The quotient as an integer, truncated unless a bare mode is given. One of more digits than the format has gives NaN. */
  divInt(other: DecimalInput, options?: DecimalOptions): this {
    const mode = quotientMode(options);
    const divide: Computation<Form, Form> = (env, a, b) => compute(env, "divInt", a, b, mode).value;
    return inFormatOf(
      this,
      formatOf(this.bits).calculate("divInt", divide, options, this.form, exact(other)),
    );
  }

  /** What the truncated quotient leaves, with this value's sign, however large that quotient is. */
  rem(other: DecimalInput, options?: DecimalOptions): this {
    return inFormatOf(this, formatOf(this.bits).calculate("rem", "rem", options, this.form, exact(other)));
  }

  /** The quotient, rounded down to an integer. One of more digits than the format has gives NaN. */
  fld(other: DecimalInput, options?: DecimalOptions): this {
    const format = formatOf(this.bits);
    return inFormatOf(this, format.calculate("fld", "fld", checkFloored(options), this.form, exact(other)));
  }

  /** What the floored quotient leaves, with the divisor's sign, however large that quotient is. */
  mod(other: DecimalInput, options?: DecimalOptions): this {
    return inFormatOf(this, formatOf(this.bits).calculate("mod", "mod", options, this.form, exact(other)));
  }

  /** What the nearest integer quotient leaves, ties to even: the standard's `remainder`. */
  remNear(other: DecimalInput, options?: DecimalOptions): this {
    return inFormatOf(
      this,
      formatOf(this.bits).calculate("remNear", "remNear", options, this.form, exact(other)),
    );
  }

  /** This value with the other sign, be it a zero or a NaN. It never signals. */
  neg(): this {
    return inFormatOf(this, withSign(this.form, !isNegative(this.form)));
  }

  /** This value with a plus sign. It never signals. */
  abs(): this {
    return inFormatOf(this, withSign(this.form, false));
  }

  /** This value with the other's sign. It never signals. */
  copySign(other: DecimalInput): this {
    return inFormatOf(this, withSign(this.form, isNegative(exact(other))));
  }

  /** The square root, correctly rounded. */
  sqrt(options?: DecimalOptions): this {
    return applyOperation(this, "sqrt", "sqrt", undefined, options);
  }

  /** e to this power, correctly rounded. */
  exp(options?: DecimalOptions): this {
    return applyOperation(this, "exp", "exp", undefined, options);
  }

  /** The natural logarithm, correctly rounded. That of zero is -Infinity, and raises `divisionByZero`. */
  ln(options?: DecimalOptions): this {
    return applyOperation(this, "ln", "ieeeLn", undefined, options);
  }

  /** The logarithm to base ten, correctly rounded. That of zero is -Infinity, and raises `divisionByZero`. */
  log10(options?: DecimalOptions): this {
    return applyOperation(this, "log10", "ieeeLog10", undefined, options);
  }

  /** This value to any power, correctly rounded. `x^0` and `1^y` are 1, even for a quiet NaN. */
  pow(exponent: DecimalInput, options?: DecimalOptions): this {
    return applyOperation(this, "pow", "ieeePow", exact(exponent), options);
  }

  /** Rounded to `places`, which may be negative, or padded toward them with as many zeros as fit. */
  round(places = 0, options?: IeeeOptions): this {
    const count = checkCount("places", places);
    return inFormatOf(this, formatOf(this.bits).run("round", "round", options, this.form, count));
  }

  /** Rounded to at most this many significant digits, half-even unless told. */
  roundSignificant(digits: number, options?: IeeeOptions): this {
    const rule = significantRule(options, digits);
    const rounded = withSign(roundToDigits(this.form, digits, rule), isNegative(this.form));
    return inFormatOf(this, formatOf(this.bits).run("roundSignificant", "roundValue", rule, rounded));
  }

  /** Rounded to an integer. Unlike `round`, it does not raise `inexact`. */
  toIntegral(options?: IeeeOptions): this {
    return inFormatOf(this, formatOf(this.bits).run("toIntegral", "toIntegral", options, this.form));
  }

  /** This value with the pattern's exponent. If that takes more digits than the format has, it gives NaN. */
  quantize(pattern: DecimalInput, options?: IeeeOptions): this {
    return inFormatOf(
      this,
      formatOf(this.bits).run("quantize", "quantize", options, this.form, exact(pattern)),
    );
  }

  /** The same value with as few trailing zeros as the format allows. */
  normalize(options?: IeeeOptions): this {
    return inFormatOf(this, formatOf(this.bits).run("normalize", "normalize", options, this.form));
  }

  /** `this * 10^count`: the standard's `scaleB`. */
  ldexp10(count: number, options?: IeeeOptions): this {
    checkCount("count", count);
    return inFormatOf(this, formatOf(this.bits).run("ldexp10", "ldexp10", options, this.form, count));
  }

  /** The power of ten of the leading digit: the standard's `logB`. That of zero is -Infinity. */
  exponent10(options?: IeeeOptions): number {
    return Number(formatOf(this.bits).run("exponent10", "exponent10", options, this.form).units);
  }

  /** The smallest value of the format that is larger. */
  nextUp(options?: IeeeOptions): this {
    return inFormatOf(this, formatOf(this.bits).run("nextUp", "nextUp", options, this.form));
  }

  /** The largest value of the format that is smaller. */
  nextDown(options?: IeeeOptions): this {
    return inFormatOf(this, formatOf(this.bits).run("nextDown", "nextDown", options, this.form));
  }

  /** The neighbour on the side of the target. */
  nextToward(target: DecimalInput, options?: IeeeOptions): this {
    return inFormatOf(
      this,
      formatOf(this.bits).run("nextToward", "nextToward", options, this.form, exact(target)),
    );
  }

  /** One unit in the last place, at the format's full precision. That of ±Infinity is Infinity. */
  ulp(options?: IeeeOptions): this {
    return inFormatOf(this, formatOf(this.bits).run("ulp", "ulp", options, this.form));
  }

  /** The smaller of the two. A quiet NaN loses to a number. */
  minNum(other: DecimalInput, options?: IeeeOptions): this {
    return inFormatOf(this, formatOf(this.bits).run("minNum", "minNum", options, this.form, exact(other)));
  }

  /** The larger of the two. A quiet NaN loses to a number. */
  maxNum(other: DecimalInput, options?: IeeeOptions): this {
    return inFormatOf(this, formatOf(this.bits).run("maxNum", "maxNum", options, this.form, exact(other)));
  }

  /** The one of smaller magnitude, or else as `minNum`. */
  minNumMag(other: DecimalInput, options?: IeeeOptions): this {
    return inFormatOf(
      this,
      formatOf(this.bits).run("minNumMag", "minNumMag", options, this.form, exact(other)),
    );
  }

  /** The one of larger magnitude, or else as `maxNum`. */
  maxNumMag(other: DecimalInput, options?: IeeeOptions): this {
    return inFormatOf(
      this,
      formatOf(this.bits).run("maxNumMag", "maxNumMag", options, this.form, exact(other)),
    );
  }

  /** @internal */
  protected ofOwnType(input: DecimalInput, options?: IeeeOptions): this {
    return convertTo(this.bits, input, options) as this;
  }

  static {
    // fast-deep-equal and its kin take two values with one constructor and one text to be equal.
    const byWidth: Record<number, unknown> = {
      32: class Decimal32 extends IeeeDecimal<32> {},
      64: class Decimal64 extends IeeeDecimal<64> {},
      128: class Decimal128 extends IeeeDecimal<128> {},
    };
    Object.defineProperty(IeeeDecimal.prototype, "constructor", {
      get(this: IeeeDecimal) {
        return byWidth[this.bits] ?? IeeeDecimal;
      },
    });
  }
}

// One class serves all three widths, so that every call site sees one shape. Its own constructor would call
// those of its bases, which is slow.
const QuickIeeeDecimal = /* @__PURE__ */ constructorFor<IeeeDecimal, [Width, Form]>(
  IeeeDecimal,
  function (bits, form) {
    this.bits = bits;
    this.form = form;
  },
);

/** @internal The value of a form that this width holds exactly. */
export function makeValue<Bits extends Width>(bits: Bits, form: Form): IeeeDecimal<Bits> {
  return new QuickIeeeDecimal(bits, form) as IeeeDecimal<Bits>;
}

/** @internal Applies any operation of the engine to a value, and rounds once to its type, in any mode. */
export function applyOperation<Value extends IeeeDecimal, B>(
  x: Value,
  name: string,
  operation: Computation<Form, NoInfer<B>>,
  y: B,
  options: DecimalOptions | undefined,
): Value {
  return inFormatOf(x, formatOf(x.bits).apply(name, operation, x.form, y, options));
}

/** @internal Tells by the tag too, so that a value from another copy of this package counts. */
export function isIeee(value: unknown): value is IeeeDecimal {
  if (value instanceof IeeeDecimal) return true;
  const other = value as Partial<IeeeDecimal> | null | undefined;
  return other?.bits !== undefined && other[Symbol.toStringTag] === `Decimal${other.bits}`;
}

/** @internal Any operand's exact value. */
export function exact(input: DecimalInput): Form {
  return input instanceof IeeeDecimal ? input.form : toForm(input);
}

/** @internal The body of a type's `from`. */
export function convertTo<Bits extends Width>(
  bits: Bits,
  input: DecimalInput,
  options: IeeeOptions | undefined,
): IeeeDecimal<Bits> {
  const format = formatOf(bits);
  const operation = isIeee(input) && input.bits !== bits ? "convertFormat" : "convert";
  return makeValue(bits, format.convert(format.fromName, operation, options, exact(input)));
}

/** A value of the same width as `x`, from a form that this width holds exactly. */
function inFormatOf<Value extends IeeeDecimal>(x: Value, form: Form): Value {
  return makeValue(x.bits, form) as Value;
}
