import {
  type AllocateOptions,
  type DecimalInput,
  InvalidOperationError,
  type LocaleOptions,
  type Locales,
  type Ordering,
  type Rounding,
} from "@denary/core";
import {
  attempt,
  checkCallOptions,
  checkKeys,
  checkList,
  checkOption,
  describe,
  extreme,
  INSPECT,
  readOperand,
  ruleOf,
  toPrimitive,
  unlessCallback,
} from "@denary/core/internal";
import { type FixedDecimal, type FixedRounding, fixedDecimal } from "@denary/fixed-decimal";
import type { CodeOf, Currency, CurrencyInput } from "./currency.js";
import { currencyText } from "./currency-text.js";
import { denominationOf, storedDenomination } from "./denomination.js";
import type { ExchangeRate } from "./exchange-rate.js";
import { countOf, type MinorUnitOptions, minorUnit } from "./minor-units.js";
import { type MoneyParseOptions, PARSE_OPTIONS, readLocaleText } from "./parse.js";
import {
  type CodeIn,
  type Concerning,
  type Counterpart,
  checkMoney,
  inOneCurrency,
  isMoney,
  mixed,
  type OneCurrency,
  type RateOf,
  type SameCurrency,
} from "./same-currency.js";
import { type MoneyJson, noCurrency, storedIn } from "./stored.js";

/** What names its own currency: a Money, its JSON, or its text. */
export type MoneyInput<Code extends string = string> = Money<Code> | MoneyJson<Code> | string;

/** The options of `ratio`. */
export interface RatioOptions {
  /** The scale of the result: 18 unless told. */
  readonly places?: number | undefined;
  /** Half-even unless told. */
  readonly rounding?: Rounding | undefined;
}

/**
 * An exact amount in one currency. A result has the receiver's currency, and is rounded once, as that says unless
 * told. Two currencies in one operation are a TypeError.
 */
export class Money<Code extends string = string> {
  /** The number, as a fixed value that is named after the currency. It is the only way out of one. */
  declare readonly amount: FixedDecimal<number, Code>;
  /** The currency, with its `code` and `scale`. */
  declare readonly currency: Currency<Code>;

  /** @internal */
  constructor(amount: FixedDecimal, currency: Currency) {
    if (typeof currency !== "object") throw new TypeError("make a Money with Money.from(amount, code)");
    this.amount = amount as this["amount"];
    this.currency = currency as Currency<Code>;
  }

  /** An amount in a currency. Throws an `InexactError` for more places than that has, unless a rounding mode is given. */
  static from<const Input extends CurrencyInput>(
    amount: DecimalInput | MoneyInput,
    currency: Input,
    rounding?: Rounding,
  ): Money<CodeOf<Input>>;
  /** Reads text such as `19.99 EUR`, with every place that it has. The compiler takes the code from the text. */
  static from<const Text extends `${string} ${string}`>(stored: Text): Money<CodeIn<Text>>;
  /** Reads back what `toString` or `toJSON` wrote, with every place that it has. */
  static from<Code extends string = string>(stored: MoneyInput<Code>): Money<Code>;
  static from(input: DecimalInput | MoneyInput, currency?: CurrencyInput, rounding?: Rounding): Money {
    if (unlessCallback(currency, rounding) !== currency) return Money.from(input as MoneyInput);
    const stored = typeof input === "string" && !input.includes(" ") ? undefined : storedIn(input);
    const given = currency ?? (isMoney(input) ? input.currency : undefined);
    if (given === undefined && !stored) throw noCurrency(input);
    const denomination =
      given === undefined
        ? storedDenomination(stored!.code, -readOperand(stored!.amount).exponent)
        : denominationOf(given);
    if (stored && stored.code !== denomination.currency.code)
      throw mixed(isMoney(input) ? input : stored.code, denomination.currency.code);
    const amount = stored ? stored.amount : (input as DecimalInput);
    return new Money(denomination.type.from(amount, rounding), denomination.currency);
  }

