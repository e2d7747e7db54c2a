import type { LocaleOptions } from "@denary/core";
import { type ParseLocalizedOptions, parseLocalized } from "@denary/core";
import { everyLocale, Fraction, runs } from "@denary/harness";
import { expect, it } from "vitest";
import { localeText } from "../src/locale/format.js";

const WIDE = runs(1) > 1;
const TIMEOUT = 60_000 * runs(1);

// 1234 and 1.234 are the pair that a swap of separators confuses.
const VALUES = [
  [1234, 0],
  [-1234, -3],
  [-123456789012, -2],
  [50, -2],
];

const MONEY_FORMS: LocaleOptions[] = [
  { currencyDisplay: "symbol" },
  { currencyDisplay: "narrowSymbol" },
  { currencyDisplay: "code" },
  { currencySign: "accounting" },
  { currencySign: "accounting", currencyDisplay: "code" },
];

/** Currencies that some locale gives separators or a pattern of their own. */
const PECULIAR = {
  pt: ["CVE", "PTE"],
  kea: ["CVE"],
  et: ["EEK"],
  ca: ["ESP"],
  el: ["GRD"],
  tr: ["TRY"],
  de: ["LUF"],
  fr: ["LUF"],
};

const locales = everyLocale();

/** One locale for each way of writing a number with these options, or all of them in a longer run. */
function distinct(tags: string[], options: LocaleOptions): string[] {
  if (WIDE) return tags;
  const shapeOf = (tag: string) =>
    [{}, options].map((style) => new Intl.NumberFormat(tag, style).format(-1234567890.5)).join();
  return [...new Map(tags.map((tag) => [shapeOf(tag), tag])).values()];
}

function misreadings(locale: string, forms: LocaleOptions[], options: ParseLocalizedOptions): string[] {
  const read = (text: string) => parseLocalized(text, { locale, ...options });
  return forms.flatMap((form) =>
    VALUES.flatMap(([units, exponent]) => {
      const text = localeText(units, exponent, locale, form);
      const value = Fraction.of({ coefficient: BigInt(units), exponent });
      return Fraction.of(read(text)).cmp(value) === 0 ? [] : [`${locale}: ${text}`];
    }),
  );
}

function moneyMisreadings(locale: string, currency: string): string[] {
  const forms = MONEY_FORMS.map((form): LocaleOptions => ({ style: "currency", currency, ...form }));
  return misreadings(locale, forms, { currency });
}

it("finds the runtime's locales", () => {
  expect(locales).toEqual(expect.arrayContaining(["en-DE", "en-150", "fr-CH", "kea", "sr-Latn-BA"]));
});

it.each<[LocaleOptions, ParseLocalizedOptions]>([
  [{}, {}],
  [{ notation: "scientific" }, {}],
  [{ style: "percent" }, { style: "percent" }],
])(
  "reads %j back in every locale",
  (form, options) => {
    expect(distinct(locales, form).flatMap((tag) => misreadings(tag, [form], options))).toEqual([]);
  },
  TIMEOUT,
);

it.each(
  WIDE ? ["EUR", "USD", "JPY", "CHF", "INR", "KWD", "XOF", "DKK", "RUB", "PEN"] : ["EUR", "USD", "JPY"],
)(
  "reads %s back in every locale",
  (currency) => {
    const tags = distinct(locales, { style: "currency", currency, currencySign: "accounting" });
    expect(tags.flatMap((tag) => moneyMisreadings(tag, currency))).toEqual([]);
  },
  TIMEOUT,
);

it.each(["EUR", "GBP"])(
  "reads the sign of %s back without being told the currency",
  (currency) => {
    const form: LocaleOptions = { style: "currency", currency, currencyDisplay: "narrowSymbol" };
    const tags = distinct(locales, form).filter((tag) => !/\p{L}/u.test((1).toLocaleString(tag, form)));
    expect(tags.length).toBeGreaterThan(20);
    expect(tags.flatMap((tag) => misreadings(tag, [form], {}))).toEqual([]);
  },
  TIMEOUT,
);

it("reads the currencies that have separators of their own", () => {
  const wrong = Object.entries(PECULIAR).flatMap(([language, codes]) =>
    codes.flatMap((currency) => {
      const tags = locales.filter((tag) => tag.split("-")[0] === language);
      return distinct(tags, { style: "currency", currency }).flatMap((tag) =>
        moneyMisreadings(tag, currency),
      );
    }),
  );
  expect(wrong).toEqual([]);
});

it(
  "reads every numbering system",
  () => {
    const tags = Intl.supportedValuesOf("numberingSystem").flatMap((system) =>
      (WIDE ? ["en", "de", "ar", "fa", "en-DE", "fr-CH"] : ["de"]).map((tag) => `${tag}-u-nu-${system}`),
    );
    const wrong = tags.flatMap((tag) => [
      ...misreadings(tag, [{}, { style: "currency", currency: "EUR" }], { currency: "EUR" }),
      ...misreadings(tag, [{ style: "percent" }], { style: "percent" }),
    ]);
    expect(wrong).toEqual([]);
  },
  TIMEOUT,
);

it("reads alike before and after its cache has turned over", () => {
  for (const locale of [...locales.slice(0, 100), ...locales.slice(0, 5)]) {
    expect(parseLocalized((1234.5).toLocaleString(locale), { locale }).coefficient).toBe(12345n);
  }
});

it.each(["hour", "degree", "meter"])(
  "writes no two amounts of a %s alike, in any locale",
  (unit) => {
    const amounts = [
      [1, 0],
      [-1, 0],
      [2, 0],
      [-2, 0],
      [5, -1],
      [-5, -1],
      [5, -12],
      [100, 0],
    ];
    const form: LocaleOptions = { style: "unit", unit, unitDisplay: "long" };
    const isMuddled = (tag) =>
      new Set(amounts.map(([units, exponent]) => localeText(units, exponent, tag, form))).size <
      amounts.length;
    expect(locales.filter(isMuddled)).toEqual([]);
  },
  TIMEOUT,
);

it("keeps a language's word for one or two of a unit, for those amounts alone", () => {
  const form: LocaleOptions = { style: "unit", unit: "degree", unitDisplay: "long" };
  expect(localeText(2, 0, "he", form)).toBe("שתי מעלות");
  expect(localeText(-2, 0, "he", form)).toBe("\u200e-2 מעלות");
  expect(localeText(5, -1, "he", form)).toBe("0.5 מעלות");
  expect(localeText(-2, 0, "he", { ...form, notation: "compact" })).toBe("\u200e-2 מעלות");
});
