import type { Decimal } from "../decimal.js";
import { calculate } from "../decimal.js";
import type { Environment } from "../engine/environment/environment.js";
import { type DecimalOptions, environmentOf } from "../engine/environment/options.js";
import { ROUNDED_34 } from "../engine/environment/variants.js";
import type { Form } from "../engine/form/form.js";
import { roundCorrectly } from "./correct-rounding.js";
import { constant, expFixed } from "./fixed-point.js";
import { piOperation } from "./pi.js";

const eFixed = /* @__PURE__ */ constant((bits) => expFixed(1n << BigInt(bits), bits));

function eOperation(env: Environment): Form {
  return roundCorrectly(env, (bits) => ({ value: eFixed(bits), error: 2n, bits, exponent: 0 }));
}

/** π, correctly rounded: to 34 digits, half-even, unless told. */
export function pi(options?: DecimalOptions): Decimal {
  return calculate(environmentOf(options, ROUNDED_34), "pi", piOperation, undefined);
}

/** Euler's number, correctly rounded: to 34 digits, half-even, unless told. */
export function e(options?: DecimalOptions): Decimal {
  return calculate(environmentOf(options, ROUNDED_34), "e", eOperation, undefined);
}
