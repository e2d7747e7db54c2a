// The lanes for cells that hold any text.
import { rowAt, STOPS, TABLE, VALUES } from "./memory";
import { cellAt, rowCount } from "./rows";
import { delimiterLength, QUOTE } from "./stops";
import { firstBytes, hashOf } from "./vectors";

/** Whether two runs of bytes of one length are the same. */
@inline
function areEqual(left: usize, right: usize, length: usize): bool {
  for (; length > 16; length -= 16, left += 16, right += 16) {
    if (v128.any_true(v128.xor(v128.load(left), v128.load(right)))) return false;
  }
  return !v128.any_true(v128.and(v128.xor(v128.load(left), v128.load(right)), firstBytes(length)));
}

/** Writes for each row, as a word of VALUES, an earlier row whose cell has the same bytes, or else the row itself. */
export function findRepeats(column: usize): void {
  // A slot has the start, the length and the row of a cell. Of two cells that want it the later wins, so none probes.
  const shift = max(<u32>clz(<u32>rowCount | 1) - 1, 17);
  memory.fill(TABLE, 0xff, 8 << (32 - shift));
  for (let row: usize = 0; row < rowCount; row++) {
    const cell = cellAt(row, column);
    const start = <usize>cell;
    const end = <usize>(cell >> 32);
    const length = end - start;
    const mask = firstBytes(min(length, 16));
    const hash = hashOf(v128.and(v128.load(start), mask), v128.and(v128.load(max(start, end - 16)), mask));
    const slot = TABLE + ((((hash ^ (hash >> 15)) * 0x9e3779b1) >> shift) << 3);
    if (<usize>load<u16>(slot, 4) != length || length == 0xffff || !areEqual(start, load<u32>(slot), length)) {
      store<u32>(slot, start);
      store<u16>(slot, min(length, 0xffff), 4);
      store<u16>(slot, row, 6);
    }
    store<u32>(row << 2, load<u16>(slot, 6), VALUES);
  }
}

@inline
function skipQuotesAndBlanks(at: usize, end: usize): usize {
  for (; at < end; at++) {
    const byte = <u32>load<u8>(at);
    if (byte != QUOTE && byte != 0x20 && byte != 9) break;
  }
  return at;
}

/** The slots of a sieve, which src/scan/sieve.ts makes. A byte for each column follows them. */
const SIEVE_SLOTS: usize = 1 << 13;

/** As `countFilled` in src/scan/scan.ts, with the sieve in TABLE. It returns the row at which it stops, or `end`. */
export function countFilled(row: usize, end: usize, least: u32): usize {
  const gap = delimiterLength;
  for (; row < end; row++) {
    const stops = rowAt(row).firstStop << 2;
    let at = rowAt(row).start;
    let count: u32 = 0;
    let caught: u32 = 0;
    let column: usize = 0;
    const cellCount = rowAt(row).cellCount;
    do {
      const stop = <usize>load<u32>(stops + (column << 2), STOPS);
      if (load<u8>(column, TABLE + SIEVE_SLOTS) != 0) {
        if (load<u8>(at) <= QUOTE) at = skipQuotesAndBlanks(at, stop);
        count += u32(at < stop);
        caught |= load<u8>(((load<u32>(at) | 0x202020) * 0x3779b100) >> 19, TABLE);
      }
      at = stop + gap;
    } while (++column < cellCount);
    store<u32>(row << 2, count ^ (0 - caught), VALUES);
    if (caught != 0 || count < least) break;
    least = count;
  }
  return row;
}
