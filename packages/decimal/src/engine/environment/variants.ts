// The default environments, and those that differ from one in their digits or mode.
import type { RoundingMode } from "@denary/core";
import { checkInteger, roundingOf } from "@denary/core/internal";
import { Environment, EXPONENT_LIMIT, SETTING_LIMIT } from "./environment.js";

/** With no Context, sums and products are exact. */
export const EXACT: Environment = /* @__PURE__ */ new Environment({
  precision: Number.POSITIVE_INFINITY,
  rounding: "halfEven",
  emin: -EXPONENT_LIMIT,
  emax: EXPONENT_LIMIT,
  clamp: false,
  traps: ["invalidOperation", "divisionByZero", "overflow", "underflow", "subnormal"],
  signedZero: false,
  bySpecification: false,
});

/** With no Context, quotients, roots and functions have 34 digits. */
export const ROUNDED_34: Environment = /* @__PURE__ */ EXACT.with({ precision: 34 });

export function bothDigits(): TypeError {
  return new TypeError("give precision or places, not both");
}

interface Variant {
  base: Environment;
  precision: number | undefined;
  places: number | undefined;
  rounding: RoundingMode;
  env: Environment;
}

/** A program uses a handful of settings, and searching them is many times faster than checking and building one. */
const RECENT_LIMIT = 24;
const recent: Variant[] = [];

/** `base` with another mode, and another precision or number of places if one is given. */
export function variantOf(
  base: Environment,
  precision: number | undefined,
  places: number | undefined,
  rounding: RoundingMode,
): Environment {
  for (let index = 0; index < recent.length; index++) {
    const known = recent[index];
    if (
      known.places === places &&
      known.precision === precision &&
      known.rounding === rounding &&
      known.base === base
    ) {
      return known.env;
    }
  }
  return addVariant(base, precision, places, rounding);
}

function addVariant(
  base: Environment,
  precision: number | undefined,
  places: number | undefined,
  rounding: RoundingMode,
): Environment {
  if (precision !== undefined && places !== undefined) throw bothDigits();
  const env = base.with({
    precision:
      precision === undefined ? base.precision : checkInteger("precision", precision, 1, SETTING_LIMIT),
    places:
      places === undefined ? undefined : checkInteger("places", places, -EXPONENT_LIMIT, EXPONENT_LIMIT),
    rounding: roundingOf({ rounding }, "halfEven"),
    bySpecification: false,
  });
  if (recent.unshift({ base, precision, places, rounding, env }) > RECENT_LIMIT) recent.pop();
  return env;
}
