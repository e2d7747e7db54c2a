/** How one of a release's tests fared on today's build. */
export interface Outcome {
  /** Its file and its title. */
  readonly test: string;
  readonly failure: string | undefined;
}

/** A result that was changed on purpose, and the released tests that still expect the old one. */
export interface Correction {
  readonly reason: string;
  readonly tests: readonly RegExp[];
  /** What their failure says. One that says anything else is a break. */
  readonly failure: RegExp;
}

/** A line for each failure that no correction explains, and for each listed test that does not fail. */
export function problemsIn(outcomes: readonly Outcome[], corrections: readonly Correction[]): string[] {
  const unused = new Set(corrections.flatMap(({ tests }) => tests));
  const problems: string[] = [];
  for (const { test, failure } of outcomes) {
    if (failure === undefined) continue;
    const [cause] = failure.split("\n");
    const excuses = corrections
      .filter((correction) => correction.failure.test(cause))
      .flatMap(({ tests }) => tests.filter((pattern) => pattern.test(test)));
    for (const pattern of excuses) unused.delete(pattern);
    if (excuses.length === 0) problems.push(`broken: ${test}: ${cause}`);
  }
  return [...problems, ...Array.from(unused, (pattern) => `listed, but does not fail: ${pattern}`)];
}
