// A shape is a cell's bytes with a 0 for each digit, such as `"($0,000.00)"`. The general reader says once what a shape
// means, and the lane then reads each cell that has it. So the lane needs no grammar, and cannot disagree with one.
import { POWERS_OF_TEN } from "@denary/core/internal";

/** What the digits of a shape stand for. */
export interface Meaning {
  readonly isNegative: boolean;
  /** The units that a 1 in the last digit is worth, as a power of ten. */
  readonly exponent: number;
  readonly mayStartWithZero: boolean;
  readonly tag: number;
}

export const LONGEST_SHAPE = 31;
const MOST_SHAPES = 1024;

/** The bytes of an entry, which assembly/numbers.ts reads too. Its key is the shape, filled up with the digit 1. */
const ENTRY_BYTES = 80;
const ENTRY = {
  /** The places of the 16 digits that make the value, or 255 for none. */
  order: 32,
  /** A bit for each place whose digit matters to the meaning, and then for those of them that must be 0. */
  checked: 48,
  zeros: 52,
  factor: 56,
  sign: 64,
  tag: 66,
} as const;

const MULTIPLIERS = [
  0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f, 0x165667b1, 0xcc9e2d51, 0x1b873593, 0x7feb352d,
];

export const ZERO = 0x30;

export function isDigit(byte: number): boolean {
  return (byte ^ ZERO) < 10;
}

const key = /* @__PURE__ */ new Uint8Array(LONGEST_SHAPE + 1);
const keyWords = /* @__PURE__ */ new DataView(key.buffer);

/** The shapes of one column, in a hash table that is at most a quarter full. */
export class Shapes {
  /** It is replaced, and never changed. */
  table = new Uint8Array(0);
  /** How far a hash is shifted to give its slot. */
  shift = 32;
  private view = new DataView(this.table.buffer);
  private count = 0;

  /** `width` is the bytes of a value. */
  constructor(private readonly width: number) {}

  /** Whether a cell's shape is yet to be added, and can be. */
  lacks(bytes: Uint8Array, start: number, end: number): boolean {
    return end - start <= LONGEST_SHAPE && this.count < MOST_SHAPES && this.find(bytes, start, end) < 0;
  }

  /** Adds the shape of a cell. Without a meaning, its cells stay with the general reader. */
  add(cell: Uint8Array, meaning: Meaning | undefined): void {
    const old = this.table;
    this.shift = Math.clz32(4 * ++this.count - 1);
    this.table = new Uint8Array(ENTRY_BYTES << (32 - this.shift));
    this.view = new DataView(this.table.buffer);
    if (old.length === this.table.length) this.table.set(old);
    else {
      for (let at = 0; at < old.length; at += ENTRY_BYTES) {
        key.set(old.subarray(at, at + key.length));
        if (key[LONGEST_SHAPE] !== 0) this.table.set(old.subarray(at, at + ENTRY_BYTES), ~this.findKey());
      }
    }
    const entry = ~this.find(cell, 0, cell.length);
    this.table.set(key, entry);
    // A higher power of ten does not fit the 64 bits of the factor.
    if (meaning && meaning.exponent < 20) this.describe(entry, cell, meaning);
    else this.view.setInt32(entry + ENTRY.zeros, 1, true);
  }

  /** The twin of `readShaped` in assembly/numbers.ts: a cell's units, or NaN. It sets the row's tag. */
  read(bytes: Uint8Array, start: number, end: number, tags: Uint16Array, row: number): number {
    const entry = end - start <= LONGEST_SHAPE ? this.find(bytes, start, end) : -1;
    if (entry < 0) return Number.NaN;
    const { table, view } = this;
    let zeros = 0;
    for (let at = start; at < end; at++) zeros |= +(bytes[at] === ZERO) << (at - start);
    if ((zeros & view.getInt32(entry + ENTRY.checked, true)) !== view.getInt32(entry + ENTRY.zeros, true))
      return Number.NaN;
    let digits = 0;
    for (let at = entry + ENTRY.order; at < entry + ENTRY.checked; at++)
      if (table[at] !== 255) digits = digits * 10 + (bytes[start + table[at]] - ZERO);
    const factor =
      view.getUint32(entry + ENTRY.factor, true) + view.getUint32(entry + ENTRY.factor + 4, true) * 2 ** 32;
    tags[row] = view.getUint16(entry + ENTRY.tag, true);
    return table[entry + ENTRY.sign] === 0 ? digits * factor : 0 - digits * factor;
  }

  /** A digit that needs rounding, or that might overflow, must be 0. */
  private describe(entry: number, cell: Uint8Array, meaning: Meaning): void {
    const { table, view, width } = this;
    const lowest = Math.max(meaning.exponent, 0);
    const beyond = Math.min(lowest + 16, width === 4 ? 9 : width === 8 ? 18 : 38);
    let [power, zeros, first] = [meaning.exponent, 0, 0];
    table.fill(255, entry + ENTRY.order, entry + ENTRY.checked);
    for (let place = cell.length - 1; place >= 0; place--) {
      if (!isDigit(cell[place])) continue;
      if (power >= lowest && power < beyond) table[entry + ENTRY.checked - 1 - (power - lowest)] = place;
      else zeros |= 1 << place;
      first = 1 << place;
      power++;
    }
    // A first digit that must be both zero and not leaves no cell to read.
    const checked = meaning.mayStartWithZero ? zeros : zeros ^ first;
    view.setInt32(entry + ENTRY.checked, checked, true);
    view.setInt32(entry + ENTRY.zeros, zeros, true);
    view.setBigUint64(entry + ENTRY.factor, BigInt(POWERS_OF_TEN[lowest]), true);
    view.setInt16(entry + ENTRY.sign, -meaning.isNegative, true);
    view.setUint16(entry + ENTRY.tag, meaning.tag, true);
  }

  private find(bytes: Uint8Array, start: number, end: number): number {
    for (let at = 0; at < key.length; at++)
      key[at] = start + at >= end ? ZERO + 1 : isDigit(bytes[start + at]) ? ZERO : bytes[start + at];
    return this.count === 0 ? -1 : this.findKey();
  }

  /** The place of the key's entry, or the complement of the free one that it would take. */
  private findKey(): number {
    const { table, view } = this;
    let hash = 0;
    for (let word = 0; word < 8; word++)
      hash = (hash + Math.imul(keyWords.getInt32(4 * word, true), MULTIPLIERS[word])) | 0;
    for (let at = (hash >>> this.shift) * ENTRY_BYTES; ; at = (at + ENTRY_BYTES) % table.length) {
      if (table[at + LONGEST_SHAPE] === 0) return ~at;
      let same = 0;
      while (same < key.length && view.getInt32(at + same, true) === keyWords.getInt32(same, true)) same += 4;
      if (same === key.length) return at;
    }
  }
}
