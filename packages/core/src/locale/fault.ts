import { describe } from "../describe.js";
import { ParseError } from "../errors.js";

/** Why a text is not a number. It is returned, not thrown, as other separators may yet read the text. */
export interface Fault {
  /** The `code` of its error. */
  readonly code: string;
  readonly reason: string;
  /** The option of `parseLocalized` that would settle it, and the words that say how. */
  readonly option?: string;
  readonly remedy?: string;
}

/** The error for a text that has a fault in a locale. */
export function faultError(text: string, tag: string, fault: Fault): ParseError {
  const remedy = fault.remedy ? `: ${fault.remedy}` : "";
  return new ParseError(
    `${describe(text)} is not a number in the locale ${tag}: ${fault.reason}${remedy}`,
    fault,
  );
}
