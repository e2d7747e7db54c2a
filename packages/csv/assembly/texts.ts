// The lanes for cells that hold any text.
import { TABLE, VALUES } from "./memory";
import { cellEnd, cellStart, rowCount } from "./rows";
import { QUOTE } from "./stops";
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
    const end = cellEnd(row, column);
    const start = cellStart(row, column, end);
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

/** Adds 1 to a word of VALUES for each cell from a row on that is not blank. It stops after one whose start is in TABLE. */
export function countFilled(column: usize, row: usize): usize {
  for (; row < rowCount; row++) {
    const end = cellEnd(row, column);
    let at = cellStart(row, column, end);
    let bytes = load<u32>(at);
    while (<u8>bytes <= QUOTE && at < end && (<u8>bytes == QUOTE || <u8>bytes == 0x20 || <u8>bytes == 9)) bytes = load<u32>(++at);
    store<u32>(row << 2, load<u32>(row << 2, VALUES) + u32(at < end), VALUES);
    // As `slotOfStart` in src/scan/starts.ts.
    if (load<u8>((((bytes | 0x202020) << 8) * 0x9e3779b1) >> 19, TABLE) != 0) break;
  }
  return row;
}
