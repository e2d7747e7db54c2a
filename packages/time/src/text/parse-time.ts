import { POWERS_OF_TEN } from "@denary/core/internal";
import { HOUR, SECOND } from "../units.js";
import { readField, readWithinHour, refuse } from "./clock.js";
import { isoClock } from "./iso-time.js";

const COLON = 58;
const POINT = 46;

/** The digit at an index, or a number too large for any field. */
function digitAt(text: string, index: number): number {
  const digit = text.charCodeAt(index) ^ 48;
  return digit < 10 ? digit : 99;
}

/** The nanosecond of the day in a text. */
export function parseTime(text: string): number {
  return quickParseTime(text) ?? parseAnyTime(text);
}

/** As `parseTime`, with `undefined` for most bad text. Building an error costs more than a hundred parses. */
export function readTime(text: string): number | undefined {
  return quickParseTime(text) ?? (PLAUSIBLE.test(text) ? parseAnyTime(text) : undefined);
}

/** Every time matches this: any date, a clock, and then am or pm, or an offset or annotation. */
const PLAUSIBLE =
  /^\s*(?:[-+\d]{8,}[T ]|T)?(?:[01]?\d|2[0-3])(?::?[0-5]\d){0,2}(?:[.,]\d+)?(?:[-+][\d:.,]+)?(?:[\sapm.]*$|\[)/i;

/**
 * The quick twin of `parseAnyTime`. Machines write hh:mm:ss.fffffffff or the start of it, and reading that by
 * position is several times faster than a pattern.
 */
export function quickParseTime(text: string): number | undefined {
  const { length } = text;
  const hasSeconds = length === 8 || (length > 9 && length <= 18 && text.charCodeAt(8) === POINT);
  if ((hasSeconds ? text.charCodeAt(5) === COLON : length === 5) && text.charCodeAt(2) === COLON) {
    const hour = digitAt(text, 0) * 10 + digitAt(text, 1);
    const minute = digitAt(text, 3) * 10 + digitAt(text, 4);
    const second = hasSeconds ? digitAt(text, 6) * 10 + digitAt(text, 7) : 0;
    let fraction = 0;
    let end = 9;
    for (; end < length; end++) {
      const digit = text.charCodeAt(end) ^ 48;
      if (digit > 9) break;
      fraction = (fraction * 10 + digit) | 0;
    }
    if (end >= length && hour < 24 && minute < 60 && second < 60) {
      return (hour * 3600 + minute * 60 + second) * SECOND + fraction * POWERS_OF_TEN[18 - end];
    }
  }
  return undefined;
}

const CLOCK = /^T?(\d\d?)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?(?:\s?([ap])(?:\.\s?)?m\.?)?$/i;

function parseAnyTime(text: string): number {
  const match = CLOCK.exec(text.trim()) ?? CLOCK.exec(isoClock(text) ?? "");
  const [, hour, colon, minute, second, fraction, period] = match ?? [];
  // With no colon and no am or pm, a one-digit hour could be anything.
  if (!hour || (hour.length === 1 && !colon && !period)) {
    refuse(text, "expected a time such as 09:30, 9:30 pm, 09:30:00.125, T093000 or 2024-03-01T09:30");
  }
  const hours = period
    ? (readField(text, "hour", hour, 1, 12) % 12) + (/p/i.test(period) ? 12 : 0)
    : readField(text, "hour", hour, 0, 23);
  return hours * HOUR + readWithinHour(text, minute, second, fraction);
}
