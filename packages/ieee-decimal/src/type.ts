import type { DecimalInput, Ordering } from "@denary/core";
import {
  attempt,
  checkKeys,
  checkList,
  describeTyped,
  extreme,
  isNoNumber,
  unlessCallback,
} from "@denary/core/internal";
import { Context, type ContextOptions, Decimal, type DecimalOptions } from "@denary/decimal";
import { compute, digitsOf, Form, freezeValue, toForm } from "@denary/decimal/internal";
import { exactDouble, readSigexp, type Sigexp } from "./conversion.js";
import { type ByteOptions, type Encoding, fromBits, fromBytes } from "./encoding/codec.js";
import { type Format, formatOf, type IeeeOptions, type Width } from "./format.js";
import { reported } from "./reported.js";
import { convertTo, exact, type IeeeDecimal, isIeee, makeValue } from "./value.js";

/** The settings of a format's context that are not fixed by the format. By default nothing traps. */
export type IeeeContextOptions = Pick<ContextOptions, "rounding" | "traps">;

/** The methods that are bound to their type, so that they work detached from it. */
const FUNCTIONS = [
  "from",
  "tryFrom",
  "parse",
  "fromBinary",
  "fromSigexp",
  "fromBits",
  "fromBytes",
  "context",
  "sum",
  "product",
  "cmp",
  "min",
  "max",
  "is",
] as const;

/** One of the three formats: its limits, and every way to make a value of it. */
export class IeeeType<Bits extends Width = Width> {
  /** The type's name, such as `"Decimal64"`. */
  readonly name: string;
  /** The width of the encoding. */
  readonly bits: Bits;
  /** Significant digits: 7, 16 or 34. */
  readonly precision: number;
  /** The power of ten of `MIN_NORMAL`. */
  readonly emin: number;
  /** The power of ten of the leading digit of `MAX`. */
  readonly emax: number;
  /** Zero, with a plus sign and the exponent 0. */
  readonly ZERO: IeeeDecimal<Bits>;
  /** The largest finite value. */
  readonly MAX: IeeeDecimal<Bits>;
  /** The negation of `MAX`. */
  readonly MIN: IeeeDecimal<Bits>;
  /** The smallest positive value that has the full precision. */
  readonly MIN_NORMAL: IeeeDecimal<Bits>;
  /** The smallest positive value. */
  readonly MIN_SUBNORMAL: IeeeDecimal<Bits>;
  /** The gap between 1 and the next value above it. */
  readonly EPSILON: IeeeDecimal<Bits>;
  readonly #format: Format;
  /** What errors call `parse`. */
  readonly #parseName: string;

