import type { LocaleOptions } from "@denary/core";
import { ParseError, type ParseLocalizedOptions, parseLocalized, toParts } from "@denary/core";
import { expect, it } from "vitest";
import { localeText } from "../src/locale/format.js";

const EN_DE = { locale: "en-DE", currency: "EUR" };
const USD = { locale: "en", currency: "USD" };
const PKR = { locale: "en-PK", currency: "PKR" };
const PEN = { locale: "es-PE", currency: "PEN" };
const LEDGER = { locale: "en", currency: "ZAR", negativeMarkers: ["DR"], positiveMarkers: ["CR"] };
const PERCENT = { locale: "de", style: "percent" } as const;

it.each<[string, ParseLocalizedOptions, string]>([
  ["€1,234", EN_DE, "1234"],
  ["€1,234", { locale: "en-DE" }, "1234"],
  ["1.234,50 €", EN_DE, "1234.50"],
  ["€1,50", EN_DE, "1.50"],
  ["1,234", EN_DE, "1.234"],
  ["1,234", { ...EN_DE, style: "currency" }, "1234"],
  ["2 453.50 CHF", { locale: "fr-CH", currency: "CHF" }, "2453.50"],
  ["2 453,50 CHF", { locale: "fr-CH", currency: "CHF" }, "2453.50"],
  ["2 453.50", { locale: "fr-CH", currency: "CHF" }, "2453.50"],
  ["12$50", { locale: "pt-CV", currency: "CVE" }, "12.50"],
  ["$.50", USD, "0.50"],
  ["Rs .50", PKR, "0.50"],
  ["Rs. 500", PKR, "500"],
  ["Rs.1,500", PKR, "1500"],
  ["Rs.500", PKR, "500"],
  ["PKR.500", { ...PKR, currencySymbols: ["PKR."] }, "500"],
  ["1.5", { locale: "en", currency: "" }, "1.5"],
  ["S/.50.00", PEN, "50.00"],
  ["د.ا.\u200f4.750", { locale: "en", currency: "JOD" }, "4.750"],
  ["kr.500", { locale: "da", currency: "DKK" }, "500"],
  ["4.200,00 kr", { locale: "da", currency: "DKK" }, "4200.00"],
  ["1 490,00 руб.", { locale: "ru", currency: "RUB" }, "1490.00"],
  ["$10.00 USD", USD, "10.00"],
  ["(USD $10.00)", USD, "-10.00"],
  ["US$10", USD, "10"],
  ["3,50 Euro", { locale: "de", currencySymbols: ["Euro"] }, "3.50"],
  ["R1,200.00 DR", LEDGER, "-1200.00"],
  ["CR 5", LEDGER, "5"],
  ["12,5 %", PERCENT, "0.125"],
  ["-%12,5", { ...PERCENT, locale: "tr" }, "-0.125"],
])("reads %j with %j as %s", (text, options, value) => {
  expect(parseLocalized(text, options)).toEqual(toParts(value));
});

it.each<[string, ParseLocalizedOptions, string]>([
  ["PKR.500", PKR, 'the dot of "PKR." may be a decimal point'],
  ["-PKR.500", PKR, "may be a decimal point"],
  ["₨.500", { locale: "en" }, "may be a decimal point"],
  ["S/.50", PEN, "may be a decimal point"],
  ["1,234 €", EN_DE, "may mean 1234 or 1.234"],
  ["12.- CHF", { locale: "fr-CH", currency: "CHF" }, "a dash after"],
  ["1,234.00 CR", { locale: "en", currency: "ZAR" }, 'word "CR"'],
  ["EURO 1 234", { locale: "fr", currency: "EUR" }, 'word "EURO"'],
  ["1 490,00 руб.", { locale: "ru" }, 'word "руб"'],
  ["$10 CAD", USD, 'word "CAD"'],
  ["€10 USD", USD, 'unexpected "€"'],
  ["$10$", USD, 'unexpected "$"'],
  ["-5 DR", LEDGER, 'unexpected "-"'],
  ["CR 5 DR", LEDGER, 'word "CR"'],
  ["12,5 %", { locale: "de" }, 'style: "percent"'],
  ["12,5", PERCENT, "has a percent sign"],
  ["12,5 % €", PERCENT, "no currency"],
])("refuses %j with %j: %s", (text, options, reason) => {
  expect(() => parseLocalized(text, options)).toThrow(ParseError);
  expect(() => parseLocalized(text, options)).toThrow(reason);
});

it.each<[object, string]>([
  [{ locales: "de" }, '"locales"'],
  [{ style: "unit" }, "style must be one of"],
  [{ currency: "EURO" }, "three letters"],
  [{ style: "percent", currency: "EUR" }, "takes neither"],
  [{ currencySymbols: "kr" }, "must be an array"],
  [{ currencySymbols: ["."] }, "part of a number"],
  [{ negativeMarkers: ["0"] }, "part of a number"],
  [{ negativeMarkers: ["CR"], positiveMarkers: ["CR"] }, "cannot be both"],
])("parseLocalized refuses the options %j", (options, reason) => {
  expect(() => parseLocalized("1", options)).toThrow(reason);
});

it.each<object>([
  { places: 1 },
  { currency: "EUR" },
  { unit: "meter" },
  { compactDisplay: "long" },
  { maximumFractionDigits: 1, maximumSignificantDigits: 3 },
  { numberingSystem: "klingon" },
  { label: Object.create(null) },
  new Intl.NumberFormat("en", { style: "currency", currency: "USD" }).resolvedOptions(),
  new Intl.NumberFormat("en", { notation: "compact" }).resolvedOptions(),
])("toLocaleString leaves the options %j to Intl", (options) => {
  expect(localeText(12345, -1, "en", options)).toBe((1234.5).toLocaleString("en", options));
});

it.each(["default", "und", "ht-HT", ["xx", "de"]])(
  "toLocaleString leaves the locale %j to Intl",
  (locale) => {
    expect(localeText(12345, -1, locale)).toBe((1234.5).toLocaleString(locale));
  },
);

it("toLocaleString puts rounding before the roundingMode that Intl resolves", () => {
  const resolved = new Intl.NumberFormat("en", { maximumFractionDigits: 0 }).resolvedOptions();
  expect(localeText(15, -1, "en", { ...resolved, rounding: "floor" } as LocaleOptions)).toBe("1");
});

it("toLocaleString honours inherited options, and a style that switches the currency off", () => {
  const inherited: LocaleOptions = Object.create({ style: "currency", currency: "USD" });
  expect(localeText(15, -1, "en", inherited)).toBe("$1.50");
  expect(localeText(15, -1, "en", { style: "decimal", currency: "USD" })).toBe("1.5");
});
