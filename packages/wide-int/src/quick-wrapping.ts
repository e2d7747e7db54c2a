// The quick twins of `arithmetic`'s wrapping add, sub and mul, for the inner loops of hashes and generators.
// They look alike but must stay separate functions: V8 keeps type feedback for each function literal,
// and one wide value would stop it compiling the narrow ones to machine arithmetic.
import type { DecimalInput } from "@denary/core";
import type { OperandReader } from "./operands.js";
import type { IntArithmetic, IntRange } from "./types.js";

type Twins = Pick<IntArithmetic, "add" | "sub" | "mul">;

/** Up to 64 bits, `asIntN` compiles to one instruction, so it is also the cheapest range check. */
function signedWord(range: IntRange, operand: OperandReader): Twins {
  const { bits } = range;
  const fits = (x: DecimalInput): x is bigint => typeof x === "bigint" && BigInt.asIntN(bits, x) === x;
  const read = (x: DecimalInput, operation: string): bigint => (fits(x) ? x : operand(x, operation));
  return {
    add(a: DecimalInput, b: DecimalInput): bigint {
      return BigInt.asIntN(bits, read(a, "add") + read(b, "add"));
    },
    sub(a: DecimalInput, b: DecimalInput): bigint {
      return BigInt.asIntN(bits, read(a, "sub") - read(b, "sub"));
    },
    mul(a: DecimalInput, b: DecimalInput): bigint {
      return BigInt.asIntN(bits, read(a, "mul") * read(b, "mul"));
    },
  };
}

function unsignedWord(range: IntRange, operand: OperandReader): Twins {
  const { bits } = range;
  const fits = (x: DecimalInput): x is bigint => typeof x === "bigint" && BigInt.asUintN(bits, x) === x;
  const read = (x: DecimalInput, operation: string): bigint => (fits(x) ? x : operand(x, operation));
  return {
    add(a: DecimalInput, b: DecimalInput): bigint {
      return BigInt.asUintN(bits, read(a, "add") + read(b, "add"));
    },
    sub(a: DecimalInput, b: DecimalInput): bigint {
      return BigInt.asUintN(bits, read(a, "sub") - read(b, "sub"));
    },
    mul(a: DecimalInput, b: DecimalInput): bigint {
      return BigInt.asUintN(bits, read(a, "mul") * read(b, "mul"));
    },
  };
}

/** Beyond 64 bits, `asIntN` is a call into the runtime. A comparison or a mask is cheaper. */
function manyWords(range: IntRange, operand: OperandReader): Twins {
  const { MIN, MAX } = range;
  const mask = MAX - MIN;
  const modulus = mask + 1n;
  const wrapOnce = (x: bigint): bigint => (x > MAX ? x - modulus : x < MIN ? x + modulus : x);
  return {
    add(a: DecimalInput, b: DecimalInput): bigint {
      return wrapOnce(operand(a, "add") + operand(b, "add"));
    },
    sub(a: DecimalInput, b: DecimalInput): bigint {
      return wrapOnce(operand(a, "sub") - operand(b, "sub"));
    },
    mul(a: DecimalInput, b: DecimalInput): bigint {
      const pattern = (operand(a, "mul") * operand(b, "mul")) & mask;
      return pattern > MAX ? pattern - modulus : pattern;
    },
  };
}

/** The twins that suit a range. */
export function quickWrapping(range: IntRange, operand: OperandReader): Twins {
  if (range.bits > 64) return manyWords(range, operand);
  return range.signed ? signedWord(range, operand) : unsignedWord(range, operand);
}
