// The notation of a sample's value, to and from Denary's types, without the codecs that the samples test.
import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { type FixedBits, fixedDecimal } from "@denary/fixed-decimal";
import { Decimal32, Decimal64, Decimal128, type Encoding } from "@denary/ieee-decimal";
import { currency, type ExchangeRate, exchangeRate, Money } from "@denary/money";
import { Duration, Time } from "@denary/time";

/** What travels apart from a stored value. Each form has a few of these. */
export interface Options {
  type: keyof typeof TYPES | "fixed";
  scale: number;
  precision: number;
  length?: number;
  bits: FixedBits & number;
  signed?: boolean;
  name?: string;
  currency: string;
  encoding?: Encoding;
  endian?: "little" | "big";
  fsp: number;
}

/** A value of any type that has a text. */
export interface Value {
  key(): string;
  toJSON(): string;
}

const TYPES = { Decimal, Decimal32, Decimal64, Decimal128, Decimal96, Time, Duration };

export const fixedType = ({ scale, bits, signed, name }: Options) =>
  fixedDecimal({ scale, bits, signed, name });

export const typeOf = (options: Options): { from(input: string | Decimal): Value } =>
  (options.type === "fixed" ? fixedType(options) : TYPES[options.type]) as never;

export const ieeeType = (options: Options) => typeOf(options) as typeof Decimal64;

/** The decimal of `-750e-2`, or of the name of a special value. */
export function decimal(notation: string): Decimal {
  const match = /^(-?)(\d+)e(-?\d+)$/.exec(notation);
  if (!match) return Decimal.from(notation);
  const magnitude = Decimal.from({ coefficient: BigInt(match[2]), exponent: Number(match[3]) });
  return match[1] ? magnitude.copyNegate() : magnitude;
}

/** The money of `1999e-2 EUR`, at the scale that the exponent gives. */
export function money(notation: string): Money {
  const [amount, code] = notation.split(" ");
  return Money.from(decimal(amount), currency(code, { scale: Math.abs(decimal(amount).exponent) }));
}

/** An exchange rate, from its two codes and the two terms of its price. */
export function rate(notation: string): ExchangeRate {
  const [base, quote, numerator, denominator] = notation.split(" ");
  const defined = (code: string) => Money.from(`0 ${code}`).currency;
  return exchangeRate(defined(base), defined(quote), `${numerator}/${denominator}`);
}

/** The inverse of `rate`. The terms are a value's fields, which its declarations leave out. */
export function notationOfRate(value: ExchangeRate): string {
  const terms = ["numerator", "denominator"].map((field) => Reflect.get(value, field));
  return [value.base.code, value.quote.code, ...terms].join(" ");
}

export const time = (nanoseconds: string): Time => Time.fromNanoseconds(BigInt(nanoseconds));
export const duration = (nanoseconds: string): Duration => Duration.fromNanoseconds(BigInt(nanoseconds));

/** A value of the type that the options name. */
export function typed(notation: string, options: Options): Value {
  if (options.type === "Time") return time(notation);
  return options.type === "Duration" ? duration(notation) : typeOf(options).from(decimal(notation));
}

/** A result in the samples' notation. It keeps the scale, the sign of a zero and the payload of a NaN. */
export function notationOf(value: unknown): string | null {
  if (value === null) return null;
  if (Money.is(value)) return `${notationOf(value.amount)} ${value.currency.code}`;
  if (value instanceof Time) return `${value.nanosecondOfDay}`;
  if (value instanceof Duration) return `${value.totalNanoseconds}`;
  const x = Decimal.from(value as Decimal);
  if (!x.isFinite()) return x.toScientificString();
  return `${x.isNegative() ? "-" : ""}${x.copyAbs().coefficient}e${x.exponent}`;
}
