import { describe } from "../describe.js";
import { ParseError } from "../errors.js";
import { toParts } from "../interop/read.js";
import { MAX_DIGITS, tooManyDigits } from "../limits.js";
import { type Affixed, stripAffixes } from "./affixes.js";
import type { CurrencyLayout } from "./currency-layout.js";
import { asciiDigits } from "./digits.js";
import type { Fault } from "./fault.js";
import { foldCharacters } from "./fold-characters.js";
import { readNumeral } from "./numeral.js";
import type { ReadingPlan } from "./plan.js";
import { type Amount, type Frame, quickReader } from "./quick-reader.js";
import { clash, type Separators } from "./separators.js";
import { strayWord } from "./stray-word.js";

/** Reads many texts by one plan. */
export interface Reader {
  /** The amount in a text, or why it has none. */
  read(text: string): Amount | Fault;
  /** The same, with a `ParseError` for a fault. */
  readOrThrow(text: string): Amount;
}

export function readerOf(plan: ReadingPlan): Reader {
  const readQuickly = quickReader((sample) => frameOf(sample, plan));
  return {
    read: (text) => readQuickly(text) ?? readAny(text, plan),
    readOrThrow(text) {
      if (typeof text !== "string") throw new TypeError(`parse takes a string; got ${describe(text)}`);
      const reading = readQuickly(text) ?? readAny(text, plan);
      if (!("code" in reading)) return reading;
      const { reason, remedy } = reading;
      throw new ParseError(
        `${describe(text)} is not a number in the locale ${plan.tag}: ${reason}${remedy ? `: ${remedy}` : ""}`,
        reading,
      );
    },
  };
}

function readAny(written: string, plan: ReadingPlan): Amount | Fault {
  if (written.length > 3 * MAX_DIGITS) throw tooManyDigits(`a text of ${written.length} characters`);
  const text = foldCharacters(written);
  const found = affixesOf(text, plan);
  const magnitude = readMagnitude(found, plan);
  if (typeof magnitude !== "string") {
    const isExpected = (character: string): boolean =>
      plan.digits.includes(character) || character === plan.money?.separators.decimal;
    return strayWord(text, found.bare, isExpected) ?? magnitude;
  }
  const parts = toParts(isNegative(found) ? `-${magnitude}` : magnitude);
  if (found.percent) parts.exponent -= 2;
  return { ...toParts(parts), currency: currencyOf(found, plan) };
}

/** Another currency's name counts if it explains more of the text: `5 R$` is no dollar with a stray R. */
function affixesOf(text: string, plan: ReadingPlan): Affixed {
  const own = stripAffixes(text, plan.words);
  const words = /[^\d.,]/.test(own.bare) && plan.otherWords?.(text);
  const other = words && stripAffixes(text, words);
  return other && other.bare.length < own.bare.length ? other : own;
}

function currencyOf({ currencies }: Affixed, plan: ReadingPlan): string | undefined {
  const word = currencies[0]?.word;
  return word && word.meaning !== "otherCurrency" ? (plan.currency ?? word.text) : word?.text;
}

function isNegative({ sign }: Affixed): boolean {
  return sign !== undefined && sign !== "positive";
}

/** The layout of the currency that was named, or else of the one beside the number. */
function moneyLayout({ currencies }: Affixed, plan: ReadingPlan): CurrencyLayout | undefined {
  const currency = currencies[0]?.word;
  if (!currency && plan.style !== "currency") return plan.money;
  return plan.money && currency?.meaning !== "otherCurrency"
    ? plan.money
    : plan.layoutOfSign(currency?.text ?? "");
}

/** What the text around the 0 of a sample says of any number in its place, or null if that depends on the digits. */
function frameOf(sample: string, plan: ReadingPlan): Frame | null {
  const found = affixesOf(foldCharacters(sample), plan);
  if (found.bare !== "0" || found.dotted || typeof readMagnitude(found, plan) !== "string") return null;
  const isMoney = found.currencies.length > 0 || plan.style === "currency";
  const money = isMoney ? moneyLayout(found, plan) : undefined;
  if (
    money &&
    plan.style !== "currency" &&
    clash(money.separators, plan.plain) &&
    !isAsIntlWrites(found, money)
  )
    return null;
  return {
    negative: isNegative(found),
    percent: found.percent,
    separators: money?.separators ?? plan.plain,
    currency: currencyOf(found, plan),
  };
}

/** Reads the bare number, with the separators that its affixes call for. */
function readMagnitude(found: Affixed, plan: ReadingPlan): string | Fault {
  const { plain, style } = plan;
  const numeral = asciiDigits(found.bare.replace(plan.exponentMark, "e"), plan.digits);
  if (numeral === undefined) return { code: "malformed", reason: "it mixes the digits of two scripts" };
  const currency = found.currencies[0]?.word;
  if (style === "percent" && (currency || !found.percent)) {
    return {
      code: "percentSign",
      reason: "a percentage has a percent sign, and no currency",
      option: "style",
    };
  }
  const isMoney = currency !== undefined || style === "currency";
  const money = moneyLayout(found, plan);
  const doubt = doubtAbout(found, numeral, plain, money?.separators ?? plain);
  if (doubt) return doubt;
  if (!money) return readNumeral(numeral, plain);

  const [usual, other] = isMoney ? [money.separators, plain] : [plain, money.separators];
  const first = readNumeral(numeral, usual);
  if (!clash(usual, other)) return typeof first === "string" ? first : or(readNumeral(numeral, other), first);
  // Here 1,234 is one number as money and another otherwise, so something must say which it is.
  if (!currency || style === "currency") return first;
  const second = readNumeral(numeral, other);
  if (typeof first !== "string") return or(second, first);
  if (typeof second !== "string" || second === first || isAsIntlWrites(found, money)) return first;
  const [asMoney, asPlain] = [first, second].map((text) => text.replace(/\.$/, ""));
  return {
    code: "ambiguousSeparator",
    reason: `it may mean ${asMoney} or ${asPlain}`,
    option: "style",
    remedy: 'style: "currency" reads the first',
  };
}

function or(reading: string | Fault, fault: Fault): string | Fault {
  return typeof reading === "string" ? reading : fault;
}

function isAsIntlWrites({ currencies }: Affixed, layout: CurrencyLayout): boolean {
  const [{ word, side }] = currencies;
  const symbols = layout[side];
  return (
    currencies.length === 1 &&
    (word.meaning === "otherCurrency" ? symbols.length > 0 : symbols.includes(word.text))
  );
}

/** The second meaning that a dot or a dash beside the number may have. */
function doubtAbout(
  found: Affixed,
  numeral: string,
  plain: Separators,
  money: Separators,
): Fault | undefined {
  if (
    found.sign === "trailingMinus" &&
    (numeral.endsWith(plain.decimal) || numeral.endsWith(money.decimal))
  ) {
    return {
      code: "ambiguousDash",
      reason: "a dash after the decimal separator may mean a whole amount or a negative one",
    };
  }
  if (
    found.dotted &&
    (plain.decimal === "." || money.decimal === ".") &&
    /^\d+(e[-+]?\d+)?$/i.test(numeral)
  ) {
    const symbol = describe(found.dotted);
    return {
      code: "ambiguousDot",
      reason: `the dot of ${symbol} may be a decimal point`,
      option: "currencySymbols",
      remedy: `if it is not, put ${symbol} in currencySymbols`,
    };
  }
  return undefined;
}
