import { type LocaleOptions, parseLocalized } from "@denary/core";
import { expect, it } from "vitest";
import { localeText } from "../src/locale/format.js";
import { planCache } from "../src/plan-cache.js";

it("follows options and lists that change between calls", () => {
  const locales = ["de"];
  const options: LocaleOptions = { style: "currency", currency: "EUR" };
  expect(localeText(123456, -2, locales, options)).toBe("1.234,56\u00a0€");
  locales[0] = "en";
  options.currency = "USD";
  expect(localeText(123456, -2, locales, options)).toBe("$1,234.56");
  expect(localeText(123456, -3, ["de"], { style: "currency", currency: "EUR" })).toBe("123,456\u00a0€");

  const ledger = { locale: "en", negativeMarkers: ["DR"] };
  expect(parseLocalized("5 DR", ledger).coefficient).toBe(-5n);
  ledger.negativeMarkers[0] = "CR";
  expect(() => parseLocalized("5 DR", ledger)).toThrow(/DR/);
  Object.assign(ledger, { curency: "USD" });
  expect(() => parseLocalized("5", ledger)).toThrow(/curency/);
});

it("tells apart inherited options, locale objects and values of other types", () => {
  expect(localeText(15, -1, "en", {})).toBe("1.5");
  expect(localeText(15, -1, "en", Object.create({ style: "percent" }))).toBe("150%");
  expect(localeText(15, -1, new Intl.Locale("de"))).toBe("1,5");
  expect(localeText(15, -1, new Intl.Locale("en"))).toBe("1.5");
  expect(localeText(1500, 0, "en", { useGrouping: false })).toBe("1500");
  expect(() => localeText(1, 0, "en", null as never)).toThrow(/options must be an object/);
});

it("plans once for equal options, and forgets when it is full", () => {
  let plans = 0;
  const planFor = planCache((_: { size: number }) => ++plans);
  expect([planFor({ size: 0 }), planFor({ size: 0 })]).toEqual([1, 1]);
  for (let size = 1; size < 1000; size++) planFor({ size });
  expect(planFor({ size: 0 })).toBe(1001);
});

it.each([
  { locale: "de", currency: "EUR" },
  { locale: "en-DE", currency: "EUR" },
  { locale: "fr-CH", currency: "CHF" },
  { locale: "en-IN", currency: "INR" },
  { locale: "fr", style: "percent" },
  { locale: "en" },
] as const)("reads short text as it reads padded text, which takes the general path: %o", (options) => {
  const outcome = (text: string): unknown => {
    try {
      return parseLocalized(text, options);
    } catch (error) {
      return (error as Error).name;
    }
  };
  const runs = ["0", "12", "012", "345", "6789", "9999999999999"];
  const longer = (heads: string[]): string[] =>
    heads.flatMap((head) => [..." .,\u202f"].flatMap((mark) => runs.map((run) => head + mark + run)));
  for (const number of [...runs, ...longer(runs), ...longer(longer(["12"]))]) {
    for (const frame of ["#", "-# €", "(€#)", "Rs.#", "#%"]) {
      const text = frame.replace("#", number);
      expect(outcome(text), text).toEqual(outcome(text.padEnd(60)));
    }
  }
});
