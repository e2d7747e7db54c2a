import { ParseError } from "@denary/core";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Time } from "@denary/time";

// A spreadsheet counts days from 1900, and the time is the fraction: 46083.375 is 09:00.
const SERIAL = /^\d{5}[.,](\d+)$/;
// 08:26:00.5 anywhere. After a date also 8.26, 8h26, T0826 and 8 pm.
const CLOCK =
  /(?<![\d+])\d+:[\d:]+(?:[.,]\d+)?|(?<=\d,? )\d\d?(?:[.h]\d\d(?:\.\d\d)?(?![\d.])|(?= ?[ap]\.?m\b))|(?<=\dT)\d+/i;
const HALF_OF_DAY = /^ ?([ap])\.? ?m\b\.?/i;
const HALF_OF_DAY_BEFORE = /(?:(上午|午前|오전|\bam)|(下午|午後|오후|\bpm)) ?$/i;
// Any other word after the clock might mean "in the afternoon".
const ZONE_OR_DATE = /^,? ?(?:$|[-+(\d]|(?:Z|UTC|[A-Z]{1,4}T|Uhr|h|hrs)\b)/;

/** Whether a cell with no time may be a date: a spreadsheet's count of days, `20260302`, or two numbers or more. */
export function mayBeDate(cell: string): boolean {
  return /^\d{5}$|^\d{8}$|\d\D+\d/.test(cell);
}

/** The time as written in a cell such as `2010-12-01 08:26:00`, or undefined if it holds none. */
export function timeOfDay(cell: string): Time | undefined {
  const text = cell.normalize("NFKC");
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
  const [, am, pm] = HALF_OF_DAY_BEFORE.exec(text.slice(0, match.index)) ?? [];
  const half = HALF_OF_DAY.exec(after)?.[1] ?? (am && "a") ?? (pm && "p");
  return Time.from(half ? `${clock} ${half}m` : clock);
}
