import type { DecimalInput } from "@denary/core";
import { currency, Money } from "@denary/money";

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
