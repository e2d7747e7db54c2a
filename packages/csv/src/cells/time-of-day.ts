import { ParseError } from "@denary/core";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Time } from "@denary/time";

// A spreadsheet counts days from 1900, and the time is the fraction: 46083.375 is 09:00.
const SERIAL = /^\d{5}[.,](\d+)$/;
// 08:26:00.5 anywhere. After a date also 8.26, 8h26, T0826 and 8 pm.
const CLOCK =
  /(?<![\d+])\d+:[\d:]+(?:[.,]\d+)?|(?<=\d,? )\d\d?(?:[.h]\d\d(?:\.\d\d)?(?![\d.])|(?= ?[ap]\.?m\b))|(?<=\dT)\d+/i;
const HALF_OF_DAY = /^ ?([ap])\.? ?m\b\.?/i;
// 14 h 30 min 05 s and 14時30分, and then klo 14.30.05, each at the end of a cell.
const CLOCK_IN_UNITS =
  /(?<!\d)([01]?\d|2[0-3]) ?[h時时시] ?([0-5]\d) ?(?:min|分|분)?(?: ?([0-5]\d) ?[s秒초])?$/i;
const CLOCK_IN_DOTS = /(?<=\b(?:kl\.?|klo|at|pukul) )([01]?\d|2[0-3])\.([0-5]\d)(?:\.([0-5]\d))?$/i;
// Words for a half of the day that stand before the clock, as Unicode CLDR has them.
const AM_BEFORE =
  /(?:上[午晝昼]|凌晨|清晨|早上|午前|오전|ÖÖ|к\. у\.|ꎸꄑ|ŋdi(?: ga)?|फुं(?: नि)?|\b(?:am|de\.)) ?$/i;
const PM_BEFORE =
  /(?:下[午晝昼]|晚上|午後|오후|ÖS|к\. х\.|ꁯꋒ|ɣetrɔ(?: ga)?|बेलासे(?: नि)?|\b(?:pm|du\.)) ?$/i;
// With these hours, "evening" and "midday" point either way, and am may be the Welsh for "at".
const UNCLEAR_BEFORE = /(?:晚上 ?12|中午 ?0?\d|\bam 12)$/;
// Any other word after the clock might mean "in the afternoon".
const ZONE_OR_DATE = /^,? ?(?:$|[-+(\d]|(?:Z|UTC|[A-Z]{1,4}T|Uhr|h|hrs)\b)/;

// 8.26, a fraction of a day, 8.26.05 with no month in the middle, and anything with am or pm.
const LIKE_A_CLOCK =
  /^\d\d?[.,]\d+$|^\d\d?\.(?!0?[1-9]\.|1[0-2]\.)\d+\.\d\d$|\d ?(?:[ap]\.?m\b|h(?![a-z])|[時时시])/i;

/** Whether a cell with no time may be a date: a spreadsheet's count of days, `20260302`, or two or three numbers. */
export function mayBeDate(cell: string): boolean {
  const numbers = cell.replace(/\+\d\d:\d\d$/, "").match(/\d+/g) ?? [];
  if (numbers.length < 2) return /^\d{5}$|^\d{8}$/.test(cell);
  return numbers.length <= 3 && numbers.every(({ length }) => length <= 4) && !LIKE_A_CLOCK.test(cell);
}

function withColons(_: string, hour: string, minute: string, second = "00"): string {
  return `${hour}:${minute}:${second}`;
}

/** The `a` or `p` of the word that ends the text before a clock, if it names a half of the day. */
function halfBefore(before: string, clock: string): string | undefined {
  if (UNCLEAR_BEFORE.test(before + clock.split(":")[0]))
    throw new ParseError(
      `cannot tell which half of the day "${before.trim().slice(-40)}" means before ${clock}`,
    );
  return AM_BEFORE.test(before) ? "a" : PM_BEFORE.test(before) ? "p" : undefined;
}

/** The time as written in a cell such as `2010-12-01 08:26:00`, or undefined if it holds none. */
export function timeOfDay(cell: string): Time | undefined {
  const text = cell.normalize("NFKC").replace(CLOCK_IN_UNITS, withColons).replace(CLOCK_IN_DOTS, withColons);
  const fraction = SERIAL.exec(text)?.[1];
  if (fraction) {
    // 11:00 is stored as 0.4583333333, which is just before it.
    const seconds = fixedDecimal({ scale: 0 }).from(86_400).mul(`0.${fraction}`, "halfEven");
    return Time.MIN.add(`${seconds}s`);
  }

  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const clock = match[0].includes(":") ? match[0] : match[0].replace(/[.h]/gi, ":");
  const after = text.slice(match.index + match[0].length);
  if (!ZONE_OR_DATE.test(after.replace(HALF_OF_DAY, ""))) {
    throw new ParseError(`cannot tell what "${after.trim().slice(0, 40)}" means after the time ${clock}`);
  }
  const half = HALF_OF_DAY.exec(after)?.[1] ?? halfBefore(text.slice(0, match.index), clock);
  return Time.from(half ? `${clock} ${half}m` : clock);
}
