// Where a cell starts and ends. A line feed stands after the input, so only the search for a quote needs its limit.

export const INPUT_BYTES: i32 = 1 << 20;

/** A search may read a block past that line feed. */
export const INPUT: usize = memory.data(INPUT_BYTES + 128, 64);

/** A bit for each byte of the input that may end a cell. */
const STOPS: usize = memory.data(INPUT_BYTES / 8 + 32, 64);

@inline
function matches(bytes: v128, byte: u32): v128 {
  return i8x16.eq(bytes, i8x16.splat(<i8>byte));
}

@inline
function lineEnds(bytes: v128): v128 {
  return v128.or(matches(bytes, 0x0a), matches(bytes, 0x0d));
}

/** The first byte that is no space or tab, or that is the delimiter. */
@inline
export function skipBlanks(at: usize, delimiter: u32): usize {
  for (let byte = <u32>load<u8>(at); byte <= 0x20 && (byte == 0x20 || byte == 9) && byte != delimiter; ) {
    byte = load<u8>(++at);
  }
  return at;
}

/** Marks each line end, and each first byte of a delimiter. A cell's end then takes one step, whatever its length. */
export function markStops(length: usize, delimiter: u32): void {
  // Read back from memory, since V8 would build each constant anew in every turn.
  v128.store(STOPS, i32x4(0x0a0a0a0a, 0x0d0d0d0d, 0, 0));
  const feeds = v128.load32_splat(STOPS);
  const returns = v128.load32_splat(STOPS, 4);
  const delimiters = i8x16.splat(<i8>delimiter);
  for (let at: usize = 0; at <= length; at += 16) {
    const bytes = v128.load(at, INPUT);
    const ends = v128.or(i8x16.eq(bytes, feeds), i8x16.eq(bytes, returns));
    store<u16>(at >> 3, i8x16.bitmask(v128.or(ends, i8x16.eq(bytes, delimiters))), STOPS);
  }
}

/** The next delimiter or line end. The delimiter's `length` bytes are packed, the first one lowest. */
@inline
export function cellEnd(at: usize, delimiter: u32, length: i32): usize {
  while (true) {
    const stops = load<u64>((at - INPUT) >> 3, STOPS) >> (at & 7);
    if (stops == 0) {
      at += 56;
      continue;
    }
    at += <usize>ctz(stops);
    if (length == 1 || load<u8>(at) < 0x80 || (load<u32>(at) ^ delimiter) << (32 - 8 * length) == 0) break;
    at++;
  }
  return at;
}

/** How many line breaks `closingQuote` last passed. */
export let quotedLineBreaks: i32 = 0;

/** The next quote that is not doubled, or a place at or past the limit. */
export function closingQuote(at: usize, limit: usize): usize {
  quotedLineBreaks = 0;
  while (at < limit) {
    const bytes = v128.load(at);
    const found = i8x16.bitmask(v128.or(matches(bytes, 0x22), lineEnds(bytes)));
    if (found == 0) {
      at += 16;
      continue;
    }
    at += ctz(found);
    const pair = load<u16>(at);
    if (<u8>pair != 0x22) quotedLineBreaks++;
    else if (pair != 0x2222) break;
    at += 1 + usize(pair == 0x2222 || pair == 0x0a0d);
  }
  return at;
}

const LONGEST_LABEL: usize = 20;

// tota gran aver raze; sous gesa zwis 合; sub, sum, and the first letter of итого in either case. Bit 5 is set in each byte.
const LABELS = memory.data<u32>(
  [
    0x61746f74, 0x6e617267, 0x72657661, 0x657a6172, 0x73756f73, 0x61736567, 0x7369777a, 0xe8a8b0e5, 0xff627573,
    0xff6d7573, 0xfff1b8f0, 0xfff0b8f0,
  ],
  16,
);

/** Whether a cell starts as a label of src/rows/total-rows.ts does. Its first four bytes meet all twelve at once. */
@inline
export function mayBeLabel(at: usize, end: usize): bool {
  const start = load<u32>(at) | 0x20202020;
  // Most cells are numbers, and a digit lacks this bit.
  if ((start & 0x40) == 0) return false;
  const four = i32x4.splat(start);
  const whole = v128.or(i32x4.eq(four, v128.load(LABELS)), i32x4.eq(four, v128.load(LABELS, 16)));
  if (!v128.any_true(v128.or(whole, i32x4.eq(i32x4.splat(start | 0xff000000), v128.load(LABELS, 32))))) return false;
  // A longer cell is a label only if it is padded.
  return end - at <= LONGEST_LABEL || load<i8>(end - 1) <= 0x20;
}
