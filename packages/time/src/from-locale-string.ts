// Free functions, so that only a program that calls them bundles them.
import type { Locales } from "@denary/core";
import { Duration } from "./duration.js";
import type { DurationLocaleOptions } from "./text/duration-locale.js";
import { clockReaderFor, durationReaderFor } from "./text/read-locale.js";
import { Time } from "./time.js";

/** Reads what a Time's `toLocaleString` writes with the same arguments. Throws a `ParseError` for other text. */
export function timeFromLocaleString(
  text: string,
  locales?: Locales,
  options: Intl.DateTimeFormatOptions = {},
): Time {
  return Time.fromNanoseconds(clockReaderFor(options, locales)(text));
}

/** Reads what a Duration's `toLocaleString` writes with the same arguments. Throws a `ParseError` for other text. */
export function durationFromLocaleString(
  text: string,
  locales?: Locales,
  options: DurationLocaleOptions = {},
): Duration {
  return Duration.fromNanoseconds(durationReaderFor(options, locales)(text));
}
