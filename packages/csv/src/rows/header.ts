import { utf8Of } from "../bytes/encoding.js";
import type { Input } from "../bytes/input.js";
import { type CellTexts, isBlank, type Row } from "../cells/texts.js";
import { located, refusal } from "../errors.js";
import { LAST_HEADER_LINE, MAX_ROW_BYTES } from "../limits.js";
import { CellCursor } from "../scan/grammar.js";
import { unfinishedRow } from "../scan/scanner.js";
import type { Settings } from "../settings.js";
import { missingColumns } from "./column-names.js";

/** The row that names the columns, and what stands between its cells. */
export interface Header extends Row {
  readonly delimiter: string;
  readonly delimiterBytes: Uint8Array;
  /** The titles above it. */
  readonly above: readonly Row[];
}

/** A row, and where the next one starts. */
interface PlacedRow extends Row {
  readonly next: number;
  readonly nextLine: number;
}

/** The head of a file, cut with one delimiter. */
interface Attempt {
  readonly rows: PlacedRow[];
  readonly isFound: boolean;
  /** Makes the error for a row that does not end, if the search stopped at one. */
  readonly unfinished?: () => Error;
}

const FIRST_LOOK_BYTES = 2 ** 16;

function delimitersToTry(
  bytes: Uint8Array,
  texts: CellTexts,
  given: string | undefined,
): [string, Uint8Array][] {
  // Excel takes the delimiter from a first line such as `sep=;`.
  const declared = /^\s*"?sep=([\x80-\xff]{1,4}|[^"\r\n])/i.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  )?.[1];
  if (given !== undefined || declared === undefined)
    return (given === undefined ? [",", ";", "\t", "|"] : [given]).map((delimiter) => [
      delimiter,
      utf8Of(delimiter),
    ]);
  const declaredBytes = Uint8Array.from(declared, (character) => character.charCodeAt(0));
  return [[texts.at(declaredBytes, 0, declaredBytes.length), declaredBytes]];
}

function attemptWith(
  bytes: Uint8Array,
  isLast: boolean,
  delimiter: Uint8Array,
  texts: CellTexts,
  settings: Settings,
): Attempt {
  const { headerLine } = settings;
  const cursor = new CellCursor(bytes, delimiter);
  const rows: PlacedRow[] = [];
  for (let start = 0, line = 1; start < bytes.length || !isLast; ) {
    let nextLine = line + 1;
    cursor.moveTo(start);
    do nextLine += cursor.lineBreaks;
    while (cursor.next());
    const next = cursor.nextRow(isLast);
    if (next < 0)
      return { rows, isFound: false, unfinished: () => unfinishedRow(bytes, start, delimiter, line, isLast) };
    const row = line >= (headerLine ?? 1) ? texts.row(bytes, start, cursor.end, delimiter, line) : undefined;
    if (row && !isBlank(row)) {
      rows.push({ ...row, next, nextLine });
      if (missingColumns(row, settings.columns).length === 0) return { rows, isFound: true };
      if (line >= (headerLine ?? LAST_HEADER_LINE)) break;
    }
    [start, line] = [next, nextLine];
  }
  return { rows, isFound: false };
}

function noHeader(attempts: readonly Attempt[], { columns, headerLine }: Settings): Error {
  const missing = (row: Row): string[] => missingColumns(row, columns);
  const [nearest] = attempts
    .flatMap(({ rows }) => rows)
    .sort((a, b) => missing(a).length - missing(b).length || b.cells.length - a.cells.length);
  const all = missing({ cells: [], line: 1 });
  // Quotes can seem broken under the wrong delimiter, so they are blamed only if no name was found.
  const unfinished = attempts.find((attempt) => attempt.unfinished)?.unfinished;
  if (unfinished && (!nearest || missing(nearest).length === all.length)) return unfinished();
  if (!nearest) {
    const cause = headerLine === undefined ? "the file is empty" : "the file ends above this line";
    return located(
      refusal("missingColumn", `expected the columns ${all.join(" and ")}, but ${cause}`),
      headerLine ?? 1,
    );
  }
  const names = nearest.cells.join(", ").slice(0, 200);
  const message = `no column ${missing(nearest).join(" or ")} among ${names}`;
  return located(
    refusal("missingColumn", message, { option: "header", remedy: "pass the header that it has" }),
    nearest.line,
  );
}

/** Moves the input past any title and the header: the first row that some delimiter splits into the required names. */
export async function findHeader(input: Input, texts: CellTexts, settings: Settings): Promise<Header> {
  for (let length = FIRST_LOOK_BYTES; ; length *= 16) {
    const bytes = await input.peek(length);
    const isLast = input.endsWith(bytes);
    const attempts: Attempt[] = [];
    for (const [delimiter, delimiterBytes] of delimitersToTry(bytes, texts, settings.delimiter)) {
      const attempt = attemptWith(bytes, isLast, delimiterBytes, texts, settings);
      attempts.push(attempt);
      if (!attempt.isFound) continue;
      const { cells, line, next, nextLine } = attempt.rows.pop()!;
      input.advance(next, nextLine);
      return { cells, line, delimiter, delimiterBytes, above: attempt.rows };
    }
    if (isLast || length >= MAX_ROW_BYTES || !attempts.some(({ unfinished }) => unfinished))
      throw noHeader(attempts, settings);
  }
}
