import { addCoefficients, type Coefficient } from "@denary/core/internal";
import { rowsOf, type TypedColumn } from "../memory/attach.js";
import { codeKeys, type Keys } from "./keys.js";
import { forEachSubtotal } from "./subtotals.js";

/** What stands for a key in the result of `sumBy`: the text of its `key()` if it has one, or else itself. */
export type GroupKey<Key> = Key extends { key(): string } ? string : Key;

/** The total units of each key's rows, in the order in which the keys are first seen. */
export function totalsBy(column: TypedColumn, keys: Keys): [key: unknown, total: Coefficient][] {
  const { codes, groupOf, keyOf } = codeKeys(keys, column.length);
  const totals: Coefficient[] = [];
  const firstRows: number[] = [];
  forEachSubtotal(rowsOf(column), codes, (row, units) => {
    const group = groupOf(row);
    if (group < totals.length) totals[group] = addCoefficients(totals[group], units);
    else {
      totals.push(units);
      firstRows.push(row);
    }
  });
  return totals.map((total, group) => [keyOf(group, firstRows[group]), total]);
}
