// Text with a set number of significant digits, laid out as Number's `toExponential` and `toPrecision`.
import { describe } from "../describe.js";
import { InexactError } from "../errors.js";
import { magnitudeOf } from "../integer/coefficient.js";
import { digitCount } from "../integer/digits.js";
import { MAX_DIGITS } from "../limits.js";
import { checkInteger } from "../options.js";
import { scaledQuotient } from "../rounding/divide.js";
import {
  type Rounding,
  type RoundingMode,
  type RoundingRule,
  ruleOf,
  significantRule,
} from "../rounding/modes.js";
import type { PlainForm } from "../vocabulary/plain-form.js";
import { placePoint } from "./print.js";

interface Significand {
  readonly sign: string;
  readonly digits: string;
  /** The power of ten of the first digit. */
  readonly order: number;
}

function significandOf(x: PlainForm, count: number, rule: RoundingRule): Significand {
  const { units, exponent } = x;
  if (units === 0) return { sign: "", digits: "0".repeat(count), order: 0 };
  const dropped = Math.max(0, digitCount(units) - count);
  const kept = scaledQuotient(units, 1, -dropped, rule, MAX_DIGITS);
  if (Number.isNaN(kept))
    throw new InexactError(
      `${describe(x)} does not fit ${count} significant digits, so it needs a rounding mode`,
    );
  const digits = `${magnitudeOf(kept)}`;
  // A carry adds a digit, and the one that it pushes out is a zero.
  return {
    sign: units < 0 ? "-" : "",
    digits: digits.slice(0, count).padEnd(count, "0"),
    order: exponent + dropped + digits.length - 1,
  };
}

function withExponent({ sign, digits, order }: Significand): string {
  return `${sign}${placePoint(digits, 1 - digits.length)}e${order < 0 ? "" : "+"}${order}`;
}

/** A finite value with `places` digits after the first, or with all that are not trailing zeros. */
export function exponentialText(
  x: PlainForm,
  places: number | undefined,
  rounding?: Rounding,
  fallback: RoundingMode = "halfEven",
): string {
  const count =
    places === undefined
      ? `${magnitudeOf(x.units)}`.replace(/(?<!0)0+$/, "").length || 1
      : checkInteger("places", places, 0, MAX_DIGITS - 1) + 1;
  return withExponent(significandOf(x, count, ruleOf(rounding, fallback)));
}

/** A finite value with exactly `count` digits, and an exponent if they end before the point or start far after it. */
export function precisionText(
  x: PlainForm,
  count: number,
  rounding?: Rounding,
  fallback: RoundingMode = "halfEven",
): string {
  checkInteger("digits", count, 1, MAX_DIGITS);
  const significand = significandOf(x, count, significantRule(rounding, count, fallback));
  const { sign, digits, order } = significand;
  return order < -6 || order >= count
    ? withExponent(significand)
    : placePoint(sign + digits, order + 1 - count);
}
