import type { LocaleOptions, Locales } from "@denary/core";
import { currencyText } from "../currency-text.js";
import type { MoneyJson } from "../stored.js";
import { open } from "./held.js";

// The last formatter and what it was made of. A list is written with one, and making it takes fifty times as long as
// using it. Core's `planCache` would not fit in the bundle.
let lastKey: string | undefined;
let lastFormat: Intl.NumberFormat;

/**
 * Text for a locale, with every place of the amount, and half-even where the options drop some. Intl is given the digits
 * as text, so it throws a RangeError for more places than it takes: 20 in Node 20, and 100 in later runtimes.
 */
export function format(value: MoneyJson, locales?: Locales, options?: LocaleOptions): string {
  const { code, scale, units } = open(value);
  return currencyText(code, options, (settings) => {
    const key = `${scale} ${locales} ${JSON.stringify(settings)}`;
    if (key !== lastKey) {
      const layout = {
        signDisplay: "negative",
        ...settings,
        roundingMode: settings.rounding ?? settings.roundingMode ?? "halfEven",
      } as Intl.NumberFormatOptions;
      const { minimumFractionDigits: usual = 0 } = new Intl.NumberFormat(locales, layout).resolvedOptions();
      const { minimumFractionDigits: least, maximumFractionDigits: most = Math.max(least ?? usual, scale) } =
        settings;
      if (settings.notation !== "compact") {
        layout.minimumFractionDigits = least ?? Math.min(Math.max(usual, scale), most);
        layout.maximumFractionDigits = most;
      }
      lastFormat = new Intl.NumberFormat(locales, layout);
      lastKey = key;
    }
    return lastFormat.format(`${units}e-${scale}` as unknown as number);
  });
}
