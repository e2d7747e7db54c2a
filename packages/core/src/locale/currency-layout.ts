import type { Locales } from "./locales.js";
import { type Separators, sampleParts, separatorsOf, valuesOf } from "./separators.js";

/** How a locale writes one currency. */
export interface CurrencyLayout {
  readonly separators: Separators;
  /** The symbols and the code that Intl writes, before the number and after it. */
  readonly before: readonly string[];
  readonly after: readonly string[];
}

const DISPLAYS = ["symbol", "narrowSymbol", "code"] as const;

/** Asks Intl how the locale writes the currency, in every form. */
export function currencyLayout(locales: Locales, currency: string): CurrencyLayout {
  const samples = (["standard", "accounting"] as const).flatMap((currencySign) =>
    DISPLAYS.map((currencyDisplay) =>
      sampleParts(locales, { style: "currency", currency, currencyDisplay, currencySign }),
    ),
  );
  const symbolsOn = (side: "before" | "after"): string[] =>
    samples.flatMap((parts) => {
      const numberAt = parts.findIndex(({ type }) => type === "integer");
      return valuesOf(side === "before" ? parts.slice(0, numberAt) : parts.slice(numberAt), "currency");
    });
  return { separators: separatorsOf(samples), before: symbolsOn("before"), after: symbolsOn("after") };
}

/** A currency that is punctuated as this sign is. Only two signs have layouts of their own in any locale. */
export function currencyLike(sign: string): string {
  return sign === "€" ? "EUR" : sign === "₧" ? "ESP" : "USD";
}
