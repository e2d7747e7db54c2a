import { OverflowError } from "@denary/core";
import {
  addCoefficients,
  type Coefficient,
  checkInteger,
  checkKeys,
  describe,
  describeTyped,
  inexact,
  multiplyCoefficients,
  narrow,
  type RoundingRule,
  widen,
} from "@denary/core/internal";
import { type Amount, amountOf, totalOf } from "./amounts.js";
import { DAY, FIELD_LENGTHS, FIELD_LIMITS, FIELDS, fieldOf, HOUR } from "./units.js";

/** The fields of a time. One that is left out is zero, or for `with`, stays. */
export type TimeFields = { readonly [Field in (typeof FIELDS)[number]]?: number | undefined };

/** Amounts of each unit, which are added together and may have fractions. A day is 24 hours, and a week is 7 days. */
export type DurationAmounts = {
  readonly [Unit in "weeks" | "days" | `${(typeof FIELDS)[number]}s`]?: number | bigint | undefined;
};

/** A duration in canonical fields. All have its sign, and hours are the largest unit. */
export type DurationFields = { [Unit in `${(typeof FIELDS)[number]}s`]: number };

/** Throws unless an object has one of these fields. A plain object may have no others. */
function checkFields(source: unknown, hasAny: boolean, names: readonly string[], kind: string): void {
  const isObject = typeof source === "object" && source !== null;
  if (isObject && (source.constructor ?? Object) === Object) checkKeys(source, names);
  if (isObject && hasAny) return;
  throw new TypeError(
    `expected ${kind}, or an object with any of ${names.join(", ")}; got ${describeTyped(source)}`,
  );
}

/** The nanosecond of the day of these values, each checked against its range. The rest come from `base`. */
export function joinTime(values: readonly unknown[], base = 0): number {
  let total = 0;
  for (let index = 0; index < FIELDS.length; index++) {
    const value = values[index] === undefined ? fieldOf(base, index) : values[index];
    total += checkInteger(FIELDS[index], value, 0, FIELD_LIMITS[index]) * FIELD_LENGTHS[index];
  }
  return total;
}

/** As `joinTime`, for an object. Temporal's times, and those of another copy of this package, are such objects. */
export function timeOfFields(fields: unknown, base?: number): number {
  // Reading by name is several times as fast as reading by a list of names.
  const { hour, minute, second, millisecond, microsecond, nanosecond } = (fields ?? {}) as TimeFields;
  const values = [hour, minute, second, millisecond, microsecond, nanosecond];
  const hasAny = values.some((value) => value !== undefined);
  checkFields(fields, hasAny, FIELDS, "a Time, its text");
  return joinTime(values, base);
}

/** Why months and years are refused. */
export const NO_CALENDAR = "months and years must be 0, since they have no fixed length";

// Written out, since keys are compared with literals by address, and with built strings by their letters.
const UNITS = ["hours", "minutes", "seconds", "milliseconds", "microseconds", "nanoseconds"];
const AMOUNTS = /* @__PURE__ */ ["years", "months", "weeks", "days"].concat(UNITS);
const AMOUNT_LENGTHS = /* @__PURE__ */ [0, 0, 7 * DAY, DAY].concat(FIELD_LENGTHS);

/** The nanoseconds in an object's amounts. Temporal's durations and pg's intervals are such objects. */
export function durationOfAmounts(amounts: unknown, rule: RoundingRule = "exact"): Coefficient {
  const { years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds } =
    (amounts ?? {}) as Record<string, unknown>;
  const values = [
    years,
    months,
    weeks,
    days,
    hours,
    minutes,
    seconds,
    milliseconds,
    microseconds,
    nanoseconds,
  ];
  let total: Coefficient | undefined;
  let fractions: Amount[] | undefined;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value === undefined) continue;
    if (Number.isFinite(value) && !Number.isInteger(value)) {
      if (index < 2) throw new RangeError(NO_CALENDAR);
      fractions ??= [];
      fractions.push(amountOf(value as number, AMOUNT_LENGTHS[index]));
      continue;
    }
    const limit = Number.MAX_SAFE_INTEGER;
    const amount =
      typeof value === "bigint" ? narrow(value) : checkInteger(AMOUNTS[index], value, -limit, limit);
    if (index < 2 && amount !== 0) throw new RangeError(NO_CALENDAR);
    const length = multiplyCoefficients(amount, AMOUNT_LENGTHS[index]);
    total = total === undefined ? length : addCoefficients(total, length);
  }
  if (fractions) total = totalOf([[total ?? 0, 0], ...fractions], rule);
  checkFields(amounts, total !== undefined || isPgInterval(amounts), AMOUNTS, "a Duration, its text");
  if (Number.isNaN(total)) throw inexact("a duration in nanoseconds", 0);
  return total ?? 0;
}

/** pg leaves out each field that is zero, so only its methods mark an interval of zero. */
function isPgInterval(value: unknown): boolean {
  const { toPostgres, toISO } = (value ?? {}) as Record<string, unknown>;
  return typeof toPostgres === "function" && typeof toISO === "function";
}

/** The whole hours in a magnitude, and the nanoseconds left over. */
export function splitHours(nanoseconds: Coefficient): [hours: Coefficient, rest: number] {
  if (typeof nanoseconds === "number") {
    const hours = Math.floor(Math.abs(nanoseconds) / HOUR);
    return [hours, Math.abs(nanoseconds) - hours * HOUR];
  }
  const magnitude = nanoseconds < 0n ? -nanoseconds : nanoseconds;
  return [narrow(magnitude / widen(HOUR)), Number(magnitude % widen(HOUR))];
}

/** The magnitude of each canonical field, with its unit. */
export function durationEntries(nanoseconds: Coefficient): [unit: string, amount: Coefficient][] {
  const [hours, rest] = splitHours(nanoseconds);
  return UNITS.map((unit, index) => [unit, index === 0 ? hours : fieldOf(rest, index)]);
}

export function durationFields(nanoseconds: Coefficient): DurationFields {
  const entries = durationEntries(nanoseconds).map(([unit, amount]) => {
    if (typeof amount === "bigint")
      throw new OverflowError(`fields: ${describe(amount)} hours is no safe integer`);
    return [unit, nanoseconds < 0 ? 0 - amount : amount];
  });
  return Object.fromEntries(entries);
}
