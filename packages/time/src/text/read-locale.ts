// Locale text is read by writing: each value that its digits could stand for is written again, and must give that text.
import type { Locales } from "@denary/core";
import { describeTyped, lazyPattern, localeDigits, planCache } from "@denary/core/internal";
import { FIELD_LENGTHS, FIELDS, HOUR, MILLISECOND, MINUTE, SECOND } from "../units.js";
import { refuse } from "./clock.js";
import { type DurationLocaleOptions, writerOf } from "./duration-locale.js";
import { formatterOf } from "./locale.js";

type Reader<Value> = (text: string) => Value;

const INVISIBLE = /* @__PURE__ */ lazyPattern("\\p{Cf}", "gu");
const SPACE_BESIDE_WORD = /* @__PURE__ */ lazyPattern("(?<=^|\\p{L}) | (?=\\p{L}|$)", "gu");

/** Evens out what typing and copying change: the digits' script, case, direction marks, the minus and spaces. */
function folder(locales: Locales, numberingSystem: string | undefined): (text: string) => string {
  const digits = localeDigits(locales, numberingSystem);
  return (text) =>
    Array.from(text, (character) => (digits.includes(character) ? digits.indexOf(character) : character))
      .join("")
      .toLowerCase()
      .replace(INVISIBLE(), "")
      .replaceAll("\u2212", "-")
      .replace(/\s+/g, " ")
      .replace(SPACE_BESIDE_WORD(), "");
}

function checkText(text: unknown): void {
  if (typeof text !== "string")
    throw new TypeError(`locale text must be a string; got ${describeTyped(text)}`);
}

function onlyReading<Value>(text: string, readings: readonly Value[], example: string): Value {
  const { size } = new Set(readings);
  if (size === 0)
    refuse(text, `expected text such as "${example}"; pass the locale and options that wrote it`);
  if (size > 1) refuse(text, "the locale writes two values that way", "ambiguousTime");
  return readings[0];
}

function clockReaderOf(options: Intl.DateTimeFormatOptions, locales?: Locales): Reader<number> {
  const formatter = formatterOf(options, locales);
  const { locale, numberingSystem, fractionalSecondDigits = 3 } = formatter.resolvedOptions();
  const write = (nanosecond: number): string => formatter.format(nanosecond / MILLISECOND);
  const fold = folder(locale, numberingSystem);
  // People leave out the zero before an hour.
  const foldClock = (text: string): string => fold(text).replace(/^(\D*)0(?=\d)/, "$1");
  // The hour is counted apart, since it may be one of twelve.
  const lengths: Record<string, number> = {
    hour: 0,
    minute: MINUTE,
    second: SECOND,
    fractionalSecond: SECOND / 10 ** fractionalSecondDigits,
  };
  const parts: string[] = formatter
    .formatToParts(0)
    .map(({ type }) => type)
    .filter((type) => type in lengths);
  if (!parts.includes("hour"))
    throw new RangeError("text with no hour is no time of day: add the option hour");
  const example = write(21 * HOUR + 30 * MINUTE);
  return (text) => {
    checkText(text);
    const folded = foldClock(text);
    const numbers = (folded.match(/\d+/g) ?? []).map(Number);
    const withinHour = parts.reduce((sum, part, index) => sum + numbers[index] * lengths[part], 0);
    const morning = (numbers[parts.indexOf("hour")] % 12) * HOUR + withinHour;
    const guesses = morning < 12 * HOUR ? [morning, morning + 12 * HOUR] : [];
    const readings = guesses.filter((guess) => foldClock(write(guess)) === folded);
    return onlyReading(text, readings, example);
  };
}

/** Every way to pick one item from each list. */
function combinations<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>(
    (heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])),
    [[]],
  );
}

function durationReaderOf(options: DurationLocaleOptions, locales?: Locales): Reader<bigint> {
  const { units, write } = writerOf(options, locales);
  const fold = folder(locales, options.numberingSystem);
  const group = units[0].formatToParts(1e6).find(({ type }) => type === "group")?.value ?? "";
  const number = new RegExp(`\\d+(?:[${fold(`0${group}0`).slice(1, -1)}]\\d+)*`, "g");
  const example = write([1, 30], false);
  return (text) => {
    checkText(text);
    const folded = fold(text);
    const numbers = folded.match(number) ?? [];
    if (numbers.length > FIELDS.length) return onlyReading(text, [], example);
    // One and two of a unit may be a word with no digit.
    const amounts = [...new Set([1n, 2n, ...numbers.map((digits) => BigInt(digits.replace(/\D/g, "")))])];
    const choices = units.map((unit) => [
      0n,
      ...amounts.filter((amount) =>
        [amount, -amount].some((each) => folded.includes(fold(unit.format(each)))),
      ),
    ]);
    const readings = combinations(choices).flatMap((fields) => {
      const total = fields.reduce((sum, amount, index) => sum + amount * BigInt(FIELD_LENGTHS[index]), 0n);
      return [total, -total].filter((guess) => fold(write(fields, guess < 0n)) === folded);
    });
    return onlyReading(text, readings, example);
  };
}

/** Gives the reader of a clock's text, which returns the nanosecond of the day. */
export const clockReaderFor = /* @__PURE__ */ planCache(clockReaderOf);

/** Gives the reader of a length's text, which returns its nanoseconds. */
export const durationReaderFor = /* @__PURE__ */ planCache(durationReaderOf);
