import { LimitError } from "@denary/core";
import { bitLength, pow10 } from "@denary/core/internal";
import { add } from "../engine/arithmetic/add.js";
import { roundInexactResult } from "../engine/arithmetic/divide.js";
import { roundOutOfRange } from "../engine/arithmetic/round.js";
import type { Environment } from "../engine/environment/environment.js";
import { variantOf } from "../engine/environment/variants.js";
import { adjustedOf, Form } from "../engine/form/form.js";

/** The most digits that a root or a function may need. */
export const MAX_WORKING_DIGITS = 100_000;

export const BITS_PER_DIGIT = 3.321928094887362;

/** With this many spare bits, about one result in a thousand needs a second try. */
const GUARD_BITS = 20;

/** Throws a LimitError if a root or a function would need this many digits. */
export function checkWorkingDigits(digits: number): void {
  if (digits > MAX_WORKING_DIGITS) throw new LimitError("it needs more than the limit of 100,000 digits");
}

/** The true value lies within `(value ± error) / 2^bits * 10^exponent`. */
export interface Enclosure {
  readonly value: bigint;
  readonly error: bigint;
  readonly bits: number;
  readonly exponent: number;
}

/**
 * Rounds a value correctly, by enclosing it ever more tightly until both ends round alike (Ziv, 1991).
 *
 * `enclose(bits)` should be good to about that many significant bits. A looser enclosure costs only time.
 * The value must not be zero, nor a decimal of at most three digits more than the result keeps:
 * the caller settles those first.
 */
export function roundCorrectly(env: Environment, enclose: (bits: number) => Enclosure): Form {
  const bitsFor = (digits: number): number => Math.ceil(digits * BITS_PER_DIGIT) + GUARD_BITS;
  const mostBits = bitsFor(MAX_WORKING_DIGITS + 100);
  // Where the digits depend on the size of the result, a short first try finds that size.
  for (let wanted = bitsFor(env.precision <= MAX_WORKING_DIGITS ? env.precision + 2 : 20); ; ) {
    const { value, error, bits, exponent } = enclose(wanted);
    const negative = value < 0n;
    const magnitude = negative ? -value : value;
    let needed = 0;
    if (magnitude > error * 2n) {
      // The leading digit counts 10^order or 10^(order + 1).
      const order = Math.floor((bitLength(magnitude) - 2.001 - bits) / BITS_PER_DIGIT) + exponent;
      const outOfRange = roundOutOfRange(env, negative, order, order + 1);
      if (outOfRange !== undefined) return outOfRange;
      const last = env.lowestExponent(order) - 1;
      checkWorkingDigits(order - last);
      const shift = exponent - last;
      const truncate = (end: bigint): bigint =>
        (shift >= 0 ? end * pow10(shift) : end / pow10(-shift)) >> BigInt(bits);
      const truncated = truncate(magnitude - error);
      if (truncated === truncate(magnitude + error))
        return roundInexactResult(env, negative, truncated, last);
      needed = bitsFor(order - last + 2);
    }
    if (wanted >= mostBits) checkWorkingDigits(Number.POSITIVE_INFINITY);
    wanted = Math.min(mostBits, Math.max(needed, 2 * wanted));
  }
}

/**
 * Rounds `anchor + delta`, knowing only that delta is not zero, its sign, and that it is below 10^order.
 * Returns `undefined` unless that decides it. Without this, a tiny delta would cost its exponent in digits.
 */
export function roundBeside(
  env: Environment,
  anchor: Form,
  deltaSign: number,
  order: number,
): Form | undefined {
  const adjusted = adjustedOf(anchor);
  const floor = Math.min(anchor.exponent, env.lowestExponent(adjusted - 1)) - 2;
  return order <= floor ? add(env, anchor, new Form(deltaSign, floor)) : undefined;
}

/** Makes a function round half-even under a Context, as the specification asks of `sqrt`, `exp` and the logarithms. */
export function forFunctions(operation: (env: Environment, x: Form) => Form): typeof operation {
  return (env, x) => {
    if (env.mode === "halfEven" || !env.settings.bySpecification) return operation(env, x);
    const halfEven = variantOf(env, undefined, undefined, "halfEven");
    halfEven.raised = 0;
    const result = operation(halfEven, x);
    env.raised |= halfEven.raised;
    return result;
  };
}
