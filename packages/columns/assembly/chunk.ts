// The buffers that rows are copied through. A kernel may touch up to eight rows past its last row.

/** Three buffers of this size stay in the processor's cache, and a call's fixed cost is spread thin. */
export const CHUNK_BYTES: i32 = 16384;

/** The rows for which a lane is picked: one large row slows only these. */
export const BATCH_ROWS: i32 = 128;

/** In bytes. It holds what two rows of the widest type make on the way to a result. */
export const WIDEST_ROW: i32 = 64;

export const LEFT: usize = memory.data(CHUNK_BYTES + 8 * WIDEST_ROW, 64);
export const RIGHT: usize = memory.data(CHUNK_BYTES + 8 * WIDEST_ROW, 64);
/** A column of divisors. */
export const DIVISORS: usize = memory.data(CHUNK_BYTES + 8 * WIDEST_ROW, 64);
export const RESULT: usize = memory.data(CHUNK_BYTES, 64);
/** One bit for each of the narrowest rows, which have 32. */
export const VALIDITY: usize = memory.data(CHUNK_BYTES / 32, 64);

/** A batch of wide operands, in 64 bits. */
export const NARROW_ROWS: usize = memory.data(BATCH_ROWS * 8, 16);
export const NARROW_FACTORS: usize = memory.data(BATCH_ROWS * 8, 16);
export const NARROW_DIVISORS: usize = memory.data(BATCH_ROWS * 8, 16);

/** Makes each row that VALIDITY marks as null 0, or 1 in DIVISORS, so that junk under a null cannot fail or count. */
export function clearNulls(rows: usize, count: i32, rowBytes: i32): void {
  for (let first = 0; first < count; first += 64) {
    for (let nulls = ~load<u64>(VALIDITY + (first >> 3)); nulls != 0; nulls &= nulls - 1) {
      const row = first + <i32>ctz(nulls);
      if (row >= count) return;
      const at = rows + row * rowBytes;
      store<u32>(at, u32(rows == DIVISORS));
      for (let byte = 4; byte < rowBytes; byte += 4) store<u32>(at + byte, 0);
    }
  }
}
