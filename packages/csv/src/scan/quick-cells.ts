// The script's quick twins of cells/numbers.ts and cells/time-of-day.ts. NaN leaves a cell to those.
import { POWERS_OF_TEN } from "@denary/core/internal";

function digitAt(bytes: Uint8Array, at: number): number {
  const digit = bytes[at] - 0x30;
  return digit >= 0 && digit < 10 ? digit : Number.NaN;
}

/** The units of `-? digits (mark digits)?`. They are exact if they are a safe integer. */
export function quickNumber(
  bytes: Uint8Array,
  start: number,
  end: number,
  mark: number,
  scale: number,
): number {
  const first = start + +(bytes[start] === 0x2d);
  let units = 0;
  let point = end;
  for (let at = first; at < end; at++) {
    if (bytes[at] === mark && point === end && at + 1 < end) point = at;
    else units = units * 10 + digitAt(bytes, at);
  }
  const zeros = point === end ? scale : scale - (end - point - 1);
  if (point <= first || zeros < 0 || zeros > 22) return Number.NaN;
  return (first > start ? -units : units) * POWERS_OF_TEN[zeros] + 0;
}

/** The nanoseconds of `(date [ T])? hh:mm (:ss)?`. A date is digits, `-`, `.` and `/`. */
export function quickTime(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] >= 0x2d && bytes[at] <= 0x39) at++;
  at = at >= start + 6 && (bytes[at] === 0x20 || bytes[at] === 0x54) ? at + 1 : start;
  const hasSeconds = end === at + 8 && bytes[at + 5] === 0x3a;
  if (bytes[at + 2] !== 0x3a || !(hasSeconds || end === at + 5)) return Number.NaN;
  const hour = digitAt(bytes, at) * 10 + digitAt(bytes, at + 1);
  const minute = digitAt(bytes, at + 3) * 10 + digitAt(bytes, at + 4);
  const second = hasSeconds ? digitAt(bytes, at + 6) * 10 + digitAt(bytes, at + 7) : 0;
  return hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1e9 : Number.NaN;
}
