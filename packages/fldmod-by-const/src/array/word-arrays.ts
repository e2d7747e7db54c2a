import type { IntType } from "@denary/wide-int";

/** The arrays that hold words. A word of 128, 256 or 512 bits is little-endian limbs in a `BigUint64Array`. */
export type WordArray = Int32Array | Uint32Array | BigInt64Array | BigUint64Array;

/** The kind of array that holds values of `type`. */
export function arrayKindOf({ name, bits, signed }: IntType): {
  name: string;
  new (length: number): WordArray;
} {
  if (bits === 32) return signed ? Int32Array : Uint32Array;
  if (bits === 64) return signed ? BigInt64Array : BigUint64Array;
  if (bits === 128 || bits === 256 || bits === 512) return BigUint64Array;
  throw new TypeError(`fldmodArray works on words of 32, 64, 128, 256 or 512 bits, not on ${name}`);
}

/** Throws unless `array` holds whole words of `type`. The tag also recognises arrays from another realm. */
export function checkWords(role: string, array: WordArray, type: IntType): void {
  const expected = arrayKindOf(type).name;
  const actual = array?.[Symbol.toStringTag] ?? (Array.isArray(array) ? "Array" : typeof array);
  if (actual !== expected) {
    throw new TypeError(`fldmodArray: ${role} of ${type.name} must be of type ${expected}, not ${actual}`);
  }
  // An array whose buffer has been transferred or has shrunk looks empty, but its methods throw.
  if (array.length === 0) array.keys();
  if (array.byteLength % (type.bits / 8) !== 0) {
    throw new RangeError(
      `fldmodArray: ${role} has ${array.length} limbs, but each ${type.name} takes ${type.bits / 64}`,
    );
  }
}

/** Whether two arrays share a byte. */
export function overlap(a: WordArray, b: WordArray): boolean {
  return (
    a.buffer === b.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  );
}

/** The memory under an array. */
export function bytesOf(array: WordArray): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** The word at `row`. */
export function readWord(array: WordArray, row: number, { bits, signed }: IntType): bigint {
  if (bits <= 64) return BigInt(array[row]);
  const limbs = bits / 64;
  let word = 0n;
  for (let at = (row + 1) * limbs - 1; at >= row * limbs; at--) word = (word << 64n) | (array[at] as bigint);
  return signed ? BigInt.asIntN(bits, word) : word;
}

/** Stores a word of 64 bits or more at `row`. */
export function writeWord(array: WordArray, row: number, { bits }: IntType, word: bigint): void {
  const limbs = bits / 64;
  let rest = word;
  array[row * limbs] = rest;
  for (let limb = 1; limb < limbs; limb++) {
    rest >>= 64n;
    array[row * limbs + limb] = rest;
  }
}
