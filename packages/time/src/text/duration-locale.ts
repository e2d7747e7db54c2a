// ECMA-402 defines the text of Intl.DurationFormat, which Node 20 lacks, as unit numbers joined in a unit list.
import type { Locales } from "@denary/core";
import {
  type Coefficient,
  checkKeys,
  checkOption,
  negate,
  numberFormat,
  planCache,
} from "@denary/core/internal";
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

const DURATION_OPTIONS = ["style", "numberingSystem", "localeMatcher"];

interface Writer {
  /** The format of each of `FIELDS`. */
  readonly units: readonly ReturnType<typeof numberFormat>[];
  /** The text of those fields' magnitudes. */
  write(amounts: readonly Coefficient[], isNegative: boolean): string;
}

export function writerOf(options: DurationLocaleOptions, locales?: Locales): Writer {
  checkKeys(options, DURATION_OPTIONS);
  const { style = "short", numberingSystem, localeMatcher } = options;
  const unitDisplay = checkOption("style", style, ["long", "short", "narrow"] as const);
  const units = FIELDS.map((unit) =>
    numberFormat(locales, { style: "unit", unit, unitDisplay, numberingSystem, localeMatcher }),
  );
  // Some locales, such as Maori, narrow two units to one letter.
  if (style === "narrow" && new Set(units.map((unit) => unit.format(1))).size < units.length)
    return writerOf({ style: "short", numberingSystem, localeMatcher }, locales);
  const list = new Intl.ListFormat(locales, { type: "unit", style, localeMatcher });
  function write(amounts: readonly Coefficient[], isNegative: boolean): string {
    const texts: string[] = [];
    amounts.forEach((amount, index) => {
      // Only the first unit shows the sign.
      if (amount) texts.push(units[index].format(isNegative && !texts[0] ? negate(amount) : amount));
    });
    // For zero, DurationFormat writes nothing at all.
    return texts.length > 1 ? list.format(texts) : (texts[0] ?? units[2].format(0));
  }
  return { units, write };
}

const writerFor = /* @__PURE__ */ planCache(writerOf);

/** A length as a locale writes it, with hours as the largest unit. */
export function durationLocaleText(
  nanoseconds: Coefficient,
  locales?: Locales,
  options: DurationLocaleOptions = {},
): string {
  const amounts = durationEntries(nanoseconds).map(([, amount]) => amount);
  return writerFor(options, locales).write(amounts, nanoseconds < 0);
}
