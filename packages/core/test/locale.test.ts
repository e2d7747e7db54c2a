import { ParseError, parseLocalized } from "@denary/core";
import { narrow } from "@denary/core/internal";
import { decimalParts, Fraction, forAll, LOSSY_MODES } from "@denary/harness";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { localeText } from "../src/locale/format.js";

const locale = fc.constantFrom(
  "en",
  "de",
  "de-AT",
  "fr",
  "de-CH",
  "en-IN",
  "ar-EG",
  "fa",
  "es",
  "pl",
  "sv",
  "bn",
  "zh-u-nu-hanidec",
);

describe("locale text", () => {
  const style = fc.constantFrom(
    {},
    { style: "percent" },
    { style: "currency", currency: "EUR" },
    { style: "currency", currency: "USD", currencySign: "accounting" },
    { style: "unit", unit: "meter", unitDisplay: "long" },
    { notation: "scientific" },
    { notation: "engineering" },
    { notation: "compact" },
    { useGrouping: false },
    { signDisplay: "exceptZero" },
  );
  const digits = fc.oneof(
    fc
      .tuple(fc.nat(5), fc.nat(15))
      .map(([least, more]) => ({ minimumFractionDigits: least, maximumFractionDigits: least + more })),
    fc.tuple(fc.nat(5), fc.nat(15)).map(([least, more]) => ({
      minimumSignificantDigits: least + 1,
      maximumSignificantDigits: least + more + 1,
    })),
  );

  it("equals Intl wherever Intl is right", () => {
    forAll(
      [decimalParts(30, 12), locale, style, digits, fc.constantFrom(...LOSSY_MODES.slice(0, 9))],
      ({ coefficient, exponent }, tag, look, count, roundingMode) => {
        // Intl's plural rules see only the last 18 digits, and write "1,000,000,000,000,000,000 mètre".
        fc.pre(look.style !== "unit" || `${coefficient}`.length + exponent < 18);
        const options = { ...look, ...count, roundingMode };
        const intl = new Intl.NumberFormat(tag, { signDisplay: "negative", ...options });
        expect(localeText(narrow(coefficient), exponent, tag, options)).toBe(
          intl.format(`${coefficient}e${exponent}`),
        );
      },
      2000,
    );
  });

  it("goes on where Intl stops", () => {
    expect(localeText(1, 400, "en")).toBe(`10${",000".repeat(133)}`);
    expect(localeText(-15, -31, "de")).toBe(`-0,${"0".repeat(29)}15`);
    expect(localeText(15, 399, "en", { notation: "scientific" })).toBe("1.5E400");
    expect(localeText(25, -31, "en", { maximumFractionDigits: 30 })).toBe(`0.${"0".repeat(29)}2`);
  });

  it("defaults to the value's scale, half-even, and no negative zero", () => {
    expect(localeText(123450, -2, "de")).toBe("1.234,50");
    expect(localeText(15, -1, "en", { style: "currency", currency: "USD" })).toBe("$1.50");
    expect(localeText(175, -3, "en", { style: "percent" })).toBe("17.5%");
    expect(localeText(125, -2, "en", { maximumFractionDigits: 1 })).toBe("1.2");
    expect(localeText(-1, -3, "en", { maximumFractionDigits: 2 })).toBe("0.00");
    expect(() => localeText(125, -2, "en", { maximumFractionDigits: 1, rounding: "exact" })).toThrow(
      "needs a rounding mode",
    );
  });
});

