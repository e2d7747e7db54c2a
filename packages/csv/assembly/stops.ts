// The first pass: where cells and lines end, found 64 bytes at a time. src/scan/grammar.ts has the rules.
import { LINES, MAX_ROWS, MAX_STOPS, STOPS } from "./memory";

export const QUOTE: u32 = 0x22;
export const LINE_FEED: u32 = 0x0a;
export const RETURN: u32 = 0x0d;

// V8 builds a vector constant anew at each use, which takes longer than loading it.
const FEEDS = memory.data<u64>([0x0a0a0a0a0a0a0a0a, 0x0a0a0a0a0a0a0a0a], 16);
const RETURNS = memory.data<u64>([0x0d0d0d0d0d0d0d0d, 0x0d0d0d0d0d0d0d0d], 16);
const QUOTES = memory.data<u64>([0x2222222222222222, 0x2222222222222222], 16);

/** The delimiter's bytes, the first one lowest. */
export let delimiter: u32 = 0;
export let delimiterLength: usize = 1;
export let hasHighBytes = false;

export function setDelimiter(packed: u32, length: usize): void {
  delimiter = packed;
  delimiterLength = length;
}

@inline
export function isDelimiterAt(at: usize): bool {
  return (load<u32>(at) ^ delimiter) << <u32>(32 - 8 * delimiterLength) == 0;
}

/** A bit for each byte of a block that equals the bytes of `wanted`. */
@inline
function maskOf(a: v128, b: v128, c: v128, d: v128, wanted: v128): u64 {
  const low = <u32>(i8x16.bitmask(i8x16.eq(a, wanted)) | (i8x16.bitmask(i8x16.eq(b, wanted)) << 16));
  const high = <u32>(i8x16.bitmask(i8x16.eq(c, wanted)) | (i8x16.bitmask(i8x16.eq(d, wanted)) << 16));
  return <u64>low | (<u64>high << 32);
}

@inline
function hasAny(a: v128, b: v128, c: v128, d: v128, wanted: v128): bool {
  const first = v128.or(i8x16.eq(a, wanted), i8x16.eq(b, wanted));
  return i8x16.bitmask(v128.or(first, v128.or(i8x16.eq(c, wanted), i8x16.eq(d, wanted)))) != 0;
}

/** Each bit becomes the parity of itself and those below it. */
@inline
function prefixXor(bits: u64): u64 {
  bits ^= bits << 1;
  bits ^= bits << 2;
  bits ^= bits << 4;
  bits ^= bits << 8;
  bits ^= bits << 16;
  return bits ^ (bits << 32);
}

/** Whether only blanks stand between a place outside quotes and the start of its cell. */
@inline
function startsCell(at: usize, start: usize): bool {
  let byte: u32 = 0;
  do byte = load<u8>(--at);
  while (at >= start && (byte == 0x20 || byte == 9) && byte != delimiter);
  const before = at + 1 - delimiterLength;
  return at < start || byte == LINE_FEED || byte == RETURN || (before >= start && isDelimiterAt(before));
}

/** Writes the places of the four lowest bits, whether or not there are so many, and returns the other bits. */
@inline
function writeFour(target: usize, block: usize, bits: u64): u64 {
  store<u32>(target, <u32>block + <u32>ctz(bits));
  bits &= bits - 1;
  store<u32>(target, <u32>block + <u32>ctz(bits), 4);
  bits &= bits - 1;
  store<u32>(target, <u32>block + <u32>ctz(bits), 8);
  bits &= bits - 1;
  store<u32>(target, <u32>block + <u32>ctz(bits), 12);
  return bits & (bits - 1);
}

/** Fills STOPS and LINES, until the input ends or one is full, and returns the count of lines. Zeros follow the input. */
export function findStops(start: usize, end: usize): usize {
  const delimiters = i8x16.splat(<i8>delimiter);
  let stopCount: usize = 0;
  let lineCount: usize = 0;
  let allBytes = i8x16.splat(0);
  // What the block before ends with: all ones inside quotes, and 1 for a return or for a place where a quote may open.
  let wasQuoted: u64 = 0;
  let wasReturn: u64 = 0;
  let mayOpen: u64 = 1;
  for (let block = start; block < end; block += 64) {
    const a = v128.load(block);
    const b = v128.load(block, 16);
    const c = v128.load(block, 32);
    const d = v128.load(block, 48);
    allBytes = v128.or(allBytes, v128.or(v128.or(a, b), v128.or(c, d)));
    let stops = maskOf(a, b, c, d, delimiters);
    const feeds = maskOf(a, b, c, d, v128.load(FEEDS));
    const returns = maskOf(a, b, c, d, v128.load(RETURNS));
    if (delimiterLength > 1) {
      for (let rest = stops; rest != 0; rest &= rest - 1) {
        if (!isDelimiterAt(block + <usize>ctz(rest))) stops ^= rest & (0 - rest);
      }
    }
    let edges = stops | feeds | returns;
    let quoted = wasQuoted;
    // Most blocks have no quote, and finding that out takes fewer steps than making their mask.
    if (hasAny(a, b, c, d, v128.load(QUOTES))) {
      let quotes = maskOf(a, b, c, d, v128.load(QUOTES));
      // A quote opens at the start of a cell, or as the second of a pair. Any other is text, and changes those after it.
      for (let checked: u64 = mayOpen; ; ) {
        quoted = prefixXor(quotes) ^ wasQuoted;
        const unsure = quotes & quoted & ~(((edges | (quotes & ~quoted)) << 1) | checked);
        if (unsure == 0) break;
        if (startsCell(block + <usize>ctz(unsure), start)) checked |= unsure & (0 - unsure);
        else quotes ^= unsure & (0 - unsure);
      }
      edges |= quotes & ~quoted;
    }
    let breaks = returns | (feeds & ~((returns << 1) | wasReturn));
    stops = (stops | breaks) & ~quoted;
    wasQuoted = <u64>(<i64>quoted >> 63);
    wasReturn = returns >> 63;
    mayOpen = edges >> 63;

    // The first line and eight stops are written even if the block has fewer, as a branch on the count is mispredicted.
    let line = LINES + (lineCount << 2);
    lineCount += <usize>popcnt(breaks);
    do {
      const bit = breaks & (0 - breaks);
      store<i32>(line, select<i32>(-1, <i32>stopCount + <i32>popcnt(stops & (bit - 1)), (bit & quoted) != 0));
      line += 4;
      breaks ^= bit;
    } while (breaks != 0);
    let target = STOPS + (stopCount << 2);
    stopCount += <usize>popcnt(stops);
    do {
      stops = writeFour(target + 16, block, writeFour(target, block, stops));
      target += 32;
    } while (stops != 0);
    // Both limits are powers of two, so one test serves.
    if (((stopCount & MAX_STOPS) | (lineCount & MAX_ROWS)) != 0) break;
  }
  hasHighBytes = i8x16.bitmask(allBytes) != 0;
  return min(lineCount, MAX_ROWS);
}
