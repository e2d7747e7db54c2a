import { OverflowError, type Rounding } from "@denary/core";
import { describe } from "@denary/core/internal";
import { Duration, Time, type TimeInput } from "@denary/time";
import { toMicroseconds } from "../microseconds.js";
import { checkLength, malformed, viewOf } from "./wire.js";

const DAY_NANOSECONDS = 86_400_000_000_000n;

/** @internal Whether the input is a Duration, from any copy of its package. */
export function isDuration(input: unknown): input is Duration {
  return typeof (input as Duration | undefined)?.totalNanoseconds === "bigint";
}

/** @internal The error for the one TIME that is no Time. */
export function endOfDay(remedy: string): OverflowError {
  return new OverflowError(`the TIME 24:00:00 is past the last Time of the day; ${remedy}`);
}

/**
 * The binary TIME of a time, or of a Duration since midnight of at most 24 hours. Throws an `InexactError`
 * for digits below a microsecond unless a rounding mode is given, and an `OverflowError` for a time
 * that rounds up to 24:00:00.
 */
export function encodeTime(input: TimeInput | Duration, rounding?: Rounding): Uint8Array {
  const value = isDuration(input) ? Duration.from(input) : Time.from(input);
  const microseconds = toMicroseconds(value instanceof Time ? value.sinceMidnight() : value, rounding, value);
  if (microseconds < 0n || microseconds * 1000n > DAY_NANOSECONDS) {
    throw new OverflowError(`${describe(value)} is outside the range of a TIME, 00:00:00 to 24:00:00`);
  }
  if (value instanceof Time && microseconds * 1000n === DAY_NANOSECONDS) {
    throw endOfDay(`${value} rounds up to it`);
  }
  const view = new DataView(new ArrayBuffer(8));
  view.setBigInt64(0, microseconds);
  return new Uint8Array(view.buffer);
}

function nanosecondsIn(operation: string, bytes: Uint8Array): bigint {
  const microseconds = checkLength("TIME", viewOf(operation, bytes), 8).getBigInt64(0);
  if (microseconds >= 0n && microseconds * 1000n <= DAY_NANOSECONDS) return microseconds * 1000n;
  throw malformed(
    "TIME",
    `its microseconds must be from 0 to ${DAY_NANOSECONDS / 1000n}; got ${microseconds}`,
  );
}

/** The time in a binary TIME. Throws a `ParseError` for bad bytes, and an `OverflowError` for 24:00:00. */
export function decodeTime(bytes: Uint8Array): Time {
  const nanoseconds = nanosecondsIn("decodeTime", bytes);
  if (nanoseconds === DAY_NANOSECONDS) throw endOfDay("use decodeTimeAsDuration");
  return Time.fromNanoseconds(nanoseconds);
}

/** A binary TIME as the Duration since midnight, which holds 24:00:00 too. Throws a `ParseError` for bad bytes. */
export function decodeTimeAsDuration(bytes: Uint8Array): Duration {
  return Duration.fromNanoseconds(nanosecondsIn("decodeTimeAsDuration", bytes));
}
