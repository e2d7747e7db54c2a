import type { Coefficient } from "../integer/coefficient.js";
import { reportInexact } from "./context.js";
import type { RoundingRule } from "./modes.js";

/** Whether this is one of the two common modes that round to the nearest, which have paths of their own. */
export function isNearest(mode: RoundingRule): boolean {
  return mode === "halfEven" || mode === "halfExpand";
}

/**
 * Decides whether a remainder that is not zero rounds away from zero. Returns what to add to the
 * magnitude: 1 or 0, and NaN for `"exact"`.
 *
 * @param pastHalf Positive, zero or negative as the remainder is above, at or below half a unit.
 * @param kept The truncated result, of either sign.
 */
export function roundingIncrement(
  mode: RoundingRule,
  negative: boolean,
  pastHalf: number,
  kept: Coefficient,
): number {
  // A number in place of a branch: on real data this comparison is a coin toss, and mispredicts.
  if (pastHalf !== 0 && isNearest(mode)) return +(pastHalf > 0);
  return anyIncrement(mode, negative, pastHalf, kept);
}

function anyIncrement(mode: RoundingRule, negative: boolean, pastHalf: number, kept: Coefficient): number {
  if (typeof mode === "object") {
    reportInexact(mode);
    return roundingIncrement(mode.rounding, negative, pastHalf, kept);
  }
  switch (mode) {
    case "halfEven":
      return typeof kept === "number" ? kept & 1 : +((kept & 1n) === 1n);
    case "halfExpand":
    case "halfTrunc":
    case "halfCeil":
    case "halfFloor":
      return +(pastHalf === 0
        ? mode === "halfExpand" || mode === (negative ? "halfFloor" : "halfCeil")
        : pastHalf > 0);
    case "zeroFiveUp":
      return +(typeof kept === "number" ? kept % 5 === 0 : kept % 5n === 0n);
    case "exact":
      return Number.NaN;
    default:
      return +(mode === "expand" || mode === (negative ? "floor" : "ceil"));
  }
}
