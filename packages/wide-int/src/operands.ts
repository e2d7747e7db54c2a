import {
  type DecimalInput,
  InexactError,
  InvalidOperationError,
  LimitError,
  OverflowError,
  type Rounding,
} from "@denary/core";
import { describe, MAX_DIGITS, readOperand, rescale, ruleOf, toInteger, widen } from "@denary/core/internal";
import { brokenLimit } from "./range.js";
import type { IntRange } from "./types.js";

/** Returns an operand as a bigint of the range, or throws an error that names the operation. */
export type OperandReader = (value: DecimalInput, operation: string) => bigint;

const PREFIXED = /^([-+]?)(0x[\da-f][\da-f_]*|0o[0-7][0-7_]*|0b[01][01_]*)$/i;

/** Reads hexadecimal, octal or binary text. Anything else is left to the decimal reader. */
function readPrefixed(text: string): bigint | undefined {
  const match = PREFIXED.exec(text.trim());
  if (!match || /__|_$/.test(match[2])) return undefined;
  const digits = match[2].replaceAll("_", "");
  if (digits.length - 2 > MAX_DIGITS)
    throw new LimitError(`${describe(text)} exceeds the limit of ${MAX_DIGITS} digits`);
  return match[1] === "-" ? -BigInt(digits) : BigInt(digits);
}

/**
 * Any input as an integer. An exponent above `bits` is lowered to it, which keeps all that a type of
 * that width can tell: the sign, that the value is out of range, and that its low bits are zero.
 */
export function readInteger(value: DecimalInput, bits: number, rounding?: Rounding): bigint {
  const mode = ruleOf(rounding, "exact", 0);
  if (typeof value === "bigint") return value;
  if (Number.isInteger(value)) {
    if (Number.isSafeInteger(value)) return BigInt(value as number);
    throw new InexactError(`${value} is not a safe integer and may have lost digits; pass a bigint or text`);
  }
  const prefixed = typeof value === "string" ? readPrefixed(value) : undefined;
  if (prefixed !== undefined) return prefixed;
  const { coefficient, exponent } = readOperand(value);
  return widen(rescale(coefficient, Math.min(exponent, bits), 0, mode, value));
}

/** What `read` gives, for an operation that takes no rounding: the error for a fraction must not ask for one. */
function wholeOperand(
  value: DecimalInput,
  { name, bits }: IntRange,
  operation: string,
  read: (value: DecimalInput, bits: number) => bigint,
): bigint {
  try {
    return read(value, bits);
  } catch (error) {
    if (!(error instanceof InexactError) || Number.isInteger(value)) throw error;
    throw new InexactError(
      `${name}.${operation}: the operand ${describe(value)} is not an integer; round it first, as ${name}.from can`,
    );
  }
}

/** The reader of a range's operands. The common case is kept small enough to be inlined. */
export function operandReader(range: IntRange): OperandReader {
  const { name, MIN, MAX } = range;
  function convert(value: DecimalInput, operation: string): bigint {
    const integer = wholeOperand(value, range, operation, readInteger);
    if (integer >= MIN && integer <= MAX) return integer;
    throw new OverflowError(
      `${name}.${operation}: the operand ${describe(value)} ${brokenLimit(range, integer)}`,
    );
  }
  return (value: DecimalInput, operation: string): bigint =>
    typeof value === "bigint" && value >= MIN && value <= MAX ? value : convert(value, operation);
}

/** An exponent or a shift count: an integer of any size that is not negative. */
export function readCount(value: DecimalInput, range: IntRange, operation: string): bigint {
  const count = wholeOperand(value, range, operation, readInteger);
  if (count >= 0n) return count;
  const role = operation === "pow" ? "exponent" : "count";
  throw new InvalidOperationError(
    `${range.name}.${operation}: the ${role} ${describe(value)} must not be negative`,
  );
}

/** A shift count, cut to the width: by then every bit has left the word. */
export function readShift(value: DecimalInput, range: IntRange, operation: string): bigint {
  const count = readCount(value, range, operation);
  return count > range.bits ? BigInt(range.bits) : count;
}

/** A rotation's count: any integer, read whole, since its remainder by the width matters. */
export function readRotation(value: DecimalInput, range: IntRange, operation: string): bigint {
  return wholeOperand(value, range, operation, (count) => toInteger(count));
}
