import { type DecimalInput, InvalidOperationError } from "@denary/core";
import { extreme } from "@denary/core/internal";
import type { OperandReader } from "./operands.js";
import type { IntOrder, IntRange } from "./types.js";

type Values = DecimalInput[] | [Iterable<DecimalInput>];

const compare = (a: bigint, b: bigint): -1 | 0 | 1 => (a < b ? -1 : a > b ? 1 : 0);

/** A bigint with the `cmp` method that core's `extreme` asks for. */
class Ordered {
  constructor(readonly value: bigint) {}

  cmp(other: Ordered): -1 | 0 | 1 {
    return compare(this.value, other.value);
  }
}

/** The comparisons that JavaScript's operators and `Math` do not offer for bigint. */
export function orderOperations(range: IntRange, operand: OperandReader): IntOrder {
  const pick = (operation: "min" | "max", values: Values): bigint =>
    extreme<DecimalInput, Ordered>(operation, values, (value) => new Ordered(operand(value, operation)))
      .value;
  return {
    cmp(a: DecimalInput, b: DecimalInput): -1 | 0 | 1 {
      return compare(operand(a, "cmp"), operand(b, "cmp"));
    },
    min: (...values: Values): bigint => pick("min", values),
    max: (...values: Values): bigint => pick("max", values),
    clamp(x: DecimalInput, low: DecimalInput, high: DecimalInput): bigint {
      const least = operand(low, "clamp");
      const most = operand(high, "clamp");
      if (least > most) {
        throw new InvalidOperationError(
          `${range.name}.clamp: the low bound ${least} is above the high bound ${most}`,
        );
      }
      const value = operand(x, "clamp");
      if (value > most) return most;
      return compare(value, least) < 0 ? least : value;
    },
  };
}
