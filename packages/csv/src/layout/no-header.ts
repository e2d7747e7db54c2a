// The errors for a header that is missing, or that is not where the table starts.
import { attempt, lazyPattern } from "@denary/core/internal";
import type { CellTexts, Row } from "../cells/texts.js";
import { timeOfDay } from "../cells/time-of-day.js";
import { type Advice, located, NAME_THE_ENCODING, refusal } from "../errors.js";
import type { Settings } from "../settings.js";
import type { Candidate } from "./candidate.js";
import { missingColumns } from "./names.js";
import type { Sample } from "./sample.js";

const NO_NUMBER = /* @__PURE__ */ lazyPattern("\\p{L}{4}|[:/]|\\d-\\d");

const NO_HEADER = {
  option: "headerLine",
  remedy: "if the file has no header, pass headerLine: false and each column's position",
};

function isLikeNumber(cell = ""): boolean {
  return /\p{Nd}/u.test(cell) && !NO_NUMBER().test(cell);
}

/** Whether some cells seem to have a number in each of these places, of which there must be one. */
export function holdsNumbers(cells: readonly string[], indexes: readonly number[]): boolean {
  return indexes.length > 0 && indexes.every((index) => isLikeNumber(cells[index]));
}

function adviceOn({ cells }: Row, missing: readonly string[], hasNoName: boolean, texts: CellTexts): Advice {
  // Windows-1252 has none of these letters, so a file that was taken for it cannot have the name.
  const isForeign = texts.charset === "windows-1252" && /[\u0370-\u1fff\u2e80-\uffff]/.test(`${missing}`);
  if (isForeign || cells.some((cell) => texts.isGarbled(cell))) return NAME_THE_ENCODING;
  if (hasNoName && cells.some((cell) => /^[^\p{L}]*\d[^\p{L}]*$/u.test(cell.slice(0, 40)))) return NO_HEADER;
  return { option: "header", remedy: "pass the header that it has" };
}

export function noHeader(
  samples: readonly Sample[],
  texts: CellTexts,
  { columns, headerLine }: Settings,
): Error {
  const [nearest] = samples
    .flatMap(({ rows }) => rows)
    .map((row) => ({ row, missing: missingColumns(row, columns) }))
    .sort(
      (a, b) =>
        (headerLine === false ? b.missing.length - a.missing.length : a.missing.length - b.missing.length) ||
        b.row.cells.length - a.row.cells.length,
    );
  const all = missingColumns({ cells: [], line: 1 }, columns);
  const hasNoName = !nearest || nearest.missing.length === all.length;
  // Quotes can seem broken under the wrong delimiter, so they are blamed only if no name was found.
  const fault = samples.find((sample) => sample.fault)?.fault;
  if (fault && hasNoName) return fault();
  if (!nearest) {
    const cause = headerLine === undefined ? "the file is empty" : "the file ends above this line";
    return located(
      refusal("missingColumn", `expected the columns ${all.join(" and ")}, but ${cause}`),
      headerLine || 1,
    );
  }
  const { row, missing } = nearest;
  const message = `no column ${missing.join(" or ")} among ${row.cells.join(", ").slice(0, 200)}`;
  const isPlaced = columns.every(({ position }) => position);
  return located(
    refusal(
      "missingColumn",
      message,
      isPlaced ? { option: "position" } : adviceOn(row, missing, hasNoName, texts),
    ),
    row.line,
  );
}

/** Throws if a row of data would be lost as a title, or as the header of columns that are wanted by position alone. */
export function checkIsHeader(
  { header, above, numbers }: Candidate,
  { columns, headerLine }: Settings,
): void {
  if (headerLine !== undefined) return;
  const { cells: names, line } = header;
  const indexes = numbers.map(({ index }) => index);
  // A title may hold one number, such as a year. So with one column of numbers, only a row of full width counts as data.
  const data = above.find(
    ({ cells }) => (indexes.length > 1 || cells.length === names.length) && holdsNumbers(cells, indexes),
  );
  if (data) {
    const remedy = `move it, or pass headerLine: ${line} to leave it out`;
    const reason = `a row of numbers stands above the header on line ${line}`;
    throw located(refusal("rowAboveHeader", reason, { option: "headerLine", remedy }), data.line);
  }
  if (columns.some(({ position, headers }, index) => (!position || headers) && !columns[index].optional))
    return;
  const isValue = (cell: string): boolean =>
    isLikeNumber(cell) || attempt(() => timeOfDay(cell)) !== undefined;
  if (!columns.some(({ position }) => position) || !names.some(isValue)) return;
  const remedy = `pass headerLine: false, or headerLine: ${line} if they are names`;
  throw located(
    refusal("missingColumn", "the first row holds values, and may be no header", {
      option: "headerLine",
      remedy,
    }),
    line,
  );
}
