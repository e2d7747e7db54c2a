// ECMA-402 defines the text of Intl.DurationFormat, which Node 20 lacks, as unit numbers joined in a unit list.
import type { Locales } from "@denary/core";
import { type Coefficient, checkKeys, checkOption, negate, planCache } from "@denary/core/internal";
import { durationEntries } from "../fields.js";
import { FIELDS } from "../units.js";

/** The options of a Duration's `toLocaleString`, which mean what they do to `Intl.DurationFormat`. */
export interface DurationLocaleOptions {
  /** `1 hour`, `1 hr` or `1h`. The default is `"short"`. */
  readonly style?: "long" | "short" | "narrow" | undefined;
  /** The digits, such as `"arab"`. */
  readonly numberingSystem?: string | undefined;
  /** How a locale is chosen from those given. */
  readonly localeMatcher?: "lookup" | "best fit" | undefined;
}

const OPTIONS = ["style", "numberingSystem", "localeMatcher"];

function writerOf(options: DurationLocaleOptions, locales?: Locales): (nanoseconds: Coefficient) => string {
  checkKeys(options, OPTIONS);
  const { style = "short", numberingSystem, localeMatcher } = options;
  const unitDisplay = checkOption("style", style, ["long", "short", "narrow"] as const);
  const units = FIELDS.map(
    (unit) =>
      new Intl.NumberFormat(locales, { style: "unit", unit, unitDisplay, numberingSystem, localeMatcher }),
  );
  const list = new Intl.ListFormat(locales, { type: "unit", style, localeMatcher });
  return (nanoseconds) => {
    const texts: string[] = [];
    durationEntries(nanoseconds).forEach(([, amount], index) => {
      // Only the first unit shows the sign.
      if (amount) texts.push(units[index].format(nanoseconds < 0 && !texts[0] ? negate(amount) : amount));
    });
    // For zero, DurationFormat writes nothing at all.
    return texts.length > 1 ? list.format(texts) : (texts[0] ?? units[2].format(0));
  };
}

const writerFor = /* @__PURE__ */ planCache(OPTIONS, writerOf);

/** A length as a locale writes it, with hours as the largest unit. */
export function durationLocaleText(
  nanoseconds: Coefficient,
  locales?: Locales,
  options: DurationLocaleOptions = {},
): string {
  return writerFor(options, locales)(nanoseconds);
}
