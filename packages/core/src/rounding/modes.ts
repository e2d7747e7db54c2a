import { checkOption } from "../options.js";
import { isRoundingContext, type RoundingContext, trapOnRounding } from "./context.js";

/** Every rounding mode. The first nine are the names of `Intl.NumberFormat`. */
export const ROUNDING_MODES = /* @__PURE__ */ Object.freeze([
  "halfEven",
  "halfExpand",
  "halfTrunc",
  "halfCeil",
  "halfFloor",
  "trunc",
  "expand",
  "floor",
  "ceil",
  "zeroFiveUp",
  "exact",
] as const);

/** How dropped digits decide the last one kept. `"exact"` throws an `InexactError` rather than round. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** A rounding mode, bare or as `{ rounding }`. */
export type Rounding = RoundingMode | { readonly rounding?: RoundingMode | undefined };

/** What the rounding step goes by: a mode, or a Context, which is then told of every digit that is lost. */
export type RoundingRule = RoundingMode | RoundingContext;

/**
 * The rule that an argument names, or `fallback` if it names none. Throws on an unknown mode.
 * Options with no `rounding` may have no other key, except to repeat the `places` that the operation rounds to.
 */
export function ruleOf<Fallback extends RoundingMode | undefined>(
  option: Rounding | undefined,
  fallback: Fallback,
  places?: number,
): RoundingRule | Fallback {
  if (option === undefined) return fallback;
  return option === "halfEven" || option === "halfExpand" ? option : checkRule(option, fallback, places);
}

/** As `ruleOf`, for an operation that sets a Context's flags itself. One that traps rounding counts as `"exact"`. */
export function roundingOf<Fallback extends RoundingMode | undefined>(
  option: Rounding | undefined,
  fallback: Fallback,
  places?: number,
): RoundingMode | Fallback {
  const rule = ruleOf(option, fallback, places);
  if (typeof rule !== "object") return rule;
  return trapOnRounding(rule) === undefined ? rule.rounding : "exact";
}

function checkRule<Fallback>(option: Rounding, fallback: Fallback, places?: number): RoundingRule | Fallback {
  if (typeof option !== "object" || option === null) return checkOption("rounding", option, ROUNDING_MODES);
  if (isRoundingContext(option)) return option;
  const { rounding } = option;
  if (rounding !== undefined) return checkOption("rounding", rounding, ROUNDING_MODES);
  for (const key in option) {
    const value: unknown = Reflect.get(option, key);
    if (value !== undefined && !(key === "places" && value === places))
      checkOption("an option's name", key, ["rounding"]);
  }
  return fallback;
}

/** The rule for rounding to `digits` significant digits, which options may repeat as `precision`. */
export function significantRule(
  option: Rounding | undefined,
  digits: number,
  fallback: RoundingMode = "halfEven",
): RoundingRule {
  const { precision, rounding } = (option ?? {}) as { precision?: number; rounding?: RoundingMode };
  const isRepeated = precision === digits && rounding === undefined;
  return ruleOf(
    isRepeated ? ({ ...(option as object), precision: undefined } as Rounding) : option,
    fallback,
  );
}
