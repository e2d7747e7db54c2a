import type { Kernels } from "./backend.js";
import type { Storage } from "./selection.js";
import { bitmapBytes } from "./validity.js";

/**
 * Moves the rows of an operation in and out of the kernels' buffers, a few at a time. Every column shares
 * those buffers, so from the first chunk to the last nothing may run a caller's code, not even a getter.
 */
export class Chunk {
  start = 0;
  count = 0;
  /** The bytes in a row of the buffers: no less than any column's. */
  readonly width: number;
  private readonly kernels: Kernels;
  private readonly length: number;
  private readonly validity: Uint8Array | undefined;
  private readonly memory: Uint8Array;
  private readonly capacity: number;

  /** The rows that `validity` marks as null are zeroed on the way in. */
  constructor(kernels: Kernels, length: number, validity: Uint8Array | undefined, width: number) {
    this.width = width;
    this.kernels = kernels;
    this.length = length;
    this.validity = validity;
    this.memory = kernels.memory;
    this.capacity = kernels.CHUNK_BYTES / width;
  }

  get hasNulls(): boolean {
    return this.validity !== undefined;
  }

  /** Moves on to the next rows, and says whether there were any. */
  advance(): boolean {
    this.start += this.count;
    this.count = Math.min(this.capacity, this.length - this.start);
    if (this.validity) {
      const bits = this.validity.subarray(this.start / 8, bitmapBytes(this.start + this.count));
      this.memory.set(bits, this.kernels.VALIDITY);
    }
    return this.count > 0;
  }

  /** Copies the rows to a buffer as they are. */
  copy(address: number, { bytes, length }: Storage): void {
    const width = bytes.length / length;
    // Making a view takes as long as copying many rows, so a column that fits one chunk is copied without one.
    const rows =
      this.count === length ? bytes : bytes.subarray(this.start * width, (this.start + this.count) * width);
    this.memory.set(rows, address);
  }

  /** Copies the rows to a buffer, widened to the chunk's width unless told, and clears the nulls. */
  load(address: number, rows: Storage, to: number = this.width): void {
    const width = rows.bytes.length / rows.length;
    this.copy(address, rows);
    if (width < to) this.kernels.widenRows(address, address, this.count, width, to);
    this.clearNulls(address, to);
  }

  /** As `load`, but to rows of 64 bits. Says whether they all fit. */
  loadWords(address: number, rows: Storage): boolean {
    const width = Math.max(8, rows.bytes.length / rows.length);
    this.load(address, rows, width);
    return width === 8 || this.kernels.narrowRows(address, address, this.count, width, 8) === this.count;
  }

  /** Copies out rows that already have the target's width. */
  store(address: number, { bytes, length }: Storage): void {
    const width = bytes.length / length;
    bytes.set(this.memory.subarray(address, address + this.count * width), this.start * width);
  }

  clearNulls(address: number, width: number = this.width): void {
    if (this.validity) this.kernels.clearNulls(address, this.count, width);
  }
}
