const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/** Indices, each beside an unsigned 32-bit word. */
export interface Entries {
  readonly rows: Int32Array;
  readonly words: Int32Array;
}

/** Room for this many entries. */
export function newEntries(count: number): Entries {
  return { rows: new Int32Array(count), words: new Int32Array(count) };
}

function sortByDigit({ rows, words }: Entries, target: Entries, shift: number, starts: Int32Array): void {
  starts.fill(0);
  for (let index = 0; index < rows.length; index++) starts[((words[index] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 1; digit <= DIGIT_MASK; digit++) starts[digit] += starts[digit - 1];
  for (let index = 0; index < rows.length; index++) {
    const place = starts[(words[index] >>> shift) & DIGIT_MASK]++;
    target.rows[place] = rows[index];
    target.words[place] = words[index];
  }
}

/** The entries in a stable order of their words, of which none is above `greatest`. Those given are overwritten. */
export function sortEntries(entries: Entries, greatest: number): Entries {
  const starts = new Int32Array(DIGIT_MASK + 2);
  let [from, to] = [entries, newEntries(entries.rows.length)];
  for (let shift = 0; 2 ** shift <= greatest; shift += DIGIT_BITS) {
    sortByDigit(from, to, shift, starts);
    [from, to] = [to, from];
  }
  return from;
}
