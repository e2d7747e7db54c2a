import { MAX_HELD_BYTES } from "../limits.js";
import { scannable } from "./encoding.js";
import { type CsvSource, canReopen, piecesOf } from "./source.js";

type Pieces = AsyncGenerator<Uint8Array>;

const CACHE_LINE_BYTES = 64;

/** A window that moves over a file's bytes. */
export class Input {
  /** The line on which the window starts. */
  line = 1;
  /** Whether the source has no more bytes than the window has been given. */
  isDrained = false;
  /** Whether a look ahead has stopped short of the file's end, perhaps in the middle of a row. */
  isCutShort = false;
  private buffer = new Uint8Array(0);
  private start = 0;
  private end = 0;
  private received = 0;
  /** What a look ahead has taken from a source that can be read only once. */
  private readonly held: Uint8Array[] = [];

  private constructor(
    private pieces: Pieces,
    private readonly reopen?: () => Pieces,
  ) {}

  static over(source: CsvSource, encoding: string | undefined): Input {
    const open = (): Pieces => scannable(piecesOf(source), encoding);
    return new Input(open(), canReopen(source) ? open : undefined);
  }

  /** From `least` to `most` of the next bytes, or all that are left. They are good until the next call. */
  async peek(least: number, most = least): Promise<Uint8Array> {
    // One byte more than is needed shows whether the file ends here.
    while (this.end - this.start <= least && !this.isDrained) {
      const piece: Uint8Array | undefined = this.held.pop() ?? (await this.pieces.next()).value;
      if (piece) this.append(piece);
      else this.isDrained = true;
    }
    return this.buffer.subarray(this.start, Math.min(this.end, this.start + most));
  }

  /** Whether the file ends with what `peek` returned. */
  endsWith(window: Uint8Array): boolean {
    return this.isDrained && !this.isCutShort && this.start + window.length === this.end;
  }

  /** Moves past some bytes, to the start of a line. */
  advance(length: number, line: number): void {
    this.start += length;
    this.line = line;
  }

  /** A second window, from the same place. It is to be closed before this one moves again. */
  lookAhead(): Input {
    const ahead = new Input(this.pieces);
    ahead.pieces = this.reopen ? skipping(this.reopen(), this.received) : this.holding(ahead);
    ahead.append(this.buffer.subarray(this.start, this.end));
    ahead.line = this.line;
    return ahead;
  }

  async close(): Promise<void> {
    await this.pieces.return(undefined);
  }

  private async *holding(ahead: Input): Pieces {
    try {
      for (let size = 0; size < MAX_HELD_BYTES; ) {
        const { value } = await this.pieces.next();
        if (!value) return;
        this.held.push(value.slice());
        size += value.length;
        yield value;
      }
      ahead.isCutShort = true;
    } finally {
      this.held.reverse();
    }
  }

  private append(piece: Uint8Array): void {
    if (this.end + piece.length > this.buffer.length) {
      const kept = this.buffer.subarray(this.start, this.end);
      // Pieces land on a cache line. On AMD processors, a copy that is off by a few bytes took ten times as long.
      const end = CACHE_LINE_BYTES * Math.ceil(kept.length / CACHE_LINE_BYTES);
      const needed = end + piece.length;
      if (needed > this.buffer.length) this.buffer = new Uint8Array(2 * needed);
      [this.start, this.end] = [end - kept.length, end];
      this.buffer.set(kept, this.start);
    }
    this.buffer.set(piece, this.end);
    this.end += piece.length;
    this.received += piece.length;
  }
}

async function* skipping(pieces: Pieces, count: number): Pieces {
  let left = count;
  for await (const piece of pieces) {
    if (piece.length > left) yield piece.subarray(left);
    left = Math.max(0, left - piece.length);
  }
}
