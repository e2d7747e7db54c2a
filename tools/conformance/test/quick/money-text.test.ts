// One text has one reading in every package.
import { readFileSync } from "node:fs";
import { parseLocalized } from "@denary/core";
import { readCsv } from "@denary/csv";
import { fixedDecimal } from "@denary/fixed-decimal";
import { currency, Money } from "@denary/money";
import { Duration, Time } from "@denary/time";
import { describe, expect, it } from "vitest";

const Amount = fixedDecimal({ scale: 2 });

const readFile = (text, columns, options) => readCsv(Buffer.from(text), { columns, ...options }).next();

/** The cell's amount, `"skipped"` if it is in another currency, or its error's code. */
function inCsv(text, currency, decimal = "point") {
  return readFile(`Item;Net\nx;${text}\n`, { Net: { type: Amount, currency } }, { decimal }).then(
    ({ value }) => (value.length > 0 ? value.columns.Net.at(0).toNumber() : "skipped"),
    (error) => error.code,
  );
}

function inMoney(text, code) {
  try {
    return Money.parse(text, { locale: "en", currency: currency(code, { scale: 2 }) }).amount.toNumber();
  } catch (error) {
    return error.code === "otherCurrency" ? "skipped" : error.code;
  }
}

it.each([
  ["500 TL", "TRY", 500],
  ["500 руб.", "RUB", 500],
  ["500원", "KRW", 500],
  ["Rp 50", "IDR", 50],
  ["S/ 50", "PEN", 50],
  ["Rs.500", "INR", 500],
  ["Rs.500", "PKR", 500],
  ["kr.500", "SEK", 500],
  ["Fr.500", "CHF", 500],
  ["₨ 4", "INR", 4],
  ["￥3", "JPY", 3],
  ["VED 1.50", "VED", 1.5],
  ["R 5", "ZAR", 5],
  ["Ksh 1,200.50", "KES", 1200.5],
  ["($10.00 USD)", "USD", -10],
  ["10 $US", "USD", 10],
  ["$.50", "CAD", 0.5],
  ["2.5 ETH", "ETH", 2.5],
  ["1INCH 2.5", "1INCH", 2.5],
  ["INR.500", "INR", "ambiguousDot"],
  ["S/.50", "PEN", "ambiguousDot"],
  ["5 PCS", "EUR", "unknownWord"],
  ["50¢", "USD", "malformed"],
  ["$5", "BRL", "skipped"],
  ["5 R$", "USD", "skipped"],
  ["5 EUR", "ZAR", "skipped"],
  ["500 TL", "RUB", "skipped"],
  ["VED 1.50", "EUR", "skipped"],
])("%s as %s is %s to Money and to a CSV file", async (text, code, expected) => {
  expect([inMoney(text, code), await inCsv(text, code)]).toEqual([expected, expected]);
});

it("reads in a file what each country writes for its own money", async () => {
  const faults = [];
  for (const code of Intl.supportedValuesOf("currency").filter((code) => Money.tryFrom(1, code))) {
    const locale = new Intl.Locale(`und-${code.slice(0, 2)}`).maximize();
    for (const currencyDisplay of ["symbol", "narrowSymbol", "code"]) {
      const options = { style: "currency", currency: code, currencyDisplay, maximumFractionDigits: 0 };
      const text = (-500).toLocaleString([locale, "en"], options);
      const read = [await inCsv(text, code), inMoney(text, code)];
      if (read.some((amount) => amount !== -500)) faults.push([code, text, ...read]);
    }
  }
  expect(faults).toEqual([]);
});

it("reads a number that starts like its column's numeric currency code", async () => {
  expect(await inCsv("(840.50)", "840")).toBe(-840.5);
});

describe("the code and the option of an error about text", () => {
  const en = (text, options) => () => parseLocalized(text, { locale: "en", ...options });
  const csv = (text, column, options) => () => readFile(text, { A: { type: Amount, ...column } }, options);
  const pipe = () => {
    const chunks = ["A;B\n", "1,500;\n".repeat(15e5), "2,5;"].map((text) => Buffer.from(text));
    return () => ({
      [Symbol.iterator]: () => ({ next: () => ({ done: chunks.length === 0, value: chunks.shift() }) }),
    });
  };
  const ERRORS = [
    ["malformed", undefined, () => Amount.from("1..2")],
    ["malformed", "nulls", csv("A\nsoon", { type: Time })],
    ["noDigits", "nulls", csv("A\n$")],
    ["unknownWord", "currencySymbols", en("5 Euro")],
    ["percentSign", "style", en("5%")],
    ["misplacedSeparator", "locale", en("1,5")],
    ["misplacedSeparator", "decimal", csv("A;B\n1,5;", {}, { decimal: "point" })],
    ["ambiguousSeparator", "style", en("1,234 €", { locale: "en-DE" })],
    ["ambiguousSeparator", "decimal", csv("A;B\n1,234;")],
    ["ambiguousDot", "currencySymbols", en("INR.500", { currency: "INR" })],
    ["ambiguousDash", undefined, en("12.-")],
    ["otherCurrency", "currency", () => Money.parse("$5", { locale: "en", currency: "EUR" })],
    ["otherCurrency", "currency", csv("A\n$5", { currency: false })],
    ["inexact", "rounding", () => Amount.from("1.005")],
    ["inexact", "rounding", () => Duration.from("0.5ns")],
    ["inexact", "rounding", csv("A\n0.125")],
    ["overflow", undefined, csv("A\n1e30")],
    ["limit", undefined, () => Amount.from("1e9999999999999999")],
    ["fieldOutOfRange", undefined, () => Time.from("25:00")],
    ["ambiguousTime", undefined, () => Time.from("09:30Z")],
    ["mixedSeparators", "decimal", csv("A;B\n1.5;\n2,5;")],
    ["mixedCurrencies", "currency", csv("A\n$1\n€1")],
    ["emptyCell", "nullable", csv("A,B\n,1", { nullable: false })],
    ["missingColumn", "header", csv("B\n1")],
    ["repeatedColumn", "position", csv("A,a\n1,2")],
    ["rowAboveHeader", "headerLine", csv("1\nA\n2")],
    ["raggedRow", "raggedRows", csv("A,B\n1")],
    ["ambiguousDelimiter", "delimiter", csv("A,B;A\n1,x;2")],
    ["changedSource", "decimal", () => readCsv(pipe(), { columns: { A: Amount } }).next()],
    ["openQuote", "quotedRows", csv('A,B\n1,"\n2,"')],
    ["totalRow", "totalRows", csv("A,B\n1,x\n5,Total", {}, { totalRows: "detect" })],
    ["wrongEncoding", "encoding", csv([0x41, 0x0a, 0xff], {}, { encoding: "utf-8" })],
    ["notText", undefined, csv("PK\x03\x04")],
  ];

  it.each(ERRORS)("may be %s and %s", async (code, option, call) => {
    const error = await Promise.resolve()
      .then(call)
      .catch((thrown) => thrown);
    expect([error.code, error.option]).toEqual([code, option]);
  });

  it("is listed in the manual", () => {
    const page = readFileSync(new URL("../../../../docs/errors.md", import.meta.url), "utf8");
    const listed = page.split("## Codes")[1].match(/(?<=^\| `)(?!code`)\w+/gm);
    expect(new Set(listed)).toEqual(new Set(ERRORS.map(([code]) => code)));
  });
});
