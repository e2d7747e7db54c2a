import { LEFT } from "../chunk";
import { idAt, MOST_GROUPS } from "./ids";

/** For each group, a 64-bit total of each 32-bit word of its rows, which 2^31 rows cannot overflow. */
export const GROUP_TOTALS: usize = memory.data(MOST_GROUPS * 64, 64);

/** Makes the lower of two words unsigned. It is in memory because V8 rebuilds a literal on every turn. */
const HALVES_MASK: usize = memory.data<i64>([0xffffffff, -1], 16);

/** Only the top word of a row has a sign. */
@inline
function addRow(id: u32, row: i32, width: usize, mask: v128): void {
  const totals = id * 2 * width, words = row * width, top = width - 8;
  for (let at: usize = 0; at < top; at += 8) {
    const pair = v128.load32x2_u(words + at, LEFT);
    v128.store(totals + 2 * at, i64x2.add(v128.load(totals + 2 * at, GROUP_TOTALS), pair), GROUP_TOTALS);
  }
  const pair = v128.and(v128.load32x2_s(words + top, LEFT), mask);
  v128.store(totals + 2 * top, i64x2.add(v128.load(totals + 2 * top, GROUP_TOTALS), pair), GROUP_TOTALS);
}

/** Each of four rows goes to a bank of totals of its own, `bank` groups apart. Returns how many rows it did. */
function addFours(count: i32, bank: u32, mask: v128): i32 {
  let row = 0;
  for (; row + 4 <= count; row += 4) {
    // A load may wait for the address of every store before it, so all four groups are read first.
    const a = idAt(row), b = idAt(row + 1) + bank, c = idAt(row + 2) + 2 * bank, d = idAt(row + 3) + 3 * bank;
    addRow(a, row, 8, mask);
    addRow(b, row + 1, 8, mask);
    addRow(c, row + 2, 8, mask);
    addRow(d, row + 3, 8, mask);
  }
  return row;
}

/** Among few groups, each addition would wait for the last one to its total, so they are spread over four banks. */
function addInBanks(count: i32, groups: u32, mask: v128): i32 {
  const size = groups * 16;
  memory.fill(GROUP_TOTALS + size, 0, 3 * size);
  const done = addFours(count, groups, mask);
  for (let at = GROUP_TOTALS; at < GROUP_TOTALS + size; at += 16) {
    const first = i64x2.add(v128.load(at), v128.load(at + size));
    v128.store(at, i64x2.add(first, i64x2.add(v128.load(at + 2 * size), v128.load(at + 3 * size))));
  }
  return done;
}

/** Adds each row of LEFT to the totals of its group in IDS. */
export function addToGroups(count: i32, width: usize, groups: u32): void {
  const mask = v128.load(HALVES_MASK);
  let row = 0;
  if (width == 8) row = groups <= 64 ? addInBanks(count, groups, mask) : addFours(count, 0, mask);
  for (; row < count; row++) addRow(idAt(row), row, width, mask);
}
