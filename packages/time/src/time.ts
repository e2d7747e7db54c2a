import { LimitError, type Locales, type Rounding } from "@denary/core";
import {
  attempt,
  type Coefficient,
  checkInteger,
  checkKeys,
  describe,
  divideNumber,
  extreme,
  narrow,
  negate,
  type Ordering,
  ruleOf,
  signOf,
  widen,
} from "@denary/core/internal";
import { CHECKED } from "./checked.js";
import { dateAt, millisecondOfDay, type Zone } from "./dates.js";
import { Duration, type DurationInput, lengthOf, notWholeSteps, stepOf } from "./duration.js";
import { joinTime, type TimeFields, timeOfFields } from "./fields.js";
import { clampTo, Ordered } from "./ordered.js";
import { rangeOf, type TimeConversions, type TimeRange } from "./range.js";
import { isTemporalDate, type TemporalClass, type TemporalDate, temporalAt, temporalOf } from "./temporal.js";
import { clockText } from "./text/clock.js";
import { formatPattern } from "./text/format-pattern.js";
import { localeText } from "./text/locale.js";
import { parsePattern } from "./text/parse-pattern.js";
import { parseTime, readTime } from "./text/parse-time.js";
import { DAY, fieldOf, MILLISECOND } from "./units.js";

/** A Time, its text, or fields such as `{ hour: 9 }`. Temporal's times have such fields. */
export type TimeInput = Time | string | TimeFields;

/** The options of `Time.find`. */
export interface FindOptions {
  /** How far each try moves, forward or back. The default is one second. */
  step?: DurationInput | undefined;
  /** The most times to try. The default is 10,000. */
  limit?: number | undefined;
}

function nanosecondOf(input: TimeInput): number {
  if (input instanceof Time) return input.nanosecondOfDay;
  return typeof input === "string" ? parseTime(input) : timeOfFields(input);
}

/** The time so many nanoseconds after another, wrapped at midnight. */
function shifted(start: number, length: Coefficient): Time {
  // A safe quotient's floor is exact, and far cheaper than `%` on doubles.
  const sum =
    start +
    (typeof length === "number" && Math.abs(length) < 8e15 ? length : Number(widen(length) % widen(DAY)));
  return new Time(CHECKED, sum - Math.floor(sum / DAY) * DAY);
}

/** A time of day, to the nanosecond, with no date and no zone. */
export class Time extends Ordered<TimeInput> {
  /** The nanoseconds since midnight. A day has fewer than 2^47, so a number holds them exactly. */
  declare readonly nanosecondOfDay: number;

  /** @internal */
  constructor(proof: typeof CHECKED, nanosecondOfDay: number) {
    super();
    if (proof !== CHECKED) throw new TypeError("make a Time with Time.of(hour, minute) or Time.from(value)");
    this.nanosecondOfDay = nanosecondOfDay;
  }

  /** Midnight. */
  static get MIN(): Time {
    return MIN;
  }

  /** The last nanosecond of the day. */
  static get MAX(): Time {
    return MAX;
  }

  /** The time with these fields. Throws a RangeError that names a field out of range. */
  static of(hour = 0, minute = 0, second = 0, millisecond = 0, microsecond = 0, nanosecond = 0): Time {
    return new Time(CHECKED, joinTime([hour, minute, second, millisecond, microsecond, nanosecond]));
  }

  /** Reads `09:30:00.125`, `9:30 pm`, `2024-03-01T09:30+01:00` or fields. `24:00`, `Z` and a leap second are refused. */
  static from(input: TimeInput): Time {
    return new Time(CHECKED, nanosecondOf(input));
  }

  /** As `from`, with `undefined` for any input that `from` refuses. */
  static tryFrom(input: unknown): Time | undefined {
    return attempt(() => {
      const nanosecond = typeof input === "string" ? readTime(input) : nanosecondOf(input as TimeInput);
      return nanosecond === undefined ? undefined : new Time(CHECKED, nanosecond);
    });
  }

