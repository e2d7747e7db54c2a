import { InvalidOperationError } from "@denary/core";
import { INSPECT, type Ordering, toPrimitive } from "@denary/core/internal";

/** What Time and Duration both derive from `cmp` and `toString`. */
export abstract class Ordered<Input> {
  /** -1, 0 or 1 as this value is below, equal to or above the other. */
  abstract cmp(other: Input): Ordering;

  /** Whether the values are equal. */
  eq(other: Input): boolean {
    return this.cmp(other) === 0;
  }

  /** Whether this value is below the other. */
  lt(other: Input): boolean {
    return this.cmp(other) < 0;
  }

  /** Whether this value is at most the other. */
  lte(other: Input): boolean {
    return this.cmp(other) <= 0;
  }

  /** Whether this value is above the other. */
  gt(other: Input): boolean {
    return this.cmp(other) > 0;
  }

  /** Whether this value is at least the other. */
  gte(other: Input): boolean {
    return this.cmp(other) >= 0;
  }

  /** A key for Map and Set, the same for equal values. */
  key(): string {
    return this.toString();
  }

  /** The same text as `toString`, which `from` reads back. */
  toJSON(): string {
    return this.toString();
  }

  /** The same text as `toString`, which bson stores in place of the fields. */
  toBSON(): string {
    return this.toString();
  }

  /** Text for a template. `a + b` and `a < b` throw a TypeError, so they cannot quietly do something else. */
  [Symbol.toPrimitive](hint: string): string {
    return toPrimitive(this, hint);
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(${this})`;
  }
}

/** The value, or the bound that it passes. */
export function clampTo<Value extends Ordered<Value>>(value: Value, min: Value, max: Value): Value {
  if (min.gt(max)) throw new InvalidOperationError(`clamp needs min <= max; got ${min} and ${max}`);
  return value.lt(min) ? min : value.gt(max) ? max : value;
}
