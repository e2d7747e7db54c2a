// The one step from an operation of the engine to a result of 96 bits.

import type { RoundingMode } from "@denary/core";
import { isSpecial, multiplyCoefficients, narrow, pow10 } from "@denary/core/internal";
import {
  type Computation,
  compute,
  DIVISION_BY_ZERO,
  DIVISION_UNDEFINED,
  type Environment,
  EXACT,
  Form,
  INEXACT,
  isNegative,
  OVERFLOW,
  variantOf,
} from "@denary/decimal/internal";
import type { Failure } from "./failure.js";
import { fits, MAX_SCALE } from "./range.js";

/** The digits of 2^96. Every mantissa with one digit fewer fits. */
export const MANTISSA_DIGITS = 29;

/** The environments of one rounding mode. */
interface Environments {
  readonly widest: Environment;
  readonly byScale: Environment[];
}

function environmentsFor(rounding: RoundingMode): Environments {
  const widest = EXACT.with({
    precision: MANTISSA_DIGITS,
    rounding,
    emin: -MAX_SCALE,
    // An `emin` of 0 would give the same last place, but would send every fraction down the subnormal path.
    etiny: -MAX_SCALE,
    emax: MANTISSA_DIGITS,
    traps: [],
  });
  return { widest, byScale: [] };
}

const HALF_EVEN = /* @__PURE__ */ environmentsFor("halfEven");
const otherModes: { [Mode in RoundingMode]?: Environments } = {};

function environmentsOf(mode: RoundingMode): Environments {
  if (mode === "halfEven") return HALF_EVEN;
  otherModes[mode] ??= environmentsFor(mode);
  return otherModes[mode];
}

/**
 * The exact result of an operation, rounded once, at the largest scale up to its own at which it fits,
 * and to at most `precision` digits if that is given.
 * The operation may run twice, so it must have no side effect. No ambient Context is consulted.
 */
export function roundOnce<A, B, C>(
  operation: Computation<NoInfer<A>, NoInfer<B>, NoInfer<C>>,
  mode: RoundingMode,
  a: A,
  b: B,
  c: C,
  precision?: number,
): Form | Failure {
  const rounding = mode === "exact" ? "trunc" : mode;
  const environments = environmentsOf(rounding);
  let env = environments.widest;
  if (precision !== undefined && precision < MANTISSA_DIGITS)
    env = variantOf(env, precision, undefined, rounding);
  let { value: result, conditions } = compute<A, B, C>(env, operation, a, b, c);
  if (result.exponent > 0) {
    result = new Form(multiplyCoefficients(result.units, narrow(pow10(result.exponent))), 0);
  }
  if (!fits(result.units)) {
    if (result.exponent === 0) return failureOf(result, conditions, operation);
    // Rounding this result again could land on a false tie, so start again from the operands.
    const places = -result.exponent - 1;
    environments.byScale[places] ??= EXACT.with({ places, rounding });
    ({ value: result, conditions } = compute<A, B, C>(environments.byScale[places], operation, a, b, c));
  }
  return mode === "exact" && conditions & INEXACT ? "inexact" : result;
}

function failureOf(result: Form, raised: number, operation: unknown): Failure {
  // The engine calls a remainder by zero invalid, and finite operands have no other way to fail.
  if (result.nan && (operation === "rem" || operation === "mod")) return "zeroDivisor";
  if (raised & (DIVISION_BY_ZERO | DIVISION_UNDEFINED)) return "zeroDivisor";
  if (isSpecial(result) && !(raised & OVERFLOW)) return "noResult";
  return isNegative(result) ? "belowMin" : "aboveMax";
}
