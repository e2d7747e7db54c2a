import { blameLimit } from "../text/describe-call.js";
import type { Environment } from "./environment.js";

/** An operation of the engine. It adds what it has to report to `env.raised`, and throws only for a limit. */
export type Operation<Result, A, B = undefined, C = undefined> = (
  env: Environment,
  a: A,
  b: B,
  c: C,
) => Result;

/** Runs an operation, then sets the flags and throws for a trap. Errors show its name and operands. */
export function run<Result, A, B = undefined, C = undefined>(
  env: Environment,
  name: string,
  operation: Operation<Result, A, B, C>,
  a: A,
  b?: B,
  c?: C,
): Result {
  let result: Result;
  env.raised = 0;
  try {
    result = operation(env, a, b as B, c as C);
  } catch (error) {
    throw blameLimit(error, name, a, b, c);
  }
  if (env.raised !== 0) env.report(env.raised, name, a, b, c);
  return result;
}
