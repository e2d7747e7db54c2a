/** A fault in a file: a `ParseError`, `InexactError`, `OverflowError` or `LimitError` that says where it is. */
export interface CsvError extends Error {
  /** The line, counted from 1. */
  readonly line: number;
  /** The column's name, or its number from 1 where it has none. It is absent if the whole row is at fault. */
  readonly column?: string | number | undefined;
}

/** An error of the same kind that names its place. */
export function located(error: unknown, line: number, column?: string | number): CsvError {
  const { constructor: Kind, message } = error as Error;
  const place = column === undefined ? `line ${line}` : `line ${line}, column ${column}`;
  return Object.assign(new (Kind as ErrorConstructor)(`${place}: ${message}`, { cause: error }), {
    line,
    column,
  });
}
