import type { Locales } from "@denary/core";
import { checkKeys, planCache } from "@denary/core/internal";
import { HOUR, MILLISECOND } from "../units.js";

/** The options that say what is shown. With none of them, it is the hour, the minute and the second. */
const SHOWN = ["timeStyle", "hour", "minute", "second", "fractionalSecondDigits", "dayPeriod"] as const;

/** The options of `Intl.DateTimeFormat`, less those of a date, which would show a day in 1970. */
export const CLOCK_OPTIONS = [
  ...SHOWN,
  "hour12",
  "hourCycle",
  "numberingSystem",
  "calendar",
  "localeMatcher",
  "formatMatcher",
  "timeZone",
  "timeZoneName",
];

/** A Time has no zone, so it reads the same in each and never names one. */
export function formatterOf(options: Intl.DateTimeFormatOptions, locales?: Locales): Intl.DateTimeFormat {
  checkKeys(options, CLOCK_OPTIONS);
  const style = options.timeStyle;
  const isBare = SHOWN.every((name) => options[name] === undefined);
  const settings: Intl.DateTimeFormatOptions = {
    // A spread would miss options that are inherited.
    ...Object.fromEntries(CLOCK_OPTIONS.map((name) => [name, Reflect.get(options, name)])),
    ...(isBare && { hour: "numeric", minute: "numeric", second: "numeric" }),
    timeStyle: style === "long" || style === "full" ? "medium" : style,
    timeZoneName: undefined,
    timeZone: "UTC",
  };
  const formatter = new Intl.DateTimeFormat(locales, settings);
  // Some locales, such as es-AR, count to twelve but have no am or pm, and would write the evening as the morning.
  return formatter.resolvedOptions().hour12 &&
    formatter.format(0) === formatter.format((12 * HOUR) / MILLISECOND)
    ? new Intl.DateTimeFormat(locales, { ...settings, hour12: undefined, hourCycle: "h23" })
    : formatter;
}

// Making a formatter takes a hundred times as long as using it.
const formatterFor = /* @__PURE__ */ planCache(CLOCK_OPTIONS, formatterOf);

/** A clock as a locale writes it. */
export function localeText(
  nanosecondOfDay: number,
  locales?: Locales,
  options: Intl.DateTimeFormatOptions = {},
): string {
  return formatterFor(options, locales).format(nanosecondOfDay / MILLISECOND);
}
