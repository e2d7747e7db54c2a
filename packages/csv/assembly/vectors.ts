/** 32 bytes of ones, then 32 of zeros. */
const MASKS = memory.data<i64>([-1, -1, -1, -1, 0, 0, 0, 0], 64);

/** Ones in the first `count` bytes, for a count from -16 to 32. */
@inline
export function firstBytes(count: usize): v128 {
  return v128.load(MASKS + 32 - count);
}

/** `MULTIPLIERS` of src/scan/shapes.ts. */
const MULTIPLIERS = memory.data<u32>(
  [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f, 0x165667b1, 0xcc9e2d51, 0x1b873593, 0x7feb352d],
  16,
);

/** A hash of 32 bytes, whose high bits are the good ones. */
@inline
export function hashOf(low: v128, high: v128): u32 {
  const four = i32x4.add(i32x4.mul(low, v128.load(MULTIPLIERS)), i32x4.mul(high, v128.load(MULTIPLIERS, 16)));
  const two = i32x4.add(four, v128.shuffle<i32>(four, four, 2, 3, 0, 1));
  return i32x4.extract_lane(two, 0) + i32x4.extract_lane(two, 1);
}
