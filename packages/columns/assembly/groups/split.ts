// Splits groups by a key of up to 64 bits, in a hash table of a fixed size.
import { RIGHT, VALIDITY } from "../chunk";
import { IDS, idAt, MOST_GROUPS } from "./ids";

const SLOT_BITS: u64 = 16;
/** Keys that crowd a few slots count as a full table, so that no input takes quadratic time. */
const MOST_PROBES = 64;
/** 2^64 over the golden ratio, in memory because V8 rebuilds a literal on every turn. */
const MULTIPLIER: usize = memory.data<u64>([0x9e3779b97f4a7c15]);

/** The first row of each group, in the order first seen. */
export const FIRST_ROWS: usize = memory.data(MOST_GROUPS * 4, 64);
/** For each group, counted from one: its key, the group that it was split from, and its slot. */
const ENTRIES: usize = memory.data((MOST_GROUPS + 1) * 16, 64);
/** A group's number, counted from one, or zero. The slots past the hashes are for probes. */
const SLOTS: usize = memory.data(((1 << <i32>SLOT_BITS) + MOST_PROBES) * 2, 64);
/** Small keys, such as codes from zero up, have a slot for each old group, and need no hash and no comparison. */
const SMALL_SLOT_COUNT: u32 = 65536;
const SMALL_SLOTS: usize = memory.data(SMALL_SLOT_COUNT * 2, 64);

let groupCount: u32 = 0;

@inline
function isEntry(number: u32, key: u64, parent: u32): bool {
  return load<u64>(number << 4, ENTRIES) == key && load<u32>(number << 4, ENTRIES + 8) == parent;
}

/** The group's number, from its first slot on. It is opened if it is new, and is zero if there is no room. */
function findGroup(slot: usize, key: u64, parent: u32, row: i32): u32 {
  for (let probes = 0; load<u16>(slot) != 0; slot += 2) {
    if (isEntry(load<u16>(slot), key, parent)) return load<u16>(slot);
    if (++probes == MOST_PROBES) return 0;
  }
  if (groupCount == MOST_GROUPS) return 0;
  store<i32>(groupCount++ << 2, row, FIRST_ROWS);
  store<u16>(slot, groupCount);
  store<u64>(groupCount << 4, key, ENTRIES);
  store<u32>(groupCount << 4, parent, ENTRIES + 8);
  store<usize>(groupCount << 4, slot, ENTRIES + 12);
  return groupCount;
}

/** Gives each null the key zero, in a group that no other row has. */
function markNulls(keys: usize, count: i32, width: usize, mask: u64, parents: u32): void {
  for (let first = 0; first < count; first += 64) {
    for (let nulls = ~load<u64>(VALIDITY + (first >> 3)); nulls != 0; nulls &= nulls - 1) {
      const row = first + <i32>ctz(nulls);
      if (row >= count) return;
      store<u64>(keys + row * width, load<u64>(keys + row * width) & ~mask);
      store<u16>(row << 1, idAt(row) + parents, IDS);
    }
  }
}

/**
 * Replaces each of IDS, of which there are `parents` different ones, with the number of its pair with the row's key.
 * The key is the first 8 bytes, at most, from `offset` in a row of RIGHT. `start` is the chunk's first row.
 * Says whether the table had room.
 */
export function splitRows(count: i32, start: i32, width: usize, offset: usize, parents: u32, hasNulls: bool): bool {
  const mask: u64 = width < 8 ? (<u64>1 << (8 * width)) - 1 : -1;
  if (hasNulls) markNulls(RIGHT + offset, count, width, mask, parents);
  const span = parents << u32(hasNulls);
  const smallKeys = <u64>(SMALL_SLOT_COUNT / span);
  let at = RIGHT + offset;
  for (let row = 0; row < count; row++, at += width) {
    let key: u64, parent: u32, slot: usize, number: u32;
    // No call in this loop, so that its values stay in registers.
    while (true) {
      key = load<u64>(at) & mask;
      parent = idAt(row);
      if (key < smallKeys) {
        slot = SMALL_SLOTS + ((<u32>key * span + parent) << 1);
        number = load<u16>(slot);
      } else {
        const hash = (key + (<u64>parent << 40)) * load<u64>(MULTIPLIER);
        slot = SLOTS + (<usize>(hash >> (64 - SLOT_BITS)) << 1);
        number = load<u16>(slot);
        if (!isEntry(number, key, parent)) break;
      }
      if (number == 0) break;
      store<u16>(row << 1, number - 1, IDS);
      at += width;
      if (++row == count) return true;
    }
    number = findGroup(slot, key, parent, start + row);
    if (number == 0) return false;
    store<u16>(row << 1, number - 1, IDS);
  }
  return true;
}

/** Empties the table, and returns how many groups it had. FIRST_ROWS stays. */
export function closeGroups(): u32 {
  const count = groupCount;
  for (; groupCount > 0; groupCount--) store<u16>(load<usize>(groupCount << 4, ENTRIES + 12), 0);
  return count;
}
