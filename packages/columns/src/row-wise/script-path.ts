// Runs an operation row by row in JavaScript: the general twin of the kernels, and the source of every error.
import { addCoefficients, type Coefficient, inexact } from "@denary/core/internal";
import { describeCall, fits, operationFailure, valueWithUnits } from "@denary/fixed-decimal/internal";
import { totalFailure } from "../aggregate/total-failure.js";
import { CAST_AFTERWARDS } from "../rounding.js";
import { atRow, type Rows, readUnits, rowLayout, viewOf, widthOf, writeUnits } from "../rows.js";
import { isNull } from "../validity.js";
import type { Call } from "./operation.js";

/** A call with its rows as they are now. An operand has rows if it is a column. */
export interface Job {
  readonly call: Call;
  readonly left: Rows;
  readonly right: Rows | undefined;
  readonly divisor: Rows | undefined;
  /** Its validity is what the result's will be. */
  readonly result: Rows;
}

function failureAt(job: Job, row: number, units: Coefficient | undefined): Error {
  const { operation, right, divisor } = job.call;
  const valueIn = (rows: Rows | undefined): unknown =>
    rows && valueWithUnits(rows.type, readUnits(viewOf(rows.bytes), row, widthOf(rows.type)));
  const operands = [
    valueIn(job.left),
    valueIn(job.right) ?? right.input,
    valueIn(job.divisor) ?? divisor.input,
  ];
  const layout = rowLayout(job.result.type);
  return operation.narrowsExactly && Number.isNaN(units)
    ? inexact(describeCall(operation.name, operands), layout.scale, CAST_AFTERWARDS)
    : operationFailure(layout, units, operation.name, operands);
}

/** Does the rows from `start` on, or throws at the first that fails. */
export function runInScript(job: Job, writes: boolean, start: number): void {
  const { operation, right, divisor } = job.call;
  const { left, result } = job;
  const { accumulates } = operation;
  const columns = [left, job.right ?? left, job.divisor ?? left, result];
  const [leftView, rightView, divisorView, resultView] = columns.map(({ bytes }) => viewOf(bytes));
  const [leftWidth, rightWidth, divisorWidth, resultWidth] = columns.map(({ type }) => widthOf(type));
  const layout = rowLayout(result.type);
  let row = start;
  let total: Coefficient = 0;
  try {
    for (; row < left.length; row++) {
      const a = readUnits(leftView, row, leftWidth);
      const b = right.constant ?? readUnits(rightView, row, rightWidth);
      const c = divisor.constant ?? readUnits(divisorView, row, divisorWidth);
      const isSkipped = isNull(result.validity, row);
      if (accumulates && !isSkipped) total = addCoefficients(total, a);
      const units = isSkipped ? 0 : operation.units(accumulates ? total : a, b, c);
      if (units === undefined || !fits(layout, units)) {
        if (accumulates) throw totalFailure("the running total", total, left.type, units, result.type);
        operation.throwAsScalar?.(a);
        throw failureAt(job, row, units);
      }
      if (writes) writeUnits(resultView, row, resultWidth, units);
    }
  } catch (error) {
    throw atRow(error, row);
  }
}