  /** As `from`, with `undefined` for anything that `from` refuses. */
  static tryFrom(stored: unknown): Money | undefined;
  /** As `from`, with `undefined` for any amount or code that `from` refuses. */
  static tryFrom<const Input extends CurrencyInput = string>(
    input: unknown,
    currency?: Input,
    rounding?: Rounding,
  ): Money<CodeOf<Input>> | undefined;
  static tryFrom(input: unknown, currency?: CurrencyInput, rounding?: Rounding): Money | undefined {
    if (unlessCallback(currency, rounding) !== currency) return Money.tryFrom(input);
    // A fault in the rounding is the program's, not the input's, so it must throw.
    ruleOf(rounding, undefined);
    return attempt(() => Money.from(input as string, currency as string, rounding));
  }

  /** Zero in a currency. */
  static zero<const Input extends CurrencyInput>(currency: Input): Money<CodeOf<Input>> {
    return Money.from(0, currency);
  }

  /** The money of a whole count of minor units: 1999 is 19.99 EUR. It is exact unless a rounding is given. */
  static fromMinorUnits<const Input extends CurrencyInput>(
    units: bigint | number | string,
    currency: Input,
    options?: MinorUnitOptions,
  ): Money<CodeOf<Input>> {
    const { type, currency: own } = denominationOf(currency);
    const { code, minorScale = own.scale } = own;
    if (options === undefined && minorScale === own.scale) return new Money(type.fromUnits(units), own);
    const [scale, rounding] = minorUnit(options, code, minorScale, arguments[3]);
    return new Money(type.from(fixedDecimal({ scale, bits: "unbounded" }).fromUnits(units), rounding), own);
  }

  /** Reads money as a locale writes it. Throws a `ParseError` for text that could mean two things. */
  static parse<const Input extends CurrencyInput>(
    text: string,
    options: MoneyParseOptions<Input>,
  ): Money<CodeOf<Input>> {
    checkCallOptions(options, PARSE_OPTIONS);
    const { currency, rounding } = options;
    const { type, currency: own } = denominationOf(currency);
    return new Money(type.from(readLocaleText(text, own.code, options), rounding), own);
  }

  /** As `parse`, with `undefined` for any text that `parse` refuses. A wrong option still throws. */
  static tryParse<const Input extends CurrencyInput>(
    text: unknown,
    options: MoneyParseOptions<Input>,
  ): Money<CodeOf<Input>> | undefined {
    // Zero is sound text, so reading it throws only if the options are at fault.
    return attempt(() => Money.parse(text as string, options)) ?? void Money.parse("0", options);
  }

  /** Whether a value is a Money. */
  static is(value: unknown): value is Money {
    return isMoney(value);
  }

  /** The exact total, in the given currency, which serves an empty list too. */
  static sum<Item extends Money, const Input extends CurrencyInput>(
    values: Iterable<Item> & OneCurrency<Item | Money<CodeOf<Input>>>,
    currency: Input,
  ): Money<CodeOf<Input>>;
  /** The same, in generic code. */
  static sum<Code extends string>(
    values: Iterable<Money<NoInfer<Code>>>,
    currency: Code | Currency<Code>,
  ): Money<Code>;
  /** The exact total, in the currency of the first value. */
  static sum<Item extends Money>(values: Iterable<Item> & OneCurrency<Item>): Item;
  static sum(values: Iterable<Money>, currency?: CurrencyInput): Money {
    const list = [...checkList("sum", values)];
    const given = unlessCallback(currency, arguments[2]);
    if (given === undefined && list.length === 0)
      throw new InvalidOperationError("the sum of no money needs its currency");
    const denomination = denominationOf(given ?? checkMoney(list[0]).currency);
    return new Money(
      denomination.type.sum(list.map((value) => checkMoney(value, denomination.currency.code).amount)),
      denomination.currency,
    );
  }

  /** -1, 0 or 1 as `a` is below, equal to or above `b`, which is in the same currency. */
  static cmp<Code extends string, Other extends string = Code>(
    a: Money<Code>,
    b: SameCurrency<NoInfer<Code>, Other>,
  ): Ordering {
    return checkMoney(a).cmp(b as Money);
  }

