import type { Row } from "../cells/texts.js";
import { located, refusal } from "../errors.js";
import type { Wanted } from "../settings.js";

/** `Unit Price (£)`, `unit_price` and `UNITPRICE` are one name. One of punctuation alone stays as it is. */
export function spelling(name: string): string {
  const plain = /^[ -~]*$/.test(name) ? name : name.normalize("NFKC");
  return plain.toLowerCase().replace(/[\s_.:()£$€-]/g, "") || plain.trim();
}

const spellingsOfRows = /* @__PURE__ */ new WeakMap<Row, string[]>();

function placesOf(row: Row, names: readonly string[]): number[] {
  if (!spellingsOfRows.has(row)) spellingsOfRows.set(row, row.cells.map(spelling));
  const wanted = names.map(spelling);
  return spellingsOfRows.get(row)!.flatMap((name, index) => (wanted.includes(name) ? [index] : []));
}

/** Where a column is, or -1. Of several, only one may be spelled exactly as a header that the caller gave. */
export function columnIndex(header: Row, name: string, headers: readonly string[] | undefined): number {
  const places = placesOf(header, headers ?? [name]);
  if (places.length <= 1) return places[0] ?? -1;
  const exact = places.filter((index) => headers?.includes(header.cells[index].trim()));
  if (exact.length === 1) return exact[0];
  const message = `column ${name} appears twice: rename the one that is not meant`;
  throw Object.assign(located(refusal("repeatedColumn", message), header.line), { column: name });
}

/** The names that a row lacks to be the header: each that is required, or one of those that are all optional. */
export function missingColumns(row: Row, columns: readonly Wanted[]): string[] {
  const absent = columns.filter(({ name, headers }) => placesOf(row, headers ?? [name]).length === 0);
  const required = absent.filter(({ optional }) => !optional);
  return (required.length === 0 && absent.length === columns.length ? absent : required).map(
    ({ name, headers }) => headers?.[0] ?? name,
  );
}

/** The code of a letter in lower case, or of a digit, or else -1. */
function initialOf(text: string): number {
  const code = text.charCodeAt(0);
  return ((code | 32) - 97) >>> 0 < 26 || (code ^ 48) < 10 ? code | 32 : -1;
}

/** Whether a text is the name in some spelling. Their initials nearly always say no, at a fraction of the cost. */
export function isRespelled(text: string, name: string): boolean {
  const initial = initialOf(text);
  const wanted = initialOf(name);
  return (initial === wanted || (initial | wanted) < 0) && spelling(text) === spelling(name);
}

export function repeatsHeader({ cells }: Row, header: Row): boolean {
  return (
    cells.length === header.cells.length &&
    cells.every((cell, index) => spelling(cell) === spelling(header.cells[index]))
  );
}
