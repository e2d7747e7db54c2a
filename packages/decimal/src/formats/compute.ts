// The one way in which a format asks the engine for a result.

import { add, subtract } from "../engine/arithmetic/add.js";
import { divide } from "../engine/arithmetic/divide.js";
import { divideFloored, divideInteger } from "../engine/arithmetic/divide-integer.js";
import { product, sum } from "../engine/arithmetic/fold.js";
import { fusedMultiplyAdd, multiply, multiplyDivide } from "../engine/arithmetic/multiply.js";
import { roundValue } from "../engine/arithmetic/round.js";
import type { Environment } from "../engine/environment/environment.js";
import type { Operation } from "../engine/environment/run.js";
import type { Form } from "../engine/form/form.js";
import { parse } from "../engine/specification/conversion.js";
import { logb, quantize, reduce, toIntegral } from "../engine/specification/exponents.js";
import { nextMinus, nextPlus, nextToward } from "../engine/specification/neighbours.js";
import { max, maxMag, min, minMag } from "../engine/specification/ordering.js";
import { exponential } from "../math/elementary/natural-exponential.js";
import { commonLogarithm, naturalLogarithm } from "../math/elementary/natural-logarithm.js";
import { power } from "../math/elementary/power.js";
import { squareRoot } from "../math/elementary/square-root.js";
import * as ieee from "./ieee-operations.js";

/** What a format may ask for by name. A remainder takes a quotient of any length. */
const OPERATIONS = {
  add,
  sub: subtract,
  mul: multiply,
  div: divide,
  fma: fusedMultiplyAdd,
  mulDiv: multiplyDivide,
  divInt: divideInteger,
  fld: divideFloored,
  rem: ieee.remainder,
  remNear: ieee.remainderNear,
  mod: ieee.mod,
  sum,
  product,
  sqrt: squareRoot,
  exp: exponential,
  ln: naturalLogarithm,
  log10: commonLogarithm,
  pow: power,
  ieeeLn: ieee.ln,
  ieeeLog10: ieee.log10,
  ieeePow: ieee.pow,
  parse,
  roundValue,
  convert: ieee.convert,
  convertFormat: ieee.convertFormat,
  round: ieee.roundWithinPrecision,
  toIntegral,
  quantize,
  normalize: reduce,
  ldexp10: ieee.scaleB,
  exponent10: logb,
  nextUp: nextPlus,
  nextDown: nextMinus,
  nextToward,
  ulp: ieee.unitInLastPlace,
  minNum: min,
  maxNum: max,
  minNumMag: minMag,
  maxNumMag: maxMag,
};

type Operations = typeof OPERATIONS;

/**
 * An operation on operands of these types: its name, or a function. That is one of `math/internal`, or a
 * format's own that ends in `compute`, whose conditions it then has.
 */
export type Computation<A, B = undefined, C = undefined> =
  | {
      [Name in keyof Operations]: Operations[Name] extends Operation<Form, A, B, C> ? Name : never;
    }[keyof Operations]
  | Operation<Form, A, B, C>;

/** A result, and the mask of the conditions that it raised. */
export interface Outcome {
  readonly value: Form;
  readonly conditions: number;
}

/** The exact result, rounded once in `env`. It sets no flag and springs no trap: `env.report` does both. */
export function compute<A, B = undefined, C = undefined>(
  env: Environment,
  computation: Computation<NoInfer<A>, NoInfer<B>, NoInfer<C>>,
  a: A,
  b?: B,
  c?: C,
): Outcome {
  env.raised = 0;
  const value = operationOf(computation as Computation<never, never, never>)(
    env,
    a as never,
    b as never,
    c as never,
  );
  return { value, conditions: env.raised };
}

function operationOf(computation: Computation<never, never, never>): Operation<Form, never, never, never> {
  // A lookup by many names is slow enough to show in the four basic operations.
  if (computation === "add") return add;
  if (computation === "sub") return subtract;
  if (computation === "mul") return multiply;
  if (computation === "div") return divide;
  return typeof computation === "string" ? OPERATIONS[computation] : computation;
}
