// The first rows of a file, as each delimiter cuts them.
import { utf8Of } from "../bytes/encoding.js";
import { type CellTexts, isBlank, type Row } from "../cells/texts.js";
import { LAST_HEADER_LINE } from "../limits.js";
import { CellCursor } from "../scan/grammar.js";
import { unfinishedRow } from "../scan/scanner.js";
import type { Settings } from "../settings.js";
import { hasColumns } from "./names.js";

export interface Delimiter {
  readonly text: string;
  readonly bytes: Uint8Array;
}

/** A row, and where the next one starts. */
export interface PlacedRow extends Row {
  readonly next: number;
  readonly nextLine: number;
}

export interface Sample {
  readonly delimiter: Delimiter;
  /** None is blank. */
  readonly rows: readonly PlacedRow[];
  /** The first of them that has the wanted columns, or -1. */
  readonly first: number;
  /** Makes the error for the row that stopped the sample, if one did. */
  readonly fault?: () => Error;
}

/** How many rows below the header are weighed. */
const WEIGHED_ROWS = 32;

const DECLARATION = /^\s*"?sep=([\x80-\xff]{1,4}|[^"\r\n])/i;

/** Excel takes the delimiter from a first line such as `sep=;`. */
export function declaredDelimiter(bytes: Uint8Array): string | undefined {
  return DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
}

/** The comma, the others that the bytes have, and one that they lack, for a file of one column. */
function delimitersToTry(bytes: Uint8Array, texts: CellTexts, given: string | undefined): Delimiter[] {
  const declared = declaredDelimiter(bytes);
  if (given === undefined && declared !== undefined) {
    const declaredBytes = Uint8Array.from(declared, (character) => character.charCodeAt(0));
    return [{ text: texts.at(declaredBytes, 0, declaredBytes.length), bytes: declaredBytes }];
  }
  const all = (given === undefined ? [",", ";", "\t", "|"] : [given]).map((text) => ({
    text,
    bytes: utf8Of(text),
  }));
  const lacking = all.filter((delimiter) => !bytes.includes(delimiter.bytes[0]));
  return all.filter((delimiter) => lacking.indexOf(delimiter) <= 0);
}

function sampleOf(
  bytes: Uint8Array,
  isLast: boolean,
  delimiter: Delimiter,
  texts: CellTexts,
  settings: Settings,
): Sample {
  const { headerLine, columns } = settings;
  const cursor = new CellCursor(bytes, delimiter.bytes);
  const rows: PlacedRow[] = [];
  let first = -1;
  for (
    let start = 0, line = 1;
    (start < bytes.length || !isLast) && (first < 0 || rows.length <= first + WEIGHED_ROWS);
  ) {
    let nextLine = line + 1;
    cursor.moveTo(start);
    do nextLine += cursor.lineBreaks;
    while (cursor.next());
    const next = cursor.nextRow(isLast);
    if (next < 0)
      return {
        delimiter,
        rows,
        first,
        fault: () => unfinishedRow(bytes, start, delimiter.bytes, line, isLast),
      };
    try {
      const row = line >= (headerLine || 1) && {
        ...texts.row(bytes, start, cursor.end, delimiter.bytes, line),
        next,
        nextLine,
      };
      if (row && !isBlank(row)) {
        rows.push(row);
        if (first < 0 && (headerLine === false || hasColumns(row, columns))) first = rows.length - 1;
        if (first < 0 && line >= (headerLine || LAST_HEADER_LINE)) break;
      }
    } catch (error) {
      return { delimiter, rows, first, fault: () => error as Error };
    }
    [start, line] = [next, nextLine];
  }
  return { delimiter, rows, first };
}

/** `isLast` says whether the file ends with these bytes. */
export function samplesOf(
  bytes: Uint8Array,
  isLast: boolean,
  texts: CellTexts,
  settings: Settings,
): Sample[] {
  return delimitersToTry(bytes, texts, settings.delimiter).map((delimiter) =>
    sampleOf(bytes, isLast, delimiter, texts, settings),
  );
}
