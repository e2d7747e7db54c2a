import fc from "fast-check";

/** The seed of every property. DENARY_SEED picks another. */
export const SEED: number = Number(process.env.DENARY_SEED ?? 20_261_221);

/** A count of cases, times DENARY_RUNS for a longer run. */
export function runs(count: number): number {
  return Math.ceil(count * Number(process.env.DENARY_RUNS ?? 1));
}

/** Checks a law on seeded random arguments. The law fails by throwing, or by returning false. */
export function forAll<Args extends [unknown, ...unknown[]]>(
  arbitraries: { [Index in keyof Args]: fc.Arbitrary<Args[Index]> },
  law: (...args: Args) => unknown,
  count = 300,
): void {
  const property = fc.property<Args>(...arbitraries, (...args: Args): boolean => {
    const verdict = law(...args);
    // Its failure would come after the property had passed.
    if (verdict instanceof Promise) throw new TypeError("forAll takes a law that is not async");
    return verdict !== false;
  });
  fc.assert(property, { seed: SEED, numRuns: runs(count) });
}

/** Seeded random values, for a test that sends them somewhere in one batch. */
export function sample<T>(arbitrary: fc.Arbitrary<T>, count: number): T[] {
  return fc.sample(arbitrary, { seed: SEED, numRuns: runs(count) });
}
