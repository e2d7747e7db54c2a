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
