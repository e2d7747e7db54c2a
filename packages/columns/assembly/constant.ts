// One value for every row. It is repeated through a batch, so that a lane need not tell it from a column.
import { BATCH_ROWS, WIDEST_ROW } from "./chunk";

const BYTES: i32 = BATCH_ROWS * WIDEST_ROW;

/** The caller writes a value to the first row of either, and then calls `repeatConstant` for its count of rows. */
export const CONSTANT: usize = memory.data(2 * BYTES + 64, 64);
export const CONSTANT_DIVISOR: usize = CONSTANT + BYTES;

export function repeatConstant(constant: usize, count: i32, width: usize): void {
  const stride = max<usize>(width, 16);
  const end = constant + min(count + 7, BATCH_ROWS) * width;
  for (let part = constant; part < constant + stride; part += 16) {
    const bytes = width == 8 ? v128.load64_splat(part) : v128.load(part);
    for (let at = part; at < end; at += stride) v128.store(at, bytes);
  }
}

@inline
export function isConstant(operand: usize): bool {
  return operand - CONSTANT < <usize>(2 * BYTES);
}

/** An operand's rows from byte `at` on: as many as a batch has, at least. */
@inline
export function rowsAt(operand: usize, at: usize): usize {
  return select<usize>(operand, operand + at, isConstant(operand));
}
