// The three layouts of the same 32-bit words: by name, as Rust's bytes, and as .NET's integers.

import { ParseError } from "@denary/core";
import {
  checkBytes,
  checkInteger,
  checkKeys,
  checkOption,
  describeTyped,
  magnitudeOf,
  narrow,
  widen,
} from "@denary/core/internal";
import { Form, isNegative } from "@denary/decimal/internal";
import { MAX_SCALE } from "./range.js";

/** A value as its magnitude in three unsigned 32-bit words, its sign and its scale. */
export interface Decimal96Words {
  /** Bits 0 to 31 of the magnitude. */
  readonly lo: number;
  /** Bits 32 to 63. */
  readonly mid: number;
  /** Bits 64 to 95. */
  readonly hi: number;
  /** Whether the value is below zero. */
  readonly negative: boolean;
  /** The digits after the point, from 0 to 28. */
  readonly scale: number;
}

const WORD_MAX = 0xffff_ffff;
const SIGN_FLAG = 1 << 31;
const SCALE_FLAGS = 0xff << 16;

export function splitWords(x: Form): Decimal96Words {
  const negative = isNegative(x);
  const magnitude = widen(magnitudeOf(x.units));
  const word = (shift: bigint): number => Number(BigInt.asUintN(32, magnitude >> shift));
  return { lo: word(0n), mid: word(32n), hi: word(64n), negative, scale: 0 - x.exponent };
}

export function joinWords(words: Decimal96Words): Form {
  checkKeys(words, ["lo", "mid", "hi", "negative", "scale"]);
  const word = (name: "lo" | "mid" | "hi"): bigint => BigInt(checkInteger(name, words[name], 0, WORD_MAX));
  const magnitude = word("lo") | (word("mid") << 32n) | (word("hi") << 64n);
  const negative = checkOption("negative", words.negative, [true, false]);
  const scale = checkInteger("scale", words.scale, 0, MAX_SCALE);
  return new Form(narrow(negative ? -magnitude : magnitude), 0 - scale);
}

export function writeDotNetBits(x: Form): [lo: number, mid: number, hi: number, flags: number] {
  const { lo, mid, hi, negative, scale } = splitWords(x);
  return [lo | 0, mid | 0, hi | 0, (negative ? SIGN_FLAG : 0) | (scale << 16)];
}

export function readDotNetBits(bits: ArrayLike<number>): Form {
  if (typeof bits !== "object" || typeof bits?.length !== "number")
    throw new TypeError(`fromDotNetBits takes an array of four integers; got ${describeTyped(bits)}`);
  if (bits.length !== 4) throw new ParseError(`the length of a Decimal96 is 4 words; got ${bits.length}`);
  const [lo, mid, hi, flags] = ["lo", "mid", "hi", "flags"].map(
    (name, index) => checkInteger(name, bits[index], -(2 ** 31), WORD_MAX) >>> 0,
  );
  return decode(flags, lo, mid, hi);
}

export function writeBytes(x: Form): Uint8Array {
  const [lo, mid, hi, flags] = writeDotNetBits(x);
  const words = [flags, lo, mid, hi];
  const bytes = new Uint8Array(16);
  for (let index = 0; index < 16; index++) bytes[index] = words[index >> 2] >>> (8 * (index & 3));
  return bytes;
}

export function readBytes(bytes: Uint8Array): Form {
  checkBytes("Decimal96.deserialize", bytes);
  if (bytes.length !== 16) throw new ParseError(`the length of a Decimal96 is 16 bytes; got ${bytes.length}`);
  const word = (at: number): number =>
    (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
  return decode(word(0), word(4), word(8), word(12));
}

function decode(flags: number, lo: number, mid: number, hi: number): Form {
  if (flags & ~(SIGN_FLAG | SCALE_FLAGS)) {
    const hex = flags.toString(16).padStart(8, "0");
    throw new ParseError(`the flags of a Decimal96 hold only its sign and scale; got 0x${hex}`);
  }
  const scale = (flags & SCALE_FLAGS) >> 16;
  if (scale > MAX_SCALE)
    throw new ParseError(`the scale of a Decimal96 is at most ${MAX_SCALE}; got ${scale}`);
  return joinWords({ lo, mid, hi, negative: (flags & SIGN_FLAG) !== 0, scale });
}
