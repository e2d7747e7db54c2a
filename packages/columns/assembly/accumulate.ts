import { addLimbs, clearLimbs, signMask } from "../../wide-int/assembly/limbs";
import { WIDEST_ROW } from "./chunk";

/** The total of the chunks so far. */
const TOTAL: usize = memory.data(WIDEST_ROW, 16);

@inline
function accumulateWord(row: usize, before: i64): i64 {
  const total = before + load<i64>(row);
  store<i64>(row, total);
  return total;
}

/** A total within ±2^62 cannot wrap back into that range in one step, so one beyond it is left to wider rows. */
function accumulateWords(rows: usize, count: i32): bool {
  const end = rows + count * 8, bias: i64 = 1 << 62;
  for (let at = end; at < end + 24; at += 8) store<u64>(at, 0);
  let total = load<i64>(TOTAL), outside: i64 = 0;
  for (; rows < end; rows += 32) {
    const first = accumulateWord(rows, total), second = accumulateWord(rows + 8, first);
    const third = accumulateWord(rows + 16, second);
    total = accumulateWord(rows + 24, third);
    outside |= (first + bias) | (second + bias) | (third + bias) | (total + bias);
  }
  store<i64>(TOTAL, total);
  return outside >= 0;
}

/** A sum wrapped if its sign differs from both terms'. */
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

/** Makes each row the total up to it, from the first chunk on. */
export function accumulateRows(rows: usize, count: i32, width: usize, isFirstChunk: bool): i32 {
  if (isFirstChunk) clearLimbs(TOTAL, width);
  return (width == 8 ? accumulateWords(rows, count) : accumulateLimbs(rows, count, width)) ? count : 0;
}
