import type { IntRange } from "./types.js";

/** The name and limits of a width. */
export function rangeOf(bits: number, signed: boolean): IntRange {
  const MAX = (1n << BigInt(signed ? bits - 1 : bits)) - 1n;
  return { name: `${signed ? "Int" : "UInt"}${bits}`, bits, signed, MIN: signed ? -MAX - 1n : 0n, MAX };
}

/** The value of the range that has the same low bits as `x`. */
export function wrap({ bits, signed }: IntRange, x: bigint): bigint {
  return signed ? BigInt.asIntN(bits, x) : BigInt.asUintN(bits, x);
}

/** The end of a message about `x`, which lies outside the range. */
export function brokenLimit({ name, MIN, MAX }: IntRange, x: bigint): string {
  return x > MAX ? `exceeds the largest ${name}, ${MAX}` : `is below the smallest ${name}, ${MIN}`;
}
