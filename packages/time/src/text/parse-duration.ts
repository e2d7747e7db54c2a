import { type Coefficient, MAX_DIGITS, type RoundingRule, tooManyDigits } from "@denary/core/internal";
import { amountOf, totalOf } from "../amounts.js";
import { NO_CALENDAR } from "../fields.js";
import { refuse } from "./clock.js";
import { termsOf } from "./duration-terms.js";

/** Room for the longest duration that `toString` or `format` writes. */
const LONGEST_TEXT = MAX_DIGITS + 100;

/** The nanoseconds in ISO text, a clock, or amounts with units. */
export function parseDuration(text: string, rule?: RoundingRule): Coefficient {
  return (
    readDuration(text, rule) ??
    refuse(text, "expected a duration such as PT1H30M, 1:30:00, 90 minutes or 1h30m")
  );
}

/** As `parseDuration`, with `undefined` for text that has the shape of no duration. */
export function readDuration(text: string, rule: RoundingRule = "exact"): Coefficient | undefined {
  const trimmed = text.trim();
  if (trimmed.length > LONGEST_TEXT) throw tooManyDigits(`a duration of ${trimmed.length} characters`);
  const amounts = termsOf(trimmed)?.map(([count, length]) =>
    length === 0 && /[1-9]/.test(count) ? refuse(text, NO_CALENDAR) : amountOf(count, length),
  );
  if (!amounts) return undefined;
  const total = totalOf(amounts, rule);
  if (Number.isNaN(total))
    refuse(text, "a fraction of a nanosecond needs a rounding mode in Duration.from", "inexact", "rounding");
  if (typeof total === "number" && !Number.isFinite(total)) throw tooManyDigits("a duration");
  return total;
}
