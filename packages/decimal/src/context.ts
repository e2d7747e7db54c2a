import type { DecimalInput, RoundingMode } from "@denary/core";
import {
  checkInteger,
  checkKeys,
  checkList,
  checkOption,
  describeTyped,
  ROUNDING_MODES,
} from "@denary/core/internal";
import type { Decimal } from "./decimal.js";
import { calculate, toDecimal, toDecimals } from "./decimal.js";
import { absolute, add, minus, plus, subtract } from "./engine/arithmetic/add.js";
import { divide } from "./engine/arithmetic/divide.js";
import { divideInteger } from "./engine/arithmetic/divide-integer.js";
import { product, sum } from "./engine/arithmetic/fold.js";
import { fusedMultiplyAdd, multiply } from "./engine/arithmetic/multiply.js";
import { remainder, remainderNear } from "./engine/arithmetic/remainder.js";
import { contextEnvironment } from "./engine/environment/ambient.js";
import { CONDITIONS, type Condition } from "./engine/environment/conditions.js";
import { type Environment, SETTING_LIMIT } from "./engine/environment/environment.js";
import { classify, type DecimalClass, parse } from "./engine/specification/conversion.js";
import * as digitwise from "./engine/specification/digitwise.js";
import * as exponents from "./engine/specification/exponents.js";
import { nextMinus, nextPlus, nextToward } from "./engine/specification/neighbours.js";
import * as ordering from "./engine/specification/ordering.js";
import { exponential } from "./math/elementary/natural-exponential.js";
import { commonLogarithm, naturalLogarithm } from "./math/elementary/natural-logarithm.js";
import { power } from "./math/elementary/power.js";
import { squareRoot } from "./math/elementary/square-root.js";

/** The settings of a Context. */
export interface ContextOptions {
  /** Significant digits, up to 999,999,999. The default is 34. */
  precision?: number | undefined;
  /** The default is `"halfEven"`. */
  rounding?: RoundingMode | undefined;
  /** The power of ten of the smallest normal value. The default is -999,999. */
  emin?: number | undefined;
  /** The power of ten of the largest value's leading digit. The default is 999,999. */
  emax?: number | undefined;
  /** Whether exponents stay at or below `emax - precision + 1`, as in the IEEE formats. The default is false. */
  clamp?: boolean | undefined;
  /** The conditions that throw. The default is `invalidOperation`, `divisionByZero` and `overflow`. */
  traps?: Iterable<Condition> | undefined;
}

const SETTINGS = ["precision", "rounding", "emin", "emax", "clamp", "traps"];

/**
 * The General Decimal Arithmetic specification. Each method takes its operands exactly, rounds the result
 * once to these settings, adds its conditions to `flags`, and throws if one is trapped.
 */
export class Context {
  /** Significant digits. */
  readonly precision: number;
  /** The rounding mode. */
  readonly rounding: RoundingMode;
  /** The power of ten of the smallest normal value. */
  readonly emin: number;
  /** The power of ten of the largest value's leading digit. */
  readonly emax: number;
  /** Whether exponents stay at or below `emax - precision + 1`. */
  readonly clamp: boolean;
  /** The conditions that throw. */
  readonly traps: readonly Condition[];
  /** Every condition raised since the flags were last cleared. */
  readonly flags: ReadonlySet<Condition> = new Set();
  readonly #env: Environment;

  /** A context with no flags set. A setting that is left out takes its default. */
  constructor(options: ContextOptions = {}) {
    checkKeys(options, SETTINGS);
    const { precision = 34, rounding = "halfEven", emin = -999_999, emax = 999_999, clamp = false } = options;
    const traps = checkList<Condition>(
      "traps",
      options.traps ?? ["invalidOperation", "divisionByZero", "overflow"],
    );
    this.precision = checkInteger("precision", precision, 1, SETTING_LIMIT);
    this.rounding = checkOption("rounding", rounding, ROUNDING_MODES);
    this.emin = checkInteger("emin", emin, -SETTING_LIMIT, 0);
    this.emax = checkInteger("emax", emax, 0, SETTING_LIMIT);
    this.clamp = checkOption("clamp", clamp, [true, false]);
    this.traps = Object.freeze(Array.from(traps, (trap) => checkOption("a trap", trap, CONDITIONS)));
    this.#env = contextEnvironment(this);
    Object.freeze(this);
  }

