import type { Rounding, RoundingMode } from "@denary/core";
import { reportInexact, ruleOf } from "@denary/core/internal";
import { atRow } from "./rows.js";

/** The remedy for an inexact result of an operation that takes no rounding mode. */
export const CAST_AFTERWARDS = "so keep more places, then cast with a mode";

/**
 * Runs an operation in the mode that an option names. The kernels do not say whether they lost a digit,
 * which a Context must be told, so under one the operation is first tried exactly.
 */
export function withRounding<Result>(
  option: Rounding | undefined,
  fallback: RoundingMode,
  run: (mode: RoundingMode) => Result,
): Result {
  const rule = ruleOf(option, fallback);
  if (typeof rule === "string") return run(rule);
  try {
    return run("exact");
  } catch (error) {
    const { name, row } = error as Error & { row?: number };
    if (name !== "InexactError") throw error;
    try {
      reportInexact(rule);
    } catch (trapped) {
      throw row === undefined ? trapped : atRow(trapped, row);
    }
  }
  return run(rule.rounding);
}
