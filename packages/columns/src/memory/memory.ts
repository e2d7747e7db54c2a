import { allValid } from "../validity.js";

/** Keeps the bitmap of a memory. It is asked each time, since whoever lent the memory may replace that. */
export interface BitmapHolder {
  validity: Uint8Array | undefined;
  /** The bit of the first row: 0 unless told. */
  readonly firstBit?: number;
  /** Called once the bits have been overwritten. */
  bitsChanged?(): void;
}

/** The one owner of a run of rows, which a column and all its slices see through windows. */
export class Memory {
  /** The number of rows. */
  readonly length: number;
  /** The bytes in a row. */
  readonly width: number;
  readonly holder: BitmapHolder;
  readonly firstBit: number;
  /** Whether code outside this package can reach the rows. If so, nothing about them may be remembered. */
  isExposed: boolean;
  /** Counts the overwrites, which outdate what is remembered. */
  version = 0;

  constructor(length: number, width: number, holder: BitmapHolder, isExposed: boolean) {
    this.length = length;
    this.width = width;
    this.holder = holder;
    this.firstBit = holder.firstBit ?? 0;
    this.isExposed = isExposed;
  }

  /** The bitmap of all the rows, if they have one. Throws if it no longer covers them. */
  bitmap(): Uint8Array | undefined {
    const { validity } = this.holder;
    if (validity && this.length > 0 && validity.length * 8 < this.firstBit + this.length) {
      throw lostMemory("validity");
    }
    return validity;
  }

  /** As `bitmap`, but makes one where there is none. */
  ensureBitmap(): Uint8Array {
    if (this.bitmap() === undefined) this.holder.validity = allValid(this.firstBit + this.length);
    return this.holder.validity as Uint8Array;
  }
}

/** The error for a view whose buffer has gone. Such a view reads as empty, and raises no error itself. */
export function lostMemory(part: string): TypeError {
  return new TypeError(
    `the buffer under a column's ${part} has been transferred or has shrunk; copy the rows before that, or wrap the new buffer`,
  );
}
