import { integerIn, sample } from "@denary/harness";
import { Duration, Time } from "@denary/time";
import { Duration as Luxon } from "luxon";
// Never the native Temporal: that of Node 26 refuses some texts that the grammar allows, such as `09[a=b]`.
import { Temporal } from "temporal-polyfill/implementation";
import { expect, test } from "vitest";
import { failure } from "./arbitraries.js";

test.each([
  ["-13 days -00:40:17.545936", "-PT312H40M17.545936S"],
  ["-1 days +02:00:00", "-PT22H"],
  ["@ 1 day -2 hours ago", "-PT22H"],
  ["-1 2:00:00", "-PT26H"],
  ["PT-1H30M", "-PT30M"],
  ["-PT-6H+3M", "PT5H57M"],
  ["PT-0.5S", "-PT0.5S"],
  ["2.01:01:01.100", "PT49H1M1.1S"],
  ["-10675199.02:48:05.4775808", "-PT256204778H48M5.4775808S"],
  ["1:3:16:50,5", "PT27H16M50.5S"],
  ["-0:18:30:00.0000000", "-PT18H30M"],
  ["1 Week, 2 hrs and 5 secs", "PT170H5S"],
  ["-1 h 30 m", "-PT1H30M"],
  [{ hours: 4.8 }, "PT4H48M"],
  [{ seconds: 1, milliseconds: 0.001 }, "PT1.000001S"],
])("%j is %s", (input, iso) => {
  expect(`${Duration.from(input)}`).toBe(iso);
});

test.each([
  ["-1 hour, 30 minutes", "own sign"],
  ["-1 day, 2:00:00", "own sign"],
  ["1h -2m 3s", "own sign"],
  ["1 mon 2 days", "months"],
  ["1-2", "months"],
  ["+0-1 +1 +0:00:00", "months"],
  ["P-0.5Y", "months"],
  ["1.24:00:00", "hour"],
  ...["1.02:03", "1,500 hours", "1 hour 30:00", "1 hour,", "1 constructor", "@ ago"].map((text) => [
    text,
    "expected",
  ]),
])("Duration.from refuses %j", (text, cause) => {
  expect(failure(() => Duration.from(text))).toMatch(new RegExp(`^ParseError.*${cause}`));
  expect(Duration.tryFrom(text)).toBeUndefined();
});

test("the total is rounded once, and only if told", () => {
  expect(Duration.from("0.4ns 0.4ns", "halfEven").totalNanoseconds).toBe(1n);
  expect(Duration.from("-0:00:00.0000000001", "floor").totalNanoseconds).toBe(-1n);
  expect(Duration.from({ seconds: 1, nanoseconds: -0.5 }, "trunc").totalNanoseconds).toBe(999_999_999n);
  expect(Duration.tryFrom({ hours: 5e-324 }, "ceil")?.totalNanoseconds).toBe(1n);
  expect(failure(() => Duration.from({ hours: 1 / 3 }))).toMatch(/^InexactError/);
  expect(failure(() => Time.MIN.add({ nanoseconds: 0.5 }))).toMatch(/^InexactError/);
  expect(failure(() => Duration.from({ months: 0.5 }))).toMatch(/months/);
  expect(() => Duration.tryFrom("1s", "up" as never)).toThrow(/halfEven/);
});

test("words and luxon's ISO text read back", () => {
  for (const count of sample(integerIn({ min: -(10n ** 22n), max: 10n ** 22n }), 300)) {
    expect(Duration.from(Duration.fromNanoseconds(count).format()).totalNanoseconds).toBe(count);
    const [days, hours, milliseconds] = [count % 41n, -count % 97n, count % 99_991n].map(Number);
    const luxon = Luxon.fromObject({ days: days / 4, hours: hours / 8, milliseconds });
    expect(Duration.from(`${luxon.toISO()}`).totalNanoseconds).toBe(BigInt(luxon.toMillis()) * 1_000_000n);
  }
  expect(`${Duration.from(`${Luxon.fromObject({ hours: 1e-7 }).toISO()}`)}`).toBe("PT0.00036S");
});

test("ISO text is read and refused as Temporal does", () => {
  const dates = [
    "",
    "T",
    "2024-02-29T",
    "2023-02-29T",
    "19000229t",
    "-000400-02-29 ",
    "-000000-01-01T",
    "2024-13-01T",
    "2024-0301T",
  ];
  const clocks = ["09", "12", "1214", "0230", "2021", "202112", "202113", "09:30:00,5", "09:3000", "24:00"];
  const offsets = ["", "Z", "-12", "-14", "+01:00", "+010030.5", "+24:00"];
  const notes = [
    "",
    "[!Europe/Paris]",
    "[+01:00][a=b]",
    "[!a=b]",
    "[A=b]",
    "[u-ca=gregory][!u-ca=roc]",
    "[!u-ca=roc]",
  ];
  const texts = [dates, clocks, offsets, notes].reduce((heads, tails) =>
    heads.flatMap((head) => tails.map((tail) => head + tail)),
  );
  // Digits alone are always a clock here.
  for (const text of texts.filter((text) => /\D/.test(text))) {
    let expected: string | undefined;
    try {
      expected = Temporal.PlainTime.from(text).toString();
    } catch {}
    expect(Time.tryFrom(text)?.toString(), text).toBe(expected);
  }
  expect(() => Time.from("2024-03-01T09:30Z")).toThrow(/local time is unknown/);
});

test.each(["en-US", "en-CA", "en-AU", "es-MX", "es-CO"])(
  "Intl's 12-hour clock in %s reads back",
  (locale) => {
    const format = new Intl.DateTimeFormat(locale, {
      hour: "numeric",
      minute: "2-digit",
      hourCycle: "h12",
      timeZone: "UTC",
    });
    for (let hour = 0; hour < 24; hour++) {
      const parts = format.formatToParts(Date.UTC(2024, 0, 1, hour, 57));
      const text = parts.map(({ value }) => value).join("");
      for (const spelling of [text, text.replace(/\s/g, "\u202f")])
        expect([Time.from(spelling), Time.parse(spelling, "h:mm a")]).toEqual(
          Array(2).fill(Time.of(hour, 57)),
        );
    }
  },
);
