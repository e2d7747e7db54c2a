import { lazyPattern } from "../lazy-pattern.js";

const DIGIT = /* @__PURE__ */ lazyPattern("\\p{Nd}");

/** The text with its digits in ASCII, or `undefined` if they are of two scripts. */
export function asciiDigits(text: string, localeDigits: readonly string[]): string | undefined {
  if (!/[^ -~]/.test(text)) return text;
  let digits: readonly string[] | undefined;
  let ascii = "";
  for (const character of text) {
    digits ??= scriptOf(character, localeDigits);
    const value = digits?.indexOf(character) ?? -1;
    // The Arabic zero looks like a point, so 1٠5 must not pass for 105.
    if (value < 0 && scriptOf(character, localeDigits)) return undefined;
    ascii += value < 0 ? character : value;
  }
  return ascii;
}

/** The ten digits of which the character is one, if it is a digit. */
function scriptOf(character: string, localeDigits: readonly string[]): readonly string[] | undefined {
  if (localeDigits.includes(character)) return localeDigits;
  // Unicode lays out each script's digits in a run that starts at zero, and runs may touch.
  const code = character.codePointAt(0)!;
  let run = 0;
  while (DIGIT().test(String.fromCodePoint(code - run))) run++;
  if (run === 0) return undefined;
  const zero = code - ((run - 1) % 10);
  return Array.from({ length: 10 }, (_, value) => String.fromCodePoint(zero + value));
}
