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
  checkArity,
  checkKeys,
  checkList,
  checkMapperArity,
  checkOption,
  describe,
  extreme,
  INSPECT,
  isCallbackTail,
  ruleOf,
  toPrimitive,
} from "@denary/core/internal";
import { type FixedDecimal, type FixedRounding, fixedDecimal } from "@denary/fixed-decimal";
import { type CodeOf, type Currency, type CurrencyInput, unitOf } from "./currency.js";
import { checkParseOptions, localeTextOf, type MoneyParseOptions, readLocaleText } from "./locale.js";
import {
  checkMoney,
  inOneUnit,
  isMoney,
  mixed,
  type OneCurrency,
  type SameCurrency,
} from "./same-currency.js";
import { type MoneyJson, storedOf, unitToHold } from "./stored.js";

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
 * told. Two currencies in one operation are a TypeError. Arguments go on to the amount, which checks them.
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
  /** Reads back what `toString` or `toJSON` wrote, with every place that it has. */
  static from<Code extends string = string>(stored: MoneyInput<Code>): Money<Code>;
  static from(input: DecimalInput | MoneyInput, currency?: CurrencyInput, rounding?: Rounding): Money {
    if (arguments.length > 3) checkArity("from", arguments, 3, []);
    if (typeof currency === "number" && isCallbackTail(arguments, 1)) return Money.from(input as MoneyInput);
    const stored = typeof input === "string" && !input.includes(" ") ? undefined : storedOf(input);
    const given = currency ?? (isMoney(input) ? input.currency : undefined);
    const unit = given === undefined ? unitToHold(stored, input) : unitOf(given);
    if (stored && stored.code !== unit.currency.code)
      throw mixed(isMoney(input) ? input : stored.code, unit.currency.code);
    const amount = stored ? stored.amount : (input as DecimalInput);
    return new Money(unit.type.from(amount, rounding), unit.currency);
  }

  /** As `from`, with `undefined` for any amount or code that `from` refuses. */
  static tryFrom<const Input extends CurrencyInput = string>(
    input: unknown,
    currency?: Input,
    rounding?: Rounding,
  ): Money<CodeOf<Input>> | undefined {
    checkArity("tryFrom", arguments, 3, []);
    if (!isCallbackTail(arguments, 1)) ruleOf(rounding, undefined);
    return attempt(() => Money.from(input as string, currency as Input, rounding));
  }

  /** The money of a whole count of the currency's last place: 1999 is 19.99 EUR. */
  static fromMinorUnits<const Input extends CurrencyInput>(
    units: bigint | number | string,
    currency: Input,
  ): Money<CodeOf<Input>> {
    checkArity("fromMinorUnits", arguments, 2);
    const unit = unitOf(currency);
    return new Money(unit.type.fromUnits(units), unit.currency);
  }

  /** Reads money as a locale writes it. Throws a `ParseError` for text that could mean two things. */
  static parse<const Input extends CurrencyInput>(
    text: string,
    options: MoneyParseOptions<Input>,
  ): Money<CodeOf<Input>> {
    checkArity("parse", arguments, 2, []);
    checkParseOptions(options);
    const { currency, rounding } = options;
    return Money.from(readLocaleText(text, unitOf(currency).currency.code, options), currency, rounding);
  }

  /** Whether a value is a Money. */
  static is(value: unknown): value is Money {
    checkMapperArity("is", arguments);
    return isMoney(value);
  }

  /** The exact total, in the given currency, which serves an empty list too. */
  static sum<Item extends Money, const Input extends CurrencyInput>(
    values: Iterable<Item> & OneCurrency<Item | Money<CodeOf<Input>>>,
    currency: Input,
  ): Money<CodeOf<Input>>;
  /** The exact total, in the currency of the first value. */
  static sum<Item extends Money>(values: Iterable<Item> & OneCurrency<Item>): Item;
  static sum(values: Iterable<Money>, currency?: CurrencyInput): Money {
    checkArity("sum", arguments, 2);
    const list = [...checkList("sum", values)];
    const given = isCallbackTail(arguments, 1) ? undefined : currency;
    if (given === undefined && list.length === 0)
      throw new InvalidOperationError("the sum of no money needs its currency");
    const unit = unitOf(given ?? checkMoney(list[0]).currency);
    return new Money(
      unit.type.sum(list.map((value) => checkMoney(value, unit.currency.code).amount)),
      unit.currency,
    );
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

  /** A new array, with the least first unless told. Equal values keep their order. */
  static toSorted<Item extends Money>(
    values: Iterable<Item> & OneCurrency<Item>,
    options: { readonly descending?: boolean | undefined } = {},
  ): Item[] {
    checkArity("toSorted", arguments, 2);
    checkKeys(options, ["descending"]);
    const direction = checkOption("descending", options.descending ?? false, [true, false]) ? -1 : 1;
    const list = Array.from(checkList("toSorted", values), (value) => checkMoney(value) as Item);
    return list.sort((a, b) => direction * a.cmp(b));
  }

  /** The exact sum. Throws an `InexactError` if the other has more places than this currency. */
  add<Other extends string = Code>(other: SameCurrency<Code, Other>): Money<Code> {
    if (arguments.length > 1) checkArity("add", arguments, 1);
    return new Money(this.amount.add(amountOf(this, other)), this.currency);
  }

  /** The exact difference. Throws an `InexactError` if the other has more places than this currency. */
  sub<Other extends string = Code>(other: SameCurrency<Code, Other>): Money<Code> {
    if (arguments.length > 1) checkArity("sub", arguments, 1);
    return new Money(this.amount.sub(amountOf(this, other)), this.currency);
  }

  /** The product with a number, which is used with all its digits. */
  mul(factor: DecimalInput, rounding: FixedRounding = this.currency.rounding): Money<Code> {
    if (arguments.length > 2) checkArity("mul", arguments, 2, []);
    return new Money(this.amount.mul(factor, rounding), this.currency);
  }

  /** The quotient by a number. For that of two amounts, use `ratio`. */
  div(...args: [divisor: DecimalInput, rounding?: FixedRounding]): Money<Code> {
    return new Money(this.amount.div(...args), this.currency);
  }

  /** `this * factor / divisor`, rounded once. The two are both numbers, or both money in one currency. */
  mulDiv(factor: DecimalInput, divisor: DecimalInput, rounding?: FixedRounding): Money<Code>;
  /** `this * factor / divisor`, rounded once. The two are both numbers, or both money in one currency. */
  mulDiv<Top extends Money, Bottom extends Money>(
    factor: Top,
    divisor: Bottom & OneCurrency<Top | Bottom>,
    rounding?: FixedRounding,
  ): Money<Code>;
  mulDiv(
    factor: DecimalInput | Money,
    divisor: DecimalInput | Money,
    ...rest: [FixedRounding?]
  ): Money<Code> {
    checkArity("mulDiv", arguments, 3, []);
    const [top, bottom] = inOneUnit([factor, divisor]);
    return new Money(this.amount.mulDiv(top, bottom, ...rest), this.currency);
  }

  /** This amount over another, as a number with no currency. */
  ratio<Other extends string = Code>(
    other: SameCurrency<Code, Other>,
    options: RatioOptions = {},
  ): FixedDecimal<number, undefined> {
    checkArity("ratio", arguments, 2, []);
    checkKeys(options, ["places", "rounding"]);
    const one = fixedDecimal({ scale: options.places ?? 18, bits: "unbounded" }).from(1);
    return one.mulDiv(this.amount, amountOf(this, other), options.rounding);
  }

  /** What is left when the other is taken a whole number of times, with this value's sign. */
  rem<Other extends string = Code>(other: SameCurrency<Code, Other>): Money<Code> {
    checkArity("rem", arguments, 1, ["trunc"]);
    return new Money(this.amount.rem(amountOf(this, other)), this.currency);
  }

  /** As `rem`, with the other's sign. */
  mod<Other extends string = Code>(other: SameCurrency<Code, Other>): Money<Code> {
    checkArity("mod", arguments, 1, ["floor"]);
    return new Money(this.amount.mod(amountOf(this, other)), this.currency);
  }

  /** The negation. */
  neg(...args: []): Money<Code> {
    return new Money(this.amount.neg(...args), this.currency);
  }

  /** The absolute value. */
  abs(...args: []): Money<Code> {
    return new Money(this.amount.abs(...args), this.currency);
  }

  /**
   * Shares that add up to this value, in the ratio of the weights: numbers, or money in one currency. A weight may
   * be negative. The largest remainder gets a spare piece, and the earlier share wins a tie.
   */
  allocate(weights: Iterable<DecimalInput> | Iterable<Money>, options?: AllocateOptions): Money<Code>[] {
    if (arguments.length > 2) checkArity("allocate", arguments, 2, []);
    const list = Array.isArray(weights) ? weights : [...checkList<DecimalInput | Money>("allocate", weights)];
    return this.amount.allocate(inOneUnit(list), options).map((share) => new Money(share, this.currency));
  }

  /** The exact product with a positive rate, rounded once to the other currency, as that says unless told. */
  convert<const Input extends CurrencyInput>(
    rate: DecimalInput,
    currency: Input,
    rounding?: Rounding,
  ): Money<CodeOf<Input>> {
    if (arguments.length > 3) checkArity("convert", arguments, 3, []);
    const { type, currency: target } = unitOf(currency);
    const exact = this.amount.widemul(rate);
    const sign = this.amount.sign();
    if (sign === 0 ? this.amount.gte(rate) : exact.sign() !== sign)
      throw new InvalidOperationError(`convert needs a rate above zero; got ${describe(rate)}`);
    return new Money(
      type.from(exact, typeof rounding === "string" ? rounding : ruleOf(rounding, target.rounding)),
      target,
    );
  }

  /** Rounded to `places`, which may be negative. The scale stays. */
  round(...args: [places?: number, rounding?: Rounding]): Money<Code> {
    return new Money(this.amount.round(...args), this.currency);
  }

  /** Rounded toward -Infinity at `places`. */
  floor(...args: [places?: number]): Money<Code> {
    return new Money(this.amount.floor(...args), this.currency);
  }

  /** Rounded toward Infinity at `places`. */
  ceil(...args: [places?: number]): Money<Code> {
    return new Money(this.amount.ceil(...args), this.currency);
  }

  /** Rounded toward zero at `places`. */
  trunc(...args: [places?: number]): Money<Code> {
    return new Money(this.amount.trunc(...args), this.currency);
  }

  /** What `trunc` drops. */
  fract(...args: []): Money<Code> {
    return new Money(this.amount.fract(...args), this.currency);
  }

  /** Rounded to a multiple of a positive step. */
  roundToStep(...args: [step: DecimalInput, rounding?: Rounding]): Money<Code> {
    return new Money(this.amount.roundToStep(...args), this.currency);
  }

  /** Rounded to the currency's `cashStep`, half away from zero unless told. */
  roundToCash(rounding?: Rounding): Money<Code> {
    checkArity("roundToCash", arguments, 1, []);
    return this.roundToStep(this.currency.cashStep, ruleOf(rounding, "halfExpand"));
  }

  /** -1, 0 or 1 as this value is below, equal to or above the other. */
  cmp<Other extends string = Code>(other: SameCurrency<Code, Other>): Ordering {
    return order("cmp", this, other, arguments);
  }

  /** Whether the amounts are equal. */
  eq<Other extends string = Code>(other: SameCurrency<Code, Other>): boolean {
    return order("eq", this, other, arguments) === 0;
  }

  /** Whether this value is below the other. */
  lt<Other extends string = Code>(other: SameCurrency<Code, Other>): boolean {
    return order("lt", this, other, arguments) < 0;
  }

  /** Whether this value is at most the other. */
  lte<Other extends string = Code>(other: SameCurrency<Code, Other>): boolean {
    return order("lte", this, other, arguments) <= 0;
  }

  /** Whether this value is above the other. */
  gt<Other extends string = Code>(other: SameCurrency<Code, Other>): boolean {
    return order("gt", this, other, arguments) > 0;
  }

  /** Whether this value is at least the other. */
  gte<Other extends string = Code>(other: SameCurrency<Code, Other>): boolean {
    return order("gte", this, other, arguments) >= 0;
  }

  /** This value, or the bound that it passes. */
  clamp<Low extends string = Code, High extends string = Code>(
    min: SameCurrency<Code, Low>,
    max: SameCurrency<Code, High>,
  ): Money<Code> {
    checkArity("clamp", arguments, 2, []);
    return new Money(this.amount.clamp(amountOf(this, min), amountOf(this, max)), this.currency);
  }

  /** -1, 0 or 1. */
  sign(...args: []): Ordering {
    return this.amount.sign(...args);
  }

  /** Whether the amount is zero. */
  isZero(...args: []): boolean {
    return this.amount.isZero(...args);
  }

  /** Whether the amount is below zero. */
  isNegative(...args: []): boolean {
    return this.amount.isNegative(...args);
  }

  /** Whether the amount has no fraction. */
  isInteger(...args: []): boolean {
    return this.amount.isInteger(...args);
  }

  /** The count of the last place of `currency.scale`: 1999n for 19.99 EUR. */
  toMinorUnits(...args: []): bigint {
    return this.amount.toUnits(...args);
  }

  /** Text such as `19.99 EUR`, which `from` reads back. */
  toString(): string {
    checkArity("toString", arguments, 0);
    return `${this.amount} ${this.currency.code}`;
  }

  /** Text for a locale, with every place of the amount, which `parse` reads back. */
  toLocaleString(locales?: Locales, options?: LocaleOptions): string {
    checkArity("toLocaleString", arguments, 2, []);
    return localeTextOf(this.amount, this.currency.code, locales, options);
  }

  /** The amount as text, and the code. `from` reads it back. */
  toJSON(): MoneyJson<Code> {
    return { amount: `${this.amount}`, currency: this.currency.code };
  }

  /** A key for Map and Set, the same for equal amounts in one currency. */
  key(...args: []): string {
    return `${this.amount.key(...args)} ${this.currency.code}`;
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

function order(operation: string, a: Money, b: Money, args: IArguments): Ordering {
  if (args.length > 1) checkArity(operation, args, 1);
  return a.amount.cmp(amountOf(a, b));
}
