import type { DecimalInput, Rounding } from "@denary/core";
import { checkList, describe, divideBigint, inexact, ruleOf, unlessCallback } from "@denary/core/internal";
import { type OperandReader, readCount, readInteger, readShift } from "./operands.js";
import type { Policy } from "./policies.js";
import { cappedPower, powerModulo } from "./power.js";
import type { IntArithmetic, IntRange } from "./types.js";

/** Whether a truncated division that left `remainder` rounded up. */
function roundedUp(remainder: bigint, divisor: bigint): boolean {
  return divisor > 0n ? remainder < 0n : remainder > 0n;
}

/** Each operation takes its exact result, and hands it to the policy if it does not fit. */
export function arithmetic<Failure>(
  range: IntRange,
  operand: OperandReader,
  policy: Policy<Failure>,
): IntArithmetic<Failure> {
  const { bits, MIN, MAX } = range;
  const power = policy.wraps ? powerModulo : cappedPower;
  type Result = bigint | Failure;

  function applyPolicy(result: bigint, operation: string, a: unknown, b?: unknown, c?: unknown): Result {
    return result >= MIN && result <= MAX ? result : policy.overflow(range, result, operation, [a, b, c]);
  }

  function division(operation: string, divide: (x: bigint, y: bigint) => bigint) {
    return (a: DecimalInput, b: DecimalInput): Result => {
      const x = operand(a, operation);
      const y = operand(b, operation);
      return y === 0n
        ? policy.zeroDivisor(range, operation, [a, b])
        : applyPolicy(divide(x, y), operation, a, b);
    };
  }

  return {
    from(value: DecimalInput, rounding?: Rounding): Result {
      if (rounding !== undefined) rounding = unlessCallback(rounding, arguments[2]);
      return applyPolicy(readInteger(value, bits, rounding), "from", value);
    },
    add(a: DecimalInput, b: DecimalInput): Result {
      return applyPolicy(operand(a, "add") + operand(b, "add"), "add", a, b);
    },
    sub(a: DecimalInput, b: DecimalInput): Result {
      return applyPolicy(operand(a, "sub") - operand(b, "sub"), "sub", a, b);
    },
    mul(a: DecimalInput, b: DecimalInput): Result {
      return applyPolicy(operand(a, "mul") * operand(b, "mul"), "mul", a, b);
    },
    neg(x: DecimalInput): Result {
      return applyPolicy(-operand(x, "neg"), "neg", x);
    },
    abs(x: DecimalInput): Result {
      const value = operand(x, "abs");
      return value < 0n ? applyPolicy(-value, "abs", x) : value;
    },
    pow(base: DecimalInput, exponent: DecimalInput): Result {
      return applyPolicy(
        power(operand(base, "pow"), readCount(exponent, range, "pow"), bits),
        "pow",
        base,
        exponent,
      );
    },
    shl(x: DecimalInput, count: DecimalInput): Result {
      return applyPolicy(operand(x, "shl") << readShift(count, range, "shl"), "shl", x, count);
    },
    div(a: DecimalInput, b: DecimalInput, rounding?: Rounding): Result {
      const mode =
        rounding === undefined ? "trunc" : ruleOf(unlessCallback(rounding, arguments[3]), "trunc", 0);
      const x = operand(a, "div");
      const y = operand(b, "div");
      if (y === 0n) return policy.zeroDivisor(range, "div", [a, b]);
      const quotient = mode === "trunc" ? x / y : divideBigint(x, y, mode);
      if (quotient === undefined) throw inexact(`${describe(a)} / ${describe(b)}`, 0);
      return applyPolicy(quotient, "div", a, b);
    },
    rem: division("rem", (x, y) => x % y),
    fld: division("fld", (x, y) => (x < 0n === y < 0n || x % y === 0n ? x / y : x / y - 1n)),
    mod: division("mod", (x, y) => {
      const remainder = x % y;
      return roundedUp(remainder, y) ? remainder + y : remainder;
    }),
    fldmod(a: DecimalInput, b: DecimalInput): [bigint, bigint] | Failure {
      const x = operand(a, "fldmod");
      const y = operand(b, "fldmod");
      if (y === 0n) return policy.zeroDivisor(range, "fldmod", [a, b]);
      const truncated = x / y;
      const remainder = x - truncated * y;
      if (roundedUp(remainder, y)) return [truncated - 1n, remainder + y];
      const quotient = applyPolicy(truncated, "fldmod", a, b);
      return typeof quotient === "bigint" ? [quotient, remainder] : quotient;
    },
    mulDiv(a: DecimalInput, b: DecimalInput, c: DecimalInput, rounding?: Rounding): Result {
      const mode = ruleOf(rounding, "trunc", 0);
      const product = operand(a, "mulDiv") * operand(b, "mulDiv");
      const divisor = operand(c, "mulDiv");
      if (divisor === 0n) return policy.zeroDivisor(range, "mulDiv", [a, b, c]);
      const quotient = divideBigint(product, divisor, mode);
      if (quotient === undefined) throw inexact(`${describe(a)} * ${describe(b)} / ${describe(c)}`, 0);
      return applyPolicy(quotient, "mulDiv", a, b, c);
    },
    sum(values: Iterable<DecimalInput>): Result {
      let total = 0n;
      for (const value of checkList("sum", values)) total += operand(value, "sum");
      return applyPolicy(total, "sum", total);
    },
  };
}
