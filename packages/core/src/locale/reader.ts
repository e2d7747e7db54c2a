import { describe } from "../describe.js";
import { ParseError } from "../errors.js";
import type { DecimalParts } from "../interop/input.js";
import { toParts } from "../interop/read.js";
import { MAX_DIGITS, tooManyDigits } from "../limits.js";
import { type Affixed, stripAffixes } from "./affixes.js";
import type { CurrencyLayout } from "./currency.js";
import { asciiDigits } from "./digits.js";
import { type Fault, readNumeral } from "./numeral.js";
import type { ParseLocalizedOptions } from "./parse-options.js";
import { plainForm } from "./plain-form.js";
import { planReading, type ReadingPlan } from "./plan.js";
import { type Frame, quickReader } from "./quick-reader.js";
import { clash, type Separators } from "./separators.js";
import { strayWord } from "./stray-word.js";

/** `parseLocalized` with its options settled. */
export type LocalizedReader = (text: string) => DecimalParts;

/** Plans once, for reading many texts. Throws at once for a bad option. */
export function localizedReader(options: ParseLocalizedOptions = {}): LocalizedReader {
  const plan = planReading(options);
  const isExpected = (character: string): boolean =>
    plan.digits.includes(character) || character === plan.money?.separators.decimal;
  const readQuickly = quickReader((sample) => frameOf(sample, plan));
  return (text) => {
    if (typeof text !== "string") throw new TypeError(`parseLocalized takes a string; got ${describe(text)}`);
    const quick = readQuickly(text);
    if (quick) return quick;
    if (text.length > 3 * MAX_DIGITS) throw tooManyDigits(`a text of ${text.length} characters`);
    const plainText = plainForm(text);
    const found = stripAffixes(plainText, plan.words);
    const magnitude = readMagnitude(found, plan);
    if (typeof magnitude !== "string") {
      const reason = strayWord(plainText, found.bare, isExpected) ?? magnitude.reason;
      throw new ParseError(`${describe(text)} is not a number in the locale ${plan.tag}: ${reason}`);
    }
    const parts = toParts(isNegative(found) ? `-${magnitude}` : magnitude);
    return found.percent ? toParts({ coefficient: parts.coefficient, exponent: parts.exponent - 2 }) : parts;
  };
}

function isNegative({ sign }: Affixed): boolean {
  return sign !== undefined && sign !== "positive";
}

/** The layout of the currency that was named, or else of the one beside the number. */
function moneyLayout({ currencies }: Affixed, plan: ReadingPlan): CurrencyLayout | undefined {
  const currency = currencies[0]?.word;
  if (!currency && plan.style !== "currency") return plan.money;
  return plan.money && currency?.meaning !== "otherSign"
    ? plan.money
    : plan.layoutOfSign(currency?.text ?? "");
}

/** What the affixes of a sample say, if any number that their first separators read stands as read. */
function frameOf(sample: string, plan: ReadingPlan): Frame | null {
  const found = stripAffixes(plainForm(sample), plan.words);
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
  return { negative: isNegative(found), percent: found.percent, separators: money?.separators ?? plan.plain };
}

/** Reads the bare number, with the separators that its affixes call for. */
function readMagnitude(found: Affixed, plan: ReadingPlan): string | Fault {
  const { plain, style } = plan;
  const numeral = asciiDigits(found.bare.replace(plan.exponentMark, "e"), plan.digits);
  if (numeral === undefined) return { reason: "it mixes the digits of two scripts" };
  const currency = found.currencies[0]?.word;
  if (style === "percent" && (currency || !found.percent)) {
    return { reason: "a percentage has a percent sign, and no currency" };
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
  return { reason: `it may mean ${asMoney} or ${asPlain}: style: "currency" reads the first` };
}

function or(reading: string | Fault, fault: Fault): string | Fault {
  return typeof reading === "string" ? reading : fault;
}

function isAsIntlWrites({ currencies }: Affixed, layout: CurrencyLayout): boolean {
  const [{ word, side }] = currencies;
  const symbols = layout[side];
  return (
    currencies.length === 1 &&
    (word.meaning === "otherSign" ? symbols.length > 0 : symbols.includes(word.text))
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
    return { reason: "a dash after the decimal separator may mean a whole amount or a negative one" };
  }
  if (
    found.dotted &&
    (plain.decimal === "." || money.decimal === ".") &&
    /^\d+(e[-+]?\d+)?$/i.test(numeral)
  ) {
    const symbol = describe(found.dotted);
    return {
      reason: `the dot of ${symbol} may be a decimal point: if it is not, put ${symbol} in currencySymbols`,
    };
  }
  return undefined;
}
