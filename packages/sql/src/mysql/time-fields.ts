// What the two layouts of TIME share: a sign and clock fields, within the type's range.
import { OverflowError, ParseError, type Rounding } from "@denary/core";
import { describe, divideBigint, inexact, ruleOf } from "@denary/core/internal";
import { Duration, type DurationInput, type Time } from "@denary/time";

/** The most places of a second that a TIME has. */
export const MAX_FSP = 6;
const MAX_HOURS = 838;

export interface TimeFields {
  negative: boolean;
  hours: number;
  minutes: number;
  seconds: number;
  microseconds: number;
}

/** The fields of a value at `fsp` places of a second. Throws unless it fits or is told how to round. */
export function timeFieldsOf(value: DurationInput | Time, fsp: number, rounding?: Rounding): TimeFields {
  const mode = ruleOf(rounding, "exact");
  const duration = Duration.from((value as Time)?.sinceMidnight?.() ?? value);
  const ticks = divideBigint(duration.totalNanoseconds, BigInt(10 ** (9 - fsp)), mode);
  if (ticks === undefined) throw inexact(`the count of seconds in ${describe(value)}`, fsp);
  const microseconds = Math.abs(Number(ticks)) * 10 ** (MAX_FSP - fsp);
  const seconds = Math.floor(microseconds / 1e6);
  const hours = Math.floor(seconds / 3600);
  if (hours > MAX_HOURS) {
    throw new OverflowError(`${describe(value)} exceeds a TIME(${fsp}), which ends before ±839 hours`);
  }
  return {
    negative: ticks < 0n,
    hours,
    minutes: Math.floor(seconds / 60) % 60,
    seconds: seconds % 60,
    microseconds: microseconds % 1e6,
  };
}

/** Returns a decoded field if it is at most `max`, and otherwise throws a `ParseError`. */
export function checkField(name: string, value: number, max: number): number {
  if (value <= max) return value;
  throw new ParseError(`cannot read a TIME: ${name} must be from 0 to ${max}; got ${value}`);
}

/** The Duration of decoded fields. Throws a `ParseError` for one that is out of range. */
export function durationOf({ negative, hours, minutes, seconds, microseconds }: TimeFields): Duration {
  const wholeSeconds =
    checkField("the hours", hours, MAX_HOURS) * 3600 +
    checkField("the minutes", minutes, 59) * 60 +
    checkField("the seconds", seconds, 59);
  // 839 hours are fewer than 2^52 nanoseconds, so this is exact.
  const nanoseconds = wholeSeconds * 1e9 + checkField("the microseconds", microseconds, 999_999) * 1e3;
  return Duration.fromNanoseconds(negative ? -nanoseconds : nanoseconds);
}
