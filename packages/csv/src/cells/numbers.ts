// The general reader of numbers, for a file whose locale is not known.
import { type DecimalParts, ParseError, parseLocalized, toParts } from "@denary/core";
import { attempt, describe } from "@denary/core/internal";
import { withPlainCurrency } from "./currency.js";

/** What stands between a number's whole part and its decimals. */
export type DecimalMark = "point" | "comma";

/** The cell that shows which mark a file uses. */
export interface Evidence {
  readonly mark: DecimalMark;
  readonly cell: string;
  readonly line: number;
}

/** How a file's numbers are read. */
export interface NumberStyle {
  /** The mark of the plain numbers that the scanner may read, as a byte, or -1 if it may read only integers. */
  readonly markByte: number;
  read(cell: string): DecimalParts;
}

const MARKS = ["point", "comma"] as const;
const MARK_BYTES = { point: 0x2e, comma: 0x2c };
const PLAIN = { point: /^-?\d+(\.\d+)?$/, comma: /^-?\d+(,\d+)?$/ };
const HAS_MARK = /[.,．，]/;

/** A locale that has the decimal mark, and that groups digits as the cell does. */
function localeOf(cell: string, mark: DecimalMark): string {
  if (/[٫٬]/.test(cell)) return "ar-EG";
  if (mark === "comma") return "de";
  if (/['’]/.test(cell)) return "de-CH";
  return /,\p{Nd}{2},/u.test(cell) ? "en-IN" : "en";
}

function parse(cell: string, mark: DecimalMark): DecimalParts {
  // The first locale of a process takes as long as 100,000 rows, and a plain number needs none.
  if (PLAIN[mark].test(cell)) return toParts(cell.replace(",", "."));
  const text = withPlainCurrency(cell);
  try {
    return parseLocalized(text, { locale: localeOf(cell, mark) });
  } catch (error) {
    // Its message names a locale that the caller never chose, and options that the reader does not have.
    const reason = /^.* is not a number in the locale \S+: (.*?)(?:: (?:one currency|style).*)?$/s.exec(
      (error as Error).message,
    )?.[1];
    if (reason === undefined) throw error;
    const remedy = /\p{Nd}/u.test(cell) ? "" : ": if it stands for none, list it in nulls";
    throw new ParseError(`${describe(cell)} is not a number: ${reason}${remedy}`);
  }
}

/** The marks that a cell shows: one for `1,5`, both for `1,500`, and none for `15` or `1,5,0`. */
export function marksShown(cell: string): readonly DecimalMark[] {
  // The common cases are told apart with no error thrown.
  const plain = /^-?(?:([1-9]\d{0,2}[.,]\d{3})|\d+(?:(\.)|,)\d+)$/.exec(cell);
  if (plain) return plain[1] ? MARKS : [plain[2] ? "point" : "comma"];
  // The dot of a currency such as kr. is no mark.
  return HAS_MARK.test(attempt(() => withPlainCurrency(cell)) ?? "")
    ? MARKS.filter((mark) => attempt(() => parse(cell, mark)))
    : [];
}

function parseAlone(cell: string): DecimalParts {
  const marks = marksShown(cell);
  if (marks.length < 2) return parse(cell, marks[0] ?? "point");
  throw new ParseError(
    `${describe(cell)} is ambiguous, as its separator may mark decimals or thousands: pass decimal: "point" or decimal: "comma"`,
  );
}

function conflict(cell: string, { mark, cell: other, line }: Evidence): ParseError {
  return new ParseError(
    `${describe(cell)} conflicts with the decimal ${mark} of ${describe(other)} on line ${line}: ` +
      'correct one, or pass decimal: "either" to read each cell by itself',
  );
}

/** Each cell must show its mark by itself. */
export const EITHER_MARK: NumberStyle = { markByte: -1, read: parseAlone };

export function givenMark(mark: DecimalMark): NumberStyle {
  return { markByte: MARK_BYTES[mark], read: (cell) => parse(cell, mark) };
}

/** Every cell has the mark that one has shown. */
export function shownMark(evidence: Evidence): NumberStyle {
  return {
    markByte: MARK_BYTES[evidence.mark],
    read(cell: string): DecimalParts {
      try {
        return parse(cell, evidence.mark);
      } catch (error) {
        throw marksShown(cell).length === 0 ? error : conflict(cell, evidence);
      }
    },
  };
}

/** With commas between the cells and none in a number, 1.005 is the plain form that programs write. */
export function assumedPoint(doubt: Omit<Evidence, "mark">): NumberStyle {
  return {
    markByte: MARK_BYTES.point,
    read(cell: string): DecimalParts {
      if (/^-?\d+\.\d+$/.test(cell)) return parse(cell, "point");
      if (`${marksShown(cell)}` === "comma") throw conflict(cell, { ...doubt, mark: "point" });
      return parseAlone(cell);
    },
  };
}
