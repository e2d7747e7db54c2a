import { foldCharacters } from "./fold-characters.js";
import { intlParts } from "./intl-parts.js";
import type { Locales } from "./locales.js";

/** How a locale punctuates one style of number. Money may differ from plain numbers, and by currency. */
export interface Separators {
  readonly decimal: string;
  /** Every character that people type as a group separator here. A space is one in any locale, as in SI. */
  readonly groups: readonly string[];
  /** The digits in an inner group and in the last: [2, 3] in India. Threes pass everywhere. */
  readonly groupSizes: readonly (readonly [inner: number, last: number])[];
}

const APOSTROPHES = ["'", "\u2019"];

/** The parts of a number that is long enough to show every separator. */
export function sampleParts(locales: Locales, options: Intl.NumberFormatOptions): Intl.NumberFormatPart[] {
  const format = new Intl.NumberFormat(locales, { ...options, useGrouping: true, minimumFractionDigits: 1 });
  return intlParts(format, 1234567890.5);
}

/** The text of each part of one type. */
export function valuesOf(
  parts: readonly Intl.NumberFormatPart[],
  type: Intl.NumberFormatPartTypes,
): string[] {
  return parts.filter((part) => part.type === type).map(({ value }) => foldCharacters(value) || " ");
}

/** The decimal separator of the first sample, with the ways of grouping of them all. */
export function separatorsOf(samples: readonly Intl.NumberFormatPart[][]): Separators {
  const [decimal] = valuesOf(samples[0], "decimal");
  const groups = samples
    .flatMap((parts) => valuesOf(parts, "group"))
    .flatMap((group) => (APOSTROPHES.includes(group) ? APOSTROPHES : [group]))
    .filter((group) => group !== decimal);
  const groupSizes = samples.map((parts): [number, number] => {
    const sizes = valuesOf(parts, "integer").map((group) => [...group].length);
    const [last, inner = last] = sizes.reverse();
    return [inner, last];
  });
  return { decimal, groups: [...new Set([...groups, " "])], groupSizes: [[3, 3], ...groupSizes] };
}

/** Whether one text can be two numbers, as `1,234` is if one has a decimal comma and the other groups by it. */
export function clash(a: Separators, b: Separators): boolean {
  return a.groups.includes(b.decimal) || b.groups.includes(a.decimal);
}
