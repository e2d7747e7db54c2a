// From an operation of the engine to a public function on Decimal96.

import type { DecimalInput } from "@denary/core";
import type { DecimalOptions } from "@denary/decimal";
import type { Computation, Form } from "@denary/decimal/internal";
import * as operations from "@denary/decimal/math/internal";
import { calculate, type Decimal96 } from "./decimal96.js";
import { read } from "./read.js";

/** The true value rounded once to a Decimal96, half-even unless told. Throws where it is not finite and real. */
export type UnaryFunction = (x: DecimalInput, rounding?: DecimalOptions) => Decimal96;

/** As `UnaryFunction`, of two arguments. */
export type BinaryFunction = (a: DecimalInput, b: DecimalInput, rounding?: DecimalOptions) => Decimal96;

export function unary(name: string, operation: Computation<Form>): UnaryFunction {
  return (x, rounding) => calculate(name, operation, rounding, read(x));
}

export function binary(name: string, operation: Computation<Form, Form>): BinaryFunction {
  return (a, b, rounding) => calculate(name, operation, rounding, read(a), read(b));
}

/** π, half-even unless told. */
export function pi(rounding?: DecimalOptions): Decimal96 {
  return calculate("pi", operations.pi, rounding, undefined);
}

/** Euler's number, half-even unless told. */
export function e(rounding?: DecimalOptions): Decimal96 {
  return calculate("exp", "exp", rounding, read(1));
}