  /** @internal A deep clone or a proxy has the settings, but not the private field. */
  private get env(): Environment {
    return #env in this ? this.#env : contextEnvironment(this);
  }

  /** A context with these settings changed, and no flag set. */
  with(changes: ContextOptions): Context {
    checkKeys(changes, SETTINGS);
    const {
      precision = this.precision,
      rounding = this.rounding,
      emin = this.emin,
      emax = this.emax,
      clamp = this.clamp,
      traps = this.traps,
    } = changes;
    return new Context({ precision, rounding, emin, emax, clamp, traps });
  }

  /** Empties `flags`. */
  clearFlags(): void {
    (this.flags as Set<Condition>).clear();
  }

  /** Reads the specification's syntax and nothing else, and rounds. Other text is `conversionSyntax`. */
  parse(text: string): Decimal {
    if (typeof text !== "string") throw new TypeError(`parse takes a string; got ${describeTyped(text)}`);
    return calculate(this.env, "parse", parse, text);
  }

  /** The sum. */
  add(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "add", add, toDecimal(a), toDecimal(b));
  }

  /** The difference. */
  sub(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "sub", subtract, toDecimal(a), toDecimal(b));
  }

  /** The product. */
  mul(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "mul", multiply, toDecimal(a), toDecimal(b));
  }

  /** The quotient. */
  div(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "div", divide, toDecimal(a), toDecimal(b));
  }

  /** The quotient, truncated to an integer. One longer than the precision is `divisionImpossible`. */
  divInt(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "divInt", divideInteger, toDecimal(a), toDecimal(b));
  }

  /** What `divInt` leaves, with the sign of `a`. */
  rem(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "rem", remainder, toDecimal(a), toDecimal(b));
  }

  /** What the nearest integer quotient leaves, ties to even. */
  remNear(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "remNear", remainderNear, toDecimal(a), toDecimal(b));
  }

  /** `a * b + c`, rounded once. */
  fma(a: DecimalInput, b: DecimalInput, c: DecimalInput): Decimal {
    return calculate(this.env, "fma", fusedMultiplyAdd, toDecimal(a), toDecimal(b), toDecimal(c));
  }

  /** The absolute value. */
  abs(x: DecimalInput): Decimal {
    return calculate(this.env, "abs", absolute, toDecimal(x));
  }

  /** The value, rounded to this context. */
  plus(x: DecimalInput): Decimal {
    return calculate(this.env, "plus", plus, toDecimal(x));
  }

  /** The negation. */
  minus(x: DecimalInput): Decimal {
    return calculate(this.env, "minus", minus, toDecimal(x));
  }

  /** The rounded value, with no trailing zero. */
  reduce(x: DecimalInput): Decimal {
    return calculate(this.env, "reduce", exponents.reduce, toDecimal(x));
  }

  /** `a` with the exponent of `b`. Invalid if that needs more digits than the precision. */
  quantize(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "quantize", exponents.quantize, toDecimal(a), toDecimal(b));
  }

  /** `a` with the exponent `b`. Invalid if that needs more digits than the precision. */
  rescale(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "rescale", exponents.rescale, toDecimal(a), toDecimal(b));
  }

  /** The value rounded to an integer, with no `inexact` or `rounded` raised. */
  toIntegral(x: DecimalInput): Decimal {
    return calculate(this.env, "toIntegral", exponents.toIntegral, toDecimal(x));
  }

  /** The value rounded to an integer. */
  toIntegralExact(x: DecimalInput): Decimal {
    return calculate(this.env, "toIntegralExact", exponents.toIntegralExact, toDecimal(x));
  }

  /** The square root, correctly rounded half-even, whatever the context's mode. */
  sqrt(x: DecimalInput): Decimal {
    return calculate(this.env, "sqrt", squareRoot, toDecimal(x));
  }

  /** e to this power, correctly rounded half-even, whatever the context's mode. */
  exp(x: DecimalInput): Decimal {
    return calculate(this.env, "exp", exponential, toDecimal(x));
  }

  /** The natural logarithm, correctly rounded half-even, whatever the context's mode. */
  ln(x: DecimalInput): Decimal {
    return calculate(this.env, "ln", naturalLogarithm, toDecimal(x));
  }

  /** The logarithm to base ten, correctly rounded half-even, whatever the context's mode. */
  log10(x: DecimalInput): Decimal {
    return calculate(this.env, "log10", commonLogarithm, toDecimal(x));
  }

  /** `a` to the power `b`, correctly rounded. A fractional power always counts as inexact. */
  pow(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "pow", power, toDecimal(a), toDecimal(b));
  }

  /** The power of ten of the leading digit. */
  logb(x: DecimalInput): Decimal {
    return calculate(this.env, "logb", exponents.logb, toDecimal(x));
  }

  /** `a * 10^b`, for an integer `b`. */
  scaleb(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "scaleb", exponents.scaleb, toDecimal(a), toDecimal(b));
  }

  /** -1, 0 or 1 by value, or a NaN if either is one. */
  compare(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "compare", ordering.compare, toDecimal(a), toDecimal(b));
  }

  /** As `compare`, but any NaN is an invalid operation. */
  compareSignal(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "compareSignal", ordering.compareSignal, toDecimal(a), toDecimal(b));
  }

  /** The smaller. A quiet NaN loses to a number. */
  min(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "min", ordering.min, toDecimal(a), toDecimal(b));
  }

  /** The larger. A quiet NaN loses to a number. */
  max(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "max", ordering.max, toDecimal(a), toDecimal(b));
  }

  /** The one of smaller magnitude. */
  minMag(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "minMag", ordering.minMag, toDecimal(a), toDecimal(b));
  }

  /** The one of larger magnitude. */
  maxMag(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "maxMag", ordering.maxMag, toDecimal(a), toDecimal(b));
  }

  /** The smallest value of this context that is larger. */
  nextPlus(x: DecimalInput): Decimal {
    return calculate(this.env, "nextPlus", nextPlus, toDecimal(x));
  }

  /** The largest value of this context that is smaller. */
  nextMinus(x: DecimalInput): Decimal {
    return calculate(this.env, "nextMinus", nextMinus, toDecimal(x));
  }

  /** The neighbour of `a` on the side of `b`. */
  nextToward(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "nextToward", nextToward, toDecimal(a), toDecimal(b));
  }

  /** The digit-wise AND of integers made of zeros and ones. */
  and(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "and", digitwise.and, toDecimal(a), toDecimal(b));
  }

  /** The digit-wise OR of integers made of zeros and ones. */
  or(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "or", digitwise.or, toDecimal(a), toDecimal(b));
  }

  /** The digit-wise XOR of integers made of zeros and ones. */
  xor(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "xor", digitwise.xor, toDecimal(a), toDecimal(b));
  }

  /** The digit-wise NOT, over the whole precision. */
  invert(x: DecimalInput): Decimal {
    return calculate(this.env, "invert", digitwise.invert, toDecimal(x));
  }

  /** The digits of `a` moved left by `b` places, or right if `b` is negative. */
  shift(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "shift", digitwise.shift, toDecimal(a), toDecimal(b));
  }

  /** As `shift`, but digits that leave the precision come back at its other end. */
  rotate(a: DecimalInput, b: DecimalInput): Decimal {
    return calculate(this.env, "rotate", digitwise.rotate, toDecimal(a), toDecimal(b));
  }

  /** -1, 0 or 1 in the total order, which tells apart 1.0 and 1.00, the zeros and the NaNs. */
  compareTotal(a: DecimalInput, b: DecimalInput): Decimal {
    return toDecimal(ordering.totalOrder(toDecimal(a), toDecimal(b)));
  }

  /** As `compareTotal`, ignoring the signs. */
  compareTotalMag(a: DecimalInput, b: DecimalInput): Decimal {
    return toDecimal(ordering.totalOrderOfMagnitudes(toDecimal(a), toDecimal(b)));
  }

  /** The specification's name for the kind of value, such as `"+Normal"`. */
  classify(x: DecimalInput): DecimalClass {
    return classify(this.env, toDecimal(x));
  }

  /** Whether the exponents are equal, or both values are infinite, or both are NaN. */
  sameQuantum(a: DecimalInput, b: DecimalInput): boolean {
    return exponents.sameQuantum(toDecimal(a), toDecimal(b));
  }

  /** The exact total of any iterable, rounded once. */
  sum(values: Iterable<DecimalInput>): Decimal {
    return calculate(this.env, "sum", sum, toDecimals("sum", values));
  }

  /** The exact product of any iterable, rounded once. */
  product(values: Iterable<DecimalInput>): Decimal {
    return calculate(this.env, "product", product, toDecimals("product", values));
  }
}
