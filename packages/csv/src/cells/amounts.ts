// A cell's amount under one decimal mark or the other, in a file whose locale is not known. Core's reader does the reading.
import { type DecimalParts, type ParseLocalizedOptions, toParts } from "@denary/core";
import { attempt, describe, moneyReader, planCache } from "@denary/core/internal";
import { isIsoCode } from "@denary/money/internal";
import { type Advice, LIST_IN_NULLS, NAME_THE_ENCODING, refusal } from "../errors.js";
import { isMinorUnit } from "./currency.js";
import type { CellTexts } from "./texts.js";

/** What stands between a number's whole part and its decimals. */
export type DecimalMark = "point" | "comma";

/** A cell's number, and the currency that stands beside it. */
export type Amount = DecimalParts & { readonly currency?: string | undefined };

/** The words that the caller allows beside a column's numbers. */
export type Words = Pick<ParseLocalizedOptions, "currencySymbols" | "negativeMarkers" | "positiveMarkers">;

const MARKS = ["point", "comma"] as const;
const PLAIN = { point: /^-?\d+(\.\d+)?$/, comma: /^-?\d+(,\d+)?$/ };
const HAS_MARK = /[.,．，]/;
const DOT_AFTER_WORD = /[^\d\s]\.\d/;
const SIGN_AS_WORD = /(?<![a-z])(?:[CD][RBT]?|[SH]|credit|debit)(?![a-z])/i;

/** What the byte of a backslash shows as, in the encodings of Japan and Korea. */
const BACKSLASHES: Readonly<Record<string, string>> = {
  shift_jis: "¥",
  "euc-jp": "¥",
  "iso-2022-jp": "¥",
  "euc-kr": "₩",
};

const readerFor = /* @__PURE__ */ planCache((options: ParseLocalizedOptions, locale?: string) =>
  moneyReader({ ...options, locale }, isIsoCode),
);

type Reader = ReturnType<typeof readerFor>;

/** All the spellings of a column's currency are known, but pence are none of the pound's. */
function optionsOf(words: Words, currency: string | false | undefined): ParseLocalizedOptions {
  if (!currency) return words;
  return isMinorUnit(currency)
    ? { ...words, currencySymbols: [currency, ...(words.currencySymbols ?? [])] }
    : { ...words, currency };
}

/** Throws for words that `Money.parse` would refuse. */
export function checkWords(words: Words, currency: string | false | undefined): void {
  readerFor(optionsOf(words, currency), "en");
}

/** A locale that has the decimal mark, and that groups digits as the cell does. */
function localeOf(cell: string, mark: DecimalMark): string {
  if (/[٫٬]/.test(cell)) return "ar-EG";
  if (mark === "comma") return "de";
  if (/['’]/.test(cell)) return "de-CH";
  return /,\p{Nd}{2},/u.test(cell) ? "en-IN" : "en";
}

/** Reads the amounts of one column. */
export class Amounts {
  private readonly options: ParseLocalizedOptions;
  private readonly backslash: string | undefined;
  private readonly isQuantity: boolean;

  constructor(
    { words, currency }: { readonly words: Words; readonly currency?: string | false | undefined },
    private readonly texts: CellTexts,
  ) {
    this.options = optionsOf(words, currency);
    this.isQuantity = currency === false;
    this.backslash = BACKSLASHES[texts.encoding.name ?? ""];
  }

  parse(cell: string, mark: DecimalMark): Amount {
    // The first locale of a process takes as long as 100,000 rows, and a plain number needs none.
    if (PLAIN[mark].test(cell)) return toParts(cell.replace(",", "."));
    const reading = this.readWith(mark, cell);
    if (!("code" in reading)) return reading;
    const { code, reason } = reading;
    if (code !== "ambiguousDot")
      throw refusal(code, `${describe(cell)} is not a number: ${reason}`, this.adviceOn(cell, code));
    throw refusal(
      code,
      `${describe(cell)} is ambiguous, as the dot may end the currency or be a decimal point`,
      {
        option: "currencySymbols",
        remedy: "put a space or a 0 beside it, or list the currency with its dot in currencySymbols",
      },
    );
  }

  /** Whether a cell is a number under either mark. */
  isAmount(cell: string): boolean {
    return MARKS.some((mark) => PLAIN[mark].test(cell) || this.exponentWith(mark, cell) !== undefined);
  }

  /** The marks that a cell shows: one for `1,5`, both for `1,500`, and none for `15` or `1,5,0`. */
  marksShown(cell: string): readonly DecimalMark[] {
    // The common cases need no locale.
    const plain = /^-?(?:([1-9]\d{0,2}[.,]\d{3})|\d+(?:(\.)|,)\d+)$/.exec(cell);
    if (plain) return plain[1] ? MARKS : [plain[2] ? "point" : "comma"];
    if (!HAS_MARK.test(cell)) return [];
    const exponents = MARKS.map((mark) => this.exponentWith(mark, cell));
    // The digits are the same under both marks. If the exponent is too, the dot is a currency's, as in 5 kr.
    return exponents[0] === exponents[1] ? [] : MARKS.filter((_, index) => exponents[index] !== undefined);
  }

  private exponentWith(mark: DecimalMark, cell: string): number | undefined {
    const reading = attempt(() => this.readWith(mark, cell));
    return reading && "exponent" in reading ? reading.exponent : undefined;
  }

  private readWith(mark: DecimalMark, cell: string): ReturnType<Reader["read"]> {
    // A dot that may be a decimal point is in doubt under either mark: a cell such as USD.50 must not decide the file's.
    const asPoint = mark === "comma" && DOT_AFTER_WORD.test(cell) && this.readWith("point", cell);
    if (asPoint && "code" in asPoint && asPoint.code === "ambiguousDot") return asPoint;
    return readerFor(this.options, localeOf(cell, mark)).read(
      this.backslash ? cell.replace("\\", this.backslash) : cell,
    );
  }

  private adviceOn(cell: string, code: string): Advice {
    if (this.texts.isGarbled(cell) || (cell.includes("\\") && !this.texts.encoding.name))
      return NAME_THE_ENCODING;
    // A spreadsheet's errors start with a #, and #DIV/0! has a digit.
    if (!/\p{Nd}/u.test(cell) || cell.startsWith("#")) return LIST_IN_NULLS;
    if (code === "misplacedSeparator") return { option: "decimal" };
    if (code !== "unknownWord") return {};
    if (SIGN_AS_WORD.test(cell))
      return {
        option: "negativeMarkers",
        remedy: "if it is a sign, list it in negativeMarkers or positiveMarkers",
      };
    if (this.isQuantity) return {};
    // A small letter by itself is more likely a multiplier, as in 5k.
    const remedy = "if it is a currency, pass it as currency, or list it in currencySymbols";
    return /^[^\p{L}]*[a-z][^\p{L}]*$/u.test(cell) ? {} : { option: "currencySymbols", remedy };
  }
}
