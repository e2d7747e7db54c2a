import type { Locales } from "@denary/core";
import { planCache } from "@denary/core/internal";
import { HOUR, MILLISECOND } from "../units.js";

/** The options that say what is shown. With none of them, it is the hour, the minute and the second. */
const SHOWN = ["timeStyle", "hour", "minute", "second", "fractionalSecondDigits", "dayPeriod"] as const;

const DATE_OPTIONS = ["dateStyle", "weekday", "era", "year", "month", "day"] as const;

/** A Time has no zone, so it reads the same in each and never names one. */
export function formatterOf(options: Intl.DateTimeFormatOptions, locales?: Locales): Intl.DateTimeFormat {
  const { timeStyle } = options;
  const isBare = SHOWN.every((name) => options[name] === undefined);
  const settings: Intl.DateTimeFormatOptions = {
    ...options,
    ...(isBare && { hour: "numeric", minute: "numeric", second: "numeric" }),
    timeStyle: timeStyle === "long" || timeStyle === "full" ? "medium" : timeStyle,
    timeZoneName: undefined,
    timeZone: "UTC",
  };
  for (const name of DATE_OPTIONS) {
    // Intl would show a day in 1970. Its `resolvedOptions()`, which has `locale`, names a date even if none was asked for.
    if (name in options && !("locale" in options))
      throw new RangeError(`a Time has no date to show; got "${name}"`);
    settings[name] = undefined;
  }
  const formatter = new Intl.DateTimeFormat(locales, settings);
  // Some locales, such as es-AR, count to twelve but have no am or pm, and would write the evening as the morning.
  return formatter.resolvedOptions().hour12 &&
    formatter.format(0) === formatter.format((12 * HOUR) / MILLISECOND)
    ? new Intl.DateTimeFormat(locales, { ...settings, hour12: undefined, hourCycle: "h23" })
    : formatter;
}

// Making a formatter takes a hundred times as long as using it.
const formatterFor = /* @__PURE__ */ planCache(formatterOf);

/** A clock as a locale writes it. */
export function localeText(
  nanosecondOfDay: number,
  locales?: Locales,
  options?: Intl.DateTimeFormatOptions,
): string {
  return formatterFor(options ?? {}, locales).format(nanosecondOfDay / MILLISECOND);
}
