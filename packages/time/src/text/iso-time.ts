// The date, offset and annotations that RFC 9557 puts around a clock, checked as Temporal checks them.
import { refuse } from "./clock.js";

/** Its groups are year, dash, month, day, T, clock, colon, offset, colon, and the annotations with keys. */
const ISO_TIME =
  /^(?:(\d{4}|(?!-0{6})[-+]\d{6})(-?)(\d\d)\2(\d\d)[Tt ]|([Tt]))?(\d\d(?:(:?)\d\d(?:\7\d\d(?:[.,]\d+)?)?)?)([Zz]|[-+](?:[01]\d|2[0-3])(?:(:?)[0-5]\d(?:\9[0-5]\d(?:[.,]\d{1,9})?)?)?)?(?:\[!?(?:[-+](?:[01]\d|2[0-3])(?::?[0-5]\d)?|[A-Za-z._][\w.+-]*(?:\/[A-Za-z._][\w.+-]*)*)\])?((?:\[!?[a-z_][a-z\d_-]*=[A-Za-z\d]+(?:-[A-Za-z\d]+)*\])*)$/;

function isDate(year: number, month: number, day: number): boolean {
  // The calendar repeats every 400 years. A day outside its month moves the month.
  return new Date(Date.UTC(2000 + (year % 400), month - 1, day)).getUTCMonth() === month - 1;
}

/** The clock within ISO text, or `undefined` for other text. */
export function isoClock(text: string): string | undefined {
  const match = ISO_TIME.exec(text.trim());
  if (!match) return undefined;
  const [, year, , month, day, designator, clock, , offset = "", , annotations] = match;
  if (/z/i.test(offset)) refuse(text, "Z marks an instant, whose local time is unknown", "ambiguousTime");
  if (year && !isDate(+year, +month, +day)) refuse(text, "there is no such date", "fieldOutOfRange");
  if (!year && !designator) {
    const [, monthAlone, first, second] = /^(?:\d{4}-?(\d\d)|(\d\d)-?(\d\d))$/.exec(clock + offset) ?? [];
    if (isDate(0, +(monthAlone ?? first), +(second ?? 1)))
      refuse(text, "it could be part of a date; put a T before a time", "ambiguousTime");
  }
  const hasRivalCalendars = annotations.includes("!u-ca=") && annotations.split(/[[!]u-ca=/).length > 2;
  if (hasRivalCalendars || /!(?!u-ca=)/.test(annotations))
    refuse(text, "it has a critical annotation that cannot be honoured");
  return clock;
}
