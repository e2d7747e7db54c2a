// Finds the clock among the dates, zones and words of a timestamp, and leaves the reading of it to parse-time.ts.
// It is apart from `Time.from`, so that only a program that reads files downloads the words of other languages.
import { attempt } from "@denary/core/internal";
import { refuse } from "./clock.js";
import { inHalfOfDay } from "./half-of-day.js";
import { parseTime, readTime } from "./parse-time.js";

// 08:26:00.5 anywhere. After a date also 8.26, 8h26, T0826 and 8 pm.
const CLOCK =
  /(?<![\d+])\d+:[\d:]+(?:[.,]\d+)?|(?<=\d,? )\d\d?(?:[.h]\d\d(?:\.\d\d)?(?![\d.])|(?= ?[ap]\.?m\b))|(?<=\dT)\d+/i;
// 14 h 30 min 05 s and 14時30分, and then klo 14.30.05, each at the end of a text.
const CLOCK_IN_UNITS =
  /(?<!\d)([01]?\d|2[0-3]) ?[h時时시] ?([0-5]\d) ?(?:min|分|분)?(?: ?([0-5]\d) ?[s秒초])?$/i;
const CLOCK_IN_DOTS = /(?<=\b(?:kl\.?|klo|at|pukul) )([01]?\d|2[0-3])\.([0-5]\d)(?:\.([0-5]\d))?$/i;
const PERIOD_AFTER = /^ ?[ap]\.? ?m\b\.?/i;
// Any other word after the clock might mean "in the afternoon".
const ZONE_OR_DATE = /^,? ?(?:$|[-+([\d]|(?:Z|UTC|[A-Z]{1,4}T|Uhr|h|hrs)\b)/;
// Digits, with dashes or signs between them, are more likely a year, a date or a count than a compact time.
const ONLY_NUMBERS = /^[-+.,\d]*$/;
// A date with the offset of a zone west of Greenwich, as XML Schema writes it.
const DATE_AND_OFFSET = /^\d{4}-\d\d-\d\d-(?:(?:0[1-9]|1[0-2]):00|0[23]:30)$/;
// A length of time, or an offset.
const SIGNED = /^[-−]\s?\d+:/;

function withColons(_: string, hour: string, minute: string, second = "00"): string {
  return `${hour}:${minute}:${second}`;
}

/** The nanosecond of the day as written in a text such as `2/3/2026 2:32 PM`, or `undefined` if it has no clock. */
export function findTime(written: string): number | undefined {
  const text = written
    .normalize("NFKC")
    .replace(CLOCK_IN_UNITS, withColons)
    .replace(CLOCK_IN_DOTS, withColons);
  if (DATE_AND_OFFSET.test(text)) return undefined;
  if (SIGNED.test(text)) refuse(written, "a time of day cannot be negative", "fieldOutOfRange");
  const match = CLOCK.exec(text);
  if (!match) return ONLY_NUMBERS.test(text) ? undefined : attempt(() => readTime(text));
  const clock = match[0].includes(":") ? match[0] : match[0].replace(/[.h]/gi, ":");
  const [before, after] = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
  const period = PERIOD_AFTER.exec(after)?.[0] ?? "";
  if (!ZONE_OR_DATE.test(after.slice(period.length)))
    refuse(
      written,
      `cannot tell what "${after.trim().slice(0, 40)}" means after the time ${clock}`,
      "unknownWord",
    );
  return period ? parseTime(clock + period) : inHalfOfDay(written, before, parseTime(clock));
}
