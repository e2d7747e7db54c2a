// Finds columns by their names.
import { isIsoCode } from "@denary/money/internal";
import type { Row } from "../cells/texts.js";
import { located, refusal } from "../errors.js";
import type { Wanted } from "../settings.js";

/** What says where a column is. */
type Named = Pick<Wanted, "name" | "headers" | "position">;

const LONGEST_NAME = 10_000;

/** `Unit Price (£)`, `unit_price` and `UNITPRICE` are one name. One of punctuation alone stays as it is. */
function spelling(name: string): string {
  if (name.length > LONGEST_NAME) return name;
  const plain = /^[ -~]*$/.test(name) ? name : name.normalize("NFKC");
  return plain.toLowerCase().replace(/[\s_.:()£$€-]/g, "") || plain.trim();
}

function codeAfterComma(name: string): string | undefined {
  const code = /, ([A-Z]{3})\s*$/.exec(name)?.[1];
  return code && isIsoCode(code) ? code : undefined;
}

/** The currency in a name such as `Net (€)` or `Net, EUR`. */
export function currencyOfName(name: string): string | undefined {
  return codeAfterComma(name) ?? /^[^£$€]*(?:^|[\s(_])([£$€])[\s)]*$/.exec(name)?.[1];
}

/** The places of a row's cells by their spelling, and then by their spelling without a code, as `Net` for `Net, EUR`. */
const placesInRows = /* @__PURE__ */ new WeakMap<Row, Map<string, number[]>[]>();

function placesIn(row: Row): Map<string, number[]>[] {
  let maps = placesInRows.get(row);
  if (maps) return maps;
  maps = [new Map(), new Map()];
  const add = (map: Map<string, number[]>, key: string, index: number): unknown =>
    map.get(key)?.push(index) ?? map.set(key, [index]);
  for (const [index, cell] of row.cells.entries()) {
    add(maps[0], spelling(cell), index);
    if (codeAfterComma(cell)) add(maps[1], spelling(cell.slice(0, cell.lastIndexOf(","))), index);
  }
  placesInRows.set(row, maps);
  return maps;
}

function placesOf(row: Row, { name, headers, position }: Named): number[] {
  if (position && !headers) return position <= row.cells.length ? [position - 1] : [];
  const spellings = [...new Set((headers ?? [name]).map(spelling))];
  const [whole, partial] = placesIn(row).map((map) => spellings.flatMap((key) => map.get(key) ?? []));
  return (whole.length > 0 ? whole : partial).filter((index) => !position || index === position - 1);
}

/** Where a column is, or -1. Of several, only one may be spelled exactly as a header that the caller gave. */
export function columnIndex(header: Row, column: Named): number {
  const places = placesOf(header, column);
  if (places.length <= 1) return places[0] ?? -1;
  const exact = places.filter((index) => column.headers?.includes(header.cells[index].trim()));
  if (exact.length === 1) return exact[0];
  const error = refusal("repeatedColumn", `column ${column.name} appears twice`, {
    option: "position",
    remedy: `pass position: ${places[0] + 1} or position: ${places[1] + 1}`,
  });
  throw Object.assign(located(error, header.line), { column: column.name });
}

/** The first place that a column may have, or -1. */
export function firstIndex(header: Row, column: Named): number {
  return placesOf(header, column)[0] ?? -1;
}

/** Whether a row has each column that is required, or one of those that are all optional. */
export function hasColumns(row: Row, columns: readonly Wanted[]): boolean {
  const has = (column: Wanted): boolean => firstIndex(row, column) >= 0;
  return columns.every((column) => column.optional || has(column)) && columns.some(has);
}

/** The names that a row lacks for that. */
export function missingColumns(row: Row, columns: readonly Wanted[]): string[] {
  const required = columns.filter(({ optional }) => !optional);
  return (required.length > 0 ? required : columns)
    .filter((column) => firstIndex(row, column) < 0)
    .map(
      ({ name, headers, position }) => (headers?.[0] ?? name) + (position ? ` at position ${position}` : ""),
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
    cells.every((cell, index) => isRespelled(cell, header.cells[index]))
  );
}
