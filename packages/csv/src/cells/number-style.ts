// Which decimal mark each cell of a file is read with.
import type { ParseError } from "@denary/core";
import { attempt, describe } from "@denary/core/internal";
import { refusal } from "../errors.js";
import type { Amount, Amounts, DecimalMark } from "./amounts.js";
import { hasThreeDecimals } from "./currency.js";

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
  read(cell: string, amounts: Amounts): Amount;
}

export const MARK_BYTES = { point: 0x2e, comma: 0x2c };

function parseAlone(cell: string, amounts: Amounts): Amount {
  const marks = amounts.marksShown(cell);
  if (marks.length < 2) return amounts.parse(cell, marks[0] ?? "point");
  throw refusal(
    "ambiguousSeparator",
    `${describe(cell)} is ambiguous, as its separator may mark decimals or thousands`,
    { option: "decimal", remedy: 'pass decimal: "point" or decimal: "comma"' },
  );
}

function conflict(cell: string, { mark, cell: other, line }: Evidence): ParseError {
  return refusal(
    "mixedSeparators",
    `${describe(cell)} conflicts with the decimal ${mark} of ${describe(other)} on line ${line}`,
    { option: "decimal", remedy: 'correct one, or pass decimal: "either" to read each cell by itself' },
  );
}

/** Each cell must show its mark by itself. */
export const EITHER_MARK: NumberStyle = { markByte: -1, read: parseAlone };

export function givenMark(mark: DecimalMark): NumberStyle {
  return { markByte: MARK_BYTES[mark], read: (cell, amounts) => amounts.parse(cell, mark) };
}

/** Every cell has the mark that one has shown. */
export function shownMark(evidence: Evidence): NumberStyle {
  return {
    markByte: MARK_BYTES[evidence.mark],
    read(cell, amounts): Amount {
      try {
        return amounts.parse(cell, evidence.mark);
      } catch (error) {
        throw amounts.marksShown(cell).length === 0 ? error : conflict(cell, evidence);
      }
    },
  };
}

/** With commas between the cells and none in a number, 1.005 is the plain form that programs write, as is KWD 1.005. */
export function assumedPoint(doubt: Omit<Evidence, "mark">): NumberStyle {
  return {
    markByte: MARK_BYTES.point,
    read(cell, amounts): Amount {
      if (/^-?\d+\.\d+$/.test(cell)) return amounts.parse(cell, "point");
      if (`${amounts.marksShown(cell)}` === "comma") throw conflict(cell, { ...doubt, mark: "point" });
      const amount = attempt(() => amounts.parse(cell, "point"));
      return amount?.exponent === -3 && hasThreeDecimals(amount.currency)
        ? amount
        : parseAlone(cell, amounts);
    },
  };
}
