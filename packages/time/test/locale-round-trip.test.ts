import { everyLocale, runs } from "@denary/harness";
import { Duration, durationFromLocaleString, Time, timeFromLocaleString } from "@denary/time";
import { expect, test } from "vitest";
import { failure } from "./arbitraries.js";

const TIMEOUT = 60_000 * runs(1);
const locales = everyLocale();

/** One locale for each way of writing, or all of them in a longer run. */
function distinct(write: (locale: string) => string): string[] {
  return runs(1) > 1 ? locales : [...new Map(locales.map((tag) => [write(tag), tag])).values()];
}

const LONGEST = Duration.from("-1234567h21m11s500ms3us100ns");
const DURATIONS = ["0s", "1h", "-1h", "-2h", "-2m", "1s", "5ms", "2h2m2s2ms2us2ns", "-9007199254740993h"]
  .map((text) => Duration.from(text))
  .concat(LONGEST);

test.each(["long", "short", "narrow"] as const)(
  "a %s duration reads back in every locale",
  (style) => {
    for (const locale of distinct((tag) => LONGEST.toLocaleString(tag, { style }))) {
      const texts = DURATIONS.map((duration) => duration.toLocaleString(locale, { style }));
      expect(
        texts.map((text) => durationFromLocaleString(text, locale, { style })),
        locale,
      ).toEqual(DURATIONS);
    }
  },
  TIMEOUT,
);

test.each<[Intl.DateTimeFormatOptions, string]>([
  [{}, "1s"],
  [{ timeStyle: "short" }, "1m"],
  [{ timeStyle: "medium", hour12: true }, "1s"],
  [{ hour: "numeric", hourCycle: "h24" }, "1h"],
  [{ hour: "numeric", minute: "numeric", dayPeriod: "long", hourCycle: "h11" }, "1m"],
  [{ hour: "2-digit", minute: "2-digit", second: "2-digit", fractionalSecondDigits: 2 }, "10ms"],
])(
  "a time with %j reads back to %s in every locale",
  (options, step) => {
    const times = ["00:00", "12:00", "09:05:07.05", "21:30:59.999"].map((text) => Time.from(text));
    const expected = times.map((time) => time.floor(step));
    for (const locale of locales) {
      const texts = times.map((time) => time.toLocaleString(locale, options));
      expect(
        texts.map((text) => timeFromLocaleString(text, locale, options)),
        locale,
      ).toEqual(expected);
    }
  },
  TIMEOUT,
);

test("no two values are written alike where Intl would", () => {
  expect(Duration.from("2h").toLocaleString("he", { style: "long" })).toBe("שעתיים");
  expect(Duration.from("-2h").toLocaleString("he", { style: "long" })).toBe("\u200e-2 שעות");
  const narrow = (text) => Duration.from(text).toLocaleString("am", { style: "narrow" });
  expect(narrow("1h")).not.toBe(narrow("1s"));
  expect(Time.of(21, 30).toLocaleString("es-AR")).toMatch(/^21:30:00$|^0?9:30:00\sp/);
});

test("case, spaces, ASCII digits and the hour's zero may be typed", () => {
  expect(`${timeFromLocaleString(" 9:30pm ", "en", { timeStyle: "short" })}`).toBe("21:30:00");
  expect(`${timeFromLocaleString("9:30", "de", { timeStyle: "short" })}`).toBe("09:30:00");
  expect(`${timeFromLocaleString("9:30 م", "ar-EG", { timeStyle: "short" })}`).toBe("21:30:00");
  expect(`${durationFromLocaleString("90min.", "de")}`).toBe("PT1H30M");
  expect(`${durationFromLocaleString("-1.500 Std.", "de")}`).toBe("-PT1500H");
});

test.each([
  "",
  "1,5 Std.",
  "1.5 Std.",
  "1 5 Min.",
  "5 Min., 1 Std.",
  "1 Std., -5 Min.",
  "2 Tg.",
  "1 Std., 1 Std.",
])("%j is no German duration", (text) => {
  expect(failure(() => durationFromLocaleString(text, "de"))).toMatch(
    /^ParseError.*such as "1 Std., 30 Min."/,
  );
});

test.each(["", "9:30", "13:30 PM", "9:60 PM", "9:5 PM", "9:30:15 PM", "0:30 AM"])(
  "%j is no short English time",
  (text) => {
    expect(failure(() => timeFromLocaleString(text, "en", { timeStyle: "short" }))).toMatch(
      /^ParseError.*such as "9:30\sPM"/,
    );
  },
);

test("refuses what is no text, and options that show no hour or do not exist", () => {
  expect(failure(() => durationFromLocaleString(5, "en"))).toMatch(/^TypeError.*must be a string/);
  expect(failure(() => timeFromLocaleString("30", "en", { minute: "numeric" }))).toMatch(
    /^RangeError.*no hour/,
  );
  expect(failure(() => durationFromLocaleString("1 hr", "en", { hours: "long" }))).toMatch(/got "hours"/);
});