  /** The time so many nanoseconds after midnight, which must be less than a day. */
  static fromNanoseconds(nanosecondOfDay: number | bigint): Time {
    const count = typeof nanosecondOfDay === "bigint" ? Number(narrow(nanosecondOfDay)) : nanosecondOfDay;
    return new Time(CHECKED, checkInteger("nanosecondOfDay", count, 0, DAY - 1));
  }

  /** The time that a `Date` shows, on the local clock unless told. */
  static fromDate(date: Date, zone: Zone = "local"): Time {
    return new Time(CHECKED, millisecondOfDay(date, zone) * MILLISECOND);
  }

  /** Reads text by a pattern of LDML letters, such as `hh:mm a`. */
  static parse(text: string, pattern: string): Time {
    return new Time(CHECKED, parsePattern(text, pattern));
  }

  /** The times from `start` to `end`, which is included. A negative step goes back. It never crosses midnight. */
  static range(start: TimeInput, end: TimeInput, step: DurationInput): TimeRange {
    return rangeOf(nanosecondOf(start), nanosecondOf(end), stepOf(step), CONVERSIONS);
  }

  /** The first time, from `start` on, that passes a test. Throws a `LimitError` after `limit` tries. */
  static find(start: TimeInput, test: (time: Time) => boolean, options: FindOptions = {}): Time {
    checkKeys(options, ["step", "limit"]);
    const step = stepOf(options.step ?? "1s");
    const limit = checkInteger("limit", options.limit ?? 10_000, 1, Number.MAX_SAFE_INTEGER);
    for (
      let time = Time.from(start), tries = 0;
      tries < limit;
      tries++, time = shifted(time.nanosecondOfDay, step)
    ) {
      if (test(time)) return time;
    }
    throw new LimitError(`find from ${Time.from(start)} reached its limit of ${limit} tries`);
  }

  /** -1, 0 or 1 as `a` is before, equal to or after `b`. */
  static cmp(a: TimeInput, b: TimeInput): Ordering {
    return signOf(nanosecondOf(a) - nanosecondOf(b));
  }

  /** The earliest of several times, or of one iterable. */
  static min(...values: TimeInput[] | [Iterable<TimeInput>]): Time {
    return extreme("min", values, Time.from);
  }

  /** The latest of several times, or of one iterable. */
  static max(...values: TimeInput[] | [Iterable<TimeInput>]): Time {
    return extreme("max", values, Time.from);
  }

  /** From 0 to 23. */
  get hour(): number {
    return fieldOf(this.nanosecondOfDay, 0);
  }

  /** From 0 to 59. */
  get minute(): number {
    return fieldOf(this.nanosecondOfDay, 1);
  }

  /** From 0 to 59. */
  get second(): number {
    return fieldOf(this.nanosecondOfDay, 2);
  }

  /** From 0 to 999. */
  get millisecond(): number {
    return fieldOf(this.nanosecondOfDay, 3);
  }

  /** From 0 to 999. */
  get microsecond(): number {
    return fieldOf(this.nanosecondOfDay, 4);
  }

  /** From 0 to 999. */
  get nanosecond(): number {
    return fieldOf(this.nanosecondOfDay, 5);
  }

  /** This time with some fields replaced. */
  with(fields: TimeFields): Time {
    return new Time(CHECKED, timeOfFields(fields, this.nanosecondOfDay));
  }

  /** The time so much later. It wraps at midnight. */
  add(duration: DurationInput): Time {
    return shifted(this.nanosecondOfDay, lengthOf(duration));
  }

  /** The time so much earlier. It wraps at midnight. */
  sub(duration: DurationInput): Time {
    return shifted(this.nanosecondOfDay, negate(lengthOf(duration)));
  }

  /** How long after the other this time is, within one day: negative if it is earlier. */
  since(other: TimeInput): Duration {
    return new Duration(CHECKED, this.nanosecondOfDay - nanosecondOf(other));
  }

  /** How long before the other this time is, within one day: negative if it is later. */
  until(other: TimeInput): Duration {
    return new Duration(CHECKED, nanosecondOf(other) - this.nanosecondOfDay);
  }

  /** How long after midnight this time is. */
  sinceMidnight(): Duration {
    return new Duration(CHECKED, this.nanosecondOfDay);
  }

