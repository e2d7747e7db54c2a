import type { DecimalInput, Rounding } from "@denary/core";
import {
  type Coefficient,
  isSignal,
  magnitudeOf,
  narrow,
  negate,
  tooManyDigits,
  unlessCallback,
  widen,
} from "@denary/core/internal";
import {
  addendUnits,
  addUnits,
  convertUnits,
  divideUnits,
  mulDivUnits,
  multiplyUnits,
  subtractUnits,
} from "./arithmetic/basic.js";
import { type FixedRounding, roundUnits } from "./arithmetic/digits.js";
import { powerUnits } from "./arithmetic/power.js";
import { remainderUnits, wholeQuotientUnits } from "./arithmetic/remainder.js";
import { fusedUnits, productUnits, sumUnits } from "./arithmetic/terms.js";
import { describeCall, failure, operationFailure, unitsOrThrow } from "./failure.js";
import type { Addend, Comparand } from "./form.js";
import { fits, type Layout, layoutOf } from "./layout.js";

/** The operations that can overflow. Each is the method of that name on `Type.from(a)`, under a policy. */
export interface OverflowPolicy<Scale extends number, Name extends string | undefined, Result> {
  /** The input's exact value. */
  from(input: DecimalInput): Result;
  /** The input's value, with any digits beyond the scale rounded. */
  from(input: DecimalInput, rounding?: FixedRounding): Result;
  /** The total. Only the total meets the policy. */
  sum(values: Iterable<Addend<Scale, Name>>): Result;
  /** The product, rounded once. Only the result meets the policy. */
  product(values: Iterable<DecimalInput>, rounding?: FixedRounding): Result;
  /** `a + b`. */
  add(a: Addend<Scale, Name>, b: Addend<Scale, Name>): Result;
  /** `a - b`. */
  sub(a: Addend<Scale, Name>, b: Addend<Scale, Name>): Result;
  /** `a * b`, rounded once. */
  mul(a: Addend<Scale, Name>, b: DecimalInput, rounding?: FixedRounding): Result;
  /** `a / b`, rounded once. */
  div(a: Addend<Scale, Name>, b: DecimalInput, rounding?: FixedRounding): Result;
  /** `a * factor / divisor`, rounded once. */
  mulDiv(
    a: Addend<Scale, Name>,
    factor: DecimalInput,
    divisor: DecimalInput,
    rounding?: FixedRounding,
  ): Result;
  /** `a * factor + addend`, rounded once. */
  fma(
    a: Addend<Scale, Name>,
    factor: DecimalInput,
    addend: Comparand<Name>,
    rounding?: FixedRounding,
  ): Result;
  /** The whole quotient, rounded toward zero unless told. */
  divInt(a: Addend<Scale, Name>, b: DecimalInput, rounding?: Rounding): Result;
  /** The whole quotient, rounded toward -Infinity. */
  fld(a: Addend<Scale, Name>, b: DecimalInput): Result;
  /** The remainder, with the sign of `a`. */
  rem(a: Addend<Scale, Name>, b: DecimalInput): Result;
  /** The remainder, with the sign of `b`. */
  mod(a: Addend<Scale, Name>, b: DecimalInput): Result;
  /** `a` to a power, rounded once. */
  pow(a: Addend<Scale, Name>, exponent: DecimalInput, rounding?: FixedRounding): Result;
  /** `a` rounded to `places`. */
  round(a: Addend<Scale, Name>, places?: number, rounding?: Rounding): Result;
  /** `-a`. */
  neg(a: Addend<Scale, Name>): Result;
  /** The absolute value. */
  abs(a: Addend<Scale, Name>): Result;
}

export type Policy = "throwing" | "wrapping" | "saturating" | "checked";

/** The units of an addend, which must fit the type. */
export function exactUnits(layout: Layout, input: DecimalInput): Coefficient {
  return unitsOrThrow(layout, addendUnits(layout, input), "from", input);
}

/** A type's operations under one policy, which give the units of their results. */
export function unitsUnder(
  layout: Layout,
  policy: Policy,
): OverflowPolicy<number, string | undefined, Coefficient | undefined> {
  const whole = layoutOf(layout, true);
  const work = policy === "wrapping" ? whole : layout;
  const { bits, signed } = layout;

  const applyPolicy = (
    units: Coefficient | undefined,
    operation: string,
    ...operands: unknown[]
  ): Coefficient | undefined => {
    if (units !== undefined && fits(layout, units)) return units;
    const overflows =
      units !== undefined && !Number.isNaN(units) && (bits !== "unbounded" || (!signed && units < 0));
    if (policy === "checked" && (overflows || units === undefined)) return undefined;
    if (policy === "saturating" && overflows) return units > 0 ? layout.max : layout.min;
    if (policy === "wrapping" && overflows && bits !== "unbounded") {
      if (isSignal(units)) throw tooManyDigits(describeCall(operation, operands));
      return narrow((signed ? BigInt.asIntN : BigInt.asUintN)(bits, widen(units)));
    }
    throw operationFailure(layout, units, operation, operands);
  };
  const units = (input: DecimalInput): Coefficient => exactUnits(layout, input);
  const rejectTerm = (signal: number, term: DecimalInput): never => {
    const subject = `the term ${describeCall("+", [term])} of a sum`;
    throw policy === "throwing" || Number.isNaN(signal)
      ? failure(layout, signal, subject, false)
      : tooManyDigits(subject);
  };

  return {
    from: (input: DecimalInput, rounding?: FixedRounding, following?: unknown) =>
      applyPolicy(convertUnits(work, input, unlessCallback(rounding, following)), "from", input),
    sum: (values) => applyPolicy(sumUnits(layout, whole, values, rejectTerm), "sum", "…"),
    product: (values, rounding) => applyPolicy(productUnits(work, values, rounding), "product", "…"),
    add: (a, b) => applyPolicy(addUnits(work, units(a), b), "+", a, b),
    sub: (a, b) => applyPolicy(subtractUnits(work, units(a), b), "-", a, b),
    mul: (a, b, rounding) => applyPolicy(multiplyUnits(work, units(a), b, rounding), "*", a, b),
    div: (a, b, rounding) => applyPolicy(divideUnits(work, units(a), b, rounding), "/", a, b),
    mulDiv: (a, b, c, rounding) =>
      applyPolicy(mulDivUnits(work, units(a), b, c, rounding), "mulDiv", a, b, c),
    fma: (a, b, c, rounding) => applyPolicy(fusedUnits(work, units(a), b, c, rounding), "fma", a, b, c),
    divInt: (a, b, rounding, following?: unknown) =>
      applyPolicy(wholeQuotientUnits(work, units(a), b, unlessCallback(rounding, following)), "divInt", a, b),
    fld: (a, b) => applyPolicy(wholeQuotientUnits(work, units(a), b, "floor"), "fld", a, b),
    rem: (a, b) => applyPolicy(remainderUnits(work, units(a), b, "trunc"), "rem", a, b),
    mod: (a, b) => applyPolicy(remainderUnits(work, units(a), b, "floor"), "mod", a, b),
    pow: (a, b, rounding) => applyPolicy(powerUnits(work, units(a), b, rounding), "pow", a, b),
    round: (a, places, rounding) =>
      applyPolicy(roundUnits(work, units(a), places, rounding), "round", a, places),
    neg: (a) => applyPolicy(negate(units(a)), "neg", a),
    abs: (a) => applyPolicy(magnitudeOf(units(a)), "abs", a),
  };
}
