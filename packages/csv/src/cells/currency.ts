import { attempt, commonSymbols, describe } from "@denary/core/internal";
import { isIsoCode } from "@denary/money/internal";
import { refusal } from "../errors.js";

/** Whether a name is a market's code for a hundredth, as `GBp` is for pence. */
export function isMinorUnit(name: string): boolean {
  return /^[A-Z]{2}[a-z]$/.test(name) && isIsoCode(name.toUpperCase());
}

/** One text for the ways to type a name: `Rs.`, `rs` and `₨`. */
function keyOf(name: string): string {
  return isMinorUnit(name) ? name : name.normalize("NFKC").replace(/\.$/, "").toUpperCase();
}

/** Whether two codes or symbols may name one currency: `£` may be `GBP`, and `$` may be `USD` or `CAD`. */
function mayBeSameCurrency(first: string, second: string): boolean {
  const [a, b] = [keyOf(first), keyOf(second)];
  const spells = (symbol: string, code: string): boolean => commonSymbols(code).map(keyOf).includes(symbol);
  return a === b || spells(a, b) || spells(b, a);
}

/** Whether a currency is written with a point and three decimals. The other dinars have a decimal comma. */
export function hasThreeDecimals(name: string | undefined): boolean {
  return name !== undefined && ["BHD", "JOD", "KWD", "OMR"].some((code) => mayBeSameCurrency(name, code));
}

/** What a code's currency is called at home, and in some languages that banks write. */
function namesOf(code: string): string[] {
  const home = attempt(() => new Intl.Locale(`und-${code.slice(0, 2)}`).maximize().language) ?? "en";
  return [home, "en", "de", "es", "fr", "ja", "ru", "zh"].map((language) =>
    keyOf(attempt(() => new Intl.DisplayNames(language, { type: "currency" }).of(code)) ?? code),
  );
}

const MAX_VERDICTS = 1024;

/** Keeps amounts in different currencies out of one column. */
export class Currencies {
  private readonly firstLines = new Map<string, number>();
  private readonly verdicts = new Map<string, boolean>();

  /** `symbols` are the caller's further spellings of the currency. */
  constructor(
    private readonly wanted: string | undefined,
    private readonly symbols: readonly string[] | undefined,
  ) {}

  /** Whether a currency is another than the one that is wanted. Throws for a word that may be either. */
  excludes(name: string | undefined): boolean {
    if (!name || !this.wanted) return false;
    let verdict = this.verdicts.get(name);
    if (verdict === undefined) {
      verdict =
        !mayBeSameCurrency(this.usualName(name), this.wanted) && !this.isNameOf(name, keyOf(this.wanted));
      if (this.verdicts.size < MAX_VERDICTS) this.verdicts.set(name, verdict);
    }
    return verdict;
  }

  /** Notes the currency of a line that counts, and throws at a second one. */
  add(name: string | undefined, line: number): void {
    if (!name || this.firstLines.has(name)) return;
    // If a code is wanted, all that passed is that currency. A wanted sign such as $ still lets both USD and CAD pass.
    if (!isIsoCode(keyOf(this.wanted ?? ""))) this.checkAlone(name);
    this.firstLines.set(name, line);
  }

  private usualName(name: string): string {
    const { wanted, symbols } = this;
    return symbols?.some((symbol) => keyOf(symbol) === keyOf(name)) ? (wanted ?? symbols[0]) : name;
  }

  private isNameOf(name: string, code: string): boolean {
    const key = keyOf(name);
    if (!isIsoCode(code) || isIsoCode(name.toUpperCase()) || !/^\p{L}{2}/u.test(name)) return false;
    const names = namesOf(code);
    if (names.includes(key)) return true;
    const resembles = (other: string): boolean =>
      other !== code && (other.split(/[ -]/).includes(key) || key.startsWith(other));
    if (this.symbols || /^[A-Z]+$/.test(name) || !names.some(resembles)) return false;
    throw refusal("unknownWord", `${describe(name)} may or may not be ${code}`, {
      option: "currencySymbols",
      remedy: "if it is, list it in currencySymbols, and if not, pass that list without it",
    });
  }

  private checkAlone(name: string): void {
    for (const [other, otherLine] of this.firstLines) {
      if (mayBeSameCurrency(this.usualName(name), this.usualName(other))) continue;
      throw refusal(
        "mixedCurrencies",
        `the currencies are mixed, ${name} here and ${other} on line ${otherLine}`,
        {
          option: "currency",
          remedy: `pass currency: "${other}" or currency: "${name}" to total the lines of one`,
        },
      );
    }
  }
}
