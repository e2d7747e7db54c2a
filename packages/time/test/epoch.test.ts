import { forAll } from "@denary/harness";
import { fromEpochNanoseconds, Time, toEpochNanoseconds } from "@denary/time";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { DAY, failure, ofDay } from "./arbitraries.js";

const days = fc.oneof(
  fc.bigInt(-1n, 1n),
  fc.bigInt(-800_000n, 30_000n),
  fc.bigInt(-(10n ** 8n), 10n ** 8n - 1n),
);

test("a count splits as Temporal splits it, and joins again, in any order of days", () => {
  forAll([days, ofDay, days], (day, rest, otherDay) => {
    const count = day * DAY + rest;
    const theirs = new Temporal.Instant(count).toZonedDateTimeISO("UTC");
    const { date, time } = fromEpochNanoseconds(count);
    expect([date, `${time}`]).toEqual([`${theirs.toPlainDate()}`, `${theirs.toPlainTime()}`]);
    fromEpochNanoseconds(otherDay * DAY);
    expect(toEpochNanoseconds(date, time)).toBe(count);
    expect(toEpochNanoseconds(new Date(theirs.epochMilliseconds), `${time}`)).toBe(count);
  });
});

test("the last nanosecond before 1970, and the last day of a Date", () => {
  expect(fromEpochNanoseconds(-1)).toEqual({ date: "1969-12-31", time: Time.MAX });
  expect(fromEpochNanoseconds(toEpochNanoseconds("+275760-09-13", Time.MAX)).time).toEqual(Time.MAX);
});

test.each([
  [() => toEpochNanoseconds("2023-02-29", "09:30"), /^ParseError.*expected a date/],
  [() => toEpochNanoseconds("2024-03-01T00:00Z", "09:30"), /^ParseError.*expected a date/],
  [() => toEpochNanoseconds(new Date(Number.NaN), "09:30"), /^RangeError: the Date is invalid/],
  [() => toEpochNanoseconds(20240301, "09:30"), /^TypeError: expected a Date/],
  [() => fromEpochNanoseconds(1.7e18), /^RangeError.*bigint or a safe integer/],
  [() => fromEpochNanoseconds("1"), /^TypeError.*bigint or a safe integer/],
  [() => fromEpochNanoseconds(-(10n ** 8n) * DAY - 1n), /^RangeError.*10\^8 days/],
])("%s is refused", (action, error) => {
  expect(failure(action)).toMatch(error);
});
