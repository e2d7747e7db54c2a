import { Duration, Time } from "@denary/time";
import { Temporal } from "temporal-polyfill";
import { afterEach, expect, test, vi } from "vitest";
import { failure } from "./arbitraries.js";

afterEach(() => void vi.unstubAllEnvs());

const time = Time.of(2, 30);
const hour = Duration.from("1h");
const call = (target: object, name: string, ...args: unknown[]): unknown =>
  Reflect.get(target, name).apply(target, args);
const context = (...traps: string[]) => ({ rounding: "ceil" as const, traps, flags: new Set<string>() });

test("a surplus argument is passed over, as are those of a callback", () => {
  expect(`${call(time, "floor", "1h", "floor")}`).toBe("02:00:00");
  expect(`${call(hour, "add", "1h", "ceil")}`).toBe("PT2H");
  expect(["02:30"].map(Time.from)).toEqual([time]);
  expect(Array.from(["1h"], Duration.from)).toEqual([hour]);
});

test("an unknown key is refused", () => {
  expect(() => time.toLocaleString("en", { year: "numeric" })).toThrow(/got "year"/);
  expect(() => Time.from(Object.assign(Object.create(null), { hour: 1, minutes: 5 }))).toThrow(/"minutes"/);
  expect(() => call(hour, "div", 7, { places: 0 })).toThrow(/got "places"/);
});

test.each([undefined, { timeStyle: "short" }, { hour: "2-digit", minute: "2-digit" }] as const)(
  "toLocaleString takes what Intl resolves of %j",
  (options) => {
    const resolved = new Intl.DateTimeFormat("de", options).resolvedOptions();
    expect(call(time, "toLocaleString", "de", resolved)).toBe(
      new Date("1970-01-01T02:30Z").toLocaleTimeString("de", { ...options, timeZone: "UTC" }),
    );
  },
);

test("a Context gives its mode, gets its flags and throws its traps", () => {
  const lenient = context();
  expect(`${hour.div(2, lenient)}`).toBe("PT30M");
  expect(lenient.flags.size).toBe(0);
  expect(`${time.round("1h", lenient)}`).toBe("03:00:00");
  expect(lenient.flags).toContain("inexact");
  expect(failure(() => hour.div(7, context("inexact")))).toMatch(/^InexactError/);
});

test("atDate refuses a time that a zone skips, and takes the earlier of a repeated one", () => {
  const noon = (day: string) => Temporal.ZonedDateTime.from(`${day}T12:00[America/New_York]`);
  expect(failure(() => time.atDate(noon("2024-03-10")))).toMatch(/^InvalidOperationError.*skips 02:30/);
  expect(Time.of(1, 30).atDate(noon("2024-11-03")).offset).toBe("-04:00");
  vi.stubEnv("TZ", "Pacific/Apia");
  expect(failure(() => time.atDate("2011-12-30"))).toMatch(/^InvalidOperationError/);
});

test("an error names a remedy that exists, and the type that was wrong", () => {
  expect(() => Time.MAX.toPostgres()).toThrow('call round("1us") first');
  expect(() => call(Time, "from", hour)).toThrow("got an instance of Duration");
});

test("the constants are frozen, and bson gets the exact text", () => {
  expect([Time.MIN, Time.MAX, Duration.ZERO].map(Object.isFrozen)).toEqual([true, true, true]);
  expect(Time.MAX.toBSON()).toBe("23:59:59.999999999");
  expect(Duration.fromNanoseconds(2n ** 64n).toBSON()).toBe("PT5124095H34M33.709551616S");
});
