import { addLimbs, clearLimbs, signMask } from "../../wide-int/assembly/limbs";
import { WIDEST_ROW } from "./chunk";

/** The total of the chunks so far. */
const TOTAL: usize = memory.data(WIDEST_ROW, 16);

function accumulateWords(rows: usize, count: i32): bool {
  let total = load<i64>(TOTAL), wrapped: i64 = 0;
  for (const end = rows + count * 8; rows < end; rows += 8) {
    const term = load<i64>(rows), sum = total + term;
    wrapped |= (total ^ sum) & (term ^ sum);
    store<i64>(rows, total = sum);
  }
  store<i64>(TOTAL, total);
  return wrapped >= 0;
}

function accumulateLimbs(rows: usize, count: i32, width: usize): bool {
  let total = TOTAL, wrapped: u64 = 0;
  for (const end = rows + count * width; rows < end; total = rows, rows += width) {
    const termSign = signMask(rows, width);
    addLimbs(rows, rows, total, width);
    const sign = signMask(rows, width);
    wrapped |= (signMask(total, width) ^ sign) & (termSign ^ sign);
  }
  memory.copy(TOTAL, total, width);
  return wrapped == 0;
}

/** Makes each row the total up to it, from the first chunk on. A sum wrapped if its sign differs from both terms'. */
export function accumulateRows(rows: usize, count: i32, width: usize, isFirstChunk: bool): i32 {
  if (isFirstChunk) clearLimbs(TOTAL, width);
  return (width == 8 ? accumulateWords(rows, count) : accumulateLimbs(rows, count, width)) ? count : 0;
}
