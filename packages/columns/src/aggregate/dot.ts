import { describe, multiplyCoefficients, Total, widen } from "@denary/core/internal";
import { type Kernels, loadKernels } from "../backend.js";
import { Chunk } from "../chunk.js";
import { rowsOf, type TypedColumn } from "../memory/attach.js";
import { isDecimalColumn, type Rows, readUnits, viewOf, widthOf } from "../rows.js";
import { checkLength } from "../selection.js";
import { isNull, mergeValidity } from "../validity.js";

const DIGITS = 17;

function dotInKernel(kernels: Kernels, left: Rows, right: Rows, validity: Uint8Array | undefined): bigint {
  const width = Math.max(8, widthOf(left.type), widthOf(right.type));
  const digits = new BigInt64Array(kernels.memory.buffer, kernels.DOT_DIGITS, DIGITS).fill(0n);
  const chunk = new Chunk(kernels, left.length, validity, width);
  while (chunk.advance()) {
    chunk.load(kernels.LEFT, left);
    chunk.load(kernels.RIGHT, right);
    kernels.dotRows(chunk.count, width);
  }
  return digits.reduceRight((total, digit) => (total << 32n) + digit);
}

function dotInScalars(left: Rows, right: Rows, validity: Uint8Array | undefined): bigint {
  const [leftView, leftWidth] = [viewOf(left.bytes), widthOf(left.type)];
  const [rightView, rightWidth] = [viewOf(right.bytes), widthOf(right.type)];
  const total = new Total();
  for (let row = 0; row < left.length; row++) {
    if (isNull(validity, row)) continue;
    total.add(
      multiplyCoefficients(readUnits(leftView, row, leftWidth), readUnits(rightView, row, rightWidth)),
    );
  }
  return widen(total.result());
}

/** The exact total of the products of the units, over the rows that are null in neither column. */
export function dotUnits(column: TypedColumn, other: TypedColumn): bigint {
  if (!isDecimalColumn(other)) throw new TypeError(`dot takes a DecimalColumn; got ${describe(other)}`);
  checkLength("the operand", other, column.length);
  const [left, right] = [rowsOf(column), rowsOf(other)];
  const validity = mergeValidity(left.length, left.validity, right.validity);
  const kernels = loadKernels();
  return kernels ? dotInKernel(kernels, left, right, validity) : dotInScalars(left, right, validity);
}
