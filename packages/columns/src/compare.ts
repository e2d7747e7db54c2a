import type { DecimalInput } from "@denary/core";
import {
  type Coefficient,
  compareShifted,
  isSignal,
  nonFiniteOf,
  type Ordering,
  scaledQuotient,
  unordered,
  widen,
} from "@denary/core/internal";
import { checkAddable, identityOf, read, valueWithUnits } from "@denary/fixed-decimal/internal";
import { type Kernels, loadKernels } from "./backend.js";
import { Chunk } from "./chunk.js";
import { rowsOf, type TypedColumn } from "./memory/attach.js";
import { leastWidth, runSteps, type Step, shiftSteps, WIDEST_ROW } from "./row-wise/steps.js";
import { atRow, isDecimalColumn, type Rows, readUnits, viewOf, widthOf, writeUnits } from "./rows.js";
import { checkLength } from "./selection.js";
import { fillNulls, mergeValidity } from "./validity.js";

type Operand = TypedColumn | DecimalInput | null;

/** The byte to give for a row that is below its operand, equal to it, or above it. */
export type Outcomes = readonly [below: number, equal: number, above: number];

/** No row has more digits than a 256-bit one. */
const WIDEST_ROW_DIGITS = 77;

/** Compares with `width` bytes to a row, unless a step that brings the sides to one scale overflows. */
function compareInKernel(
  kernels: Kernels,
  left: Rows,
  right: Rows | Coefficient,
  steps: readonly Step[],
  width: number,
  outcomes: Outcomes,
): Uint8Array | undefined {
  const isColumn = typeof right === "object";
  const packed = outcomes[0] | (outcomes[1] << 8) | (outcomes[2] << 16);
  const result = new Uint8Array(left.length);
  if (!isColumn) writeUnits(kernels.view, kernels.RIGHT / width, width, right);
  // Junk under a null matters only to a step, which it could overflow.
  const chunk = new Chunk(kernels, left.length, steps.length > 0 ? left.validity : undefined, width);
  while (chunk.advance()) {
    chunk.load(kernels.LEFT, left);
    if (isColumn) chunk.load(kernels.RIGHT, right);
    if (!runSteps(steps, kernels, chunk)) return undefined;
    kernels.compareRows(chunk.count, width, isColumn ? width : 0, packed);
    result.set(kernels.memory.subarray(kernels.RESULT, kernels.RESULT + chunk.count), chunk.start);
  }
  return result;
}

/** Compares with a column, or with units that fit the rows. `left` has the nulls of both sides. */
function compareRows(left: Rows, right: Rows | Coefficient, outcomes: Outcomes): Uint8Array {
  const column = typeof right === "object" ? right : left;
  const shift = column.type.scale - left.type.scale;
  const steps = shiftSteps(Math.abs(shift), "exact", shift > 0 ? "LEFT" : "RIGHT");
  const kernels = loadKernels();
  for (let width = leastWidth(steps, [left, column]); kernels && width <= WIDEST_ROW; width *= 2) {
    const result = compareInKernel(kernels, left, right, steps, width, outcomes);
    if (result) return result;
  }
  const [leftView, leftWidth] = [viewOf(left.bytes), widthOf(left.type)];
  const [rightView, rightWidth] = [viewOf(column.bytes), widthOf(column.type)];
  const result = new Uint8Array(left.length);
  for (let row = 0; row < result.length; row++) {
    const units = typeof right === "object" ? readUnits(rightView, row, rightWidth) : right;
    result[row] = outcomes[1 + compareShifted(readUnits(leftView, row, leftWidth), shift, units)];
  }
  return result;
}

/** A value that has been read. A number is NaN or an infinity. */
type Scalar = { readonly coefficient: Coefficient; readonly exponent: number } | number;

function readScalar(left: TypedColumn, right: DecimalInput): Scalar {
  checkAddable(left.type, identityOf(right));
  const special = nonFiniteOf(right);
  if (special !== undefined) return special;
  const { coefficient, exponent } = read(right);
  return { coefficient, exponent };
}

function compareWithScalar(left: Rows, scalar: Scalar, [below, equal, above]: Outcomes): Uint8Array {
  const everyRow = (outcome: number): Uint8Array => new Uint8Array(left.length).fill(outcome);
  if (typeof scalar === "number") return everyRow(Number.isNaN(scalar) ? 0 : scalar > 0 ? below : above);
  const { coefficient, exponent } = scalar;
  const shift = exponent + left.type.scale;
  const floor = scaledQuotient(coefficient, 1, shift, "floor", WIDEST_ROW_DIGITS);
  if (isSignal(floor) || BigInt.asIntN(left.type.bits as number, widen(floor)) !== widen(floor)) {
    return everyRow(coefficient > 0 ? below : above);
  }
  // A row that equals the floor of a value between two units is below that value.
  return compareRows(left, floor, [below, compareShifted(coefficient, shift, floor) ? below : equal, above]);
}

/** The outcome of each row: `ofNull` where either side is null, and zero against a NaN. */
export function compareEach(column: TypedColumn, right: Operand, outcomes: Outcomes, ofNull = 0): Uint8Array {
  if (right === null) return new Uint8Array(rowsOf(column).length).fill(ofNull);
  if (!isDecimalColumn(right)) {
    const scalar = readScalar(column, right);
    const left = rowsOf(column);
    return fillNulls(compareWithScalar(left, scalar, outcomes), left.validity, ofNull);
  }
  checkLength("the operand", right, column.length);
  checkAddable(column.type, right.type);
  const [left, other] = [rowsOf(column), rowsOf(right)];
  const validity = mergeValidity(left.length, left.validity, other.validity);
  return fillNulls(compareRows({ ...left, validity }, other, outcomes), validity, ofNull);
}

const ORDERINGS = [undefined, -1, 0, 1, null] as const;

/** Each row's `cmp`, or null. */
export function orderings(left: TypedColumn, right: Operand): (Ordering | null)[] {
  const outcomes = compareEach(left, right, [1, 2, 3], 4);
  const result = new Array<Ordering | null>(left.length);
  for (let row = 0; row < result.length; row++) {
    const ordering = ORDERINGS[outcomes[row]];
    if (ordering === undefined) {
      const units = readUnits(viewOf(rowsOf(left).bytes), row, widthOf(left.type));
      throw atRow(unordered(valueWithUnits(left.type, units), right), row);
    }
    result[row] = ordering;
  }
  return result;
}
