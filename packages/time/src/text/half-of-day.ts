import { readField, refuse } from "./clock.js";

/** The source of `am`, `p.m.` and the like. Its group is the `a` or the `p`. */
export const AM_OR_PM = "([ap])(?:\\.\\s?)?m\\.?";

/** A word for part of the day, at the end of what stands before a clock, as Unicode CLDR has them. Its groups are morning, noon and night. */
export const PERIOD_BEFORE: RegExp =
  /(?:(上[午晝昼]|凌晨|清晨|早上|午前|오전|ÖÖ|к\. у\.|ꎸꄑ|ŋdi(?: ga)?|फुं(?: नि)?|\b(?:am|de\.))|(中午)|(晚上)|下[午晝昼]|午後|오후|ÖS|к\. х\.|ꁯꋒ|ɣetrɔ(?: ga)?|बेलासे(?: नि)?|\b(?:pm|du\.))\s?$/i;

/** The hour of the day that an hour of `text` means after a match of `PERIOD_BEFORE`. It may be one of 24 already. */
export function hourInPeriod(text: string, hour: number, [, morning, noon, night]: RegExpExecArray): number {
  if (night && hour === 12) refuse(text, "it may mean noon or midnight", "ambiguousTime");
  const isMorning = morning || (noon && hour > 9 && hour < 12) || (night && hour < 5);
  return isMorning ? readField(text, "hour", `${hour}`, 0, 12) % 12 : (hour % 12) + 12;
}
