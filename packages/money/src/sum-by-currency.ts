import { checkList } from "@denary/core/internal";
import { Money } from "./money.js";
import { checkMoney } from "./same-currency.js";

/** The exact total of each currency, in the order first seen. Each has the currency of its first value with the most places. */
export function sumByCurrency<Item extends Money>(
  values: Iterable<Item>,
): Map<Item["currency"]["code"], Item> {
  const groups = new Map<string, Money[]>();
  for (const value of checkList("sumByCurrency", values)) {
    const { code } = checkMoney(value).currency;
    const group = groups.get(code);
    if (group) group.push(value);
    else groups.set(code, [value]);
  }
  return new Map(
    Array.from(groups, ([code, group]) => [code, Money.sum(group, finest(group).currency) as Item]),
  );
}

function finest(group: readonly Money[]): Money {
  return group.reduce((best, value) => (value.currency.scale > best.currency.scale ? value : best));
}
