/** Why a text is not a number. It is returned, not thrown, as other separators may yet read the text. */
export interface Fault {
  /** The `code` of its error. */
  readonly code: string;
  readonly reason: string;
  /** The option of `parseLocalized` that would settle it, and the words that say how. */
  readonly option?: string;
  readonly remedy?: string;
}
