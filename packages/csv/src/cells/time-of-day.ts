import { attempt, describe } from "@denary/core/internal";
import { fixedDecimal } from "@denary/fixed-decimal";
import { unitsOf } from "@denary/fixed-decimal/internal";
import { Time } from "@denary/time";
import { findTime } from "@denary/time/internal";
import { type CsvError, LIST_IN_NULLS, refusal } from "../errors.js";

/** The nanosecond of the day in a cell, null for a date alone, or undefined for a cell that has neither. */
export type TimeReader = (cell: string) => number | null | undefined;

const SECONDS_A_DAY = 86_400;
export const NANOSECONDS_A_DAY = SECONDS_A_DAY * 1e9;

/** The scale at which a count of each unit has nanoseconds for its units. */
export const UNIT_SCALES = { seconds: 9, milliseconds: 6, microseconds: 3, nanoseconds: 0 };

// A spreadsheet counts days from 1900, and the time is the fraction: 46083.375 is 09:00.
const SERIAL = /^\d{5}[.,](\d+)$/;

// 8.26, a fraction of a day, 8.26.05 with no month in the middle, and anything with am or pm.
const LIKE_A_CLOCK =
  /^\d\d?[.,]\d+$|^\d\d?\.(?!0?[1-9]\.|1[0-2]\.)\d+\.\d\d$|\d ?(?:[ap]\.?m\b|h(?![a-z])|[時时시])/i;

// 20260302, 02032026 and 03022026, and what stands for never and always.
const COMPACT_DATE =
  /^(?:(?:[12]\d{3}|000[01]|9999)(?:0\d|1[0-2])[0-3]\d|(?:[0-3]\d(?:0\d|1[0-2])|(?:0\d|1[0-2])[0-3]\d)(?:[12]\d{3}|9999)|9{8})$/;

const LEADING_DATE = /^(?:\d{1,4}([-./])\d\d?\1\d{1,4}(?:[-T_, ]+|$)|\d{8}[-T_ ])/;

const GIVE_PATTERN = { option: "pattern", remedy: 'pass its pattern, such as "HHmmss"' };
const GIVE_UNIT = {
  option: "unit",
  remedy: 'if it counts from midnight pass its unit, such as "milliseconds", or else its pattern',
};

/** Whether a cell with no time may be a date: a spreadsheet's count of days, `20260302`, or two or three numbers. */
function mayBeDate(cell: string): boolean {
  const numbers =
    cell
      .slice(0, 200)
      .replace(/[-+]\d\d:\d\d$/, "")
      .match(/\d+/g) ?? [];
  if (numbers.length < 2) return /^\d{5}$/.test(cell) || COMPACT_DATE.test(cell);
  return numbers.length <= 3 && numbers.every(({ length }) => length <= 4) && !LIKE_A_CLOCK.test(cell);
}

/** Reads the time as written in a cell such as `2010-12-01 08:26:00`. */
export function timeOfDay(cell: string): ReturnType<TimeReader> {
  const fraction = SERIAL.exec(cell.normalize("NFKC"))?.[1];
  if (fraction) {
    // 11:00 is stored as 0.4583333333, which is just before it.
    const seconds = fixedDecimal({ scale: 0 }).from(SECONDS_A_DAY).mul(`0.${fraction}`, "halfEven");
    return (seconds.toNumber() % SECONDS_A_DAY) * 1e9;
  }
  try {
    return findTime(cell) ?? (mayBeDate(cell) ? null : undefined);
  } catch (error) {
    const { code, message } = error as CsvError;
    throw code === "malformed" ? refusal(code, message, GIVE_PATTERN) : error;
  }
}

/** The error for a cell in which a reader found nothing. `form` is the column's pattern or unit. */
export function noTimeIn(cell: string, form: string | undefined): Error {
  const reason = `${describe(cell)} holds no time ${form ? `in ${describe(form)}` : "or date"}`;
  if (form || !/\d/.test(cell)) return refusal("malformed", reason, LIST_IN_NULLS);
  return refusal(
    "malformed",
    reason,
    /^(?!\d{4}$|\d{6}$)\d+(?:\.\d{3,})?$/.test(cell) ? GIVE_UNIT : GIVE_PATTERN,
  );
}

/** Reads a count since midnight. A comma before three digits may group them, and is refused. */
export function unitReader(scale: number): TimeReader {
  const Count = fixedDecimal({ scale });
  return (cell) => {
    const count = Count.tryFrom(cell.replace(/(?<!^\d{1,3}(?=,\d{3}$)),/, "."));
    if (!count) return undefined;
    const units = Number(unitsOf(count));
    if (units >= 0 && units < NANOSECONDS_A_DAY) return units;
    throw refusal("fieldOutOfRange", `${describe(cell)} counts past the ends of a day`, { option: "unit" });
  };
}

/** Reads by a pattern of `Time.parse`, which may start with the letters of a date. Throws for a bad pattern. */
export function patternReader(pattern: string): TimeReader {
  const date =
    typeof pattern === "string" ? (/^(?:[yMd]+[^a-zA-Z']*)+(?:'T')?/.exec(pattern)?.[0] ?? "") : "";
  const clock = date ? pattern.slice(date.length) : pattern;
  Time.parse(Time.MIN.format(clock), clock);
  const source = date.replace(/([yMd])\1*|'T'|[^\w ]/g, (run) => {
    if (!/^[yMd]/.test(run)) return run === "'T'" ? "T" : `\\${run}`;
    return run.startsWith("MMM") ? "\\D+?" : run.length === 1 ? "\\d+" : `\\d{${run.length}}`;
  });
  const leading = date ? new RegExp(`^${source}`) : LEADING_DATE;
  const read = (text: string): number | undefined => attempt(() => Time.parse(text, clock).nanosecondOfDay);
  return (cell) => {
    const rest = cell.replace(leading, "");
    return (
      read(rest) ??
      (rest === cell ? undefined : read(cell)) ??
      (cell.replace(LEADING_DATE, "") === "" ? null : undefined)
    );
  };
}
