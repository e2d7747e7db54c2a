import { scanStrict } from "@denary/core/internal";
import { invalid, payloadLimit } from "../arithmetic/invalid.js";
import { roundValue } from "../arithmetic/round.js";
import { CONVERSION_SYNTAX } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { adjustedOf, type Form, isInfinite, isNegative } from "../form/form.js";
import { fromScanned, readSpecial } from "../text/read.js";

/** The specification's to-number: no whitespace and no underscores, and the value is rounded. */
export function parse(env: Environment, text: string): Form {
  const scanned = scanStrict(text);
  if (scanned !== undefined) return roundValue(env, fromScanned(scanned, text));
  const special = readSpecial(text);
  return special && (special.nan?.payload.length ?? 0) <= payloadLimit(env)
    ? special
    : invalid(env, CONVERSION_SYNTAX);
}

/** The specification's ten classes of value. */
export type DecimalClass = "NaN" | "sNaN" | `${"+" | "-"}${"Infinity" | "Normal" | "Subnormal" | "Zero"}`;

export function classify(env: Environment, x: Form): DecimalClass {
  if (x.nan) return x.nan.signaling ? "sNaN" : "NaN";
  const sign = isNegative(x) ? "-" : "+";
  if (isInfinite(x)) return `${sign}Infinity`;
  return x.units === 0 ? `${sign}Zero` : adjustedOf(x) < env.emin ? `${sign}Subnormal` : `${sign}Normal`;
}