  /** The least of several values, or of one iterable. */
  static min<Items extends Money[]>(...values: Items & OneCurrency<Items[number]>): Items[number];
  /** The least of several values, or of one iterable. */
  static min<Item extends Money>(values: Iterable<Item> & OneCurrency<Item>): Item;
  static min(...values: Money[] | [Iterable<Money>]): Money {
    return extreme<Money, Money>("min", values, checkMoney);
  }

  /** The greatest of several values, or of one iterable. */
  static max<Items extends Money[]>(...values: Items & OneCurrency<Items[number]>): Items[number];
  /** The greatest of several values, or of one iterable. */
  static max<Item extends Money>(values: Iterable<Item> & OneCurrency<Item>): Item;
  static max(...values: Money[] | [Iterable<Money>]): Money {
    return extreme<Money, Money>("max", values, checkMoney);
  }

  /** A new array of any items, in the order of the money that `by` gives for each. Equal ones keep their order. */
  static toSorted<Item, Key extends Money>(
    items: Iterable<Item>,
    options: {
      readonly by: (item: Item) => Key;
      readonly descending?: boolean | undefined;
    } & OneCurrency<Key>,
  ): Item[];
  /** A new array, with the least first unless told. Equal values keep their order. */
  static toSorted<Item extends Money>(
    values: Iterable<Item> & OneCurrency<Item>,
    options?: { readonly descending?: boolean | undefined },
  ): Item[];
  static toSorted(
    items: Iterable<unknown>,
    options: { readonly by?: (item: unknown) => unknown; readonly descending?: boolean | undefined } = {},
  ): unknown[] {
    checkKeys(options, ["by", "descending"]);
    const { by, descending } = options;
    const direction = checkOption("descending", descending ?? false, [true, false]) ? -1 : 1;
    return Array.from(
      checkList("toSorted", items),
      (item) => [checkMoney(by ? by(item) : item), item] as const,
    )
      .sort((a, b) => direction * a[0].cmp(b[0]))
      .map((entry) => entry[1]);
  }

  /** The exact sum, in this value's currency and so with its rounding. Throws an `InexactError` if the other has more places than this currency. */
  add<Other extends string = Code>(other: SameCurrency<Code, Other>): Money<Code> {
    return new Money(this.amount.add(amountOf(this, other)), this.currency);
  }

  /** The exact difference. Throws an `InexactError` if the other has more places than this currency. */
  sub<Other extends string = Code>(other: SameCurrency<Code, Other>): Money<Code> {
    return new Money(this.amount.sub(amountOf(this, other)), this.currency);
  }

  /** The product with a number, which is used with all its digits. */
  mul(factor: DecimalInput, rounding: FixedRounding = this.currency.rounding): Money<Code> {
    return new Money(this.amount.mul(factor, rounding), this.currency);
  }

  /** The quotient by a number. For that of two amounts, use `ratio`. */
  div(divisor: DecimalInput, rounding?: FixedRounding): Money<Code> {
    return new Money(this.amount.div(divisor, rounding), this.currency);
  }

  /** `this * factor / divisor`, rounded once. The two are both numbers, or both money in one currency. */
  mulDiv(factor: DecimalInput, divisor: DecimalInput, rounding?: FixedRounding): Money<Code>;
  /** `this * factor / divisor`, rounded once. The two are both numbers, or both money in one currency. */
  mulDiv<Top extends Money, Bottom extends Money>(
    factor: Top,
    divisor: Bottom & OneCurrency<Top | Bottom>,
    rounding?: FixedRounding,
  ): Money<Code>;
  mulDiv(factor: DecimalInput | Money, divisor: DecimalInput | Money, rounding?: FixedRounding): Money<Code> {
    const [top, bottom] = inOneCurrency([factor, divisor]);
    return new Money(this.amount.mulDiv(top, bottom, rounding), this.currency);
  }

  /** This amount over another, as a number with no currency. */
  ratio<Other extends string = Code>(
    other: SameCurrency<Code, Other>,
    options: RatioOptions = {},
  ): FixedDecimal<number, undefined> {
    checkCallOptions(options, ["places", "rounding"]);
    const one = fixedDecimal({ scale: options.places ?? 18, bits: "unbounded" }).from(1);
    return one.mulDiv(this.amount, amountOf(this, other), options.rounding);
  }

