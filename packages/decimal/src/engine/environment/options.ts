import type { Rounding, RoundingMode } from "@denary/core";
import {
  checkCallOptions,
  checkInteger,
  checkOption,
  isRoundingContext,
  roundingOf,
} from "@denary/core/internal";
import type { Context } from "../../context.js";
import { ambientContext, contextEnvironment } from "./ambient.js";
import { type Environment, SETTING_LIMIT } from "./environment.js";
import { bothDigits, EXACT, variantOf } from "./variants.js";

/** How one operation rounds: to significant digits or to decimal places, half-even unless told. */
export interface RoundingOptions {
  /** The most significant digits that the result may have. */
  readonly precision?: number | undefined;
  /** The exact number of decimal places of the result. It may be negative. */
  readonly places?: number | undefined;
  /** Given alone, it keeps the precision that is in force. */
  readonly rounding?: RoundingMode | undefined;
}

/** The last argument of an operation: a rounding mode, options or a Context. */
export type DecimalOptions = RoundingMode | RoundingOptions | Context;

/** The environment that an operation's last argument asks for. `fallback` holds where nothing is in force. */
export function environmentOf(options: DecimalOptions | undefined, fallback: Environment): Environment {
  if (options !== undefined) return chosenEnvironment(options, fallback);
  const context = ambientContext();
  return context === undefined ? fallback : contextEnvironment(context);
}

function chosenEnvironment(options: DecimalOptions, fallback: Environment): Environment {
  if (typeof options === "object" && options !== null) {
    if (isRoundingContext(options)) return contextEnvironment(options as Context);
    for (const key in options) {
      if (key !== "places" && key !== "precision" && key !== "rounding")
        checkCallOptions(options, ["precision", "places", "rounding"]);
    }
    const { precision, places, rounding = "halfEven" } = options as RoundingOptions;
    if (precision !== undefined || places !== undefined) return variantOf(EXACT, precision, places, rounding);
  }
  const base = environmentOf(undefined, fallback);
  const mode = roundingOf(options, undefined);
  return mode === undefined ? base : variantOf(base, undefined, undefined, mode);
}

/** The mode in which `divInt` rounds, if options name one. Under a precision, as a Context has, it truncates. */
export function quotientMode(options: DecimalOptions | undefined): RoundingMode | undefined {
  if (typeof options !== "object") return options;
  return options?.precision === undefined ? options?.rounding : undefined;
}

/** The options of `fld`, which may name no other mode for its quotient than its own. */
export function checkFloored(options: DecimalOptions | undefined): DecimalOptions | undefined {
  checkOption("the rounding of fld", quotientMode(options) ?? "floor", ["floor"]);
  return options;
}

/** Options that name `precision` or `places`, each read once. */
export interface Digits extends RoundingOptions {
  readonly rounding: RoundingMode;
}

/** The digits that options ask of a type with digits of its own, if they ask. A Context never does. */
export function digitsOf(options: Rounding | DecimalOptions | undefined): Digits | undefined {
  if (typeof options !== "object" || options === null || isRoundingContext(options)) return undefined;
  checkCallOptions(options, ["precision", "places", "rounding"]);
  const { precision, places, rounding } = options as RoundingOptions;
  if (precision === undefined && places === undefined) return undefined;
  if (precision !== undefined && places !== undefined) throw bothDigits();
  if (precision !== undefined) checkInteger("precision", precision, 1, SETTING_LIMIT);
  return { precision, places, rounding: roundingOf({ rounding }, "halfEven") };
}
