import { describeTyped } from "@denary/core/internal";
import { located, refusal } from "../errors.js";

interface Decoder {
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

/** The standard name of an encoding. */
export function checkEncoding(label: string): string {
  try {
    if (typeof label === "string") return new (codecs().TextDecoder)(label).encoding;
  } catch {}
  throw new RangeError(
    `encoding must be one that TextDecoder knows, such as "utf-8"; got ${describeTyped(label)}`,
  );
}

export function utf8Of(text: string): Uint8Array {
  return new (codecs().TextEncoder)().encode(text);
}

/** UTF-16 if that is what a file starts with, and otherwise undefined. */
function detectEncoding(head: Uint8Array): string | undefined {
  const signature = Array.from(head.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("");
  if (ARCHIVES.test(signature))
    throw located(refusal("notText", "this is a workbook or an archive, not text: save it as CSV"), 1);
  // In UTF-16, each digit and separator has a zero byte, always on the same side.
  let oddZeros = 0;
  for (let at = head.indexOf(0); at >= 0; at = head.indexOf(0, at + 1)) oddZeros += at % 2 ? 1 : -1;
  if (signature.startsWith("fffe") || oddZeros > head.length / 16) return "utf-16le";
  return signature.startsWith("feff") || -oddZeros > head.length / 16 ? "utf-16be" : undefined;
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

/** The bytes for the scanner, without a byte-order mark. */
export async function* scannable(
  pieces: AsyncIterable<Uint8Array>,
  given: string | undefined,
): AsyncGenerator<Uint8Array> {
  let decoder: Decoder | undefined;
  let isFirst = true;
  for await (const piece of withWholeHead(pieces)) {
    if (isFirst) {
      const detected = detectEncoding(piece);
      const encoding = given ?? detected ?? "utf-8";
      if (encoding !== "utf-8") decoder = new (codecs().TextDecoder)(encoding);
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

let utf8: Decoder | undefined;
let windows1252: Decoder | undefined;

/** Whether a decoder has met bytes that are no UTF-8, or only a replacement character that was written as such. */
function isDamaged(text: string, bytes: Uint8Array): boolean {
  return text.includes("\ufffd") && `${utf8Of(text)}` !== `${bytes}`;
}

/** Reads UTF-8, and as Windows-1252 whatever is not, unless it `isUtf8`. So a first `£` on the last line needs no warning. */
export function decodeText(bytes: Uint8Array, isUtf8: boolean): string {
  utf8 ??= new (codecs().TextDecoder)("utf-8", { ignoreBOM: true });
  const text = utf8.decode(bytes);
  if (!isDamaged(text, bytes)) return text;
  if (isUtf8)
    throw refusal("wrongEncoding", "the text is not UTF-8", {
      option: "encoding",
      remedy: "pass the encoding that it has, or none",
    });
  windows1252 ??= new (codecs().TextDecoder)("windows-1252");
  let mixed = "";
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] >> 7 === bytes[start] >> 7) end++;
    const run = bytes.subarray(start, end);
    const asUtf8 = utf8.decode(run);
    // Some versions of Node read Latin-1 instead, unless they are asked to stream.
    mixed += isDamaged(asUtf8, run) ? windows1252.decode(run, { stream: true }) : asUtf8;
  }
  return mixed;
}
