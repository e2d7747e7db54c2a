import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { type DecimalInput, parseLocalized, toParts } from "@denary/core";
import { Context, Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";
import { pgTypes } from "@denary/sql/pg";
import { decodeText, encodeText } from "@denary/sql/sqlite";
import { Duration, durationFromLocaleString, Time, timeFromLocaleString } from "@denary/time";
import { Int64, UInt256 } from "@denary/wide-int";
import { test } from "vitest";
import { fuzz } from "./fuzz/law.js";
import { texts } from "./fuzz/mutations.js";

const FINITE = [
  "0",
  "-1.50",
  "+.5",
  "5.",
  " 1_000 ",
  "1e-7",
  "12E+3",
  "92233720368547758.07",
  `1${"0".repeat(75)}`,
];
const decimals = texts([...FINITE, "-Infinity", "sNaN12"]);

/** The grammar again, as one regular expression. Gives the value in the form of `key()`. */
function keyOf(text: string): string {
  const [, sign, whole = "", fraction = "", power = "0"] =
    /^([-+]?)(?=\.?\d)(\d+(?:_\d+)*)?(?:\.(\d+(?:_\d+)*)?)?(?:e([-+]?\d+(?:_\d+)*))?$/i
      .exec(text.trim())
      ?.map((part) => part?.replaceAll("_", "")) ?? [];
  ok(sign !== undefined, "the text is outside the grammar");
  const coefficient = BigInt(sign + whole + fraction);
  return coefficient === 0n
    ? "0"
    : Decimal.from({ coefficient, exponent: Number(power) - fraction.length }).key();
}

test.each<[string, { from(input: DecimalInput): { key(): string; toJSON(): string } }]>([
  ["Decimal", Decimal],
  ["Decimal32", Decimal32],
  ["Decimal64", Decimal64],
  ["Decimal128", Decimal128],
  ["Decimal96", Decimal96],
  ["a 64-bit fixed type", fixedDecimal({ scale: 2 })],
  ["an unsigned fixed type", fixedDecimal({ scale: 18, bits: 256, signed: false })],
])("%s reads text exactly, or refuses it", (_, type) => {
  fuzz(
    decimals,
    (text) => type.from(text),
    (value, text) => {
      equal(type.from(value.toJSON()).key(), value.key());
      if (!/^\s*[-+]?(inf(inity)?|s?nan\d*)\s*$/i.test(text)) equal(value.key(), keyOf(text));
    },
  );
});

test("toParts", () => {
  fuzz(decimals, toParts, (parts) =>
    deepStrictEqual(toParts(`${parts.coefficient}e${parts.exponent}`), parts),
  );
});

test("Context.parse", () => {
  const context = new Context({ precision: 9, emin: -99, emax: 99 });
  fuzz(
    decimals,
    (text) => context.parse(text),
    (value) => deepStrictEqual(context.parse(value.toScientificString()), value),
  );
});

test("SQLite's text", () => {
  fuzz(decimals, decodeText, (value) => deepStrictEqual(decodeText(encodeText(value)), value));
});

test.each([Int64, UInt256])("$name", (type) => {
  fuzz(
    texts([...FINITE, "0xff_ff", "-0b101", "0o17"]),
    (text) => type.from(text),
    (value, text) => {
      equal(type.from(`${value}`), value);
      if (/[box]/i.test(text)) equal(value < 0n ? -value : value, BigInt(text.replace(/[-+_]/g, "")));
      else equal(Decimal.from(value).key(), keyOf(text));
    },
  );
});

test.each([2, 10, 16, 36])("Decimal96.fromRadix in radix %i", (radix) => {
  fuzz(
    texts(["101", "-1_0.1", "+.01", "ff.8"]),
    (text) => Decimal96.fromRadix(text, radix, "trunc"),
    (value, text) => {
      deepStrictEqual(Decimal96.from(value.toString()), value);
      const whole = Number.parseInt(text.trim().replace(/[-+_]/g, "").replace(/^/, "0"), radix);
      if (whole < 1e15) equal(value.abs().trunc().toNumber(), whole);
    },
  );
});

test.each(["en", "de", "fr", "de-CH", "fr-CH", "en-DE", "en-IN", "ar-EG"])(
  "parseLocalized in %s",
  (locale) => {
    const styles: Intl.NumberFormatOptions[] = [
      {},
      { style: "currency", currency: "EUR", currencySign: "accounting" },
    ];
    const valid = styles.flatMap((style) =>
      [-1234567.5, 0.25, 1000].map((number) => number.toLocaleString(locale, style)),
    );
    const read = (text: string) => parseLocalized(text, { locale, currency: "EUR" });
    fuzz(texts(valid), read, (parts) => {
      if (Math.abs(parts.exponent) > 1000) return;
      const value = Decimal.from(parts);
      for (const style of styles)
        equal(Decimal.from(read(value.toLocaleString(locale, style))).key(), value.key());
    });
  },
);

test("Time.from", () => {
  fuzz(
    texts([
      "09:30:00.000000001",
      "23:59:59",
      "9:30 pm",
      "T093000",
      "12 a.m.",
      "7:57\u202fp. m.",
      "2024-02-29T09:30:00",
      "09:30+01:00[Europe/Paris][u-ca=iso8601]",
    ]),
    Time.from,
    (time) => {
      deepStrictEqual(Time.from(time.toString()), time);
    },
  );
});

test.each(["hh:mm a", "kk'h'mm", "H:m:s.SSS"])("Time.parse with %s", (pattern) => {
  const valid = [Time.MIN, Time.MAX, Time.of(12, 5)].map((time) => time.format(pattern));
  fuzz(
    texts(valid),
    (text) => Time.parse(text, pattern),
    (time) => {
      deepStrictEqual(Time.parse(time.format(pattern), pattern), time);
    },
  );
});

test("patterns", () => {
  const time = Time.of(23, 45, 56, 789);
  fuzz(
    texts(["HH:mm:ss.SSS", "hh 'o''clock' a", "(KK)[mm] a"]),
    (pattern) => Time.parse(time.format(pattern), pattern),
    (read, pattern) => equal(read.format(pattern), time.format(pattern)),
    // A bad pattern is a bad option, and so a plain RangeError.
    (error) => error.name === "RangeError" && /pattern/.test(error.message),
  );
});

test.each(["HH:mm", "d'd' H:mm:ss.SSS", "HHmmssSS", "(s)"])("Duration.parse with %s", (pattern) => {
  const valid = ["0s", "-49h30m1.5s", "99999999999d"].map((text) => Duration.from(text).format(pattern));
  fuzz(
    texts(valid),
    (text) => Duration.parse(text, pattern),
    (duration) => deepStrictEqual(Duration.parse(duration.format(pattern), pattern), duration),
  );
});

test.each(["en", "de", "fi", "ko", "ar-EG"])("the locale text of times and durations in %s", (locale) => {
  const readTime = (text: string) => timeFromLocaleString(text, locale);
  const times = [Time.MIN, Time.MAX, Time.of(12, 5)].map((time) => time.toLocaleString(locale));
  fuzz(texts(times), readTime, (time) => deepStrictEqual(readTime(time.toLocaleString(locale)), time));
  const read = (text: string) => durationFromLocaleString(text, locale);
  const lengths = ["0s", "-2h1m", "1234h5.5s"].map((text) => Duration.from(text).toLocaleString(locale));
  fuzz(texts(lengths), read, (length) => deepStrictEqual(read(length.toLocaleString(locale)), length));
});

test("a Duration's patterns", () => {
  const duration = Duration.from("-265h1m11.0203s");
  fuzz(
    texts(["HH:mm:ss.SSS", "d 'day''s' H", "(m)[ss]", "dHHmm1sSS"]),
    (pattern) => duration.format(pattern),
    (text, pattern) => {
      const read = Duration.parse(text, pattern);
      equal(read.format(pattern), text);
      ok(read.gte(duration) && read.sub(duration).lt("1d"));
    },
    (error) => error.name === "RangeError" && /pattern/.test(error.message),
  );
});

test("Duration.from", () => {
  fuzz(
    texts([
      "PT1H30M",
      "-P1W2DT0.5S",
      "-838:59:59.5",
      "1h 30m",
      "1.5ms",
      "3d4ns",
      "PT-1.5H-30M",
      "-1 days +02:00:00",
      "@ 1 day -2 hours ago",
      "+0-0 +1 -2:00:00",
      "2.01:01:01.100",
      "1:3:16:50,5",
      "1 hour, 30 minutes",
    ]),
    Duration.from,
    (duration) => {
      deepStrictEqual(Duration.from(duration.toString()), duration);
      deepStrictEqual(Duration.from(duration.toClockString()), duration);
      deepStrictEqual(Duration.from(duration.format()), duration);
    },
  );
});

const arrayText = (item: unknown): string =>
  Array.isArray(item) ? `{${item.map(arrayText)}}` : `${item ?? "NULL"}`;

test.each([
  ["NUMERIC", 1231, ["{1.50,NULL,NaN}", "{{1,2},{-3,4}}", "[0:1]={1,2}", "{}"]],
  ["TIME", 1183, ["{09:30:00,NULL}", "{{23:59:59.999999}}"]],
  ["BIGINT", 1016, ["{1,NULL,-9223372036854775808}", "{{1},{2}}"]],
])("PostgreSQL's text arrays of %s", (_, oid, valid) => {
  const read = pgTypes({ bigint: true }).getTypeParser(oid);
  fuzz(texts(valid), read, (items) => equal(arrayText(read(arrayText(items))), arrayText(items)));
});
