// Which decimal mark a cell is read with, in a file whose locale is not known. Core's reader does the reading.
import { type DecimalParts, type ParseError, toParts } from "@denary/core";
import { attempt, describe, moneyReader, planCache } from "@denary/core/internal";
import { isIsoCode } from "@denary/money/internal";
import { LIST_IN_NULLS, refusal } from "../errors.js";

/** What stands between a number's whole part and its decimals. */
export type DecimalMark = "point" | "comma";

/** The cell that shows which mark a file uses. */
export interface Evidence {
  readonly mark: DecimalMark;
  readonly cell: string;
  readonly line: number;
}

/** A cell's number, and the currency that stands beside it. */
export type Amount = DecimalParts & { readonly currency?: string | undefined };

/** How a file's numbers are read. */
export interface NumberStyle {
  /** The mark of the plain numbers that the scanner may read, as a byte, or -1 if it may read only integers. */
  readonly markByte: number;
  /** `currency` is the one that the cell's column asks for, all of whose spellings are then known. */
  read(cell: string, currency: string | undefined): Amount;
}

const MARKS = ["point", "comma"] as const;
const MARK_BYTES = { point: 0x2e, comma: 0x2c };
const PLAIN = { point: /^-?\d+(\.\d+)?$/, comma: /^-?\d+(,\d+)?$/ };
const HAS_MARK = /[.,．，]/;
const DOT_AFTER_WORD = /[^\d\s]\.\d/;

const readerFor = /* @__PURE__ */ planCache(({ currency }: { currency?: string }, locale?: string) =>
  moneyReader({ locale, currency }, isIsoCode),
);

type Reading = ReturnType<ReturnType<typeof readerFor>["read"]>;

/** A locale that has the decimal mark, and that groups digits as the cell does. */
function localeOf(cell: string, mark: DecimalMark): string {
  if (/[٫٬]/.test(cell)) return "ar-EG";
  if (mark === "comma") return "de";
  if (/['’]/.test(cell)) return "de-CH";
  return /,\p{Nd}{2},/u.test(cell) ? "en-IN" : "en";
}

function readWith(mark: DecimalMark, cell: string, currency: string | undefined): Reading {
  // A dot that may be a decimal point is in doubt under either mark: a cell such as USD.50 must not decide the file's.
  const asPoint = mark === "comma" && DOT_AFTER_WORD.test(cell) && readWith("point", cell, currency);
  if (asPoint && "code" in asPoint && asPoint.code === "ambiguousDot") return asPoint;
  return readerFor({ currency }, localeOf(cell, mark)).read(cell);
}

function parse(cell: string, mark: DecimalMark, currency: string | undefined): Amount {
  // The first locale of a process takes as long as 100,000 rows, and a plain number needs none.
  if (PLAIN[mark].test(cell)) return toParts(cell.replace(",", "."));
  const reading = readWith(mark, cell, currency);
  if (!("code" in reading)) return reading;
  const { code, reason } = reading;
  if (code === "ambiguousDot") {
    const doubt = `${describe(cell)} is ambiguous, as the dot may end the currency or be a decimal point`;
    throw refusal(code, `${doubt}: put a space or a 0 beside it`);
  }
  const advice = /\p{Nd}/u.test(cell)
    ? { option: code === "misplacedSeparator" ? "decimal" : undefined }
    : LIST_IN_NULLS;
  throw refusal(code, `${describe(cell)} is not a number: ${reason}`, advice);
}

/** The marks that a cell shows: one for `1,5`, both for `1,500`, and none for `15` or `1,5,0`. */
export function marksShown(cell: string, currency: string | undefined): readonly DecimalMark[] {
  // The common cases need no locale.
  const plain = /^-?(?:([1-9]\d{0,2}[.,]\d{3})|\d+(?:(\.)|,)\d+)$/.exec(cell);
  if (plain) return plain[1] ? MARKS : [plain[2] ? "point" : "comma"];
  if (!HAS_MARK.test(cell)) return [];
  const exponents = MARKS.map((mark) => {
    const reading = attempt(() => readWith(mark, cell, currency));
    return reading && "exponent" in reading ? reading.exponent : undefined;
  });
  // The digits are the same under both marks. If the exponent is too, the dot is a currency's, as in 5 kr.
  return exponents[0] === exponents[1] ? [] : MARKS.filter((_, index) => exponents[index] !== undefined);
}

function parseAlone(cell: string, currency: string | undefined): Amount {
  const marks = marksShown(cell, currency);
  if (marks.length < 2) return parse(cell, marks[0] ?? "point", currency);
  throw refusal(
    "ambiguousSeparator",
    `${describe(cell)} is ambiguous, as its separator may mark decimals or thousands`,
    {
      option: "decimal",
      remedy: 'pass decimal: "point" or decimal: "comma"',
    },
  );
}

function conflict(cell: string, { mark, cell: other, line }: Evidence): ParseError {
  return refusal(
    "mixedSeparators",
    `${describe(cell)} conflicts with the decimal ${mark} of ${describe(other)} on line ${line}`,
    {
      option: "decimal",
      remedy: 'correct one, or pass decimal: "either" to read each cell by itself',
    },
  );
}

/** Each cell must show its mark by itself. */
export const EITHER_MARK: NumberStyle = { markByte: -1, read: parseAlone };

export function givenMark(mark: DecimalMark): NumberStyle {
  return { markByte: MARK_BYTES[mark], read: (cell, currency) => parse(cell, mark, currency) };
}

/** Every cell has the mark that one has shown. */
export function shownMark(evidence: Evidence): NumberStyle {
  return {
    markByte: MARK_BYTES[evidence.mark],
    read(cell, currency): Amount {
      try {
        return parse(cell, evidence.mark, currency);
      } catch (error) {
        throw marksShown(cell, currency).length === 0 ? error : conflict(cell, evidence);
      }
    },
  };
}

/** With commas between the cells and none in a number, 1.005 is the plain form that programs write. */
export function assumedPoint(doubt: Omit<Evidence, "mark">): NumberStyle {
  return {
    markByte: MARK_BYTES.point,
    read(cell, currency): Amount {
      if (/^-?\d+\.\d+$/.test(cell)) return parse(cell, "point", currency);
      if (`${marksShown(cell, currency)}` === "comma") throw conflict(cell, { ...doubt, mark: "point" });
      return parseAlone(cell, currency);
    },
  };
}
