import type { DecimalInput, Rounding } from "@denary/core";
import {
  type Coefficient,
  checkArity,
  checkMapperArity,
  isCallbackTail,
  isSignal,
  magnitudeOf,
  narrow,
  negate,
  tooManyDigits,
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
import type { ValueMakers } from "./makers.js";
import type { FixedDecimal } from "./value.js";

/** The operations that can overflow. Each is the method of that name on `Type.from(a)`, under a policy. */
export interface OverflowPolicy<Scale extends number, Name extends string | undefined, Result> {
  /** The input's value. A digit is dropped only if a rounding mode is given. */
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

type Policy = "throwing" | "wrapping" | "saturating" | "checked";

/** The units of an addend, which must fit the type. */
export function exactUnits(layout: Layout, input: DecimalInput): Coefficient {
  return unitsOrThrow(layout, addendUnits(layout, input), "from", input);
}

/** A type's operations under one policy. */
export function policyOf(
  { makeValue }: ValueMakers,
  layout: Layout,
  policy: Policy,
): OverflowPolicy<number, string | undefined, FixedDecimal | undefined> {
  const whole = layoutOf(layout, true);
  const work = policy === "wrapping" ? whole : layout;
  const { bits, signed } = layout;

  const applyPolicy = (
    units: Coefficient | undefined,
    operation: string,
    ...operands: unknown[]
  ): FixedDecimal | undefined => {
    if (units !== undefined && fits(layout, units)) return makeValue(layout, units);
    const overflows =
      units !== undefined && !Number.isNaN(units) && (bits !== "unbounded" || (!signed && units < 0));
    if (policy === "checked" && (overflows || units === undefined)) return undefined;
    if (policy === "saturating" && overflows) return makeValue(layout, units > 0 ? layout.max : layout.min);
    if (policy === "wrapping" && overflows && bits !== "unbounded") {
      if (isSignal(units)) throw tooManyDigits(describeCall(operation, operands));
      return makeValue(layout, narrow((signed ? BigInt.asIntN : BigInt.asUintN)(bits, widen(units))));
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

  return Object.freeze<ReturnType<typeof policyOf>>({
    from(input, rounding) {
      checkArity("from", arguments, 2, []);
      return applyPolicy(convertUnits(work, input, rounding), "from", input);
    },
    sum(values) {
      checkMapperArity("sum", arguments);
      return applyPolicy(sumUnits(layout, whole, values, rejectTerm), "sum", "…");
    },
    product(values, rounding) {
      checkArity("product", arguments, 2, []);
      return applyPolicy(productUnits(work, values, rounding), "product", "…");
    },
    add(a, b) {
      checkArity("add", arguments, 2);
      return applyPolicy(addUnits(work, units(a), b), "+", a, b);
    },
    sub(a, b) {
      checkArity("sub", arguments, 2);
      return applyPolicy(subtractUnits(work, units(a), b), "-", a, b);
    },
    mul(a, b, rounding) {
      checkArity("mul", arguments, 3, []);
      return applyPolicy(multiplyUnits(work, units(a), b, rounding), "*", a, b);
    },
    div(a, b, rounding) {
      checkArity("div", arguments, 3, []);
      return applyPolicy(divideUnits(work, units(a), b, rounding), "/", a, b);
    },
    mulDiv(a, b, c, rounding) {
      checkArity("mulDiv", arguments, 4, []);
      return applyPolicy(mulDivUnits(work, units(a), b, c, rounding), "mulDiv", a, b, c);
    },
    fma(a, b, c, rounding) {
      checkArity("fma", arguments, 4, []);
      return applyPolicy(fusedUnits(work, units(a), b, c, rounding), "fma", a, b, c);
    },
    divInt(a, b, rounding) {
      const mode = isCallbackTail(arguments, 2) ? undefined : rounding;
      if (mode === rounding) checkArity("divInt", arguments, 3, []);
      return applyPolicy(wholeQuotientUnits(work, units(a), b, mode), "divInt", a, b);
    },
    fld(a, b) {
      checkArity("fld", arguments, 2, ["floor"]);
      return applyPolicy(wholeQuotientUnits(work, units(a), b, "floor"), "fld", a, b);
    },
    rem(a, b) {
      checkArity("rem", arguments, 2, ["trunc"]);
      return applyPolicy(remainderUnits(work, units(a), b, "trunc"), "rem", a, b);
    },
    mod(a, b) {
      checkArity("mod", arguments, 2, ["floor"]);
      return applyPolicy(remainderUnits(work, units(a), b, "floor"), "mod", a, b);
    },
    pow(a, b, rounding) {
      checkArity("pow", arguments, 3, []);
      return applyPolicy(powerUnits(work, units(a), b, rounding), "pow", a, b);
    },
    round(a, places, rounding) {
      checkArity("round", arguments, 3, []);
      return applyPolicy(roundUnits(work, units(a), places, rounding), "round", a, places);
    },
    neg(a) {
      checkMapperArity("neg", arguments);
      return applyPolicy(negate(units(a)), "neg", a);
    },
    abs(a) {
      checkMapperArity("abs", arguments);
      return applyPolicy(magnitudeOf(units(a)), "abs", a);
    },
  });
}