  /** What is left when the other is taken a whole number of times, with this value's sign. */
  rem<Other extends string = Code>(other: SameCurrency<Code, Other>): Money<Code> {
    return new Money(this.amount.rem(amountOf(this, other)), this.currency);
  }

  /** As `rem`, with the other's sign. */
  mod<Other extends string = Code>(other: SameCurrency<Code, Other>): Money<Code> {
    return new Money(this.amount.mod(amountOf(this, other)), this.currency);
  }

  /** The negation. */
  neg(): Money<Code> {
    return new Money(this.amount.neg(), this.currency);
  }

  /** The absolute value. */
  abs(): Money<Code> {
    return new Money(this.amount.abs(), this.currency);
  }

  /**
   * Shares that add up to this value, in the ratio of the weights: numbers, or money in one currency. A weight may
   * be negative. The largest remainder gets a spare piece, and the earlier share wins a tie.
   */
  allocate(weights: Iterable<DecimalInput> | Iterable<Money>, options?: AllocateOptions): Money<Code>[] {
    const list = Array.isArray(weights) ? weights : [...checkList<DecimalInput | Money>("allocate", weights)];
    return this.amount.allocate(inOneCurrency(list), options).map((share) => new Money(share, this.currency));
  }

  /** This amount in the rate's other currency, either way round, rounded once, as that currency says unless told. */
  convert<Base extends string, Quote extends string>(
    rate: RateOf<Base, Quote> & Concerning<Code, Base, Quote>,
    rounding?: Rounding,
  ): Money<Counterpart<Code, Base, Quote>>;
  /** The same from the base currency, in generic code. */
  convert<Quote extends string>(rate: RateOf<Code, Quote>, rounding?: Rounding): Money<Quote>;
  /** The same from the quote currency, in generic code. */
  convert<Base extends string>(rate: RateOf<Base, Code>, rounding?: Rounding): Money<Base>;
  /** The exact product with a positive price of one unit, rounded once to the other currency, as that says unless told. */
  convert<const Input extends CurrencyInput>(
    rate: DecimalInput,
    currency: Input,
    rounding?: Rounding,
  ): Money<CodeOf<Input>>;
  convert(
    given: DecimalInput | RateOf<string, string>,
    currency?: CurrencyInput | Rounding,
    rounding?: Rounding,
  ): Money {
    if ((given as ExchangeRate | undefined)?.applyTo)
      return (given as ExchangeRate).applyTo(this, currency as Rounding);
    const rate = given as DecimalInput;
    const { type, currency: target } = denominationOf(currency as CurrencyInput);
    const exact = this.amount.widemul(rate);
    const sign = this.amount.sign();
    if (sign === 0 ? this.amount.gte(rate) : exact.sign() !== sign)
      throw new InvalidOperationError(`convert needs a rate above zero; got ${describe(rate)}`);
    return new Money(type.from(exact, ruleOf(rounding, target.rounding)), target);
  }

  /** Rounded to `places`, which may be negative. The scale stays. */
  round(places?: number, rounding?: Rounding): Money<Code> {
    return new Money(this.amount.round(places, rounding), this.currency);
  }

  /** Rounded toward -Infinity at `places`. */
  floor(places?: number): Money<Code> {
    return new Money(this.amount.floor(places), this.currency);
  }

  /** Rounded toward Infinity at `places`. */
  ceil(places?: number): Money<Code> {
    return new Money(this.amount.ceil(places), this.currency);
  }

  /** Rounded toward zero at `places`. */
  trunc(places?: number): Money<Code> {
    return new Money(this.amount.trunc(places), this.currency);
  }

  /** What `trunc` drops. */
  fract(): Money<Code> {
    return new Money(this.amount.fract(), this.currency);
  }

  /** Rounded to a multiple of a positive step. */
  roundToStep(step: DecimalInput, rounding?: Rounding): Money<Code> {
    return new Money(this.amount.roundToStep(step, rounding), this.currency);
  }

  /** Rounded to the currency's `cashStep`, half away from zero unless told. */
  roundToCash(rounding?: Rounding): Money<Code> {
    return this.roundToStep(this.currency.cashStep, ruleOf(rounding, "halfExpand"));
  }

