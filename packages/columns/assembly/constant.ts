// One value for every row. It is repeated through a batch, so that a lane need not tell it from a column.
import { BATCH_ROWS, WIDEST_ROW } from "./chunk";

const BYTES: i32 = BATCH_ROWS * WIDEST_ROW;

/** The caller writes a value to the first row of either, and then calls `repeatConstant`. */
export const CONSTANT: usize = memory.data(2 * BYTES + 64, 64);
export const CONSTANT_DIVISOR: usize = CONSTANT + BYTES;

export function repeatConstant(constant: usize, width: usize): void {
  store<u64>(constant + width, load<u64>(constant));
  const period = max<usize>(width, 16);
  for (let at = constant, end = constant + BATCH_ROWS * width - period; at < end; at += 16) {
    v128.store(at + period, v128.load(at));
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