  /** Rounded to a multiple of a step that divides a day, halfExpand unless told. It wraps at midnight. */
  round(step: DurationInput, rounding?: Rounding): Time {
    const length = lengthOf(step);
    // A day is below 2^47, so a quotient that has a fraction keeps it.
    if (typeof length !== "number" || length < 0 || !Number.isInteger(DAY / length)) {
      throw new RangeError(`step must be above zero and divide a day; got ${describe(Duration.from(step))}`);
    }
    const count = divideNumber(this.nanosecondOfDay, length, ruleOf(rounding, "halfExpand"));
    if (Number.isNaN(count)) throw notWholeSteps(length, this);
    return new Time(CHECKED, count * length < DAY ? count * length : 0);
  }

  /** Rounded down to a multiple of the step. */
  floor(step: DurationInput): Time {
    return this.round(step, "floor");
  }

  /** Rounded up to a multiple of the step. It wraps at midnight. */
  ceil(step: DurationInput): Time {
    return this.round(step, "ceil");
  }

  /** The same as `floor`, since no time is negative. */
  trunc(step: DurationInput): Time {
    return this.floor(step);
  }

  /** This time, or the bound that it passes. */
  clamp(min: TimeInput, max: TimeInput): Time {
    return clampTo<Time>(this, Time.from(min), Time.from(max));
  }

  /** -1, 0 or 1 as this time is before, at or after the other. */
  override cmp(other: TimeInput): Ordering {
    return signOf(this.nanosecondOfDay - nanosecondOf(other));
  }

  /**
   * The `Date` of this time on that day, on the local clock unless told. Throws an `InexactError` for
   * digits below a millisecond unless a rounding mode is given, and refuses a time that the clock skips.
   */
  atDate(date: Date | string, zone?: Zone, rounding?: Rounding): Date;
  /** A `Temporal.PlainDateTime` or `ZonedDateTime`, with its clock set to this time. A skipped time is refused. */
  atDate<Value>(date: { withPlainTime(time: string): Value }): Value;
  /** The `Temporal.PlainDateTime` of this time on a `Temporal.PlainDate`. */
  atDate<Value>(date: { toPlainDateTime(time: string): Value }): Value;
  atDate(date: Date | string | TemporalDate, zone: Zone = "local", rounding?: Rounding): unknown {
    // Temporal keeps nanoseconds and has its own zone.
    if (isTemporalDate(date)) return temporalAt(date, this.nanosecondOfDay);
    const rounded = this.sinceMidnight().round(new Duration(CHECKED, MILLISECOND), ruleOf(rounding, "exact"));
    return dateAt(date, Number(rounded.units) / MILLISECOND, zone);
  }

  /** A `Temporal.PlainTime`, made by the namespace given or by the global one. */
  toTemporal<Value = object>(temporal?: { PlainTime: TemporalClass<Value> }): Value {
    return temporalOf(temporal).PlainTime.from(this.toString()) as Value;
  }

  /** The text that pg binds for this value. Throws an `InexactError` for digits below a microsecond. */
  toPostgres(): string {
    return this.sinceMidnight().toPostgres();
  }

  /** Text by a pattern of LDML letters, such as `hh:mm a`. A fraction is cut short, not rounded. */
  format(pattern: string): string {
    return formatPattern(this.nanosecondOfDay, pattern);
  }

  /** Text for a locale, with the clock options of `Intl.DateTimeFormat`, which stops at milliseconds. */
  override toLocaleString(locales?: Locales, options?: Intl.DateTimeFormatOptions): string {
    return localeText(this.nanosecondOfDay, locales, options);
  }

  /** The quoted clock text that mysql2's `query` writes. Throws an `InexactError` for part of a microsecond. */
  toSqlString(): string {
    return this.sinceMidnight().toSqlString();
  }

  /** `hh:mm:ss`, with a fraction if there is one, as Temporal writes it. */
  override toString(): string {
    return clockText(this.nanosecondOfDay);
  }
}

const MIN = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Time(CHECKED, 0));
const MAX = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Time(CHECKED, DAY - 1));

const CONVERSIONS: TimeConversions = {
  timeAt: (nanosecondOfDay) => new Time(CHECKED, nanosecondOfDay),
  nanosecondOf,
};
