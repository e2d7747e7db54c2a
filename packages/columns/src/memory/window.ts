import type { Coefficient } from "@denary/core/internal";
import type { Storage } from "../selection.js";
import { bitmapBytes, copyBits, hasNulls, isNull, writeBits } from "../validity.js";
import { type BitmapHolder, lostMemory, Memory } from "./memory.js";

/** Where a run of bits lies in a buffer. */
type Span = readonly [buffer: ArrayBufferLike, start: number, end: number];

/** Adjacent rows of a memory: all that a column knows of its storage. */
export class RowWindow {
  readonly memory: Memory;
  readonly length: number;
  /** The bit of this window's first row, in the memory's bitmap. */
  readonly firstBit: number;
  private readonly view: Uint8Array;
  private known: { readonly version: number; readonly extremes: readonly Coefficient[] } | undefined;

  constructor(memory: Memory, bytes: Uint8Array, firstBit: number, length: number) {
    this.memory = memory;
    this.length = length;
    this.firstBit = firstBit;
    this.view = bytes;
    this.known = undefined;
  }

  /** The rows' bytes. Throws if they, or the bitmap, have gone. */
  bytes(): Uint8Array {
    if (this.view.length !== this.length * this.memory.width) throw lostMemory("bytes");
    this.memory.bitmap();
    return this.view;
  }

  /** Throws if the bytes or the bitmap have gone. */
  isNull(row: number): boolean {
    if (this.view.length !== this.length * this.memory.width) throw lostMemory("bytes");
    return isNull(this.memory.bitmap(), this.firstBit + row);
  }

  /** The rows as they are now, with a bitmap only if one is null. It holds until the caller's code next runs. */
  storage(): Storage {
    const { length, firstBit } = this;
    const bytes = this.bytes();
    const bitmap = this.memory.bitmap();
    if (!bitmap || !hasNulls(bitmap, firstBit, length)) return { length, bytes, validity: undefined };
    return {
      length,
      bytes,
      validity: firstBit % 8 ? copyBits(bitmap, firstBit, length) : this.bitsIn(bitmap),
    };
  }

  /** The bitmap for a caller to keep: a view, or a copy where its bytes would hold other rows' bits too. */
  validity(): Uint8Array | undefined {
    this.bytes();
    const { length, firstBit, memory } = this;
    const bitmap = memory.bitmap();
    const isLast = firstBit + length === memory.firstBit + memory.length;
    const ownsItsBytes = firstBit % 8 === 0 && (length % 8 === 0 || isLast);
    return bitmap && (ownsItsBytes ? this.bitsIn(bitmap) : copyBits(bitmap, firstBit, length));
  }

  slice(first: number, length: number): RowWindow {
    const { width } = this.memory;
    const bytes = this.bytes().subarray(first * width, (first + length) * width);
    return new RowWindow(this.memory, bytes, this.firstBit + first, length);
  }

  /** Begins an overwrite: replaces the nulls of these rows, and outdates what any window remembers. */
  rewrite(validity: Uint8Array | undefined): void {
    const { memory } = this;
    const bitmap = validity ? memory.ensureBitmap() : memory.bitmap();
    memory.version++;
    if (bitmap === undefined) return;
    writeBits(bitmap, this.firstBit, this.length, validity);
    memory.holder.bitsChanged?.();
  }

  /** The least and greatest units, which are found again only if the rows may have changed. */
  extremes(find: () => readonly Coefficient[]): readonly Coefficient[] {
    const { isExposed, version } = this.memory;
    if (isExposed || this.known?.version !== version) this.known = { version, extremes: find() };
    return this.known.extremes;
  }

  /** Whether the two share a bit, of their rows or of their bitmaps. */
  overlaps(other: RowWindow): boolean {
    const [mine, others] = [this.memory, other.memory];
    // Reading a view's buffer is a call into the engine, and memory that never left the package is apart.
    if (mine !== others && !(mine.isExposed && others.isExposed)) return false;
    const theirs = other.spans();
    return this.spans().some(([buffer, start, end]) =>
      theirs.some((span) => span[0] === buffer && Math.max(start, span[1]) < Math.min(end, span[2])),
    );
  }

  private spans(): Span[] {
    const { buffer, byteOffset, length } = this.view;
    const rows: Span = [buffer, byteOffset * 8, (byteOffset + length) * 8];
    const bitmap = this.memory.bitmap();
    if (bitmap === undefined) return [rows];
    const start = bitmap.byteOffset * 8 + this.firstBit;
    return [rows, [bitmap.buffer, start, start + this.length]];
  }

  private bitsIn(bitmap: Uint8Array): Uint8Array {
    const [start, end] = [this.firstBit / 8, bitmapBytes(this.firstBit + this.length)];
    return start === 0 && end === bitmap.length ? bitmap : bitmap.subarray(start, end);
  }
}

/** A window on the whole of rows that the package has just made. */
export function ownWindow({ length, bytes, validity }: Storage, width: number): RowWindow {
  return new RowWindow(new Memory(length, width, { validity }, false), bytes, 0, length);
}

/** A window on the whole of rows that someone else can change. */
export function borrowedWindow(
  bytes: Uint8Array,
  length: number,
  width: number,
  holder: BitmapHolder,
): RowWindow {
  const memory = new Memory(length, width, holder, true);
  return new RowWindow(memory, bytes, memory.firstBit, length);
}
