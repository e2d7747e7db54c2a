import {
  closeSync,
  existsSync,
  fstatSync,
  mkdtempSync,
  openSync,
  readSync,
  rmSync,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A file's bytes, all through one buffer. A stream would allocate each chunk. */
function* chunksOf(file: number, isPipe = false): Generator<Uint8Array> {
  // A large array starts just past the start of a page. Some AMD processors take five times as long to read into that.
  const buffer = new Uint8Array(2048 + 2 ** 20).subarray(2048);
  for (let position = 0, count = 1; count > 0; position += count) {
    count = readSync(file, buffer, 0, buffer.length, isPipe ? null : position);
    yield buffer.subarray(0, count);
  }
}

/** Opens a file that can be read more than once. A pipe cannot, so it is copied to a nameless file. */
function openFile(path: string): number {
  if (!existsSync(path)) throw new Error("no such file");
  const file = openSync(path, "r");
  if (fstatSync(file).isFile()) return file;
  const folder = mkdtempSync(join(tmpdir(), "invoices-"));
  const copy = openSync(join(folder, "copy"), "w+");
  rmSync(folder, { recursive: true });
  for (const chunk of chunksOf(file, true)) writeSync(copy, chunk);
  closeSync(file);
  return copy;
}

let shownAt: number | undefined;

/** On a terminal, once the program has run for a second. */
function showProgress(path: string, share: number): void {
  const now = process.uptime();
  if (now < (shownAt === undefined ? 1 : shownAt + 0.1) || !process.stderr.isTTY) return;
  shownAt = now;
  process.stderr.write(`${path}: ${Math.floor(100 * share)}%\x1b[K\r`);
}

export function clearProgress(): void {
  if (shownAt !== undefined) process.stderr.write("\x1b[K");
}

/** A source for `readCsv`, which shows how far it has been read. */
export function sourceOf(path: string): () => Iterable<Uint8Array> {
  const file = openFile(path);
  const { size } = fstatSync(file);
  return function* () {
    let done = 0;
    for (const chunk of chunksOf(file)) {
      done += chunk.length;
      showProgress(path, done / size);
      yield chunk;
    }
  };
}
