import type { DecimalInput } from "@denary/core";
import { currency, ExchangeRate, exchangeRate, Money, sumByCurrency } from "@denary/money";

declare const code: string;
const euros = Money.from("19.99", "EUR");
const dollars = Money.from(1, "usd");
const unknown = Money.from(1, code);
const fuel = Money.from("1.2345", currency("EUR", { scale: 4 }));

export const typed: [Money<"EUR">, Money<"USD">, Money<string>, Money<"JPY">] = [
  fuel,
  dollars,
  euros,
  euros.convert(160, "JPY"),
];
euros.add(fuel).sub(unknown).clamp(euros, unknown).lt(euros);
unknown.add(euros).add(dollars);
export const totals: Money<"EUR">[] = [
  Money.sum([euros, fuel]),
  Money.sum([], "EUR"),
  Money.sum([unknown], "eur"),
  Money.max(euros, fuel),
  Money.min([euros]),
  ...Money.toSorted([euros]),
  Money.from(euros.toJSON()),
  euros.mulDiv(dollars, dollars),
];
Money.sum([euros, unknown]);
export const generic = <Code extends string>(a: Money<Code>, b: Money<Code>): Money<Code> =>
  Money.sum([a.add(b), Money.max(a, b)]);

// @ts-expect-error: two currencies
euros.add(dollars);
// @ts-expect-error: two currencies
euros.lt(dollars);
// @ts-expect-error: two currencies
euros.clamp(euros, dollars);
// @ts-expect-error: two currencies
euros.ratio(dollars);
// @ts-expect-error: two currencies
euros.mulDiv(euros, dollars);
// @ts-expect-error: two currencies
Money.sum([euros, dollars]);
// @ts-expect-error: two currencies
Money.sum([euros], "USD");
// @ts-expect-error: two currencies
Money.min(euros, dollars);
// @ts-expect-error: two currencies
Money.toSorted([euros, dollars]);
// @ts-expect-error: two currencies
[euros, dollars].sort((a, b) => a.cmp(b));
// @ts-expect-error: two currencies
euros.amount.add(dollars.amount);
// @ts-expect-error: money times money
euros.mul(euros);
// @ts-expect-error: a bare number
euros.add(1);
// @ts-expect-error: money is no number
export const input: DecimalInput = euros;

const eurJpy = exchangeRate("EUR", "JPY", "163.27");
const usdJpy = exchangeRate("eur", "USD", "1.12").inverse().cross(eurJpy);
export const converted: [Money<"JPY">, Money<"EUR">, Money<"JPY">, Money<"EUR" | "JPY">, Money<string>] = [
  euros.convert(eurJpy),
  Money.from(1, "JPY").convert(eurJpy, "floor"),
  dollars.convert(usdJpy),
  unknown.convert(eurJpy),
  euros.convert(ExchangeRate.from(code)),
];
export const rates: ExchangeRate[] = [eurJpy, usdJpy.cross(eurJpy), ExchangeRate.from(eurJpy.toJSON())];
export const inDollars = <Code extends string>(
  a: Money<Code>,
  rate: ExchangeRate<Code, "USD">,
): Money<"USD"> => a.convert(rate);
export const fromDollarRate = <Code extends string>(
  a: Money<Code>,
  rate: ExchangeRate<"USD", Code>,
): Money<"USD"> => a.convert(rate);
export const viaDollars = <From extends string, To extends string>(
  a: ExchangeRate<From, "USD">,
  b: ExchangeRate<"USD", To>,
): ExchangeRate<From, To> => a.cross(b);
export const total = <Code extends string>(values: Money<Code>[], of: Code): Money<Code> =>
  Money.sum(values, of);
export const read: Money<"EUR">[] = [
  Money.from("1.00 EUR"),
  Money.from(" 1 eur "),
  Money.from(code),
  Money.from<"EUR">("1.00 EUR"),
  Money.zero("EUR"),
  ...Money.toSorted([{ euros }], { by: (line) => line.euros }).map((line) => line.euros),
];
export const byCode: Map<"EUR" | "USD", Money> = sumByCurrency([euros, dollars]);

// @ts-expect-error: the rate does not concern dollars
dollars.convert(eurJpy);
// @ts-expect-error: the second rate does not concern yen
eurJpy.cross(exchangeRate("EUR", "USD", 1));
// @ts-expect-error: an amount of either currency may come out
export const guessed: Money<"JPY"> = unknown.convert(eurJpy);
// @ts-expect-error: the text names another currency
export const misread: Money<"EUR"> = Money.from("1.00 USD");
// @ts-expect-error: two currencies
Money.sum([euros, dollars], "EUR");
// @ts-expect-error: two currencies
Money.toSorted([euros, dollars], { by: (value) => value });
