// Every length in this package is a count of nanoseconds.
export const MILLISECOND = 1e6;
export const SECOND = 1e9;
export const MINUTE = 6e10;
export const HOUR = 36e11;
export const DAY = 864e11;

/** The fields of a time, largest first. Those of a duration are their plurals. */
export const FIELDS = ["hour", "minute", "second", "millisecond", "microsecond", "nanosecond"] as const;

/** The length of one of each field. */
export const FIELD_LENGTHS = [HOUR, MINUTE, SECOND, MILLISECOND, 1e3, 1];

/** The largest value of each field of a time. */
export const FIELD_LIMITS = [23, 59, 59, 999, 999, 999];

/** The field at `index` of a safe count of nanoseconds. */
export function fieldOf(nanoseconds: number, index: number): number {
  return Math.floor(nanoseconds / FIELD_LENGTHS[index]) % (FIELD_LIMITS[index] + 1);
}

/** A unit by its name, in the singular or the plural. A day is 24 hours, and a week is 7 days. */
export type DurationUnit = `${"week" | "day" | (typeof FIELDS)[number]}${"" | "s"}`;

/** The length of each unit that has a fixed one. */
export const UNIT_LENGTHS: ReadonlyMap<unknown, number> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ ["week", "day", ...FIELDS].flatMap((name, index) => {
    const length = [7 * DAY, DAY, ...FIELD_LENGTHS][index];
    return [name, `${name}s`].map((key) => [key, length] as const);
  }),
);
