// The kernels' memory, which never grows. src/scan/scan.ts says what each array holds. A place is an address.

export const MAX_ROWS: usize = 1 << 14;
export const MAX_STOPS: usize = 1 << 18;

/** A block may write this many entries past the limit of a list. */
const SPARE: usize = 80;

const INPUT_BYTES: i32 = 1 << 20;
/** The input may start up to a page late, and vectors are loaded from past its end. */
export const INPUT: usize = memory.data(INPUT_BYTES + 4096 + 128, 64);

export const STOPS: usize = memory.data(<i32>(4 * (MAX_STOPS + SPARE)), 64);
/** For each line break, the index of its stop, or -1 if it is in quotes. */
export const LINES: usize = memory.data(<i32>(4 * (MAX_ROWS + SPARE)), 64);
export const ROWS: usize = memory.data(<i32>(16 * MAX_ROWS), 64);
export const ODD: usize = memory.data(<i32>MAX_ROWS, 64);
export const VALUES: usize = memory.data(<i32>(32 * MAX_ROWS), 64);
export const TAGS: usize = memory.data(<i32>(2 * MAX_ROWS), 64);
/** What the current lane looks cells up in. The largest is a full table of src/scan/shapes.ts. */
export const TABLE: usize = memory.data(80 * 4096, 64);

@unmanaged
export class Row {
  start: usize;
  firstStop: usize;
  cellCount: usize;
  line: usize;
}

@inline
export function rowAt(row: usize): Row {
  return changetype<Row>(ROWS + (row << 4));
}

@inline
export function stopAt(index: usize): usize {
  return load<u32>(index << 2, STOPS);
}
