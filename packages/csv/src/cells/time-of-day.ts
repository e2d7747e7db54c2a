import { fixedDecimal } from "@denary/fixed-decimal";
import { findTime } from "@denary/time/internal";

// A spreadsheet counts days from 1900, and the time is the fraction: 46083.375 is 09:00.
const SERIAL = /^\d{5}[.,](\d+)$/;
const SECONDS_A_DAY = 86_400;

// 8.26, a fraction of a day, 8.26.05 with no month in the middle, and anything with am or pm.
const LIKE_A_CLOCK =
  /^\d\d?[.,]\d+$|^\d\d?\.(?!0?[1-9]\.|1[0-2]\.)\d+\.\d\d$|\d ?(?:[ap]\.?m\b|h(?![a-z])|[時时시])/i;

/** Whether a cell with no time may be a date: a spreadsheet's count of days, `20260302`, or two or three numbers. */
export function mayBeDate(cell: string): boolean {
  const numbers = cell.replace(/\+\d\d:\d\d$/, "").match(/\d+/g) ?? [];
  if (numbers.length < 2) return /^\d{5}$|^\d{8}$/.test(cell);
  return numbers.length <= 3 && numbers.every(({ length }) => length <= 4) && !LIKE_A_CLOCK.test(cell);
}

/** The nanosecond of the day as written in a cell such as `2010-12-01 08:26:00`, or undefined if it holds no time. */
export function timeOfDay(cell: string): number | undefined {
  const fraction = SERIAL.exec(cell.normalize("NFKC"))?.[1];
  if (!fraction) return findTime(cell);
  // 11:00 is stored as 0.4583333333, which is just before it.
  const seconds = fixedDecimal({ scale: 0 }).from(SECONDS_A_DAY).mul(`0.${fraction}`, "halfEven");
  return (seconds.toNumber() % SECONDS_A_DAY) * 1e9;
}
