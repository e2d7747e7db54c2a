// Big-endian two's complement. Long runs of bytes are halved, since a shift for each byte takes quadratic time.
import { bitLength } from "@denary/core/internal";

/** The most bytes that a double holds exactly. */
const BYTES_IN_A_NUMBER = 6;

function readUnsigned(bytes: Uint8Array, start: number, end: number): bigint {
  if (end - start <= BYTES_IN_A_NUMBER) {
    let value = 0;
    for (let index = start; index < end; index++) value = value * 256 + bytes[index];
    return BigInt(value);
  }
  const middle = (start + end) >> 1;
  return (
    (readUnsigned(bytes, start, middle) << BigInt(8 * (end - middle))) | readUnsigned(bytes, middle, end)
  );
}

/** The integer in one or more bytes. */
export function readSigned(bytes: Uint8Array): bigint {
  return BigInt.asIntN(8 * bytes.length, readUnsigned(bytes, 0, bytes.length));
}

/** The fewest bytes that hold an integer and its sign: 1 for zero. */
export function signedLength(value: bigint): number {
  return (bitLength(value < 0n ? ~value : value) >> 3) + 1;
}

/** Fills the bytes from `start` to `end` with an integer that fits them. */
export function writeSigned(value: bigint, bytes: Uint8Array, start: number, end: number): void {
  if (end - start <= BYTES_IN_A_NUMBER) {
    let rest = Number(value);
    for (let index = end - 1; index >= start; index--, rest = Math.floor(rest / 256))
      bytes[index] = rest & 255;
    return;
  }
  const middle = (start + end) >> 1;
  const lowBits = 8 * (end - middle);
  writeSigned(value >> BigInt(lowBits), bytes, start, middle);
  writeSigned(BigInt.asIntN(lowBits, value), bytes, middle, end);
}
