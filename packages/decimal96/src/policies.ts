import type { DecimalInput, Rounding } from "@denary/core";
import { ruleOf, unlessCallback } from "@denary/core/internal";
import type { DecimalOptions } from "@denary/decimal";
import { type Computation, checkFloored, Form, quotientMode, withSign } from "@denary/decimal/internal";
import { errorOf, type Failure, withCondition } from "./failure.js";
import {
  exactOperand,
  flooredQuotient,
  folding,
  roundingToDigits,
  roundingToPlaces,
  wholeQuotient,
} from "./operations.js";
import { read } from "./read.js";
import { roundAsTold, type Told } from "./round-as-told.js";

/** The operations that can overflow. Each is the method of that name on `Decimal96.from(a)`, under a policy. */
export interface OverflowPolicy<Result> {
  /** The input's exact value. */
  from(input: DecimalInput): Result;
  /** The input's value, rounded if it has too many digits. */
  from(input: DecimalInput, rounding?: Rounding): Result;
  /** The total. Only the total meets the policy. */
  sum(values: Iterable<DecimalInput>, rounding?: DecimalOptions): Result;
  /** The product of all the values. */
  product(values: Iterable<DecimalInput>, rounding?: DecimalOptions): Result;
  /** `a + b`. */
  add(a: DecimalInput, b: DecimalInput, rounding?: DecimalOptions): Result;
  /** `a - b`. */
  sub(a: DecimalInput, b: DecimalInput, rounding?: DecimalOptions): Result;
  /** `a * b`, rounded once. */
  mul(a: DecimalInput, b: DecimalInput, rounding?: DecimalOptions): Result;
  /** `a / b`, rounded once. */
  div(a: DecimalInput, b: DecimalInput, rounding?: DecimalOptions): Result;
  /** The remainder, with the sign of `a`. */
  rem(a: DecimalInput, b: DecimalInput, rounding?: DecimalOptions): Result;
  /** The whole quotient, truncated unless a mode is given. */
  divInt(a: DecimalInput, b: DecimalInput, rounding?: DecimalOptions): Result;
  /** The quotient, rounded down to an integer. */
  fld(a: DecimalInput, b: DecimalInput, rounding?: DecimalOptions): Result;
  /** What `fld` leaves, with the sign of `b`. */
  mod(a: DecimalInput, b: DecimalInput, rounding?: DecimalOptions): Result;
  /** `a * factor / divisor`, rounded once. */
  mulDiv(a: DecimalInput, factor: DecimalInput, divisor: DecimalInput, rounding?: DecimalOptions): Result;
  /** `a * factor + addend`, rounded once. */
  fma(a: DecimalInput, factor: DecimalInput, addend: DecimalInput, rounding?: DecimalOptions): Result;
  /** `a` to a power, rounded once. */
  pow(a: DecimalInput, exponent: DecimalInput, rounding?: DecimalOptions): Result;
  /** e to the power `a`, rounded once. */
  exp(a: DecimalInput, rounding?: DecimalOptions): Result;
  /** `a` rounded to `places`. */
  round(a: DecimalInput, places?: number, rounding?: Rounding): Result;
  /** `a` rounded to so many significant digits. */
  roundSignificant(a: DecimalInput, digits: number, rounding?: Rounding): Result;
  /** `-a`. */
  neg(a: DecimalInput): Result;
  /** The absolute value. */
  abs(a: DecimalInput): Result;
}

type Wrap<Value> = (form: Form) => Value;

export function checkedPolicy<Value>(wrap: Wrap<Value>): OverflowPolicy<Value | undefined> {
  return policyOf<Value | undefined>(wrap, {
    aboveMax: undefined,
    belowMin: undefined,
    zeroDivisor: undefined,
  });
}

export function saturatingPolicy<Value>(
  wrap: Wrap<Value>,
  Type: { MIN: Value; MAX: Value },
): OverflowPolicy<Value> {
  return policyOf(wrap, { aboveMax: Type.MAX, belowMin: Type.MIN });
}

/** The operations under a policy: `outcomes` has a result for each failure that does not throw. */
function policyOf<Result>(
  wrap: Wrap<Result>,
  outcomes: { readonly [Key in Failure]?: Result },
): OverflowPolicy<Result> {
  function apply<A, B = undefined, C = undefined>(
    name: string,
    operation: Computation<NoInfer<A>, NoInfer<B>, NoInfer<C>>,
    rounding: Told,
    a: A,
    b?: B,
    c?: C,
  ): Result {
    const result = roundAsTold(operation, rounding, a, b as B, c as C);
    if (typeof result !== "string") return wrap(result);
    if (result in outcomes) return outcomes[result] as Result;
    throw withCondition(errorOf(result, name, a, b, c), result, rounding);
  }

  return Object.freeze<OverflowPolicy<Result>>({
    from(input: DecimalInput, rounding?: Rounding) {
      return apply(
        "from",
        "roundValue",
        ruleOf(unlessCallback(rounding, arguments[2]), "exact"),
        read(input),
      );
    },
    sum(values, rounding) {
      return apply("sum", folding("sum", values), rounding, values);
    },
    product(values, rounding) {
      return apply("product", folding("product", values), rounding, values);
    },
    add(a, b, rounding) {
      return apply("+", "add", rounding, exactOperand(a), read(b));
    },
    sub(a, b, rounding) {
      return apply("-", "sub", rounding, exactOperand(a), read(b));
    },
    mul(a, b, rounding) {
      return apply("*", "mul", rounding, exactOperand(a), read(b));
    },
    div(a, b, rounding) {
      return apply("/", "div", rounding, exactOperand(a), read(b));
    },
    rem(a, b, rounding) {
      return apply("rem", "rem", rounding, exactOperand(a), read(b));
    },
    divInt(a, b, rounding) {
      rounding = unlessCallback(rounding, arguments[3]);
      return apply("divInt", wholeQuotient(quotientMode(rounding)), rounding, exactOperand(a), read(b));
    },
    fld(a, b, rounding) {
      return apply("fld", flooredQuotient, checkFloored(rounding), exactOperand(a), read(b));
    },
    mod(a, b, rounding) {
      return apply("mod", "mod", rounding, exactOperand(a), read(b));
    },
    mulDiv(a, b, c, rounding) {
      return apply("mulDiv", "mulDiv", rounding, exactOperand(a), read(b), read(c));
    },
    fma(a, b, c, rounding) {
      return apply("fma", "fma", rounding, exactOperand(a), read(b), read(c));
    },
    pow(a, b, rounding) {
      return apply("pow", "pow", rounding, exactOperand(a), read(b));
    },
    exp(a, rounding) {
      return apply("exp", "exp", rounding, exactOperand(a));
    },
    round(a, places = 0, rounding?) {
      return apply("round", roundingToPlaces(places, rounding), undefined, exactOperand(a), places);
    },
    roundSignificant(a, digits, rounding) {
      return apply(
        "roundSignificant",
        roundingToDigits(digits, rounding),
        undefined,
        exactOperand(a),
        digits,
      );
    },
    neg(a) {
      return apply("neg", "sub", undefined, new Form(0, 0), exactOperand(a));
    },
    abs(a) {
      return apply("abs", "roundValue", undefined, withSign(exactOperand(a), false));
    },
  });
}
