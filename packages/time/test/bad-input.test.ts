import { ParseError } from "@denary/core";
import { Duration, Time } from "@denary/time";
import { Temporal } from "temporal-polyfill";
import { expect, onTestFinished, test } from "vitest";
import { failure } from "./arbitraries.js";

const noon = Time.of(12);
const hour = Duration.from("1h");

test.each([
  ["hour", 0, 23],
  ["minute", 1, 59],
  ["second", 2, 59],
  ["millisecond", 3, 999],
  ["microsecond", 4, 999],
  ["nanosecond", 5, 999],
])("a bad %s is named with its range", (field, index, max) => {
  const message = new RegExp(`^RangeError.*${field}.*${max}`);
  for (const value of [-1, max + 1, 0.5, Number.NaN, Number.POSITIVE_INFINITY]) {
    expect(failure(() => Time.of(...Array(index).fill(0), value))).toMatch(message);
    expect(failure(() => noon.with({ [field]: value }))).toMatch(message);
  }
});

test.each([
  ["25:00", "hour.*23"],
  ["24:00", "hour.*23"],
  ["12:60", "minute.*59"],
  ["23:59:60", "second.*59"],
  ["13:00 pm", "hour.*12"],
  ["12:00:00.0000000001", "(9|nine)"],
  ...[
    "",
    "noon",
    "12:",
    "12:3",
    "12:30:",
    "12:30:00.",
    "12:30.5",
    "-1:00",
    "12:30:00Z",
    "1a:30:00",
    "12:30:00.1x",
  ].map((text) => [text, ""]),
])("Time.from refuses %j", (text, cause) => {
  expect(failure(() => Time.from(text))).toMatch(new RegExp(`^ParseError.*${cause}`));
  expect(Time.tryFrom(text)).toBeUndefined();
});

test("Time.tryFrom builds no error for a field out of range, or for an instant", () => {
  let built = 0;
  class Counted extends SyntaxError {
    serial = ++built;
  }
  Object.setPrototypeOf(ParseError, Counted);
  onTestFinished(() => void Object.setPrototypeOf(ParseError, SyntaxError));
  const texts = ["35:10:10", "12:60", "23:59:60", "2024-03-01T24:00", "2024-03-01T09:30:00Z"];
  for (const text of texts) expect([Time.tryFrom(text), built], text).toEqual([undefined, 0]);
  for (const text of texts) expect(() => Time.from(text)).toThrow(ParseError);
  expect(built).toBe(texts.length);
});

test.each(["", "-", "P", "PT", "P1DT", "5", "h", "1x", "1h-30m", "1:60:00", "1:00:60", "PT1S1H"])(
  "Duration.from refuses %j",
  (text) => {
    expect(failure(() => Duration.from(text))).toMatch(/^ParseError/);
    expect(Duration.tryFrom(text)).toBeUndefined();
  },
);

test.each([
  [() => Duration.from("P1M"), /Error.*month/],
  [() => Duration.from("P1Y"), /Error.*year/],
  [() => noon.add({ months: 1 }), /Error.*month/],
  [() => noon.add({ years: 1, hours: 1 }), /Error.*year/],
  [() => Duration.from(Temporal.Duration.from({ months: 1 })), /Error.*month/],
  [() => Duration.from({ hours: Number.NaN }), /^RangeError.*hours/],
  [() => Duration.from({ hours: 1, minute: 30 }), /Error.*minute/],
  [() => Duration.from("0.5ns"), /Error.*nanosecond/],
  [() => Duration.from("PT0.0000000001S"), /^(Parse|Inexact)Error/],
  [() => Duration.fromNanoseconds(0.5), /^RangeError/],
  [() => Duration.from(5), /^TypeError/],
  [() => Time.from(null), /^TypeError/],
  [() => Time.from(hour), /^TypeError/],
  [() => Time.of("9"), /Error.*hour/],
  [() => Time.fromNanoseconds(86_400e9), /^RangeError/],
  [() => Time.fromNanoseconds(-1), /^RangeError/],
  [() => Time.fromNanoseconds(0.5), /^RangeError/],
  [() => noon.with({ minutes: 5 }), /Error.*minute/],
  [() => noon.add(noon), /^TypeError/],
  [() => noon < Time.MAX, /^TypeError/],
  [() => hour + hour, /^TypeError/],
  [() => noon.round("0s"), /^RangeError.*step/],
  [() => noon.round("-1h"), /^RangeError.*step/],
  [() => noon.round("7m"), /^RangeError.*day/],
  [() => noon.round("1h", "half-up"), /Error.*halfEven/],
  [() => hour.round("0s"), /^RangeError.*step/],
  [() => hour.div(0), /^DivisionByZeroError/],
  [() => hour.div(7, "exact"), /^InexactError/],
  [() => hour.mul("1e999999999"), /^LimitError/],
  [() => Time.range(noon, Time.MAX, "0s"), /^RangeError.*step/],
  [() => Time.find(noon, () => false, { step: "0s" }), /^RangeError.*step/],
  [() => Time.find(noon, () => false, { limit: Number.NaN }), /^RangeError.*limit/],
])("refuses %s", (action, message) => {
  expect(failure(action)).toMatch(message);
});

test("the constructors refuse Temporal's arguments, and name what to call instead", () => {
  expect(() => Reflect.construct(Time, [9, 30])).toThrow(/Time\.of/);
  expect(() => Reflect.construct(Duration, [0, 0, 0, 0, 1])).toThrow(/Duration\.from/);
});

test("a pattern has at most 1,000 characters", () => {
  const padding = "-".repeat(998);
  expect(Time.parse(noon.format(`HH${padding}`), `HH${padding}`)).toEqual(noon);
  expect(() => noon.format(`HH${padding}-`)).toThrow(/limit of 1,000 characters/);
  expect(() => Time.parse("12", `HH${padding}-`)).toThrow(/limit of 1,000 characters/);
});

test("no way to make a duration passes the limit on digits", () => {
  expect(() => Duration.fromNanoseconds(1n << 3_400_000n)).toThrow(/limit of 1,000,000 digits/);
  expect(() => hour.round({ hours: 1n << 3_400_000n }, "ceil")).toThrow(/limit of 1,000,000 digits/);
  expect(() => Duration.from("1s".repeat(600_000))).toThrow(/a duration of 1200000 characters/);
});
