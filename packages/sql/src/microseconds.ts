import { InexactError, type Rounding } from "@denary/core";
import { describe, divideBigint, ruleOf } from "@denary/core/internal";

/** The count of microseconds, in which servers keep TIME and INTERVAL. An error shows `operand`. */
export function toMicroseconds(
  length: { readonly totalNanoseconds: bigint },
  rounding: Rounding | undefined,
  operand: unknown,
): bigint {
  const count = divideBigint(length.totalNanoseconds, 1000n, ruleOf(rounding, "exact"));
  if (count !== undefined) return count;
  throw new InexactError(`${describe(operand)} has digits below a microsecond, so it needs a rounding mode`);
}
