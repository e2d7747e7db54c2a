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
/** For each group, counted from one: its key, the group that it was split from, its small slot and its hashed one. */
const ENTRIES: usize = memory.data((MOST_GROUPS + 1) * 16, 64);
/** A group's number, counted from one, or zero. The slots past the hashes are for probes. */
const SLOTS: usize = memory.data(((1 << <i32>SLOT_BITS) + MOST_PROBES) * 2, 64);
/** Small keys, such as codes from zero up, also have a slot for each old group, which needs no hash and no comparison. */
const SMALL_SLOT_COUNT: u32 = 65536;
const SMALL_SLOTS: usize = memory.data(SMALL_SLOT_COUNT * 2, 64);

let groupCount: u32 = 0;

@inline
function hashedSlot(key: u64, parent: u32): usize {
  return SLOTS + (<usize>(((key + (<u64>parent << 40)) * load<u64>(MULTIPLIER)) >> (64 - SLOT_BITS)) << 1);
}

@inline
function isEntry(number: u32, key: u64, parent: u32): bool {
  return load<u64>(number << 4, ENTRIES) == key && <u32>load<u16>(number << 4, ENTRIES + 8) == parent;
}

/** The group's number. It is opened if it is new, and is zero if there is no room. */
function findGroup(key: u64, parent: u32, row: i32): u32 {
  let slot = hashedSlot(key, parent);
  for (let probes = 0; load<u16>(slot) != 0; slot += 2) {
    if (isEntry(load<u16>(slot), key, parent)) return load<u16>(slot);
    if (++probes == MOST_PROBES) return 0;
  }
  if (groupCount == MOST_GROUPS) return 0;
  store<i32>(groupCount++ << 2, row, FIRST_ROWS);
  store<u16>(slot, groupCount);
  store<u64>(groupCount << 4, key, ENTRIES);
  store<u16>(groupCount << 4, parent, ENTRIES + 8);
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

/** The number of a row's group if that is in its first hashed slot, and otherwise zero. */
@inline
function hashedNumber(key: u64, parent: u32): u32 {
  const number = <u32>load<u16>(hashedSlot(key, parent));
  return isEntry(number, key, parent) ? number : 0;
}

/** Numbers rows in fours while their groups are in their first slots, and returns where it stopped. */
function splitHashed(row: i32, count: i32, keys: usize, width: usize, mask: u64): i32 {
  for (keys += row * width; row + 4 <= count; row += 4, keys += 4 * width) {
    const first = hashedNumber(load<u64>(keys) & mask, idAt(row)) - 1;
    const second = hashedNumber(load<u64>(keys + width) & mask, idAt(row + 1)) - 1;
    const third = hashedNumber(load<u64>(keys + 2 * width) & mask, idAt(row + 2)) - 1;
    const fourth = hashedNumber(load<u64>(keys + 3 * width) & mask, idAt(row + 3)) - 1;
    if (<i32>(first | second | third | fourth) < 0) break;
    store<u32>(row << 1, first | (second << 16), IDS);
    store<u32>(row << 1, third | (fourth << 16), IDS + 4);
  }
  return row;
}

/** As `splitHashed`, in eights, while the keys have none of the `large` bits. They have up to 8 bytes. */
function splitSmall(row: i32, count: i32, width: usize, span: u32, large: u64): i32 {
  const larges = width == 8 ? i64x2.splat(large) : width == 4 ? i32x4.splat(<i32>large) : i16x8.splat(<i16>large);
  const spans = i16x8.splat(<i16>span);
  for (let at = RIGHT + row * width; row + 8 <= count; row += 8, at += 8 * width) {
    let keys = width == 1 ? v128.load8x8_u(at) : v128.load(at), bits = keys;
    if (width > 2) {
      let later = v128.load(at, 16);
      bits = v128.or(bits, later);
      if (width == 8) {
        const third = v128.load(at, 32), fourth = v128.load(at, 48);
        bits = v128.or(bits, v128.or(third, fourth));
        keys = i16x8.narrow_i32x4_u(keys, later);
        later = i16x8.narrow_i32x4_u(third, fourth);
      }
      keys = i16x8.narrow_i32x4_u(keys, later);
    }
    if (v128.any_true(v128.and(bits, larges))) break;
    const slots = i16x8.add(i16x8.mul(keys, spans), v128.load(row << 1, IDS));
    let numbers = slots;
    numbers = v128.load16_lane(<usize>i16x8.extract_lane_u(slots, 0) << 1, numbers, 0, SMALL_SLOTS);
    numbers = v128.load16_lane(<usize>i16x8.extract_lane_u(slots, 1) << 1, numbers, 1, SMALL_SLOTS);
    numbers = v128.load16_lane(<usize>i16x8.extract_lane_u(slots, 2) << 1, numbers, 2, SMALL_SLOTS);
    numbers = v128.load16_lane(<usize>i16x8.extract_lane_u(slots, 3) << 1, numbers, 3, SMALL_SLOTS);
    numbers = v128.load16_lane(<usize>i16x8.extract_lane_u(slots, 4) << 1, numbers, 4, SMALL_SLOTS);
    numbers = v128.load16_lane(<usize>i16x8.extract_lane_u(slots, 5) << 1, numbers, 5, SMALL_SLOTS);
    numbers = v128.load16_lane(<usize>i16x8.extract_lane_u(slots, 6) << 1, numbers, 6, SMALL_SLOTS);
    numbers = v128.load16_lane(<usize>i16x8.extract_lane_u(slots, 7) << 1, numbers, 7, SMALL_SLOTS);
    if (!i16x8.all_true(numbers)) break;
    v128.store(row << 1, i16x8.sub(numbers, i16x8.splat(1)), IDS);
  }
  return row;
}

/**
 * Replaces each of IDS, of which there are `parents` different ones, with the number of its pair with the row's key.
 * The key is the first 8 bytes, at most, from `offset` in a row of RIGHT. `start` is the chunk's first row.
 * Says whether the table had room.
 */
export function splitRows(count: i32, start: i32, width: usize, offset: usize, parents: u32, hasNulls: bool): bool {
  const keys = RIGHT + offset, mask: u64 = width < 8 ? (<u64>1 << (8 * width)) - 1 : -1;
  if (hasNulls) markNulls(keys, count, width, mask, parents);
  const span = parents << u32(hasNulls);
  // A power of two, so that many keys can be tested at once.
  const smallKeys = <u64>(SMALL_SLOT_COUNT >> (32 - clz(span - 1)));
  for (let row = 0; row < count; ) {
    if (width <= 8) row = splitSmall(row, count, width, span, ~(smallKeys - 1));
    row = splitHashed(row, count, keys, width, mask);
    for (const end = min(row + 4, count); row < end; row++) {
      const key = load<u64>(keys + row * width) & mask, parent = idAt(row);
      const number = findGroup(key, parent, start + row);
      if (number == 0) return false;
      if (key < smallKeys) {
        const slot = <u32>key * span + parent;
        store<u16>(slot << 1, number, SMALL_SLOTS);
        store<u16>(number << 4, slot, ENTRIES + 10);
      }
      store<u16>(row << 1, number - 1, IDS);
    }
  }
  return true;
}

/** Empties the table, and returns how many groups it had. FIRST_ROWS stays. */
export function closeGroups(): u32 {
  const count = groupCount;
  for (; groupCount > 0; groupCount--) {
    store<u16>(<u32>load<u16>(groupCount << 4, ENTRIES + 10) << 1, 0, SMALL_SLOTS);
    store<u16>(load<usize>(groupCount << 4, ENTRIES + 12), 0);
  }
  return count;
}
