import { foldBalanced } from "@denary/core/internal";
import type { Environment } from "../environment/environment.js";
import { adjustedOf, type Form } from "../form/form.js";
import { add } from "./add.js";

/** More empty places than the carries of any list can cross. */
const CLEAR_GAP = 32;

/** The terms in groups, highest first. Each group's total is far below the last place of the one before. */
function separate(terms: readonly Form[]): Form[][] {
  const groups: Form[][] = [];
  let top = Number.NEGATIVE_INFINITY;
  for (const term of [...terms].sort((a, b) => a.exponent - b.exponent)) {
    if (term.exponent > top + CLEAR_GAP) groups.push([]);
    groups[groups.length - 1].push(term);
    top = Math.max(top, adjustedOf(term));
  }
  return groups.reverse();
}

/**
 * One or two values whose sum rounds in `env` as that of all the finite terms does, found in time that
 * depends on the digits alone. The additions on the way run in `exact`.
 */
export function condenseTerms(env: Environment, exact: Environment, terms: readonly Form[]): Form[] {
  const sum = (list: readonly Form[]): Form => foldBalanced(list, (a, b) => add(exact, a, b));
  const totals = separate(terms).map(sum);
  const nonzero = totals.filter((total) => total.units !== 0);
  if (nonzero.length === 0) return [sum(totals)];
  const floor = env.lowestExponent(adjustedOf(nonzero[0]) - 1) - 3;
  const kept = nonzero.filter((total, index) => index === 0 || adjustedOf(total) >= floor);
  // Below the rounding only a sign counts, and the highest total there decides it.
  // With none there, the lowest zero may still give the result its exponent.
  const last = nonzero[kept.length] ?? totals.filter((total) => total.units === 0).pop();
  return last === undefined ? [sum(kept)] : [sum(kept), last];
}
