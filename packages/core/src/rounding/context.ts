// A Context may stand for a rounding in any type. It gives the mode, the traps and the flags, and the type
// gives the digits.
import { InexactError } from "../errors.js";
import type { RoundingMode } from "./modes.js";

/** What every type reads of a Context. */
export interface RoundingContext {
  readonly rounding: RoundingMode;
  readonly traps: readonly string[];
  readonly flags: ReadonlySet<string>;
}

const RAISED_BY_ROUNDING = ["inexact", "rounded"];

/** Whether an argument is a Context, from any copy of its package in any realm. */
export function isRoundingContext(option: unknown): option is RoundingContext {
  const context = option as Partial<RoundingContext> | null | undefined;
  return typeof context?.flags?.has === "function" && Array.isArray(context.traps);
}

/** The condition for which a Context forbids losing a digit, if it does. */
export function trapOnRounding({ traps }: RoundingContext): string | undefined {
  return RAISED_BY_ROUNDING.find((condition) => traps.includes(condition));
}

/** Tells a Context that a result loses a digit: sets its flags, and throws if it traps that. */
export function reportInexact(context: RoundingContext): void {
  for (const condition of RAISED_BY_ROUNDING) (context.flags as Set<string>).add(condition);
  const condition = trapOnRounding(context);
  if (condition === undefined) return;
  const message = `the result would lose a digit, and its Context traps "${condition}"; pass one without that trap`;
  throw Object.assign(new InexactError(message), { condition });
}
