// A value's fields in the register, and back (IEEE 754-2008, section 3.5.2). The highest word holds the
// sign, the combination field, and `topBits` bits of the trailing significand, which fills all the others.
import {
  type Coefficient,
  hasMinus,
  isSpecial,
  magnitudeOf,
  narrow,
  POWERS_OF_TEN,
  pow10,
  widen,
} from "@denary/core/internal";
import { Form, isNegative, notANumber } from "@denary/decimal/internal";
import { packDeclets, unpackDeclets } from "./declets.js";
import type { Interchange } from "./interchange.js";
import { loadBigInt, loadInteger, setWord, storeInteger, wordAt } from "./register.js";

const SIGN = 1 << 31;
/** Set when the coefficient starts with binary 100 in BID, and with the digit 8 or 9 in DPD. */
const LARGE = 0b11 << 29;
const INFINITY = 0b1111 << 27;
const NAN = 0b11111 << 26;
const SIGNALING = 1 << 25;

function lowBits(word: number, count: number): number {
  return word & ((1 << count) - 1);
}

function topIndex(format: Interchange): number {
  return (format.bits >> 5) - 1;
}

/** Writes the canonical encoding of a value that the format holds exactly. */
export function encode(format: Interchange, x: Form, dpd: boolean): void {
  const top = isSpecial(x) ? encodeSpecial(format, x, dpd) : encodeFinite(format, x, dpd);
  setWord(topIndex(format), top);
}

// Each of the next four fills the register's lower words, and returns the highest one.

function encodeSpecial(format: Interchange, x: Form, dpd: boolean): number {
  const { nan } = x;
  const payload = BigInt(nan?.payload ?? 0);
  storeInteger(dpd ? packDeclets(payload) : payload);
  const kind = nan ? NAN | (nan.signaling ? SIGNALING : 0) : INFINITY;
  return (isNegative(x) ? SIGN : 0) | kind | wordAt(topIndex(format));
}

function encodeFinite(format: Interchange, x: Form, dpd: boolean): number {
  const { units } = x;
  const magnitude = magnitudeOf(units);
  const biased = x.exponent + format.bias;
  const top = dpd ? encodeDpd(format, widen(magnitude), biased) : encodeBid(format, magnitude, biased);
  return hasMinus(units) ? top | SIGN : top;
}

function encodeBid(format: Interchange, magnitude: Coefficient, biased: number): number {
  const { topBits } = format;
  storeInteger(magnitude);
  const top = wordAt(topIndex(format));
  if (top >> (topBits + 3) === 0) return (biased << (topBits + 3)) | top;
  return LARGE | (biased << (topBits + 1)) | lowBits(top, topBits + 1);
}

function encodeDpd(format: Interchange, magnitude: bigint, biased: number): number {
  const { topBits } = format;
  const unit = pow10(format.digits - 1);
  const digit = Number(magnitude / unit);
  storeInteger(packDeclets(magnitude % unit));
  // The exponent's two highest bits share five with the leading digit, and the others follow.
  const head = biased >> (26 - topBits);
  const combination = digit < 8 ? (head << 29) | (digit << 26) : LARGE | (head << 27) | ((digit & 1) << 26);
  return combination | (lowBits(biased, 26 - topBits) << topBits) | wordAt(topIndex(format));
}

/** The value of the pattern in the register, canonical or not. */
export function decode(format: Interchange, dpd: boolean): Form {
  const top = wordAt(topIndex(format));
  if ((top & INFINITY) === INFINITY) return decodeSpecial(format, top, dpd);
  return dpd ? decodeDpd(format, top) : decodeBid(format, top);
}

function decodeSpecial(format: Interchange, top: number, dpd: boolean): Form {
  if ((top & NAN) !== NAN) return new Form(top < 0 ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY, 0);
  const trailing = trailingField(format, top);
  const payload = dpd ? unpackDeclets(trailing) : trailing;
  // A payload with too many digits counts as none.
  return notANumber(top < 0, (top & SIGNALING) !== 0, payload < pow10(format.digits - 1) ? `${payload}` : "");
}

function decodeBid(format: Interchange, top: number): Form {
  const { topBits } = format;
  const isLarge = (top & LARGE) === LARGE;
  const shift = topBits + (isLarge ? 1 : 3);
  setWord(topIndex(format), lowBits(top, shift) | (isLarge ? 8 << topBits : 0));
  const magnitude = loadInteger();
  // A coefficient with too many digits counts as zero.
  const fits =
    typeof magnitude === "bigint"
      ? magnitude < format.limit
      : magnitude < POWERS_OF_TEN[Math.min(format.digits, 16)];
  return finite(format, top, fits ? magnitude : 0, lowBits(top >> shift, 28 - topBits));
}

function decodeDpd(format: Interchange, top: number): Form {
  const { topBits } = format;
  const isLarge = (top & LARGE) === LARGE;
  const head = (top >> (isLarge ? 27 : 29)) & 3;
  const digit = isLarge ? 8 | ((top >> 26) & 1) : (top >> 26) & 7;
  const magnitude = widen(digit) * pow10(format.digits - 1) + unpackDeclets(trailingField(format, top));
  return finite(format, top, narrow(magnitude), (head << (26 - topBits)) | (lowBits(top, 26) >> topBits));
}

function trailingField(format: Interchange, top: number): bigint {
  setWord(topIndex(format), lowBits(top, format.topBits));
  return loadBigInt();
}

function finite(format: Interchange, top: number, magnitude: Coefficient, biased: number): Form {
  return new Form(top < 0 ? -magnitude : magnitude, biased - format.bias);
}
