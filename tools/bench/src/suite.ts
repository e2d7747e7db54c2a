/** One pass over a contender's inputs, which the framework repeats and times. */
export interface Work<Output = unknown> {
  /** How many operations one `run` does. A pass should take 10 µs or more, to hide the clock. */
  operations: number;
  /** Untimed set-up before each pass. The pass that is checked is always number 0. */
  before?(pass: number): void | Promise<void>;
  /** The timed part. What it returns is kept alive. */
  run(): Output | Promise<Output>;
  /** Untimed: the values whose texts must be the same for every contender. */
  results(output: Output): Iterable<unknown>;
  teardown?(): void | Promise<void>;
}

/** A contender that takes its own readings: another program, or a figure that is not a time. */
export interface Meter {
  /** Works for about so long and returns a cost in the row's unit. Lower is better. */
  measure(milliseconds: number): number | Promise<number>;
  results(): Iterable<unknown> | Promise<Iterable<unknown>>;
  teardown?(): void | Promise<void>;
}

/** Called once, untimed, in a process of its own. Make the inputs here. */
export type Contender = () => Work | Meter | Promise<Work | Meter>;

/** A goal for one contender of a row. */
export interface Target {
  /**
   * `speedup`: at least `factor` times as fast. `cost`: at most `factor` times the cost.
   * `limit`: at most `factor` of the row's unit, whatever the others cost.
   */
  kind: "speedup" | "cost" | "limit";
  factor: number;
  /** The contender that is judged: "denary" unless given. */
  subject?: string;
  /** The contender to compare with: the fastest peer unless given. */
  against?: string;
  /** The row of the same suite in which `against` is found: this row unless given. */
  row?: string;
}

/** A goal for the geometric mean of a ratio over several rows of one suite. */
export interface MeanTarget extends Omit<Target, "row"> {
  name: string;
  rows: readonly string[];
}

/** One job, done by several contenders on the same inputs. */
export interface Row {
  name: string;
  /** A contender is a peer unless its name starts with "denary" or is among `references`. */
  contenders: Record<string, Contender>;
  targets?: readonly Target[];
  /** Contenders shown for scale, such as C or another of our own types, which never count as the fastest peer. */
  references?: readonly string[];
  /** Contenders whose results may differ, such as plain floats. The table marks them. */
  unchecked?: readonly string[];
  /** What a `Meter` reads: "ns" unless given. */
  unit?: string;
  /** Seconds that a peer's first pass may take. A slower one is stopped, and shown as unfinished. */
  patience?: number;
  /** Whether each contender gets every measured round, however long its turns take. */
  takesEveryRound?: boolean;
  /** A caveat that every report of the row repeats. */
  note?: string;
}

/** The default export of a file in `suites/`. */
export interface Suite {
  rows: readonly Row[];
  means?: readonly MeanTarget[];
}

type TargetOptions = Pick<Target, "subject" | "row">;

/** At least `factor` times as fast as the named contender, or as the fastest peer. */
export function atLeast(factor: number, against?: string, options?: TargetOptions): Target {
  return { kind: "speedup", factor, against, ...options };
}

/** At most `factor` times the time of the named contender, or of the fastest peer. */
export function atMost(factor: number, against?: string, options?: TargetOptions): Target {
  return { kind: "cost", factor, against, ...options };
}

/** At most `limit` of the row's unit. For figures that need no rival, such as sizes. */
export function within(limit: number, options?: Pick<Target, "subject">): Target {
  return { kind: "limit", factor: limit, ...options };
}

/** Holds the geometric mean of the target's ratio over the named rows to the target's factor. */
export function geometricMean(name: string, rows: readonly string[], target: Target): MeanTarget {
  return { ...target, name, rows };
}

/** Infers the type that `run` hands to `results`. */
export function work<Output>(definition: Work<Output>): Work {
  return definition;
}