  /** @internal */
  constructor(bits: Bits) {
    const format = formatOf(bits);
    const env = format.nearest;
    this.#format = format;
    this.#parseName = `${format.name}.parse`;
    this.name = format.name;
    this.bits = bits;
    this.precision = env.precision;
    this.emin = env.emin;
    this.emax = env.emax;
    this.ZERO = freezeValue(this.#wrap(new Form(0, 0)));
    this.MAX = freezeValue(this.#wrap(compute(env, "nextDown", toForm("Infinity")).value));
    this.MIN = freezeValue(this.MAX.neg());
    this.MIN_NORMAL = freezeValue(this.#wrap(new Form(1, env.emin)));
    this.MIN_SUBNORMAL = freezeValue(this.#wrap(new Form(1, env.etiny)));
    this.EPSILON = freezeValue(this.#wrap(new Form(1, 1 - env.precision)));
    for (const name of FUNCTIONS) Object.assign(this, { [name]: this[name].bind(this) });
    Object.freeze(this);
  }

  /** The input's value, and the texts `NaN`, `sNaN` and `Infinity`. Throws an `InexactError` or an `OverflowError` unless it fits. */
  from(input: DecimalInput): IeeeDecimal<Bits>;
  /** The same, rounded by a mode or a context if it does not fit. */
  from(input: DecimalInput, options?: IeeeOptions): IeeeDecimal<Bits>;
  from(input: DecimalInput, options?: IeeeOptions): IeeeDecimal<Bits> {
    if (options !== undefined) options = unlessCallback(options, arguments[2]);
    return convertTo(this.bits, input, options);
  }

  /** As `from`, with `undefined` for any input that `from` refuses. */
  tryFrom(input: unknown): IeeeDecimal<Bits> | undefined;
  /** The same, with a mode or a context. A wrong option still throws. */
  tryFrom(input: unknown, options?: IeeeOptions): IeeeDecimal<Bits> | undefined;
  tryFrom(input: unknown, options?: IeeeOptions): IeeeDecimal<Bits> | undefined {
    options = unlessCallback(options, arguments[2]);
    this.#format.conversion(options);
    return attempt(() => (isNoNumber(input) ? undefined : this.from(input as DecimalInput, options)));
  }

  /** As `from`, for the specification's syntax alone: no whitespace and no underscores. */
  parse(text: string, options?: IeeeOptions): IeeeDecimal<Bits> {
    if (typeof text !== "string")
      throw new TypeError(`${this.#parseName} takes a string; got ${describeTyped(text)}`);
    return this.#wrap(this.#format.convert(this.#parseName, "parse", options, text));
  }

  /** As `from`, for the exact binary value of a double. NaN, the infinities and -0 carry over. */
  fromBinary(value: number, options?: IeeeOptions): IeeeDecimal<Bits> {
    return this.#wrap(
      this.#format.convert(`${this.name}.fromBinary`, "roundValue", options, exactDouble(value)),
    );
  }

  /** As `from`, for what `sigexp` gives. */
  fromSigexp(parts: Sigexp, options?: IeeeOptions): IeeeDecimal<Bits> {
    return this.#wrap(
      this.#format.convert(`${this.name}.fromSigexp`, "roundValue", options, readSigexp(parts)),
    );
  }

  /** The value of any bit pattern of this width, in `"bid"` unless told. */
  fromBits(bits: bigint, encoding?: Encoding): IeeeDecimal<Bits> {
    return this.#wrap(fromBits(this.#format.interchange, bits, encoding));
  }

  /** The value of any 4, 8 or 16 bytes, as the width asks, in BID and little-endian unless told. */
  fromBytes(bytes: Uint8Array, options?: ByteOptions): IeeeDecimal<Bits> {
    return this.#wrap(fromBytes(this.#format.interchange, bytes, options));
  }

  /** A new Context with this format's limits, to collect flags or set traps. */
  context(options: IeeeContextOptions = {}): Context {
    checkKeys(options, ["rounding", "traps"]);
    return new Context({ ...this.#format.limits, rounding: options.rounding, traps: options.traps ?? [] });
  }

  /** The exact total of any iterable, rounded once, half-even unless told. */
  sum(values: Iterable<DecimalInput>, options?: DecimalOptions): IeeeDecimal<Bits> {
    return this.#fold("sum", values, options);
  }

  /** The exact product of any iterable, rounded once, half-even unless told. */
  product(values: Iterable<DecimalInput>, options?: DecimalOptions): IeeeDecimal<Bits> {
    return this.#fold("product", values, options);
  }

  /** -1, 0 or 1 as `a` is below, equal to or above `b`, exactly. Throws for a NaN. */
  cmp(a: DecimalInput, b: DecimalInput): Ordering {
    return Decimal.cmp(a, b);
  }

  /** The smallest of several values, or of one iterable. Throws for a NaN, or if it does not fit. */
  min(...values: DecimalInput[] | [Iterable<DecimalInput>]): IeeeDecimal<Bits> {
    return this.from(extreme("min", values, (input) => Decimal.from(input)));
  }

  /** The largest of several values, or of one iterable. Throws for a NaN, or if it does not fit. */
  max(...values: DecimalInput[] | [Iterable<DecimalInput>]): IeeeDecimal<Bits> {
    return this.from(extreme("max", values, (input) => Decimal.from(input)));
  }

  /** Whether a value is of this type, from this copy of the package or another. */
  is(value: unknown): value is IeeeDecimal<Bits> {
    return isIeee(value) && value.bits === this.bits;
  }

  /** Makes `instanceof` answer as `is` does. */
  [Symbol.hasInstance](value: unknown): value is IeeeDecimal<Bits> {
    return this.is(value);
  }

  #fold(
    name: "sum" | "product",
    values: Iterable<DecimalInput>,
    options: DecimalOptions | undefined,
  ): IeeeDecimal<Bits> {
    const digits = digitsOf(options);
    const terms = Array.from(checkList(name, values), exact);
    if (digits !== undefined) return this.#wrap(this.#format.toDigits(digits, name, name, terms));
    return this.#wrap(reported(this.#format.environment(options), name, name, terms));
  }

  #wrap(form: Form): IeeeDecimal<Bits> {
    return makeValue(this.bits, form);
  }
}
