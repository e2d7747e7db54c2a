import { InvalidOperationError } from "@denary/core";
import { checkOption, describe, describeTyped } from "@denary/core/internal";
import { refuse } from "./text/clock.js";
import { DAY, MILLISECOND } from "./units.js";

/** Whose clock a `Date` is read on. */
export type Zone = "local" | "utc";

const DAY_MILLISECONDS = DAY / MILLISECOND;

function isLocal(zone: Zone): boolean {
  return checkOption("zone", zone, ["local", "utc"]) === "local";
}

/** The milliseconds since midnight that the zone's clock shows. */
export function millisecondOfDay(date: Date, zone: Zone): number {
  if (Number.isNaN(Date.prototype.getTime.call(date))) throw new RangeError("the Date is invalid");
  return isLocal(zone)
    ? Date.UTC(1970, 0, 1, date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds())
    : ((+date % DAY_MILLISECONDS) + DAY_MILLISECONDS) % DAY_MILLISECONDS;
}

/** The ISO text of the day so many days after 1 January 1970, or `undefined` if no Date holds it. */
export function dateText(epochDay: number): string {
  return new Date(epochDay * DAY_MILLISECONDS).toJSON()?.split("T")[0];
}

/** The days from 1 January 1970 to a date's text. */
function epochDayOfText(date: string): number {
  const day = Date.parse(date) / DAY_MILLISECONDS;
  // Date reads many other forms, and takes 30 February for a day in March.
  return dateText(day) === date ? day : refuse(date, "expected a date such as 2026-03-01");
}

/** The days from 1 January 1970 to a date's text, or to the UTC day of a Date. */
export function epochDayOf(date: Date | string): number {
  if (typeof date === "string") return epochDayOfText(date);
  if (typeof date?.getTime !== "function") {
    throw new TypeError(`expected a Date, or text such as 2026-03-01; got ${describeTyped(date)}`);
  }
  return (+date - millisecondOfDay(date, "utc")) / DAY_MILLISECONDS;
}

/** The moment on that date when the zone's clock shows so many milliseconds, up to the next midnight. */
export function dateAt(date: Date | string, milliseconds: number, zone: Zone): Date {
  const local = isLocal(zone);
  if (typeof date === "string") epochDayOfText(date);
  const result = new Date(
    typeof date === "string" ? `${date}T12:00${local ? "" : "Z"}` : Date.prototype.getTime.call(date),
  );
  // A zone that crosses the date line skips a whole day.
  const hasDay = !local || typeof date !== "string" || result.getDate() === Number(date.slice(-2));
  result[local ? "setHours" : "setUTCHours"](0, 0, 0, milliseconds);
  if (hasDay && millisecondOfDay(result, zone) === milliseconds % DAY_MILLISECONDS) return result;
  throw new InvalidOperationError(`the local clock skips that time on ${describe(date)}`);
}
