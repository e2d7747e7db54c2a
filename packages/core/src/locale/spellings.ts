// The names by which people write currencies, whatever the locale of the number beside them.
import { lazyPattern } from "../lazy-pattern.js";
import { sampleParts, valuesOf } from "./separators.js";

/** Spellings in everyday use that Intl may lack, each with its codes. A dot that is listed is never a decimal point. */
const CUSTOMARY: Readonly<Record<string, string>> = {
  C$: "CAD",
  S$: "SGD",
  "Fr.": "CHF",
  SFr: "CHF",
  "kr.": "DKK ISK NOK SEK",
  "Rs.": "INR LKR MUR NPR PKR SCR",
  "₨": "INR LKR MUR NPR PKR SCR",
  "﷼": "IRR",
  "د.ا.": "JOD",
  "S/": "PEN",
  Ft: "HUF",
  Kč: "CZK",
  RMB: "CNY",
  Rp: "IDR",
  TL: "TRY",
  zł: "PLN",
  лв: "BGN",
  грн: "UAH",
  руб: "BYN RUB",
  р: "RUB",
  元: "CNY",
  円: "JPY",
  원: "KRW",
};

/** It has a key for each code of three letters at most. */
const symbolsByCode = /* @__PURE__ */ new Map<string, readonly string[]>();

/** What people write for an upper-case code: in English, at home and by custom, such as `$`, `US$` and `руб`. */
export function commonSymbols(code: string): readonly string[] {
  if (/^[A-Z]{3}$/.test(code) && !symbolsByCode.has(code)) symbolsByCode.set(code, findSymbols(code));
  return symbolsByCode.get(code) ?? [];
}

function findSymbols(currency: string): string[] {
  // A code starts with its country. Hermes has no `Intl.Locale`.
  const country = currency.slice(0, 2);
  const home = Intl.Locale ? `${new Intl.Locale(`und-${country}`).maximize()}` : "en";
  const symbols = [["en"], [home, "en"]].flatMap((locales) =>
    (["symbol", "narrowSymbol"] as const).flatMap((currencyDisplay) =>
      valuesOf(sampleParts(locales, { style: "currency", currency, currencyDisplay }), "currency"),
    ),
  );
  const signs = symbols.filter((symbol) => "$£¥".includes(symbol));
  return [
    ...symbols,
    ...signs.flatMap((sign) => [country + sign, sign + country, `${sign} ${country}`]),
    ...Object.keys(CUSTOMARY).filter((symbol) => CUSTOMARY[symbol].includes(currency)),
  ];
}

// A sign such as £ or R$, or a whole word. The signs for cents and mills are left out, as 50¢ is not 50 of a currency.
const NAME = /* @__PURE__ */ lazyPattern("[A-Z]{0,2}(?![¢₥])(\\p{Sc})|S/|د\\.ا\\.|\\p{L}+\\.?", "gu");
/** The first name in a text that stands for some currency: a sign, a customary spelling, or what `isCode` accepts. */
export function currencyNameIn(text: string, isCode: (word: string) => boolean): string | undefined {
  for (const [name, sign] of text.matchAll(NAME())) {
    const word = name.replace(/\.$/, "");
    if (Object.hasOwn(CUSTOMARY, `${word}.`)) return name;
    if (sign || Object.hasOwn(CUSTOMARY, word) || isCode(word)) return word;
  }
  return undefined;
}
