import { OverflowError, type Rounding } from "@denary/core";
import { checkKeys, describe, describeTyped } from "@denary/core/internal";
import { Duration, type DurationInput } from "@denary/time";
import { toMicroseconds } from "../microseconds.js";
import { isDuration } from "./time.js";
import { checkLength, viewOf } from "./wire.js";

/** PostgreSQL keeps three amounts, each with its own sign, since months and days vary in length. */
export interface Interval {
  /** Whole months, twelve to a year. */
  readonly months: number;
  /** Whole days, which need not last 24 hours. */
  readonly days: number;
  /** The part that the clock measures. */
  readonly duration: Duration;
}

/** Some amounts of an interval, the rest being zero, or just its duration. */
export type IntervalInput =
  | {
      readonly months?: number | undefined;
      readonly days?: number | undefined;
      readonly duration?: DurationInput | undefined;
    }
  | Duration
  | string;

function checkInt32(name: string, count: number): number {
  if (!Number.isInteger(count)) {
    const Kind = typeof count === "number" ? RangeError : TypeError;
    throw new Kind(`${name} must be an integer; got ${describeTyped(count)}`);
  }
  if (count === (count | 0)) return count;
  throw new OverflowError(`${count} ${name} exceed the 32 bits that an INTERVAL has for them`);
}

/** From PostgreSQL 17, all three amounts at the same extreme stand for an infinity. */
function infinityOf(months: number, days: number, microseconds: bigint): string | undefined {
  if (months !== days) return undefined;
  if (days === 2 ** 31 - 1 && microseconds === 2n ** 63n - 1n) return "infinity";
  return days === -(2 ** 31) && microseconds === -(2n ** 63n) ? "-infinity" : undefined;
}

/**
 * The binary INTERVAL of `{ months, days, duration }` or of a duration alone. Throws an `InexactError` for
 * digits below a microsecond unless a rounding mode is given, and an `OverflowError` for amounts that do
 * not fit or that the server would read as infinite.
 */
export function encodeInterval(input: IntervalInput, rounding?: Rounding): Uint8Array {
  const amounts = typeof input === "string" || isDuration(input) ? { duration: input } : input;
  checkKeys(amounts, ["months", "days", "duration"]);
  const { months = 0, days = 0, duration = Duration.ZERO } = amounts;
  const length = Duration.from(duration);
  const microseconds = toMicroseconds(length, rounding, length);
  if (BigInt.asIntN(64, microseconds) !== microseconds) {
    throw new OverflowError(`${describe(length)} exceeds the 64 bits of microseconds in an INTERVAL`);
  }
  const infinity = infinityOf(checkInt32("months", months), checkInt32("days", days), microseconds);
  if (infinity) {
    throw new OverflowError(
      `an INTERVAL of ${months} months, ${days} days and ${length} would mean ${infinity}`,
    );
  }
  const view = new DataView(new ArrayBuffer(16));
  view.setBigInt64(0, microseconds);
  view.setInt32(8, days);
  view.setInt32(12, months);
  return new Uint8Array(view.buffer);
}

/** The amounts in a binary INTERVAL. Throws a `ParseError` for bad bytes, and an `OverflowError` for ±infinity. */
export function decodeInterval(bytes: Uint8Array): Interval {
  const view = checkLength("INTERVAL", viewOf("decodeInterval", bytes), 16);
  const microseconds = view.getBigInt64(0);
  const days = view.getInt32(8);
  const months = view.getInt32(12);
  const infinity = infinityOf(months, days, microseconds);
  if (infinity) throw new OverflowError(`the INTERVAL ${infinity} has no finite months, days and duration`);
  return { months, days, duration: Duration.fromNanoseconds(microseconds * 1000n) };
}

/** @internal Text in the server's default style for a binary INTERVAL. */
export function intervalText(bytes: Uint8Array): string {
  const { months, days, duration } = decodeInterval(bytes);
  const clock = duration.toClockString();
  const signedClock = clock.startsWith("-") ? clock : `+${clock}`;
  return `${months === 0 ? "" : `${months} mons `}${days} days ${signedClock}`;
}
