import { LimitError } from "@denary/core";

/** The longest row, and so the longest cell. Without a limit, one open quote would pull a whole file into memory. */
export const MAX_ROW_BYTES = 2 ** 24;

export const MAX_COLUMNS = 100_000;

/** The last line on which the header is looked for. */
export const LAST_HEADER_LINE = 100;

/** How much of a source that can be read only once is held, in search of a number that shows the decimal mark. */
export const MAX_HELD_BYTES = 2 ** 26;

export function rowTooLong(): LimitError {
  return new LimitError("a row exceeds the limit of 16 MiB, as it does when a quote is left open");
}

export function tooManyColumns(): LimitError {
  return new LimitError("a row exceeds the limit of 100,000 cells");
}
