// Subtotals by key, in a hash table of a fixed size. The caller empties it when it is full, and merges what it held.
import { LEFT, RESULT, RIGHT, VALIDITY } from "../chunk";

const MOST_GROUPS: u32 = 32768;
const SLOT_BITS: u64 = 16;
/** Keys that crowd a few slots count as a full table, so that no input takes quadratic time. */
const MOST_PROBES = 64;
/** 2^64 over the golden ratio, in memory because V8 rebuilds a literal on every turn. */
const MULTIPLIER: usize = memory.data<u64>([0x9e3779b97f4a7c15]);

/** In the order first seen: the totals of the rows' lower and upper 32 bits, which 2^31 rows cannot overflow. */
export const GROUPS: usize = memory.data(MOST_GROUPS * 32, 64);
/** How far past its totals a group has its key, first row and slot. Apart, the totals fit the nearest cache. */
export const GROUP_DETAILS: usize = MOST_GROUPS * 16;
/** A group's number, counted from one, or zero. The slots past the hashes are for probes, and the last for nulls. */
const SLOTS: usize = memory.data(((1 << <i32>SLOT_BITS) + MOST_PROBES + 1) * 2, 64);
const NULL_SLOT: usize = SLOTS + ((1 << <i32>SLOT_BITS) + MOST_PROBES) * 2;

/** Keys below this have a slot each, so that the common codes, from zero up, share a few cache lines. */
const SMALL_KEYS: u64 = 65536;
const SMALL_SLOTS: usize = memory.data(<i32>SMALL_KEYS * 2, 64);

let groupCount: u32 = 0;

@inline
function groupAt(number: u32): usize {
  return GROUPS - 16 + (number << 4);
}

@inline
function firstSlot(row: i32, multiplier: u64, hasNullKeys: bool): usize {
  if (hasNullKeys && ((load<u8>(row >> 3, VALIDITY) >> <u8>(row & 7)) & 1) == 0) return NULL_SLOT;
  const key = load<u64>(row << 3, RIGHT);
  const hashed = SLOTS + (<usize>((key * multiplier) >> (64 - SLOT_BITS)) << 1);
  return select<usize>(SMALL_SLOTS + (<usize>key << 1), hashed, key < SMALL_KEYS);
}

/** The key's group, from its first slot on. It is opened if it is new, and is zero if there is no room. */
function findGroup(slot: usize, key: u64, row: i32): usize {
  for (let probes = 0; load<u16>(slot) != 0; slot += 2) {
    const group = groupAt(load<u16>(slot));
    if (load<u64>(group, GROUP_DETAILS) == key) return group;
    if (++probes == MOST_PROBES) return 0;
  }
  if (groupCount == MOST_GROUPS) return 0;
  const group = groupAt(++groupCount);
  store<u16>(slot, groupCount);
  v128.store(group, i64x2.splat(0));
  store<u64>(group, key, GROUP_DETAILS);
  store<i32>(group, row, GROUP_DETAILS + 8);
  store<usize>(group, slot, GROUP_DETAILS + 12);
  return group;
}

/** Writes each row's group to RESULT, up to the first whose first slot is empty or another key's. */
@inline
function lookUpRows(row: i32, count: i32, hasNullKeys: bool): i32 {
  const multiplier = load<u64>(MULTIPLIER);
  for (; row < count; row++) {
    const number = <u32>load<u16>(firstSlot(row, multiplier, hasNullKeys));
    if (number == 0 || load<u64>(groupAt(number), GROUP_DETAILS) != load<u64>(row << 3, RIGHT)) break;
    store<usize>(row << 2, groupAt(number), RESULT);
  }
  return row;
}

/** As `lookUpRows`, four rows at a time while their keys are small: those need no hash and no comparison. */
function lookUpSmallKeys(row: i32, count: i32): i32 {
  for (; row + 4 <= count; row += 4) {
    const a = load<u64>(row << 3, RIGHT);
    const b = load<u64>(row << 3, RIGHT + 8);
    const c = load<u64>(row << 3, RIGHT + 16);
    const d = load<u64>(row << 3, RIGHT + 24);
    if ((a | b | c | d) >= SMALL_KEYS) break;
    const first = <u32>load<u16>(<usize>a << 1, SMALL_SLOTS);
    const second = <u32>load<u16>(<usize>b << 1, SMALL_SLOTS);
    const third = <u32>load<u16>(<usize>c << 1, SMALL_SLOTS);
    const fourth = <u32>load<u16>(<usize>d << 1, SMALL_SLOTS);
    if (first == 0 || second == 0 || third == 0 || fourth == 0) break;
    store<usize>(row << 2, groupAt(first), RESULT);
    store<usize>(row << 2, groupAt(second), RESULT + 4);
    store<usize>(row << 2, groupAt(third), RESULT + 8);
    store<usize>(row << 2, groupAt(fourth), RESULT + 12);
  }
  return row;
}

@inline
function addToGroup(group: usize, row: i32): void {
  const units = load<i64>(row << 3, LEFT);
  store<i64>(group, load<i64>(group) + <i64><u32>units);
  store<i64>(group, load<i64>(group, 8) + (units >> 32), 8);
}

/** A load may wait for the address of every store before it, so addresses are found first, and read in fours. */
function addToGroups(row: i32, count: i32): void {
  for (; row + 4 <= count; row += 4) {
    const first = load<usize>(row << 2, RESULT);
    const second = load<usize>(row << 2, RESULT + 4);
    const third = load<usize>(row << 2, RESULT + 8);
    const fourth = load<usize>(row << 2, RESULT + 12);
    addToGroup(first, row);
    addToGroup(second, row + 1);
    addToGroup(third, row + 2);
    addToGroup(fourth, row + 3);
  }
  for (; row < count; row++) addToGroup(load<usize>(row << 2, RESULT), row);
}

/**
 * Adds the 64-bit rows of LEFT, from `row` on, to the groups of the 64-bit keys in RIGHT, and returns where the table
 * filled up, or `count`. VALIDITY is that of the keys, whose nulls are zeroed. `start` is the chunk's first row.
 */
export function groupRows(row: i32, count: i32, start: i32, hasNullKeys: bool): i32 {
  const first = row;
  for (; row < count; row++) {
    row = hasNullKeys ? lookUpRows(row, count, true) : lookUpRows(lookUpSmallKeys(row, count), count, false);
    if (row == count) break;
    const slot = firstSlot(row, load<u64>(MULTIPLIER), hasNullKeys);
    const group = findGroup(slot, load<u64>(row << 3, RIGHT), start + row);
    if (group == 0) break;
    store<usize>(row << 2, group, RESULT);
  }
  addToGroups(first, row);
  return row;
}

/** Empties the table, and returns how many groups it had. They stay in GROUPS until the next row is added. */
export function closeGroups(): u32 {
  const count = groupCount;
  for (; groupCount > 0; groupCount--) store<u16>(load<usize>(groupAt(groupCount), GROUP_DETAILS + 12), 0);
  return count;
}
