import { inspect, isDeepStrictEqual } from "node:util";
import type fc from "fast-check";
import { it } from "vitest";
import { forAll } from "./properties.js";

/** One row of an operation table. Both sides return comparable plain values, or throw errors of one name. */
export interface Operation<Args extends unknown[]> {
  actual(...args: Args): unknown;
  expected(...args: Args): unknown;
}

/** What a call returns, or `{ throws: name }`. */
export function outcome(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    return { throws: (error as Error).name };
  }
}

/** Throws unless the operation and its oracle agree on these arguments. */
export function checkOperation<Args extends unknown[]>(operation: Operation<Args>, args: Args): void {
  const actual = outcome(() => operation.actual(...args));
  const expected = outcome(() => operation.expected(...args));
  if (Object.is(actual, expected) || isDeepStrictEqual(actual, expected)) return;
  throw new Error(`for ${inspect(args)}: expected ${inspect(expected)}, got ${inspect(actual)}`);
}

/** Every way to take one value from each list. */
export function* combinations(lists: readonly (readonly unknown[])[]): Generator<unknown[]> {
  if (lists.length === 0) return yield [];
  for (const rest of combinations(lists.slice(1))) for (const first of lists[0]) yield [first, ...rest];
}

/** Adds a test for each row of a table: on every combination of the edges, and then on random arguments. */
export function testOperations<Args extends [unknown, ...unknown[]]>(
  table: Record<string, Operation<Args>>,
  inputs: {
    edges?: { [Index in keyof Args]: readonly Args[Index][] };
    random: { [Index in keyof Args]: fc.Arbitrary<Args[Index]> };
    count?: number;
  },
): void {
  for (const [name, operation] of Object.entries(table)) {
    it(name, () => {
      if (inputs.edges)
        for (const args of combinations(inputs.edges)) checkOperation(operation, args as Args);
      forAll<Args>(inputs.random, (...args) => checkOperation(operation, args), inputs.count);
    });
  }
}
