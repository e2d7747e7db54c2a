import { type DecimalInput, ParseError, type Rounding } from "@denary/core";
import {
  type Coefficient,
  describe,
  describeTyped,
  INSPECT,
  inexact,
  MAX_DIGITS,
  multiplyCoefficients,
  narrow,
  ruleOf,
  scaledQuotient,
  toPrimitive,
  widen,
} from "@denary/core/internal";
import { unitsOf } from "@denary/fixed-decimal/internal";
import { checkCode, unknownCode } from "./codes.js";
import type { CodeOf, Currency, CurrencyInput } from "./currency.js";
import { denominationOf, storedDenomination } from "./denomination.js";
import { type Fraction, fractionText, readFraction, reduced } from "./fraction.js";
import { Money } from "./money.js";
import type { Concerning, Counterpart, RateOf } from "./same-currency.js";

/** What an exchange rate's `toJSON` gives, and `ExchangeRate.from` reads back. */
export interface ExchangeRateJson<Base extends string = string, Quote extends string = string> {
  /** The code of the currency that is priced. */
  readonly base: Base;
  /** The code of the currency of the price. */
  readonly quote: Quote;
  /** The price of one: a decimal such as `163.27`, or where no decimal is exact a fraction such as `100/16327`. */
  readonly rate: string;
}

const TEXT = /^\s*1\s+(\S+)\s+=\s+(\S+)\s+(\S+)\s*$/;

/** The price of one unit of a currency in another, as an exact fraction. Nothing is rounded until an amount is converted. */
export class ExchangeRate<Base extends string = string, Quote extends string = string> {
  /** The currency that is priced. */
  declare readonly base: Currency<Base>;
  /** The currency of the price. */
  declare readonly quote: Currency<Quote>;
  /** @internal With the denominator, the price in lowest terms. */
  declare readonly numerator: Coefficient;
  /** @internal */
  declare readonly denominator: Coefficient;

  /** @internal */
  constructor(base: Currency<Base>, quote: Currency<Quote>, price: Fraction) {
    if (!Array.isArray(price))
      throw new TypeError("make an ExchangeRate with exchangeRate(base, quote, rate)");
    this.base = base;
    this.quote = quote;
    this.numerator = narrow(price[0]);
    this.denominator = narrow(price[1]);
  }

  /** Reads back what `toString` or `toJSON` wrote. Each currency has its usual scale, or the least that was defined. */
  static from<Base extends string = string, Quote extends string = string>(
    stored: ExchangeRate<Base, Quote> | ExchangeRateJson<Base, Quote> | string,
  ): ExchangeRate<Base, Quote> {
    if (isRate(stored)) return exchangeRate(stored.base, stored.quote, stored.toJSON().rate);
    const { base, quote, rate } = typeof stored === "string" ? jsonOf(stored) : (stored ?? {});
    if (rate === undefined)
      throw new TypeError(`expected an exchange rate, its text or its JSON; got ${describeTyped(stored)}`);
    return exchangeRate(storedCurrency(base), storedCurrency(quote), rate) as ExchangeRate<Base, Quote>;
  }

  /** The price of the quote currency in the base currency, exactly. */
  inverse(): ExchangeRate<Quote, Base> {
    return new ExchangeRate(this.quote, this.base, [widen(this.denominator), widen(this.numerator)]);
  }

  /** The price of this base currency in a third, exactly. The other rate has this quote currency, on either side. */
  cross<From extends string, To extends string>(
    other: RateOf<From, To> & Concerning<Quote, From, To>,
  ): ExchangeRate<Base, Counterpart<Quote, From, To>>;
  /** The price of this base currency in the other rate's quote currency, exactly. */
  cross<To extends string>(other: RateOf<Quote, To>): ExchangeRate<Base, To>;
  cross(other: RateOf<string, string>): ExchangeRate {
    if (!isRate(other)) throw new TypeError(`cross takes an exchange rate; got ${describeTyped(other)}`);
    const [target, top, bottom] = leading(other, this.quote.code);
    const price = reduced(widen(this.numerator) * widen(top), widen(this.denominator) * widen(bottom));
    return new ExchangeRate(this.base, denominationOf(target).currency, price);
  }

