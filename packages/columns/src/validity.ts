// Arrow's validity bitmap: bit i, counted from the lowest, is set unless row i is null. No bitmap, no nulls.

export function bitmapBytes(length: number): number {
  return Math.ceil(length / 8);
}

export function isNull(validity: Uint8Array | undefined, row: number): boolean {
  return validity !== undefined && (validity[row >>> 3] & (1 << (row & 7))) === 0;
}

export function setNull(validity: Uint8Array, row: number): void {
  validity[row >>> 3] &= ~(1 << (row & 7));
}

/** A bitmap without nulls. The bits past the last row are clear. */
export function allValid(length: number): Uint8Array {
  const bitmap = new Uint8Array(bitmapBytes(length)).fill(0xff);
  if (length % 8 !== 0) bitmap[bitmap.length - 1] = (1 << (length % 8)) - 1;
  return bitmap;
}

/** The bitmap of a result that is null wherever an operand is. */
export function mergeValidity(
  length: number,
  left: Uint8Array | undefined,
  right?: Uint8Array,
): Uint8Array | undefined {
  const first = left ?? right;
  if (first === undefined) return undefined;
  const merged = copyBits(first, 0, length);
  if (left && right) for (let index = 0; index < merged.length; index++) merged[index] &= right[index];
  return merged;
}

/** The bits of the byte at `index` that lie from bit `start` up to bit `end`. */
function maskOf(index: number, start: number, end: number): number {
  return (0xff << Math.max(start - index * 8, 0)) & (0xff >>> Math.max(index * 8 + 8 - end, 0));
}

/** Whether one of `length` rows from bit `first` is null. */
export function hasNulls(bitmap: Uint8Array, first: number, length: number): boolean {
  const end = bitmapBytes(first + length);
  for (let index = first >>> 3; index < end; index++) {
    if (bitmap[index] !== 0xff && ~bitmap[index] & maskOf(index, first, first + length)) return true;
  }
  return false;
}

/** A new bitmap of `length` rows from bit `first`. The bits past the last row are clear. */
export function copyBits(bitmap: Uint8Array, first: number, length: number): Uint8Array {
  const [offset, shift, count] = [first >>> 3, first & 7, bitmapBytes(length)];
  // Arrow may hold a Node Buffer, whose own `slice` does not copy.
  const copy = Uint8Array.prototype.slice.call(bitmap, offset, offset + count);
  for (let index = 0; shift > 0 && index < count; index++) {
    copy[index] = (copy[index] | (bitmap[offset + index + 1] << 8)) >>> shift;
  }
  if (count > 0) copy[count - 1] &= maskOf(count - 1, 0, length);
  return copy;
}

/** Replaces `length` bits from bit `first` with those of `source`, or without one sets them. The rest stay. */
export function writeBits(
  bitmap: Uint8Array,
  first: number,
  length: number,
  source: Uint8Array | undefined,
): void {
  if (length === 0) return;
  const [low, high, shift] = [first >>> 3, (first + length - 1) >>> 3, first & 7];
  const edges = [low, high].map((index) => [index, bitmap[index]]);
  if (source === undefined) bitmap.fill(0xff, low, high + 1);
  else if (shift === 0) bitmap.set(source, low);
  else {
    for (let index = 0, carry = 0; index <= high - low; index++, carry >>>= 8) {
      carry |= source[index] << shift;
      bitmap[low + index] = carry;
    }
  }
  for (const [index, before] of edges) {
    const mask = maskOf(index, first, first + length);
    bitmap[index] = (bitmap[index] & mask) | (before & ~mask);
  }
}

/** Visits each of `length` rows that is null, in order. */
export function forEachNull(
  validity: Uint8Array | undefined,
  length: number,
  visit: (row: number) => void,
): void {
  for (let first = 0; validity && first < length; first += 8) {
    for (let nulls = ~validity[first >>> 3] & 0xff; nulls !== 0; nulls &= nulls - 1) {
      const row = first + 31 - Math.clz32(nulls & -nulls);
      if (row < length) visit(row);
    }
  }
}

/** Puts a value in each entry of a list whose row is null, and returns the list. */
export function fillNulls<List extends Uint8Array | Float64Array>(
  list: List,
  validity: Uint8Array | undefined,
  value: number,
): List {
  forEachNull(validity, list.length, (row) => {
    list[row] = value;
  });
  return list;
}
