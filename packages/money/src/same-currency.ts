import { describe, describeTyped } from "@denary/core/internal";
import type { CodeOf, Currency } from "./currency.js";
import type { ExchangeRate } from "./exchange-rate.js";
import type { Money } from "./money.js";

// `Money<Other>` would say the same, but the compiler then takes seconds to compare the Money of two versions.
/** Money in this currency, or in one that is known only at run time. */
export type SameCurrency<Code extends string, Other extends string> =
  Money<Code> | (string extends Other ? Money & { readonly currency: Currency<Other> } : never);

/**
 * An `ExchangeRate` as an argument. With the class itself there, whose methods lead to ever more of its kind, the
 * compiler gives up on comparing the Money of two versions of this package.
 */
export type RateOf<Base extends string, Quote extends string> = Pick<
  ExchangeRate<Base, Quote>,
  "base" | "quote" | "toJSON"
>;

/** `unknown`, except of a type parameter, where nothing is assignable to it. Generic code then takes a later overload. */
type Concrete<Code> = Code extends never ? Code : unknown;

/** `never` if a currency and those of a rate are all known, and it is neither of them. Otherwise `unknown`. */
export type Concerning<Code extends string, Base extends string, Quote extends string> = Concrete<Base> &
  Concrete<Quote> &
  (string extends Code | Base | Quote ? unknown : [Code] extends [Base | Quote] ? unknown : never);

/** The currency that a rate between `Base` and `Quote` leads to from `Code`. */
export type Counterpart<Code extends string, Base extends string, Quote extends string> = string extends
  | Code
  | Base
  | Quote
  ? Base | Quote
  : Code extends Base
    ? Quote
    : Base;

/** The code that ends text such as `19.99 EUR`. */
export type CodeIn<Text extends string> = Text extends `${infer Head} `
  ? CodeIn<Head>
  : Text extends `${string} ${infer Tail}`
    ? CodeIn<Tail>
    : CodeOf<Text>;

type Covering<All, Each = All> = Each extends unknown ? ([All] extends [Each] ? true : never) : never;

/** `never` if a union of Money types has two currencies that are both known, and otherwise `unknown`. */
export type OneCurrency<All> = [All] extends [never] ? unknown : true extends Covering<All> ? unknown : never;

/** Whether a value is a Money, from this copy of the package or another. */
export function isMoney(value: unknown): value is Money {
  const money = value as Partial<Money> | null | undefined;
  return typeof money?.toMinorUnits === "function" && money.amount !== undefined;
}

/** Returns the value if it is money, and in the currency of `code` if that is given. */
export function checkMoney(value: unknown, code?: string): Money {
  if (!isMoney(value))
    throw new TypeError(`expected a Money, as Money.from(amount, code) makes; got ${describeTyped(value)}`);
  if (code === undefined || value.currency.code === code) return value;
  throw mixed(value, code);
}

export function mixed(value: unknown, code: string): TypeError {
  return new TypeError(`${describe(value)} cannot be mixed with ${code}: convert it first`);
}

/** The amounts of a list of money in one currency. Any other list is returned as it is. */
export function inOneCurrency<Item>(items: readonly Item[]): (Exclude<Item, Money> | Money["amount"])[] {
  const first = items.find(isMoney as (item: unknown) => boolean) as Money | undefined;
  return (first ? items.map((item) => checkMoney(item, first.currency.code).amount) : items) as Exclude<
    Item,
    Money
  >[];
}
