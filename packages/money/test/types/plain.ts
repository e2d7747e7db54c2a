import { Money } from "@denary/money";
import { add, allocate, cmp, type MoneyJson, money, mul, mulDiv, sum } from "@denary/money/plain";

declare const code: string;
const euros = money("19.99", "EUR");
const dollars = money(1, "usd");
const unknown = money(1, code);

export const results: MoneyJson<"EUR">[] = [
  add(euros, mul(euros, "0.19", "halfExpand")),
  add(euros, unknown),
  add(euros, Money.from(1, "EUR").toJSON()),
  mulDiv(euros, dollars, dollars),
  sum([euros]),
  sum([], "eur"),
  [euros].reduce(add),
  ...allocate(euros, [dollars]),
];
export const asClass: Money<"EUR"> = Money.from(euros);
add(unknown, dollars);
[euros].sort(cmp);
export const generic = <Code extends string>(values: MoneyJson<Code>[], currency: Code): MoneyJson<Code> =>
  add(sum(values, currency), values[0]);

// @ts-expect-error: two currencies
add(euros, dollars);
// @ts-expect-error: two currencies
cmp(euros, dollars);
// @ts-expect-error: two currencies
mulDiv(euros, euros, dollars);
// @ts-expect-error: two currencies
sum([euros, dollars]);
// @ts-expect-error: two currencies
sum([euros], "USD");
// @ts-expect-error: money times money
mul(euros, euros);
