import { describeTyped } from "@denary/core/internal";

/** The part of a web stream that is used. Not every browser can iterate over one. */
interface WebStream {
  getReader(): {
    read(): Promise<{ readonly done: boolean; readonly value?: Uint8Array | undefined }>;
    cancel(): Promise<void>;
    releaseLock?(): void;
  };
}

type Bytes =
  | ArrayBufferView
  | ArrayBuffer
  | { stream(): WebStream }
  | WebStream
  | AsyncIterable<Uint8Array>
  | Iterable<Uint8Array>;

/**
 * Bytes, a Blob, a web stream, or any iterable of bytes, such as a Node stream. A function that returns one from
 * the file's start may be called twice. A chunk's memory may be used again for the next.
 */
export type CsvSource = Bytes | (() => Bytes | Promise<Bytes>);

/** A longer chunk is taken in pieces, so that it is never copied whole. */
const PIECE_BYTES = 2 ** 20;

function isBuffer(source: unknown): source is ArrayBuffer {
  return /^(Shared)?ArrayBuffer$/.test((source as ArrayBuffer | undefined)?.[Symbol.toStringTag] ?? "");
}

/** Whether a source can be read a second time. */
export function canReopen(source: CsvSource): boolean {
  return typeof source === "function" || ArrayBuffer.isView(source) || isBuffer(source) || "stream" in source;
}

export function checkSource<Source extends CsvSource>(source: Source): Source {
  const isObject = typeof source === "function" || (typeof source === "object" && source !== null);
  if (
    isObject &&
    (canReopen(source) || ["getReader", Symbol.asyncIterator, Symbol.iterator].some((key) => key in source))
  )
    return source;
  throw new TypeError(
    `readCsv takes bytes, a Blob or a stream; got ${describeTyped(source)}. For a path use createReadStream, and for text TextEncoder`,
  );
}

function release(reader: ReturnType<WebStream["getReader"]>): void {
  // It is not awaited: one branch of a tee, such as a cloned Response, waits until the other is cancelled too.
  // A stream that has failed rejects it, with the error that is already on its way.
  reader.cancel().catch(() => {});
  reader.releaseLock?.();
}

async function* chunksOfStream(stream: WebStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    release(reader);
  }
}

/** Closes a source that has not been read from: a web stream, a Node stream or an iterator. */
export async function closeUnread(source: CsvSource): Promise<void> {
  const { destroy, return: end } = source as { destroy?(): void; return?(): unknown };
  if ("getReader" in source) release(source.getReader());
  else await (destroy ?? end)?.call(source);
}

function chunksOf(source: Bytes): Iterable<unknown> | AsyncIterable<unknown> {
  if (ArrayBuffer.isView(source) || isBuffer(source)) return [source];
  if ("getReader" in source) return chunksOfStream(source);
  return "stream" in source ? chunksOfStream(source.stream()) : source;
}

/** A source's bytes from its start. Each piece is good until the next is asked for. */
export async function* piecesOf(source: CsvSource): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunksOf(typeof source === "function" ? checkSource(await source()) : source)) {
    const view = isBuffer(chunk) ? new Uint8Array(chunk) : chunk;
    if (!ArrayBuffer.isView(view))
      throw new TypeError(
        `readCsv takes chunks of bytes, from a stream with no encoding set; got ${describeTyped(chunk)}`,
      );
    for (let at = 0; at < view.byteLength; at += PIECE_BYTES)
      yield new Uint8Array(view.buffer, view.byteOffset + at, Math.min(PIECE_BYTES, view.byteLength - at));
  }
}
