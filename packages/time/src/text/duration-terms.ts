// The three grammars of a duration. Each gives terms that carry their own signs.
import { DAY, HOUR, MILLISECOND, MINUTE, SECOND } from "../units.js";
import { readField, refuse } from "./clock.js";

/** Decimal text and its unit's length, which is 0 for a month or a year. A length may carry the sign. */
type Term = [count: string, length: number];

/** Java, luxon and PostgreSQL sign each part. Luxon prints any number there, such as 1e-7. */
const ISO = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ "^([-+]?)P(?=.)#Y)?#M)?#W)?#D)?(?:T(?=.)#H)?#M)?#S)?)?$".replaceAll(
    "#",
    "(?:([-+]?\\d+(?:[.,]\\d+)?(?:e[-+]\\d{1,3})?)",
  ),
  "i",
);
const ISO_LENGTHS = [0, 0, 7 * DAY, DAY, HOUR, MINUTE, SECOND];

function isoTerms(text: string): Term[] | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const terms: Term[] = [];
  ISO_LENGTHS.forEach((length, index) => {
    const count = match[index + 2];
    if (count) terms.push([count.replace(",", "."), match[1] === "-" ? -length : length]);
  });
  return terms;
}

/** A clock, after SQL's `years-months days ` or .NET's `days.` or `days:`, if any. */
const CLOCK =
  /^(?:[-+](\d+)-(\d+) (?=[-+]\d+ [-+]))?(?:([-+]?)(\d+)( |[.:](?=\d\d?:\d\d:)))?([-+]?)(\d+):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?$/;

function clockTerms(text: string, part = text): Term[] | undefined {
  const match = CLOCK.exec(part);
  if (!match) return undefined;
  const [, years, months, daySign, days, separator, ownSign, hours, minutes, seconds, fraction] = match;
  // The sign of the days covers a clock that has none.
  const sign = (ownSign || daySign) === "-" ? -1 : 1;
  const whole = readField(text, "minute", minutes, 0, 59) * 60 + readField(text, "second", seconds, 0, 59);
  const terms: Term[] = [
    [hours, sign * HOUR],
    [fraction ? `${whole}.${fraction}` : `${whole}`, sign * SECOND],
  ];
  if (days && separator !== " ") readField(text, "hour", hours, 0, 23);
  if (days) terms.push([daySign + days, DAY]);
  if (years) terms.push([years + months, 0]);
  return terms;
}

/** Symbols keep their case, since M is a month. Both the micro sign and the Greek letter are typed. */
const SYMBOLS: Record<string, number | undefined> = {
  ns: 1,
  us: 1e3,
  "\u00b5s": 1e3,
  "\u03bcs": 1e3,
  ms: MILLISECOND,
  s: SECOND,
  m: MINUTE,
  h: HOUR,
  d: DAY,
  w: 7 * DAY,
  mo: 0,
  M: 0,
  y: 0,
};

/** One group for each of `WORD_LENGTHS`. */
const WORD =
  /^(?:(y(?:ea)?r|mon(?:th)?)|(w(?:ee)?k)|(day)|(h(?:ou)?r)|(min(?:ute)?)|(?:(milli)|(micro)|(nano)|())sec(?:ond)?)s?$/i;
const WORD_LENGTHS = [0, 7 * DAY, DAY, HOUR, MINUTE, MILLISECOND, 1e3, 1, SECOND];

function wordLength(word: string): number | undefined {
  const match = WORD.exec(word);
  return WORD_LENGTHS.find((_, index) => match?.[index + 1] !== undefined);
}

/** An amount, its unit, and what parts it from the next. Only a first amount or one after a space has a sign. */
const TERM =
  /([-+]?)(\d+(?:\.\d+)?|\.\d+)\s?([a-z\u00b5\u03bc]+)(?![-+])(?:,?\s+and\s+(?=.)|,\s+(?=.)|\s*)/iy;

/** `1h30m`, `1 hour, 30 minutes`, and PostgreSQL's `1 day -02:00:00` and `@ 1 day 2 hours ago`. */
function unitTerms(text: string): Term[] | undefined {
  const direction = text.endsWith(" ago") ? -1 : 1;
  const body = text.slice(text.startsWith("@ ") ? 2 : 0, direction < 0 ? -4 : undefined);
  const terms: Term[] = [];
  // One sign covers a run of symbols. Among words, systems disagree on how far it reaches.
  let isRun = body === text;
  let isUnclear = false;
  let lastSign = "";
  for (let index = 0; index < body.length; index = TERM.lastIndex) {
    TERM.lastIndex = index;
    const match = TERM.exec(body);
    const sign = /[-+]/.test(body[index]) ? body[index] : "";
    isUnclear ||= !sign && lastSign === "-";
    if (!match) {
      const rest = body.slice(index);
      const clock = Math.abs(terms.at(-1)?.[1] ?? 0) === DAY && /^[-+]?\d+:\d\d(:\d\d)?([.,]|$)/.test(rest);
      const more = clock && clockTerms(text, rest);
      if (!more) return undefined;
      terms.push(...more);
      isRun = false;
      break;
    }
    const symbol = SYMBOLS[match[3]];
    const length = typeof symbol === "number" ? symbol : wordLength(match[3]);
    if (length === undefined) return undefined;
    isRun &&= length === symbol && !(sign && index);
    lastSign = sign || lastSign;
    terms.push([match[2], lastSign === "-" ? -length : length]);
  }
  // Months are the better reason to refuse, and the caller gives it.
  if (isUnclear && !isRun && !terms.some(([count, length]) => length === 0 && +count > 0))
    refuse(text, "each part after a negative one needs its own sign");
  if (terms.length === 0) return undefined;
  return direction > 0 ? terms : terms.map(([count, length]) => [count, -length]);
}

/** The terms of trimmed text, or `undefined` if it has the shape of no duration. */
export function termsOf(text: string): Term[] | undefined {
  return (
    isoTerms(text) ??
    clockTerms(text) ??
    unitTerms(text) ??
    // PostgreSQL writes zero with no unit, and SQL's years and months as 1-2.
    (/^(?:(?:@ )?0|-?\d+-\d+)$/.test(text) ? [[text.replace(/\D/g, ""), 0]] : undefined)
  );
}
