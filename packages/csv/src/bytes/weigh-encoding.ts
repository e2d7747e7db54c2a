// What a file with no named encoding is in, by the first stretch of it that has telling bytes.
import { attempt } from "@denary/core/internal";
import { decoderOf } from "./encoding.js";
import type { Input } from "./input.js";
import { asUtf8, asWindows1252, endsWord, runEnd } from "./windows-1252.js";

/** `"other"` is neither: its digits can be read, but not its words. */
export type Charset = "utf-8" | "windows-1252" | "other";

const STRETCH_BYTES = 2 ** 18;
const ENOUGH_RUNS = 200;

/** What Western text has between two ASCII characters: a few letters, with any punctuation around them. */
const WESTERN = /^[^À-ÖØ-öø-ÿƒˆ\x81-\x9d]*[À-ÖØ-öø-ÿŠŒŽšœžŸ]{0,4}[^À-ÖØ-öø-ÿƒˆ\x81-\x9d]*$/;
const ONLY_LETTERS = /^[À-ÿ]+$/;

/** The pairs of bytes in which GB 2312 and its Korean and Japanese kin write a word. */
const IN_PAIRS = /^(?:[¡-þ]{2})+$/;

function isShiftJis(bytes: Uint8Array): boolean {
  const text = attempt(() => decoderOf("shift_jis").decode(bytes, { stream: true }));
  return text !== undefined && !/[\x80\ue000-\uf8ff\ufffd]/.test(text);
}

/** Whether most runs are no Western text: either Chinese, Japanese or Korean, or long words such as Cyrillic makes. */
function isForeign(runs: readonly string[], bytes: Uint8Array): boolean {
  const odd = runs.filter((run) => !WESTERN.test(run));
  if (3 * odd.length <= runs.length) return false;
  const mixed = odd.filter((run) => !ONLY_LETTERS.test(run));
  if (mixed.length > 0 && (mixed.every((run) => IN_PAIRS.test(run)) || isShiftJis(bytes))) return true;
  return odd.length > 2;
}

/** Undefined if the bytes read as well in one encoding as in the other. A run that may be cut off is left out. */
function charsetOf(bytes: Uint8Array, isLast: boolean): Charset | undefined {
  const invalid = new Set<string>();
  const valid = new Set<string>();
  for (let at = 0, count = 0; at < bytes.length && count < ENOUGH_RUNS; at++) {
    if (bytes[at] < 0x80) continue;
    const end = runEnd(bytes, at);
    if (end === bytes.length && !isLast) break;
    const run = bytes.subarray(at, end);
    const isValid = asUtf8(run) !== undefined;
    if (!isValid || !endsWord(bytes, at, end)) {
      (isValid ? valid : invalid).add(asWindows1252(run));
      count++;
    }
    at = end;
  }
  if (invalid.size === 0 || invalid.size < valid.size) return valid.size > 0 ? "utf-8" : undefined;
  return isForeign([...invalid], bytes) ? "other" : "windows-1252";
}

/** The charset of a file, by the first telling bytes from its window on. */
export function weighEncoding(input: Input): Promise<Charset> {
  return input.lookAhead(async (ahead) => {
    for (;;) {
      const stretch = await ahead.peek(STRETCH_BYTES);
      const charset = charsetOf(stretch, ahead.endsWithin(STRETCH_BYTES));
      if (charset || ahead.length <= STRETCH_BYTES) return charset ?? "utf-8";
      let end = stretch.length;
      while (end > 1 && stretch[end - 1] > 0x7f) end--;
      // The letter before a run is needed with it.
      ahead.advance(end > 1 ? end - 1 : stretch.length, 0);
    }
  });
}
