import type { DecimalParts } from "../interop/input.js";
import { planCache } from "../plan-cache.js";
import { checkParseOptions, type ParseLocalizedOptions } from "./parse-options.js";
import { planReading } from "./plan.js";
import { readerOf } from "./reader.js";

// Planning builds several `Intl.NumberFormat`s, each of which costs more than any parse.
const readerFor = /* @__PURE__ */ planCache((options: ParseLocalizedOptions) => {
  checkParseOptions(options);
  return readerOf(planReading(options));
});

/**
 * Reads a number as a locale writes it, exactly. It takes the digits of any script, a currency sign, the
 * Unicode minus and accounting parentheses. Throws a `ParseError` for anything else, for a group separator
 * out of place, and for text that could mean two things.
 */
export function parseLocalized(text: string, options: ParseLocalizedOptions = {}): DecimalParts {
  const { coefficient, exponent } = readerFor(options).readOrThrow(text);
  return { coefficient, exponent };
}
