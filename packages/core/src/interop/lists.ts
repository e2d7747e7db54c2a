import { describeTyped } from "../describe.js";
import { InvalidOperationError } from "../errors.js";
import type { Ordering } from "./compare.js";

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Returns an iterable, and refuses anything else. A string counts as a value, not as a list of digits. */
export function checkList<T>(operation: string, values: Iterable<T>): Iterable<T> {
  if (isList(values)) return values;
  throw new TypeError(`${operation} takes an array or another iterable; got ${describeTyped(values)}`);
}

/** The body of every `min` and `max`, which take several values or one iterable. The first wins a tie. */
export function extreme<Input, Value extends { cmp(other: Value): Ordering }>(
  operation: "min" | "max",
  args: readonly Input[] | readonly [Iterable<Input>],
  convert: (input: Input) => Value,
): Value {
  const better = operation === "min" ? -1 : 1;
  let best: Value | undefined;
  for (const input of (args.length === 1 && isList(args[0]) ? args[0] : args) as Iterable<Input>) {
    const value = convert(input);
    // The first value is compared with itself, so that a lone NaN throws too.
    if (value.cmp(best ?? value) === better || best === undefined) best = value;
  }
  if (best === undefined) throw new InvalidOperationError(`${operation} needs at least one value`);
  return best;
}
