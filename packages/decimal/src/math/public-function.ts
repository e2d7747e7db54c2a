// From an operation of the engine to a public function.

import type { DecimalInput } from "@denary/core";
import type { Decimal } from "../decimal.js";
import { calculate, toDecimal } from "../decimal.js";
import { type DecimalOptions, environmentOf } from "../engine/environment/options.js";
import type { Operation } from "../engine/environment/run.js";
import { ROUNDED_34 } from "../engine/environment/variants.js";
import type { Form } from "../engine/form/form.js";

/** The true value rounded once: to 34 digits, half-even, unless the last argument or `withContext` says otherwise. */
export type UnaryFunction = (x: DecimalInput, options?: DecimalOptions) => Decimal;

/** As `UnaryFunction`, of two arguments. */
export type BinaryFunction = (a: DecimalInput, b: DecimalInput, options?: DecimalOptions) => Decimal;

/** @internal */
export function unary(name: string, operation: Operation<Form, Form>): UnaryFunction {
  return (x, options) => calculate(environmentOf(options, ROUNDED_34), name, operation, toDecimal(x));
}

/** @internal */
export function binary(name: string, operation: Operation<Form, Form, Form>): BinaryFunction {
  return (a, b, options) =>
    calculate(environmentOf(options, ROUNDED_34), name, operation, toDecimal(a), toDecimal(b));
}
