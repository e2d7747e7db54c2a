import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Decimal64 } from "@denary/ieee-decimal";
import { Duration, Time } from "@denary/time";
import { Int128 } from "@denary/wide-int";
import { expect, test } from "vitest";

const TYPES = { Decimal, Decimal96, Decimal64, Price: fixedDecimal({ scale: 2 }), Int128, Time, Duration };

const NUMBERS = [
  "1",
  "-0",
  "1.50",
  "1.005",
  "1_000",
  "1__0",
  "1e3",
  "1E-2",
  "1e",
  "1e99",
  "0x1F",
  "-0b11",
  "0x",
];
const SPECIALS = ["NaN", "-sNaN12", "Infinity", "+INF", "info", "", "n/a", "1,5"];
const TIMES = ["09:30", "9:30 pm", "12 A.M.", "t093000", "23:59:59,999999999", "24:00", "09:60", "13 pm"];
const DURATIONS = ["PT1H30M", "-1h 30m", "1:30:00", "P1Y", "0.5ns"];

test.each(Object.entries(TYPES))(
  "%s.tryFrom gives what from gives, or undefined where it throws",
  (_, type) => {
    for (const text of [...NUMBERS, ...SPECIALS, ...TIMES, ...DURATIONS].flatMap((bare) => [
      bare,
      ` ${bare}\n`,
    ])) {
      let expected: unknown;
      try {
        expected = type.from(text);
      } catch {
        expected = undefined;
      }
      expect(type.tryFrom(text), text).toEqual(expected);
    }
  },
);
