import type { Rounding, RoundingMode } from "@denary/core";
import { type Coefficient, checkCallOptions, rescale, ruleOf, widen } from "@denary/core/internal";
import { checkScale } from "./codes.js";

/** The options of `toMinorUnits` and `fromMinorUnits`. */
export interface MinorUnitOptions {
  /** The places of the unit that is counted, for a system whose minor unit is not the currency's. */
  readonly scale?: number | undefined;
  /** How to round what does not fit, which is otherwise an `InexactError`. */
  readonly rounding?: RoundingMode | undefined;
}

/**
 * The places of the unit that is counted: those in the options, or else `usual`. And the rounding that they name.
 * An argument `following` them shows that they are only a callback's index. A number alone is refused, as it may mean a scale.
 */
export function minorUnit(
  options: MinorUnitOptions | RoundingMode = {},
  code: string,
  usual: number | null,
  following?: unknown,
): [scale: number, rounding: Rounding | undefined] {
  const settings =
    typeof options === "string"
      ? { rounding: options }
      : following && typeof options === "number"
        ? {}
        : options;
  checkCallOptions(settings, ["scale", "rounding"]);
  const { scale = usual, rounding } = settings as MinorUnitOptions;
  // A Context is passed on whole, for its traps and flags.
  return [checkScale(code, scale), rounding && settings];
}

/** An amount as a count of such a unit. An error shows `subject`. */
export function countOf(
  coefficient: Coefficient,
  exponent: number,
  [scale, rounding]: ReturnType<typeof minorUnit>,
  subject: unknown,
): bigint {
  const remedy = "so toMinorUnits needs a { scale } or a { rounding }";
  return widen(rescale(coefficient, exponent, scale, ruleOf(rounding, "exact"), subject, remedy));
}
