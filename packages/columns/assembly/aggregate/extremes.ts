import { LEFT, RESULT, VALIDITY } from "../chunk";
import { isBelow } from "./compare";

@inline
function copyRow(target: usize, source: usize, width: usize): void {
  for (let byte: usize = 0; byte < width; byte += 8) store<u64>(target + byte, load<u64>(source + byte));
}

/** Gives each null the units of the least row so far, which changes neither extreme. */
function maskNulls(count: i32, width: usize): void {
  for (let first = 0; first < count; first += 64) {
    for (let nulls = ~load<u64>(VALIDITY + (first >> 3)); nulls != 0; nulls &= nulls - 1) {
      const row = first + <i32>ctz(nulls);
      if (row >= count) return;
      copyRow(LEFT + row * width, RESULT, width);
    }
  }
}

@inline
function includeWords(from: usize, end: usize): void {
  let least = load<i64>(RESULT);
  let greatest = load<i64>(RESULT, 8);
  for (let at = from; at < end; at += 8) {
    const units = load<i64>(at, LEFT);
    least = min(least, units);
    greatest = max(greatest, units);
  }
  store<i64>(RESULT, least);
  store<i64>(RESULT, greatest, 8);
}

@inline
function outside(at: usize, least: v128, greatest: v128): v128 {
  const units = v128.load(at, LEFT);
  return v128.or(i64x2.lt_s(units, least), i64x2.gt_s(units, greatest));
}

/** A new extreme soon becomes rare, so vectors rule out eight rows at a time. */
function extremes64(end: usize): void {
  let at: usize = 0;
  for (; at + 64 <= end; at += 64) {
    const least = v128.load64_splat(RESULT);
    const greatest = v128.load64_splat(RESULT, 8);
    const first = v128.or(outside(at, least, greatest), outside(at + 16, least, greatest));
    const second = v128.or(outside(at + 32, least, greatest), outside(at + 48, least, greatest));
    if (v128.any_true(v128.or(first, second))) includeWords(at, at + 64);
  }
  includeWords(at, end);
}

@inline
function wideExtremes(end: usize, width: usize): void {
  for (let row = LEFT; row < LEFT + end; row += width) {
    if (isBelow(row, RESULT, width)) copyRow(RESULT, row, width);
    if (isBelow(RESULT + width, row, width)) copyRow(RESULT + width, row, width);
  }
}

/** Flips the sign bit of each row, which turns the unsigned order into the signed one, and back. */
export function flipSigns(rows: usize, count: i32, width: usize): void {
  for (let at = rows + width - 8, end = rows + count * width; at < end; at += width) {
    store<i64>(at, load<i64>(at) ^ i64.MIN_VALUE);
  }
}

/** Updates the two rows of RESULT, the least and the greatest so far, with the rows of LEFT. */
export function extremeRows(count: i32, width: usize, hasNulls: bool): void {
  if (hasNulls) maskNulls(count, width);
  if (width == 8) extremes64(count * 8);
  else if (width == 16) wideExtremes(count * 16, 16);
  else wideExtremes(count * 32, 32);
}
