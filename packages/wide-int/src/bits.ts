import type { DecimalInput } from "@denary/core";
import { bitLength } from "@denary/core/internal";
import { type OperandReader, readRotation, readShift } from "./operands.js";
import { wrap } from "./range.js";
import type { IntBits, IntRange } from "./types.js";

function countOnes(pattern: bigint): number {
  let count = 0;
  for (let rest = pattern; rest > 0n; rest >>= 32n) {
    for (let word = Number(BigInt.asIntN(32, rest)); word !== 0; word &= word - 1) count++;
  }
  return count;
}

/** The operations that see a value as a word of bits. */
export function bitOperations(range: IntRange, operand: OperandReader): IntBits {
  const { bits, signed, MAX } = range;
  const width = BigInt(bits);
  const allOnes = signed ? -1n : MAX;

  function rotateLeft(x: bigint, count: bigint): bigint {
    const pattern = BigInt.asUintN(bits, x);
    const distance = ((count % width) + width) % width;
    return wrap(range, (pattern << distance) | (pattern >> (width - distance)));
  }

  return {
    and(a: DecimalInput, b: DecimalInput): bigint {
      return operand(a, "and") & operand(b, "and");
    },
    or(a: DecimalInput, b: DecimalInput): bigint {
      return operand(a, "or") | operand(b, "or");
    },
    xor(a: DecimalInput, b: DecimalInput): bigint {
      return operand(a, "xor") ^ operand(b, "xor");
    },
    not(x: DecimalInput): bigint {
      return operand(x, "not") ^ allOnes;
    },
    shr(x: DecimalInput, count: DecimalInput): bigint {
      return operand(x, "shr") >> readShift(count, range, "shr");
    },
    rotl(x: DecimalInput, count: DecimalInput): bigint {
      return rotateLeft(operand(x, "rotl"), readRotation(count, range, "rotl"));
    },
    rotr(x: DecimalInput, count: DecimalInput): bigint {
      return rotateLeft(operand(x, "rotr"), -readRotation(count, range, "rotr"));
    },
    leadingZeros(x: DecimalInput): number {
      const value = operand(x, "leadingZeros");
      return value < 0n ? 0 : bits - bitLength(value);
    },
    trailingZeros(x: DecimalInput): number {
      const value = operand(x, "trailingZeros");
      return value === 0n ? bits : bitLength(value & -value) - 1;
    },
    popCount(x: DecimalInput): number {
      return countOnes(BigInt.asUintN(bits, operand(x, "popCount")));
    },
    split(x: DecimalInput): [bigint, bigint] {
      const value = operand(x, "split");
      return [value >> (width / 2n), BigInt.asUintN(bits / 2, value)];
    },
    widemul(a: DecimalInput, b: DecimalInput): bigint {
      return operand(a, "widemul") * operand(b, "widemul");
    },
    splitmulUpper(a: DecimalInput, b: DecimalInput): bigint {
      return (operand(a, "splitmulUpper") * operand(b, "splitmulUpper")) >> width;
    },
  };
}
