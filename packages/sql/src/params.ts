import { type DecimalLike, type DecimalParts, OverflowError, type Rounding } from "@denary/core";
import {
  describe,
  describeTyped,
  nonFiniteOf,
  plainText,
  type RoundingRule,
  readOperand,
  ruleOf,
} from "@denary/core/internal";
import { Duration } from "@denary/time";
import { toMicroseconds } from "./microseconds.js";

// Values are known by their shape, because they may come from another copy of their package.
interface TimeLike {
  sinceMidnight(): DurationLike;
}

interface DurationLike {
  readonly totalNanoseconds: bigint;
  toClockString(): string;
}

/** What `sqlParams` makes of one value. */
export type SqlParam<Value> = Value extends DecimalLike | DecimalParts | TimeLike | DurationLike
  ? string
  : Value extends bigint
    ? bigint | string
    : Value extends readonly unknown[]
      ? { -readonly [Index in keyof Value]: SqlParam<Value[Index]> }
      : Value;

const MICROSECONDS_A_DAY = 86_400_000_000n;

/**
 * A new list in which decimals, times, durations and bigints past 64 bits are text, in nested arrays too.
 * Other values pass through. Servers keep microseconds, so a finer time throws an `InexactError` unless a
 * rounding mode is given. Decimals are never rounded.
 */
export function sqlParams<Values extends readonly unknown[] | []>(
  values: Values,
  rounding?: Rounding,
): { -readonly [Index in keyof Values]: SqlParam<Values[Index]> };
export function sqlParams(values: readonly unknown[], rounding?: Rounding): unknown[] {
  if (!Array.isArray(values)) throw new TypeError(`sqlParams takes an array; got ${describeTyped(values)}`);
  const mode = ruleOf(rounding, "exact");
  return values.map((value) => bindable(value, mode));
}

function bindable(value: unknown, mode: RoundingRule): unknown {
  // A driver that binds a bigint as an integer refuses a wider one, or keeps only its low 64 bits.
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value ? value : decimalText(value);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((element) => bindable(element, mode));
  const shape = value as Partial<DecimalLike & DecimalParts & TimeLike & DurationLike>;
  if (typeof shape.toParts === "function" || (typeof shape.coefficient === "bigint" && "exponent" in shape)) {
    return decimalText(value as DecimalLike | DecimalParts);
  }
  // A Money throws here what it would throw in the driver, where a failure can cost the connection.
  if ("toMinorUnits" in value) return (value as unknown as { toPostgres(): never }).toPostgres();
  if (typeof shape.sinceMidnight === "function") return timeText(value as TimeLike, mode);
  if (typeof shape.toClockString !== "function") return value;
  return clockText(toMicroseconds(value as DurationLike, mode, value));
}

function decimalText(value: DecimalLike | DecimalParts | bigint): string {
  const special = nonFiniteOf(value);
  if (special !== undefined) return `${special}`;
  const { coefficient, exponent } = readOperand(value);
  return plainText(coefficient, exponent);
}

function timeText(time: TimeLike, mode: RoundingRule): string {
  const microseconds = toMicroseconds(time.sinceMidnight(), mode, time);
  if (microseconds < MICROSECONDS_A_DAY) return clockText(microseconds);
  throw new OverflowError(`${describe(time)} rounds to 24:00:00, which is past the last time of day`);
}

function clockText(microseconds: bigint): string {
  return Duration.fromNanoseconds(microseconds * 1000n).toClockString();
}
