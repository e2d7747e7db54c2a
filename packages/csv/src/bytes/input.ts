import { located, refusal } from "../errors.js";
import { MAX_HELD_BYTES } from "../limits.js";
import { type Encoding, scannable } from "./encoding.js";
import { type CsvSource, canReopen, piecesOf } from "./source.js";

type Pieces = AsyncGenerator<Uint8Array>;

/** A source that can be read again is still held for so long, since a function may open a pipe. */
const HELD_BEFORE_REOPENING = 2 ** 23;

/** How much of a second reading is compared with the first. */
const COMPARED_BYTES = 2 ** 13;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** A window that moves over a file's bytes: some that are kept here, and then the rest of the source's last piece. */
export class Input {
  /** The line on which the window starts. */
  line = 1;
  /** It is known once the window has been filled. */
  encoding: Encoding = { name: undefined, isGiven: false };
  /** Whether a look ahead has stopped short of the file's end, perhaps in the middle of a row. */
  isCutShort = false;
  private isDrained = false;
  private buffer = NO_BYTES;
  private kept = NO_BYTES;
  private piece: Uint8Array = NO_BYTES;
  private readonly pieces: Pieces;
  private reopen: (() => Pieces) | undefined;
  /** The first bytes that the source gave, and the count of all. */
  private head: Uint8Array | undefined;
  private received = 0;
  /** What a look ahead has taken from the source, with the next piece last. */
  private held: Uint8Array[] = [];

  private constructor(open: (input: Input) => Pieces) {
    this.pieces = open(this);
  }

  static over(source: CsvSource, given: string | undefined): Input {
    const open = (): Pieces =>
      scannable(piecesOf(source), given, (encoding) => {
        input.encoding = encoding;
      });
    const input = new Input(open);
    if (canReopen(source)) input.reopen = open;
    return input;
  }

  get length(): number {
    return this.kept.length + this.piece.length;
  }

  /** Takes in more than `least` bytes, or all that are left. */
  async fill(least: number): Promise<void> {
    while (this.length <= least && !this.isDrained) {
      this.keep(this.piece.length);
      const piece = this.held.pop() ?? (await this.receive());
      if (piece) this.piece = piece;
      else this.isDrained = true;
    }
  }

  /** At most `length` of the window's bytes, in two parts. None is copied. */
  parts(length: number): Uint8Array[] {
    return [this.kept.subarray(0, length), this.piece.subarray(0, Math.max(0, length - this.kept.length))];
  }

  /** The next `length` bytes, or all that are left. They are good until the window is filled again. */
  async peek(length: number): Promise<Uint8Array> {
    await this.fill(length);
    this.keep(this.parts(length)[1].length);
    return this.kept.subarray(0, length);
  }

  /** Whether the file is known to end within so many bytes. */
  endsWithin(length: number): boolean {
    return this.isDrained && !this.isCutShort && this.length <= length;
  }

  /** Moves past some bytes and lines. */
  advance(length: number, lines: number): void {
    this.piece = this.piece.subarray(Math.max(0, length - this.kept.length));
    this.kept = this.kept.subarray(length);
    this.line += lines;
  }

  /** What `search` finds in a second window, from the same place. */
  async lookAhead<Found>(search: (ahead: Input) => Promise<Found>): Promise<Found> {
    this.keep(this.piece.length);
    const ahead = new Input((input) => this.piecesAhead(input));
    ahead.line = this.line;
    try {
      return await search(ahead);
    } finally {
      await ahead.close();
    }
  }

  async close(): Promise<void> {
    await this.pieces.return(undefined);
  }

  private async receive(): Promise<Uint8Array | undefined> {
    const piece: Uint8Array | undefined = (await this.pieces.next()).value;
    this.head ??= piece?.slice(0, COMPARED_BYTES);
    this.received += piece?.length ?? 0;
    return piece;
  }

  private async *piecesAhead(ahead: Input): Pieces {
    yield this.kept;
    const held = this.held.reverse();
    try {
      const limit = this.reopen ? HELD_BEFORE_REOPENING : MAX_HELD_BYTES;
      for (let index = 0, size = 0; index < held.length || size < limit; size += held[index++].length) {
        const piece = held[index] ?? (await this.receive())?.slice();
        if (!piece) return;
        held[index] = piece;
        yield piece;
      }
    } finally {
      held.reverse();
    }
    if (this.reopen) yield* this.readAgain(this.reopen());
    else ahead.isCutShort = true;
  }

  /** The pieces of a second reading, from where the first has come to. */
  private async *readAgain(pieces: Pieces): Pieces {
    let left = this.received;
    for await (const piece of pieces) {
      if (left === this.received && this.head!.some((byte, at) => byte !== piece[at])) break;
      if (piece.length > left) yield piece.subarray(left);
      left = Math.max(0, left - piece.length);
    }
    if (left === 0) return;
    const reason = "the source gave other bytes when it was opened again, as a pipe does";
    const remedy = "pass the stream itself, or pass decimal and encoding so that it is read once";
    throw located(refusal("changedSource", reason, { option: "decimal", remedy }), this.line);
  }

  /** Copies the piece's next bytes, which the source may overwrite once it is asked for more. */
  private keep(count: number): void {
    const { kept } = this;
    const length = kept.length + count;
    let start = kept.byteOffset;
    if (start + length > this.buffer.length) {
      if (2 * length > this.buffer.length) this.buffer = new Uint8Array(2 * length);
      this.buffer.set(kept);
      start = 0;
    }
    this.buffer.set(this.piece.subarray(0, count), start + kept.length);
    this.kept = this.buffer.subarray(start, start + length);
    this.piece = this.piece.subarray(count);
  }
}
