import { LimitError } from "../errors.js";
import type { Coefficient } from "../integer/coefficient.js";
import { digitCount } from "../integer/digits.js";
import { nearestDouble } from "../interop/double.js";
import { MAX_DIGITS } from "../limits.js";
import { checkInteger } from "../options.js";
import { planCache } from "../plan-cache.js";
import { type RoundingMode, roundingOf } from "../rounding/modes.js";
import { rescale } from "../rounding/rescale.js";
import { plainText } from "../text/print.js";
import { layOut, STAND_IN_DIGITS } from "./lay-out.js";
import { type Locales, localeDigits } from "./locales.js";
import { type NumberFormat, numberFormat } from "./number-format.js";

/** The options of `Intl.NumberFormat`, with any number of digits. `rounding` may stand for `roundingMode`. */
export type LocaleOptions = Intl.NumberFormatOptions & { rounding?: RoundingMode | undefined };

/** The options that count digits. */
const DIGIT_OPTIONS = [
  "minimumFractionDigits",
  "maximumFractionDigits",
  "minimumSignificantDigits",
  "maximumSignificantDigits",
] as const;

type Writer = (coefficient: Coefficient, exponent: number) => string;

// Building an `Intl.NumberFormat` takes fifty times as long as using one. Each default mode has its own cache.
const writers: { [Mode in RoundingMode]?: (options: LocaleOptions, locales: Locales) => Writer } = {};

/** The body of every `toLocaleString`. It rounds by `fallback` unless the options name a mode. */
export function localeText(
  coefficient: Coefficient,
  exponent: number,
  locales: Locales,
  options: LocaleOptions = {},
  fallback: RoundingMode = "halfEven",
): string {
  writers[fallback] ??= planCache(planWriter.bind(null, fallback));
  return writers[fallback](options, locales)(coefficient, exponent);
}

/** Intl rounds at 20 places and overflows at 1e308, so the digits are worked out here, and it only lays them out. */
function planWriter(fallback: RoundingMode, options: LocaleOptions, locales?: Locales): Writer {
  const tags = Intl.getCanonicalLocales(locales as string);
  const { notation, roundingIncrement = 1, roundingPriority = "auto" } = options;
  const mode = roundingOf(options.rounding ?? options.roundingMode, fallback);
  const layout: Intl.NumberFormatOptions = { signDisplay: "negative", ...options, roundingMode: undefined };
  const percent = options.style === "percent" ? 2 : 0;
  const orderOf = (units: Coefficient, exponent: number): number =>
    units === 0 ? 0 : digitCount(units) + exponent + percent - 1;
  if (notation === "compact" || roundingIncrement !== 1 || roundingPriority !== "auto") {
    const format = numberFormat(tags, { ...layout, roundingMode: mode as "halfEven" });
    return (coefficient, exponent) => {
      if (Math.abs(orderOf(coefficient, exponent)) > 300)
        throw new LimitError("these locale options take exponents up to ±300");
      return format.format(`${coefficient}e${exponent}` as unknown as number);
    };
  }

  const [minPlaces, maxPlaces, minDigits, maxDigits] = DIGIT_OPTIONS.map((name, index) => {
    layout[name] = undefined;
    return options[name] === undefined
      ? undefined
      : checkInteger(name, options[name], index >> 1, MAX_DIGITS);
  });
  if (minPlaces! > maxPlaces! || minDigits! > maxDigits!) {
    throw new RangeError("a minimum number of digits exceeds its maximum");
  }
  const usual = new Intl.NumberFormat(tags, layout).resolvedOptions().minimumFractionDigits ?? 0;
  const glyphs = localeDigits(tags, layout.numberingSystem);
  // Neither count of places passes `STAND_IN_DIGITS + 1`, which bounds this list.
  const formats: NumberFormat[] = [];
  const formatFor = (least: number, most = least): NumberFormat =>
    (formats[least * 16 + most] ??= numberFormat(tags, {
      ...layout,
      minimumFractionDigits: least,
      maximumFractionDigits: most,
    }));

  return function write(coefficient, exponent): string {
    const order = orderOf(coefficient, exponent);
    const power =
      notation === "scientific" ? order : notation === "engineering" ? Math.floor(order / 3) * 3 : 0;
    const shift = percent - power;
    const ownPlaces = Math.max(0, -exponent - shift);
    const wholeDigits = order - power + 1;
    const least =
      minDigits || maxDigits
        ? Math.max(0, (minDigits ?? 1) - wholeDigits)
        : (minPlaces ?? Math.min(Math.max(usual, ownPlaces), maxPlaces ?? MAX_DIGITS + 1));
    const most = maxDigits
      ? maxDigits - wholeDigits
      : ((minDigits ? undefined : maxPlaces) ?? Math.max(least, ownPlaces));
    const units = rescale(coefficient, exponent + shift, most, mode, { coefficient, exponent });
    // A carry into a new digit moves the power and the significant digits, so start again from the result.
    if ((maxDigits || notation) && units !== 0 && orderOf(units, -most - shift) > order)
      return write(units, -most - shift);
    // A double of up to 15 digits prints as those digits, and `format` is far quicker than `formatToParts`.
    if (!notation && most >= 0 && most <= STAND_IN_DIGITS && units < 1e15 && units > -1e15)
      return formatFor(least, most).format(nearestDouble(units || (coefficient < 0 ? -0 : 0), -most - shift));

    const [whole, allPlaces = ""] = plainText(units, -most).replace("-", "").split(".");
    let places = allPlaces.length;
    while (places > least && allPlaces[places - 1] === "0") places--;
    const isStripped = options.trailingZeroDisplay === "stripIfInteger" && !/[1-9]/.test(allPlaces);
    const fraction = allPlaces.slice(0, isStripped ? 0 : places);
    return layOut(coefficient < 0 ? "-" : "", whole, fraction, power, layout, formatFor, glyphs);
  };
}