describe("parseLocalized", () => {
  it("reads what localeText prints", () => {
    forAll([decimalParts(), locale], (parts, tag) => {
      const text = localeText(narrow(parts.coefficient), parts.exponent, tag);
      expect(Fraction.of(parseLocalized(text, { locale: tag })).cmp(Fraction.of(parts))).toBe(0);
    });
  });

  it.each([
    ["1.234,56", "de", 123456n],
    ["1234,56 €", "de", 123456n],
    ["1 234,56", "fr", 123456n],
    ["1\u00a0234,56", "fr", 123456n],
    ["1'234.56", "de-CH", 123456n],
    ["\u22121.50", "en", -150n],
    ["($1,234.56)", "en", -123456n],
    ["$(1.50)", "en", -150n],
    ["-£1.50", "en", -150n],
    ["£-1.50", "en", -150n],
    ["1,50-", "de", -150n],
    ["12,34,567.89", "en-IN", 123456789n],
    ["१२.३४", "en", 1234n],
    ["１２.３４", "ja", 1234n],
    ["1.5E-1", "en", 15n],
    ["1,5E\u22121", "de", 15n],
    ["1\u202f234\u00a0567,89\u00a0€", "fr", 123456789n],
    ["1\u2009234.56", "en", 123456n],
    ["1 234,56", "de", 123456n],
    ["1\u2019234.56", "de-CH", 123456n],
    ["(1,50) €", "de", -150n],
    ["$ (1,234.56) ", "en", -123456n],
    ["\u2066\u20111.50\u2069", "en", -150n],
    ["（￥１，２３４．５６）", "ja", -123456n],
    ["(₹1,00,00,000.00)", "en-IN", -1000000000n],
    ["\u061c-١٬٢٣٤٫٥٦", "ar-EG", -123456n],
    ["𝟙𝟚.𝟛𝟡", "en", 1239n],
  ])("reads %j in %s", (text, tag, coefficient) => {
    expect(parseLocalized(text, { locale: tag })).toEqual({ coefficient, exponent: -2 });
  });

  it("reads a currency that it was told of", () => {
    expect(parseLocalized("R$ 1.234,5", { locale: "pt-BR", currency: "BRL" }).coefficient).toBe(12345n);
    expect(() => parseLocalized("USD 1", { locale: "en", currency: "EUR" })).toThrow(ParseError);
  });

  it.each([
    "1,23",
    "12,34,567",
    "1234,567",
    ",123",
    "0,123",
    "1,",
    "1.234,5",
    "1.2.3",
    "",
    "-",
    "$",
    "(-1)",
    "--1",
    "-1-",
    "$1€",
    "1 2",
    "(1",
    "1%",
    "1,234 567",
    "1 23",
    "1.234 567",
    "1,234e3",
    "1e",
    "e1",
    "1e1.5",
    "1e--1",
    "12.-",
    "12.\u2013 €",
    "50¢",
    "1€50",
    "1٠5",
    "१.5",
    "1²",
    "1\n234",
  ])("refuses %j in en", (text) => {
    expect(() => parseLocalized(text, { locale: "en" })).toThrow(ParseError);
  });

  it("reads the money that Intl prints", () => {
    const currency = fc.constantFrom("USD", "EUR", "INR", "CHF", "SEK", "JPY", "XOF", "EGP");
    const currencySign = fc.constantFrom("standard", "accounting");
    forAll(
      [fc.bigInt(-(10n ** 12n), 10n ** 12n), locale, currency, currencySign],
      (cents, tag, code, sign) => {
        const options = { style: "currency", currency: code, currencySign: sign, minimumFractionDigits: 2 };
        const text = new Intl.NumberFormat(tag, options).format(`${cents}e-2`);
        expect(parseLocalized(text, { locale: tag, currency: code })).toEqual({
          coefficient: cents,
          exponent: -2,
        });
      },
    );
  });

  it("reads a number of very many groups", () => {
    const { coefficient } = parseLocalized(`१${",०००".repeat(100_000)}`, { locale: "en" });
    expect(coefficient === 10n ** 300_000n).toBe(true);
  });

  // Work that grew with the square of these lengths would not end.
  it.each(["1", " ", "\u00a0", ",111", "e1", "(", "-", "$", ".", "𝟡"])(
    "refuses a long run of %j",
    (piece) => {
      const text = `1${piece.repeat(500_000 / piece.length)}x`;
      expect(() => parseLocalized(text, { locale: "en" })).toThrow(ParseError);
    },
  );

  it("refuses a locale that it would have to guess", () => {
    expect(() => parseLocalized("1,5", { locale: "xx" })).toThrow('locale "xx"');
  });
});
