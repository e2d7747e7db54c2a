import { describeTyped } from "@denary/core/internal";
import { located, refusal } from "../errors.js";

export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

interface Codecs {
  TextDecoder: new (label: string, options?: { ignoreBOM: boolean }) => Decoder;
  TextEncoder: new () => { encode(text: string): Uint8Array };
}

/** Jest's jsdom environment hides the global ones, though it runs in Node. */
function codecs(): Codecs {
  const host = globalThis as unknown as Codecs & { process?: { getBuiltinModule?(name: "util"): Codecs } };
  const hasBoth = typeof host.TextDecoder === "function" && typeof host.TextEncoder === "function";
  return hasBoth ? host : (host.process?.getBuiltinModule?.("util") ?? host);
}

const HEAD_BYTES = 2 ** 14;

/** A zip file, an old Excel workbook, and gzip. */
const ARCHIVES = /^(504b0304|d0cf11e0|1f8b)/;

const MARKS = { efbbbf: "utf-8", fffe: "utf-16le", feff: "utf-16be" };

/** What a file's bytes are, once its head has been read. */
export interface Encoding {
  /** It is undefined if neither the caller nor the head says. The bytes are then handed on as they are. */
  readonly name: string | undefined;
  /** Whether it is the caller's. */
  readonly isGiven: boolean;
}

export function decoderOf(label: string, options?: { ignoreBOM: boolean }): Decoder {
  return new (codecs().TextDecoder)(label, options);
}

/** The standard name of an encoding. */
export function checkEncoding(label: string): string {
  try {
    if (typeof label === "string") return decoderOf(label).encoding;
  } catch {}
  throw new RangeError(
    `encoding must be one that TextDecoder knows, such as "utf-8"; got ${describeTyped(label)}`,
  );
}

export function utf8Of(text: string): Uint8Array {
  return new (codecs().TextEncoder)().encode(text);
}

/** A byte-order mark outranks the caller, as in the WHATWG's Encoding standard. */
function encodingOf(head: Uint8Array, given: string | undefined): Encoding {
  const signature = Array.from(head.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("");
  if (ARCHIVES.test(signature))
    throw located(refusal("notText", "this is a workbook or an archive, not text: save it as CSV"), 1);
  const marked = Object.entries(MARKS).find(([mark]) => signature.startsWith(mark))?.[1];
  const name = marked ?? given;
  if (name) return { name, isGiven: name === given };
  // In UTF-16, each digit and separator has a zero byte, always on the same side.
  let oddZeros = 0;
  for (let at = head.indexOf(0); at >= 0; at = head.indexOf(0, at + 1)) oddZeros += at % 2 ? 1 : -1;
  const utf16 = oddZeros > 0 ? "utf-16le" : "utf-16be";
  return { name: Math.abs(oddZeros) > head.length / 16 ? utf16 : undefined, isGiven: false };
}

/** The pieces again, with at least the file's head in the first. */
async function* withWholeHead(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const head = new Uint8Array(HEAD_BYTES);
  let length = 0;
  for await (const piece of pieces) {
    const taken = Math.min(piece.length, HEAD_BYTES - length);
    head.set(piece.subarray(0, taken), length);
    length += taken;
    if (taken > 0 && length === HEAD_BYTES) yield head;
    if (taken < piece.length) yield piece.subarray(taken);
  }
  if (length < HEAD_BYTES) yield head.subarray(0, length);
}

/** The bytes for the scanner, without a byte-order mark. `report` is called before the first. */
export async function* scannable(
  pieces: AsyncIterable<Uint8Array>,
  given: string | undefined,
  report: (encoding: Encoding) => void,
): AsyncGenerator<Uint8Array> {
  let decoder: Decoder | undefined;
  let isFirst = true;
  for await (const piece of withWholeHead(pieces)) {
    if (isFirst) {
      const encoding = encodingOf(piece, given);
      if (encoding.name && encoding.name !== "utf-8") decoder = decoderOf(encoding.name);
      report(encoding);
    }
    if (decoder) yield utf8Of(decoder.decode(piece, { stream: true }));
    else yield isFirst ? piece.subarray(markLength(piece, 0)) : piece;
    isFirst = false;
  }
  if (decoder) yield utf8Of(decoder.decode());
}

/** The length of the UTF-8 byte-order mark at a place: 3 or 0. */
export function markLength(bytes: Uint8Array, at: number): number {
  return bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf ? 3 : 0;
}

export function hasHighBytes(bytes: Uint8Array): boolean {
  let allBits = 0;
  for (let at = 0; at < bytes.length; at++) allBits |= bytes[at];
  return allBits > 0x7f;
}
