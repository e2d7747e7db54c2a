/** The most bytes that offsets of 32 bits reach. */
const MOST_BYTES = 2 ** 31 - 1;

/** Refuses a text that one Arrow chunk cannot hold. */
export function checkTextSize(size: number): void {
  if (size <= MOST_BYTES) return;
  throw new RangeError(
    `an Arrow Utf8 vector holds at most ${MOST_BYTES} bytes; convert the column in slices`,
  );
}

/** The text of a known number of cells, while its size is not yet known. */
export class TextBuffer {
  bytes: Uint8Array = new Uint8Array(0);
  size = 0;
  private readonly length: number;

  constructor(length: number) {
    this.length = length;
  }

  /** Adds room for `count` bytes, which complete the first `cells` cells, and returns where it starts. */
  extend(count: number, cells: number): number {
    const start = this.size;
    this.size += count;
    if (this.size <= this.bytes.length) return start;
    checkTextSize(this.size);
    // The cells so far predict the rest, so that most texts are never moved. A few long ones predict too much.
    const rest = (this.length - cells) * Math.min(1.125 * (this.size / cells), 80);
    const wanted = Math.max(Math.ceil(this.size + rest), 1.5 * this.bytes.length);
    const grown = new Uint8Array(Math.min(Math.floor(wanted), MOST_BYTES));
    grown.set(this.bytes.subarray(0, start));
    this.bytes = grown;
    return start;
  }

  /** The text, copied if it would keep much unused room alive. */
  contents(): Uint8Array {
    const { bytes, size } = this;
    return size < 0.75 * bytes.length ? bytes.slice(0, size) : bytes.subarray(0, size);
  }
}
