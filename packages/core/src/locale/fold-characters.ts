const DIRECTION_MARKS = /[\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/g;
const DASHES = /[\u2212\u2010-\u2013\ufe63]/g;
const SPACES = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
const FULL_WIDTH = /[\ufe69\uff01-\uff5e\uffe0-\uffe6]/g;

/** The text with one spelling for each kind of space, dash and full-width character. */
export function foldCharacters(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(DIRECTION_MARKS, "")
    .replace(DASHES, "-")
    .replace(SPACES, " ")
    .replace(FULL_WIDTH, (character) => character.normalize("NFKC"))
    .trim();
}
