// Text in no named encoding: UTF-8 where it is valid, and Windows-1252 where it is not or plainly is that.
import { type Decoder, decoderOf } from "./encoding.js";

/** The characters from 0x80 to 0x9f. Some versions of Node decode them as Latin-1 does. */
const HIGH_CONTROLS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The last letter of a word and its punctuation, as in `NESCAFÉ®` and `Gruß“`, which happen to be UTF-8 too. */
const WORD_END = /^(?:[A-Z][Ä-Þ]|[A-Za-z][ß-ö]|[\d ]×)[\xa0‘’“”«»‹›–—…•·®™©°²³½]+$/;

let utf8: Decoder | undefined;
let utf16: Decoder | undefined;

function unitOf(byte: number): number {
  return byte >> 5 === 4 ? HIGH_CONTROLS.charCodeAt(byte - 0x80) : byte;
}

/** A few bytes as Windows-1252. */
export function asWindows1252(bytes: Uint8Array): string {
  return String.fromCharCode(...Array.from(bytes.subarray(0, 64), unitOf));
}

/** The text of bytes that are UTF-8, or else undefined. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  utf8 ??= decoderOf("utf-8", { ignoreBOM: true });
  const text = utf8.decode(bytes);
  // Each replacement character must have been written as one.
  for (let at = text.indexOf("\ufffd"), from = 0; at >= 0; at = text.indexOf("\ufffd", at + 1)) {
    do from = bytes.indexOf(0xef, from) + 1;
    while (from > 0 && (bytes[from] !== 0xbf || bytes[from + 1] !== 0xbd));
    if (from === 0) return undefined;
  }
  return text;
}

/** Where the bytes beyond ASCII that start at a place end. */
export function runEnd(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && bytes[end] > 0x7f) end++;
  return end;
}

/** Whether such a run reads as the end of a word in Windows-1252. */
export function endsWord(bytes: Uint8Array, start: number, end: number): boolean {
  return start > 0 && end - start < 5 && WORD_END.test(asWindows1252(bytes.subarray(start - 1, end)));
}

/** Reads Windows-1252, except for each run of bytes that is more likely UTF-8, as in exports that were joined. */
export function decodeMixed(bytes: Uint8Array): string {
  const units = new DataView(new ArrayBuffer(2 * bytes.length));
  let length = 0;
  const write = (unit: number): void => units.setUint16(2 * length++, unit, true);
  for (let at = 0; at < bytes.length; ) {
    const end = Math.max(at + 1, runEnd(bytes, at));
    const text = end - at > 1 && !endsWord(bytes, at, end) && asUtf8(bytes.subarray(at, end));
    if (text) for (let index = 0; index < text.length; index++) write(text.charCodeAt(index));
    else while (at < end) write(unitOf(bytes[at++]));
    at = end;
  }
  utf16 ??= decoderOf("utf-16le", { ignoreBOM: true });
  return utf16.decode(new Uint8Array(units.buffer, 0, 2 * length));
}
