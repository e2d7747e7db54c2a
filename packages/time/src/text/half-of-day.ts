import { HOUR } from "../units.js";
import { refuse } from "./clock.js";

/** A word for part of the day, at the end of what stands before a clock, as Unicode CLDR has them. Its groups are morning, noon and night. */
const PERIOD =
  /(?:(上[午晝昼]|凌晨|清晨|早上|午前|오전|ÖÖ|к\. у\.|ꎸꄑ|ŋdi(?: ga)?|फुं(?: नि)?|\b(?:am|a\. ?m\.?|de\.))|(中午)|(晚上)|下[午晝昼]|午後|오후|ÖS|к\. х\.|ꁯꋒ|ɣetrɔ(?: ga)?|बेलासे(?: नि)?|\b(?:pm|p\. ?m\.?|du\.))\s?$/i;

// After a date with its month in words, am may be the Welsh for "at". That matters only at twelve.
const MAYBE_WELSH = /[a-z] \d{4} am $/;

/** The time that a clock means after the text `before` it in `text`. Its hour may be one of 24 already. */
export function inHalfOfDay(text: string, before: string, nanosecond: number): number {
  const [word, morning, noon, night] = PERIOD.exec(before) ?? [];
  if (!word) return nanosecond;
  const hour = Math.floor(nanosecond / HOUR);
  if (hour === 12 && (night || MAYBE_WELSH.test(before)))
    refuse(text, "it may mean noon or midnight", "ambiguousTime");
  if (morning && hour > 12) refuse(text, `its hour contradicts "${morning}"`, "fieldOutOfRange");
  const isMorning = morning || (noon && hour > 9 && hour < 12) || (night && hour < 5);
  return (nanosecond % (12 * HOUR)) + (isMorning ? 0 : 12 * HOUR);
}
