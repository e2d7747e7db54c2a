import { ParseError } from "@denary/core";

/** A fault in a file: a `ParseError`, `InexactError`, `OverflowError` or `LimitError` that says where it is. */
export interface CsvError extends Error {
  /** The line, counted from 1. */
  readonly line: number;
  /** The column's name, or its number from 1 where it has none. It is absent if the whole row is at fault. */
  readonly column?: string | number | undefined;
  /** The kind of fault, such as `"mixedCurrencies"`. It is kept from release to release, as the message is not. */
  readonly code: string;
  /** The name of the option that would settle it, if one would. */
  readonly option?: string | undefined;
  /** The message without its advice on options, for a program whose users have other settings. */
  readonly summary: string;
}

/** The option that would settle a fault, and the words that say how. */
export interface Advice {
  readonly option?: string | undefined;
  readonly remedy?: string;
}

/** The error for a fault in a file. */
export function refusal(code: string, reason: string, { option, remedy }: Advice = {}): ParseError {
  return Object.assign(new ParseError(remedy ? `${reason}: ${remedy}` : reason, { code, option }), {
    summary: reason,
  });
}

/** An error of the same kind that names its place. */
export function located(error: unknown, line: number, column?: string | number): CsvError {
  const { constructor: Kind, message, code, option, summary = message, cause = error } = error as CsvError;
  const place = column === undefined ? `line ${line}` : `line ${line}, column ${column}`;
  const fields = { line, column, code, option, summary: `${place}: ${summary}` };
  return Object.assign(new (Kind as ErrorConstructor)(`${place}: ${message}`, { cause }), fields);
}

/** What an error advises for a cell that holds no value at all. */
export const LIST_IN_NULLS = { option: "nulls", remedy: "if it stands for none, list it in nulls" };

export const NAME_THE_ENCODING = {
  option: "encoding",
  remedy: 'pass the encoding that the file has, such as "shift_jis", "gb18030" or "windows-1251"',
};
