import { describe } from "../describe.js";

/** The key of the method that Node's `console.log` calls. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/**
 * The body of every `[Symbol.toPrimitive]`: text for a template, and an error for an operator. `valueOf` is
 * not the place for that error, since deep-equality libraries call it.
 */
export function toPrimitive(value: { toString(): string }, hint: string): string {
  if (hint === "string") return value.toString();
  throw new TypeError(
    `${describe(value)} does not work with operators such as + and <; use add, cmp, toString or another method`,
  );
}

/** The error of every `toBSON`. Without that method, bson would store a value's fields, wrapped to 64 bits. */
export function notBson(value: unknown): TypeError {
  return new TypeError(
    `${describe(value)} has no BSON form of its own; store toBson(value) from @denary/ieee-decimal/bson`,
  );
}