  /** -1, 0 or 1 as this value is below, equal to or above the other. */
  cmp<Other extends string = Code>(other: SameCurrency<Code, Other>): Ordering {
    return this.amount.cmp(amountOf(this, other));
  }

  /** Whether the amounts are equal. */
  eq<Other extends string = Code>(other: SameCurrency<Code, Other>): boolean {
    return this.amount.cmp(amountOf(this, other)) === 0;
  }

  /** Whether this value is below the other. */
  lt<Other extends string = Code>(other: SameCurrency<Code, Other>): boolean {
    return this.amount.cmp(amountOf(this, other)) < 0;
  }

  /** Whether this value is at most the other. */
  lte<Other extends string = Code>(other: SameCurrency<Code, Other>): boolean {
    return this.amount.cmp(amountOf(this, other)) <= 0;
  }

  /** Whether this value is above the other. */
  gt<Other extends string = Code>(other: SameCurrency<Code, Other>): boolean {
    return this.amount.cmp(amountOf(this, other)) > 0;
  }

  /** Whether this value is at least the other. */
  gte<Other extends string = Code>(other: SameCurrency<Code, Other>): boolean {
    return this.amount.cmp(amountOf(this, other)) >= 0;
  }

  /** This value, or the bound that it passes. */
  clamp<Low extends string = Code, High extends string = Code>(
    min: SameCurrency<Code, Low>,
    max: SameCurrency<Code, High>,
  ): Money<Code> {
    return new Money(this.amount.clamp(amountOf(this, min), amountOf(this, max)), this.currency);
  }

  /** -1, 0 or 1. */
  sign(): Ordering {
    return this.amount.sign();
  }

  /** Whether the amount is zero. */
  isZero(): boolean {
    return this.amount.isZero();
  }

  /** Whether the amount is above zero. */
  isPositive(): boolean {
    return this.amount.sign() > 0;
  }

  /** Whether the amount is below zero. */
  isNegative(): boolean {
    return this.amount.isNegative();
  }

  /** Whether the amount has no fraction. */
  isInteger(): boolean {
    return this.amount.isInteger();
  }

  /**
   * The count of minor units: 1999n for 19.99 EUR, even if it was loaded as 19.9900. A scale that the program named
   * is the minor unit. Throws an `InexactError` for a fraction of one, unless a rounding is given.
   */
  toMinorUnits(options?: MinorUnitOptions): bigint {
    const { code, scale, minorScale = scale } = this.currency;
    const units = this.amount.toUnits();
    if (options === undefined && minorScale === scale) return units;
    return countOf(units, -scale, minorUnit(options, code, minorScale, arguments[1]), this);
  }

  /** Text such as `19.99 EUR`, which `from` reads back. */
  toString(): string {
    return `${this.amount} ${this.currency.code}`;
  }

  /** Text for a locale, with every place of the amount, which `parse` reads back. */
  toLocaleString(locales?: Locales, options?: LocaleOptions): string {
    return currencyText(this.currency.code, options, (settings) =>
      this.amount.toLocaleString(locales, settings),
    );
  }

  /** The amount as text, and the code. `from` reads it back. */
  toJSON(): MoneyJson<Code> {
    return { amount: `${this.amount}`, currency: this.currency.code };
  }

  /** A key for Map and Set, the same for equal amounts in one currency. */
  key(): string {
    return `${this.amount.key()} ${this.currency.code}`;
  }

  /** @internal The hooks of pg, of mysql2 and of bson. */
  toPostgres(): never {
    throw new TypeError(`${this} has no column of its own: bind its amount and its currency.code`);
  }

  /** @internal */
  toSqlString(): never {
    return this.toPostgres();
  }

  /** @internal */
  toBSON(): never {
    return this.toPostgres();
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string {
    return toPrimitive(this, hint);
  }

  /** @internal */
  [INSPECT](): string {
    return `Money(${this})`;
  }
}

/** The amount of an operand in the receiver's currency. */
function amountOf({ currency }: Money, other: Money): never {
  return (other?.currency === currency ? other : checkMoney(other, currency.code)).amount as never;
}
