// Node without `formatToParts` stands for Hermes on iOS.
import { expect, it } from "vitest";
import { claimsOf, examplesIn, runInNode } from "../src/index.js";

const [RECIPE] = examplesIn("docs/install.md").filter(({ code }) => code.includes("@formatjs"));
const blockOf = (code) => ({ ...RECIPE, code });
const HERMES = blockOf("delete Intl.NumberFormat.prototype.formatToParts; delete Intl.Locale;");

const CALLS = [
  ['Money.parse("$1,234.50", { locale: "en", currency: "USD" })', "1234.50 USD"],
  ['Money.tryParse("-12,50 €", { locale: "de", currency: "EUR" })', "-12.50 EUR"],
  ['Decimal.from(parseLocalized("1.234,5", { locale: "de" }))', "1234.5"],
  ['Decimal.from("12345678901234567890.25").toLocaleString("de")', "12.345.678.901.234.567.890,25"],
  ['Duration.from("90m").toLocaleString("en")', "1 hr, 30 min"],
  [
    '(await readCsv(new Blob(["N\\nUS$5"]), { columns: { N: { type, currency: "USD" } } }).next()).value.columns.N',
    "[5.00]",
  ],
];
const program = (lines) =>
  blockOf(`
    import { parseLocalized } from "@denary/core";
    import { readCsv } from "@denary/csv";
    import { Decimal } from "@denary/decimal";
    import { fixedDecimal } from "@denary/fixed-decimal";
    import { Money } from "@denary/money";
    import { Duration } from "@denary/time";
    const type = fixedDecimal({ scale: 2 });
    Money.from("1234.5", "USD").mul(2).toLocaleString("en"); // => $2,469.00
    ${lines.join("\n")}`);

async function expectClaims(blocks) {
  expect(await runInNode(blocks)).toEqual(blocks.map(claimsOf));
}

it("names the polyfill wherever it is needed", () => {
  const named = (call) =>
    `await (async () => ${call})().catch(({ message }) => message.match(/@formatjs\\S+/)?.[0] ?? message); // => @formatjs/intl-numberformat`;
  return expectClaims([HERMES, program(CALLS.map(([call]) => named(call)))]);
});

it("works with the manual's polyfill", () =>
  expectClaims([HERMES, RECIPE, program(CALLS.map(([call, text]) => `${call}; // => ${text}`))]));