  /** @internal The body of `Money`'s `convert`. It stands here so that only a program with rates downloads it. */
  applyTo(money: Money, rounding: Rounding | undefined): Money {
    const [target, top, bottom] = leading(this, money.currency.code);
    const { type, currency } = denominationOf(target);
    const units = scaledQuotient(
      multiplyCoefficients(unitsOf(money.amount), top),
      bottom,
      currency.scale - money.currency.scale,
      ruleOf(rounding, currency.rounding),
      MAX_DIGITS,
    );
    if (Number.isNaN(units)) throw inexact(`${money} at ${describe(this)}`, currency.scale);
    return new Money(type.fromUnits(units), currency);
  }

  /** Text such as `1 EUR = 163.27 JPY` or `1 JPY = 100/16327 EUR`, which `from` reads back. */
  toString(): string {
    const { base, quote, rate } = this.toJSON();
    return `1 ${base} = ${rate} ${quote}`;
  }

  /** The two codes, and the price as text. `from` reads it back. */
  toJSON(): ExchangeRateJson<Base, Quote> {
    const rate = fractionText([widen(this.numerator), widen(this.denominator)]);
    return { base: this.base.code, quote: this.quote.code, rate };
  }

  /** @internal bson would otherwise store this value's fields. */
  toBSON(): ExchangeRateJson<Base, Quote> {
    return this.toJSON();
  }

  /** @internal pg would otherwise send quoted JSON, and mysql2's `query` the fields. */
  toPostgres(): string {
    return this.toString();
  }

  /** @internal No code has a quote or a backslash. */
  toSqlString(): string {
    return `'${this}'`;
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string {
    return toPrimitive(this, hint);
  }

  /** @internal */
  [INSPECT](): string {
    return `ExchangeRate(${this})`;
  }
}

/**
 * The price of one unit of `base` in `quote`, which must be above zero: any decimal, or the text of a fraction such as
 * `"1/3"`. A converted amount has the scale and the rounding of the currency that is given here.
 */
export function exchangeRate<const Base extends CurrencyInput, const Quote extends CurrencyInput>(
  base: Base,
  quote: Quote,
  rate: DecimalInput,
): ExchangeRate<CodeOf<Base>, CodeOf<Quote>> {
  const made = new ExchangeRate(
    denominationOf(base).currency,
    denominationOf(quote).currency,
    readFraction(rate),
  );
  return made as ExchangeRate<CodeOf<Base>, CodeOf<Quote>>;
}

/** Whether a value is an exchange rate, from this copy of the package or another. */
function isRate(value: unknown): value is ExchangeRate {
  return typeof (value as Partial<ExchangeRate> | null | undefined)?.applyTo === "function";
}

/** Where a rate leads from a currency, and the terms of the fraction that an amount is multiplied by on the way. */
function leading(
  rate: ExchangeRate,
  code: string,
): [target: Currency, top: Coefficient, bottom: Coefficient] {
  if (code === rate.base.code) return [rate.quote, rate.numerator, rate.denominator];
  if (code === rate.quote.code) return [rate.base, rate.denominator, rate.numerator];
  throw new TypeError(`the rate ${describe(rate)} does not concern ${code}`);
}

function jsonOf(text: string): ExchangeRateJson {
  const [, base, rate, quote] = TEXT.exec(text) ?? [];
  if (rate === undefined)
    throw new ParseError(`${describe(text)} is not an exchange rate such as "1 EUR = 163.27 JPY"`);
  return { base, quote, rate };
}

function storedCurrency(code: unknown): Currency {
  const { currency } = storedDenomination(checkCode(code), 0);
  // An amount of gold brings its own places, but a rate has none to convert to.
  if (currency.minorScale === null) throw unknownCode(currency.code);
  return currency;
}
