import { combinations } from "./operations.js";

/** One way to reach rows of a value's memory through another object, such as a slice. */
export type Alias<Value> = (whole: Value, start: number, end: number) => Value;

/** An alias over a run of rows. */
export interface Placement<Value> {
  readonly alias: string;
  readonly start: number;
  readonly end: number;
  open(whole: Value): Value;
}

/** Every way to give each operand an alias, with operand i over `length` rows from `starts[i]`. */
export function* placements<Value>(
  aliases: Record<string, Alias<Value>>,
  starts: readonly number[],
  length: number,
): Generator<Placement<Value>[]> {
  const choices = starts.map((start) =>
    Object.entries(aliases).map(([alias, open]) => ({
      alias,
      start,
      end: start + length,
      open: (whole: Value) => open(whole, start, start + length),
    })),
  );
  yield* combinations(choices) as Generator<Placement<Value>[]>;
}

/** Whether two placements have a row in common. */
export function shareRows<Value>(a: Placement<Value>, b: Placement<Value>): boolean {
  return Math.max(a.start, b.start) < Math.min(a.end, b.end);
}
