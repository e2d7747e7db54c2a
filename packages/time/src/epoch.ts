// Free functions, so that only a program that calls them bundles them. UTC has no leap seconds here, as in Date.
import { describeTyped } from "@denary/core/internal";
import { CHECKED } from "./checked.js";
import { dateText, epochDayOf } from "./dates.js";
import { Time, type TimeInput } from "./time.js";

/** A moment on the UTC calendar and clock. */
export interface DateAndTime {
  /** The day, as `YYYY-MM-DD`. A year outside 0000 to 9999 has a sign and six digits. */
  readonly date: string;
  /** The time of that day. */
  readonly time: Time;
}

const DAY = 86_400_000_000_000n;

/** A Date reaches this many days to each side of 1970. */
const MOST_DAYS = 100_000_000n;

// Ticks come in runs of one day, and a date's text costs several times the rest of either function.
let latest = { date: "1970-01-01", midnight: 0n };

/** The nanoseconds from 1970 to a time in UTC, on the day of `YYYY-MM-DD` text or on the UTC day of a Date. */
export function toEpochNanoseconds(date: Date | string, time: TimeInput): bigint {
  const midnight = date === latest.date ? latest.midnight : BigInt(epochDayOf(date)) * DAY;
  if (typeof date === "string" && date !== latest.date) latest = { date, midnight };
  return midnight + BigInt(Time.from(time).nanosecondOfDay);
}

/** The UTC date and time so many nanoseconds from 1970. Throws a RangeError past the days of a Date. */
export function fromEpochNanoseconds(nanoseconds: bigint | number): DateAndTime {
  if (typeof nanoseconds !== "bigint" && !Number.isSafeInteger(nanoseconds)) {
    const Kind = typeof nanoseconds === "number" ? RangeError : TypeError;
    throw new Kind(`epoch nanoseconds must be a bigint or a safe integer; got ${describeTyped(nanoseconds)}`);
  }
  const count = BigInt(nanoseconds);
  let rest = count - latest.midnight;
  if (rest < 0n || rest >= DAY) {
    rest = ((count % DAY) + DAY) % DAY;
    const day = (count - rest) / DAY;
    if (day < -MOST_DAYS || day > MOST_DAYS) {
      throw new RangeError(`epoch nanoseconds must be within 10^8 days of 1970; got ${describeTyped(count)}`);
    }
    latest = { date: dateText(Number(day)), midnight: count - rest };
  }
  return { date: latest.date, time: new Time(CHECKED, Number(rest)) };
}
