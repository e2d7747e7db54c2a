// Subtotals by key, in a hash table of a fixed size. The caller empties it when it is full, and merges what it held.
import { LEFT, RIGHT, VALIDITY } from "../chunk";

const MOST_GROUPS: u32 = 32768;
const SLOT_BITS: u64 = 16;
/** Keys that crowd a few slots count as a full table, so that no input takes quadratic time. */
const MOST_PROBES = 64;
/** 2^64 over the golden ratio, in memory because V8 rebuilds a literal on every turn. */
const MULTIPLIER: usize = memory.data<u64>([0x9e3779b97f4a7c15]);
const HALVES_MASK: usize = memory.data<i64>([0xffffffff, -1], 16);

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

/** A key is only ever compared, so one of 32 bits may be read as unsigned. */
@inline
function keyAt(row: i32, width: usize): u64 {
  return width == 4 ? <u64>load<u32>(row << 2, RIGHT) : load<u64>(row << 3, RIGHT);
}

@inline
function firstSlot(row: i32, key: u64, multiplier: u64, hasNullKeys: bool): usize {
  if (hasNullKeys && ((load<u8>(row >> 3, VALIDITY) >> <u8>(row & 7)) & 1) == 0) return NULL_SLOT;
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

/** Both halves of a row go into their totals in one step. `mask` makes the lower one unsigned. */
@inline
function addToGroup(group: usize, row: i32, mask: v128): void {
  v128.store(group, i64x2.add(v128.load(group), v128.and(v128.load32x2_s(row << 3, LEFT), mask)));
}

/** The number of the row's group if that is in its first slot, and otherwise zero. */
@inline
function knownGroup(row: i32, width: usize, multiplier: u64, hasNullKeys: bool): u32 {
  const key = keyAt(row, width);
  const number = <u32>load<u16>(firstSlot(row, key, multiplier, hasNullKeys));
  return load<u64>(groupAt(number), GROUP_DETAILS) == key ? number : 0;
}

/** Adds four rows, unless one has no group. A load may wait for every store before it, so all four are found first. */
@inline
function addFour(row: i32, first: u32, second: u32, third: u32, fourth: u32, mask: v128): bool {
  if (first == 0 || second == 0 || third == 0 || fourth == 0) return false;
  addToGroup(groupAt(first), row, mask);
  addToGroup(groupAt(second), row + 1, mask);
  addToGroup(groupAt(third), row + 2, mask);
  addToGroup(groupAt(fourth), row + 3, mask);
  return true;
}

/** Adds rows in fours while their groups are known, and returns where it stopped. */
@inline
function addKnownKeys(row: i32, count: i32, width: usize, hasNullKeys: bool): i32 {
  const multiplier = load<u64>(MULTIPLIER);
  const mask = v128.load(HALVES_MASK);
  for (; row + 4 <= count; row += 4) {
    const first = knownGroup(row, width, multiplier, hasNullKeys);
    const second = knownGroup(row + 1, width, multiplier, hasNullKeys);
    const third = knownGroup(row + 2, width, multiplier, hasNullKeys);
    if (!addFour(row, first, second, third, knownGroup(row + 3, width, multiplier, hasNullKeys), mask)) break;
  }
  return row;
}

@inline
function smallGroup(key: u64): u32 {
  return load<u16>(<usize>key << 1, SMALL_SLOTS);
}

/** As `addKnownKeys`, while the keys are small: those need no hash and no comparison. */
@inline
function addSmallKeys(row: i32, count: i32, width: usize): i32 {
  const mask = v128.load(HALVES_MASK);
  for (; row + 4 <= count; row += 4) {
    const a = keyAt(row, width);
    const b = keyAt(row + 1, width);
    const c = keyAt(row + 2, width);
    const d = keyAt(row + 3, width);
    if ((a | b | c | d) >= SMALL_KEYS) break;
    if (!addFour(row, smallGroup(a), smallGroup(b), smallGroup(c), smallGroup(d), mask)) break;
  }
  return row;
}

/**
 * Adds the 64-bit rows of LEFT, from `row` on, to the groups of the keys in RIGHT, which have 4 or 8 bytes. Returns where
 * the table filled up, or `count`. VALIDITY is that of the keys, whose nulls are zeroed. `start` is the chunk's first row.
 */
export function groupRows(row: i32, count: i32, start: i32, width: usize, hasNullKeys: bool): i32 {
  while (row < count) {
    if (hasNullKeys) row = addKnownKeys(row, count, width, true);
    else if (width == 4) row = addKnownKeys(addSmallKeys(row, count, 4), count, 4, false);
    else row = addKnownKeys(addSmallKeys(row, count, 8), count, 8, false);
    for (const end = min(row + 4, count); row < end; row++) {
      const key = keyAt(row, width);
      const group = findGroup(firstSlot(row, key, load<u64>(MULTIPLIER), hasNullKeys), key, start + row);
      if (group == 0) return row;
      addToGroup(group, row, v128.load(HALVES_MASK));
    }
  }
  return count;
}

/** Empties the table, and returns how many groups it had. They stay in GROUPS until the next row is added. */
export function closeGroups(): u32 {
  const count = groupCount;
  for (; groupCount > 0; groupCount--) store<u16>(load<usize>(groupAt(groupCount), GROUP_DETAILS + 12), 0);
  return count;
}
