import { forAll } from "@denary/harness";
import { Duration } from "@denary/time";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { amount, anyAmount, DAY, failure, temporalDuration, UNITS } from "./arbitraries.js";

const span = (count: bigint) => Duration.fromNanoseconds(count);

test.each([
  ["49h", "HH:mm", "49:00"],
  ["49h5m", "d 'days' hh:mm", "2 days 01:05"],
  ["49h5m", "d'd' m'm'", "2d 65m"],
  ["-90m", "(H:mm)", "(-1:30)"],
  ["-30m", "HH:mm", "-00:30"],
  ["1h1.05s", "m:ss.SSS", "60:01.050"],
  ["61.5s", "SSS", "61500"],
  ["100h2m3s", "HHmmss", "1000203"],
  ["5h", "HHH", "005"],
])("%s by %s is %s, and back", (input, pattern, text) => {
  expect(Duration.from(input).format(pattern)).toBe(text);
  expect(Duration.parse(text, pattern)).toStrictEqual(Duration.from(input));
});

test("a fraction may be short, a plus is read, and zero has no sign", () => {
  expect(`${Duration.parse("+1:02.5", "m:ss.SSS")}`).toBe("PT1M2.5S");
  expect(Duration.parse("-00:00", "HH:mm")).toEqual(Duration.ZERO);
  expect(Duration.from("-59s").format("HH:mm")).toBe("00:00");
});

test("a pattern's fields are Temporal's", () => {
  forAll([amount], (count) => {
    const { hours, minutes, seconds } = temporalDuration(count).abs();
    const sign = count <= -UNITS.second ? "-" : "";
    expect(span(count).format("H m s")).toBe(`${sign}${hours} ${minutes} ${seconds}`);
  });
});

test("any fields, in any order, read back all down to the smallest", () => {
  const lengths = { d: DAY, H: UNITS.hour, m: UNITS.minute, s: UNITS.second };
  const letters = fc.shuffledSubarray(Object.keys(lengths), { minLength: 1 });
  const literal = fc.constantFrom(":", "-", " ", "'h''s'", ".0", "+(");
  forAll(
    [anyAmount, letters, fc.integer({ min: 1, max: 4 }), fc.nat(9), literal],
    (count, used, width, places, glue) => {
      const runs = used.map((letter) => letter.repeat(width));
      let step = used.map((letter) => lengths[letter]).reduce((a, b) => (a < b ? a : b));
      if (places && used.includes("s")) {
        runs.push("S".repeat(places));
        step /= 10n ** BigInt(places);
      }
      const pattern = glue + runs.join(glue);
      expect(Duration.parse(span(count).format(pattern), pattern)).toStrictEqual(
        span(count - (count % step)),
      );
    },
  );
});

test.each([
  ["1:60", "H:mm", /^ParseError.*m must be from 0 to 59/],
  ["1 24", "d H", /^ParseError.*H must be from 0 to 23/],
  ["1:-30", "H:mm", /^ParseError.*does not match/],
  ["1.2345", "s.SSS", /^ParseError/],
  ["111", "Hm", /^RangeError.*could not be read back/],
  ["1 1", "H h", /^RangeError.*twice/],
  ["1 1", "S SS", /^RangeError.*twice/],
  ["1.5", "H.S", /^RangeError.*needs an "s"/],
  ["", "", /^RangeError.*no field/],
  ["1", "M", /^RangeError: a pattern takes d, H.*got "M"/],
  ["1", undefined, /^TypeError: a pattern must be a string/],
  [1, "H", /^TypeError: parse takes a string/],
])("parse refuses %j by %j", (text, pattern, error) => {
  expect(failure(() => Duration.parse(text, pattern))).toMatch(error);
});

test.each([
  ["90m", "en", undefined, "1 hr, 30 min"],
  ["-90m", "en", { style: "narrow" }, "-1h 30m"],
  ["49h1.5s", "de", { style: "long" }, "49 Stunden, 1 Sekunde und 500 Millisekunden"],
  ["2ns", "en", { style: "long", numberingSystem: "arab" }, "٢ nanoseconds"],
  ["0s", "en", undefined, "0 sec"],
  ["9007199254740993h", "en", undefined, "9,007,199,254,740,993 hr"],
])("%s in %s with %j is %s", (input, locale, options, text) => {
  expect(Duration.from(input).toLocaleString(locale, options)).toBe(text);
});

test.runIf("DurationFormat" in Intl)("toLocaleString agrees with Intl.DurationFormat", () => {
  const locales = fc.constantFrom("en", "de", "fr", "fi", "ar-EG", "he", "ja", "ru", "es", "hi", "fa");
  forAll(
    [amount.filter(Boolean), locales, fc.constantFrom("long", "short", "narrow")],
    (count, locale, style) => {
      const format = new Intl.DurationFormat(locale, { style });
      const expected = format.format(span(count).fields());
      // Intl loses the sign where a unit's word stands for its number too.
      fc.pre(count > 0n || expected !== format.format(span(-count).fields()));
      expect(span(count).toLocaleString(locale, { style })).toBe(expected);
    },
  );
});

test("toLocaleString keeps its formatters, and refuses what it would ignore", () => {
  const write = (options) => Duration.ZERO.toLocaleString("sv", options);
  const first = write({ style: "long" });
  const made = vi.spyOn(Intl, "NumberFormat");
  expect(write({ style: "long" })).toBe(first);
  expect(made).not.toHaveBeenCalled();
  made.mockRestore();
  expect(() => write({ style: "digital" })).toThrow(/style must be one of/);
  expect(() => write({ hours: "long" })).toThrow(/got "hours"/);
});
