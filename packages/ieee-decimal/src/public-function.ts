// From an operation of the engine to a public function on these types.

import type { DecimalInput } from "@denary/core";
import { describeTyped } from "@denary/core/internal";
import type { DecimalOptions } from "@denary/decimal";
import type { Computation, Form } from "@denary/decimal/internal";
import * as operations from "@denary/decimal/math/internal";
import type { Width } from "./format.js";
import type { IeeeType } from "./type.js";
import { applyOperation, exact, type IeeeDecimal } from "./value.js";

/** The true value rounded once to the argument's type, half-even unless told. */
export type UnaryFunction = <Value extends IeeeDecimal>(x: Value, options?: DecimalOptions) => Value;

/** As `UnaryFunction`. The second argument may be of any type, and is used with all its digits. */
export type BinaryFunction = <Value extends IeeeDecimal>(
  a: Value,
  b: DecimalInput,
  options?: DecimalOptions,
) => Value;

function checkArgument<Value extends IeeeDecimal>(name: string, x: Value): Value {
  if (/^Decimal(32|64|128)$/.test(x?.[Symbol.toStringTag])) return x;
  throw new TypeError(`${name} takes a Decimal32, Decimal64 or Decimal128; got ${describeTyped(x)}`);
}

export function unary(name: string, operation: Computation<Form>): UnaryFunction {
  return (x, options) => applyOperation(checkArgument(name, x), name, operation, undefined, options);
}

export function binary(name: string, operation: Computation<Form, Form>): BinaryFunction {
  return (a, b, options) => applyOperation(checkArgument(name, a), name, operation, exact(b), options);
}

function zeroOf<Bits extends Width>(name: string, type: IeeeType<Bits>): IeeeDecimal<Bits> {
  if (type?.ZERO) return checkArgument(name, type.ZERO);
  throw new TypeError(`${name} takes a type, as in ${name}(Decimal64); got ${describeTyped(type)}`);
}

/** π in a type, as in `pi(Decimal64)`, half-even unless told. */
export function pi<Bits extends Width>(type: IeeeType<Bits>, options?: DecimalOptions): IeeeDecimal<Bits> {
  return applyOperation(zeroOf("pi", type), "pi", operations.pi, undefined, options);
}

/** Euler's number in a type, as in `e(Decimal64)`, half-even unless told. */
export function e<Bits extends Width>(type: IeeeType<Bits>, options?: DecimalOptions): IeeeDecimal<Bits> {
  return zeroOf("e", type).add(1).exp(options);
}
