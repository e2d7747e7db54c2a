import { DivisionByZeroError, OverflowError } from "@denary/core";
import { type Coefficient, describe, inexact, tooManyDigits } from "@denary/core/internal";
import { fits, type Layout } from "./layout.js";

/** An operation as a message shows it: `1.00 + 2`, or `mulDiv(1.00, 2, 3)`. */
export function describeCall(operation: string, operands: readonly unknown[]): string {
  const shown = operands
    .filter((operand) => operand !== undefined)
    .map((operand) => describe(operand).replaceAll('"', ""));
  return operation.length > 1 ? `${operation}(${shown.join(", ")})` : shown.join(` ${operation} `);
}

/** Why a result does not fit its type. `undefined` stands for a zero divisor. */
export function failure(
  layout: Layout,
  units: Coefficient | undefined,
  subject: string,
  takesRounding = true,
): RangeError {
  if (units === undefined) return new DivisionByZeroError(`${subject} divides by zero`);
  if (Number.isNaN(units)) {
    return inexact(
      subject,
      layout.scale,
      takesRounding ? undefined : "so round the operand first, with from(operand, mode)",
    );
  }
  const { bits, signed, scale } = layout;
  if (bits === "unbounded" && (signed || units > 0)) return tooManyDigits(subject);
  const rule = units > 0 ? "exceeds the largest" : "is below the smallest";
  const width = bits === "unbounded" ? "" : `${bits}-bit `;
  return new OverflowError(`${subject} ${rule} ${signed ? "" : "unsigned "}${width}value at scale ${scale}`);
}

/** The operations that are exact or throw. */
const TAKE_NO_ROUNDING = ["+", "-", "rem", "mod"];

/** As `failure`, for an operation and its operands. */
export function operationFailure(
  layout: Layout,
  units: Coefficient | undefined,
  operation: string,
  operands: readonly unknown[],
): RangeError {
  return failure(layout, units, describeCall(operation, operands), !TAKE_NO_ROUNDING.includes(operation));
}

/** The units of a result, or the error that says why the operation has none. */
export function unitsOrThrow(
  layout: Layout,
  units: Coefficient | undefined,
  operation: string,
  a: unknown,
  b?: unknown,
  c?: unknown,
): Coefficient {
  if (units !== undefined && fits(layout, units)) return units;
  throw operationFailure(layout, units, operation, [a, b, c]);
}
