// What the text of a time and of a duration share.
import { ParseError } from "@denary/core";
import { describe } from "@denary/core/internal";
import { MINUTE, SECOND } from "../units.js";

/** Throws the ParseError of a text. */
export function refuse(text: string, reason: string, code?: string, option?: string): never {
  throw new ParseError(`cannot read ${describe(text)}: ${reason}`, { code, option });
}

/** The digits of one field of `text` as a number, checked against its range. */
export function readField(
  text: string,
  name: string,
  digits: string | undefined,
  min: number,
  max: number,
): number {
  const value = Number(digits ?? min);
  return value >= min && value <= max
    ? value
    : refuse(text, `${name} must be from ${min} to ${max}`, "fieldOutOfRange");
}

/** The nanoseconds in the digits of a minute, a second and a fraction of `text`. */
export function readWithinHour(text: string, minute?: string, second?: string, fraction = ""): number {
  if (fraction.length > 9) refuse(text, "the fraction of a second must have from 1 to 9 digits", "inexact");
  return (
    readField(text, "minute", minute, 0, 59) * MINUTE +
    readField(text, "second", second, 0, 59) * SECOND +
    Number(fraction.padEnd(9, "0"))
  );
}

/** The character of one decimal place of a 32-bit count. */
export function digit(count: number, place: number): number {
  return 48 + (((count / place) | 0) % 10);
}

/** `hh:mm:ss`, with a fraction if there is one, and no trailing zero. */
export function clockText(nanosecondOfDay: number): string {
  const seconds = (nanosecondOfDay / SECOND) | 0;
  const fraction = (nanosecondOfDay - seconds * SECOND) | 0;
  let length = fraction === 0 ? 8 : 18;
  for (let rest = fraction; length > 8 && rest % 10 === 0; rest = (rest / 10) | 0) length--;
  // One call makes one flat string, where joining the fields makes seven.
  // biome-ignore format: one line a field
  return String.fromCharCode(
    digit(seconds, 36000), digit(seconds, 3600), 58,
    digit(seconds % 3600, 600), digit(seconds, 60), 58,
    digit(seconds % 60, 10), digit(seconds, 1), 46,
    digit(fraction, 1e8), digit(fraction, 1e7), digit(fraction, 1e6),
    digit(fraction, 1e5), digit(fraction, 1e4), digit(fraction, 1e3),
    digit(fraction, 100), digit(fraction, 10), digit(fraction, 1),
  ).slice(0, length);
}
