/** A row's group is a 16-bit number, and the top bit is left for `splitRows` to mark nulls with. */
export const MOST_GROUPS: u32 = 32768;

/** The group of each row of a chunk. */
export const IDS: usize = memory.data(4096 * 2 + 16, 64);

@inline
export function idAt(row: i32): u32 {
  return load<u16>(row << 1, IDS);
}
