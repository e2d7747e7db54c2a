// Results of the engine, once their conditions have set the flags and sprung the traps.

import type { Environment } from "@denary/decimal/internal";
import { blameLimit, type Computation, compute, type Form } from "@denary/decimal/internal";

/** Computes in `env`, and reports to `reporting`. Errors show the name and the operands. */
export function reportedOutcome<A, B = undefined, C = undefined>(
  env: Environment,
  reporting: Environment,
  name: string,
  operation: Computation<NoInfer<A>, NoInfer<B>, NoInfer<C>>,
  a: A,
  b?: B,
  c?: C,
): ReturnType<typeof compute> {
  try {
    const outcome = compute<A, B, C>(env, operation, a, b, c);
    if (outcome.conditions !== 0) reporting.report(outcome.conditions, name, a, b, c);
    return outcome;
  } catch (error) {
    throw blameLimit(error, name, a, b, c);
  }
}

/** The value of an operation that computes and reports in one environment. */
export function reported<A, B = undefined, C = undefined>(
  env: Environment,
  name: string,
  operation: Computation<NoInfer<A>, NoInfer<B>, NoInfer<C>>,
  a: A,
  b?: B,
  c?: C,
): Form {
  return reportedOutcome<A, B, C>(env, env, name, operation, a, b, c).value;
}
