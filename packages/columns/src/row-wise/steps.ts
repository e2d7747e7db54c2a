// The kernel calls that operations are made of. Each changes the rows in LEFT, unless it says otherwise.
import type { RoundingMode } from "@denary/core";
import { type Coefficient, MAX_DIGITS, ROUNDING_MODES, scaledQuotient } from "@denary/core/internal";
import type { Kernels } from "../backend.js";
import type { Chunk } from "../chunk.js";
import { type Rows, widthOf, writeUnits } from "../rows.js";

/** One kernel call. */
export interface Step {
  /** The fewest bytes in a row that hold this step's constants. */
  readonly width: number;
  /** Returns how many rows it did before one that it could not. `start` is the chunk's first row. */
  run(kernels: Kernels, count: number, width: number, start: number): number;
}

type RowBuffer = "LEFT" | "RIGHT" | "DIVISORS";

/** One value for every row, or the buffer that holds a column. */
export type Source = Coefficient | RowBuffer;

/** The bytes in the kernels' widest row. */
export const WIDEST_ROW = 64;
/** No power of ten above this one fits that row. */
const LARGEST_SHIFT = 153;

/** The fewest bytes in a row that hold a constant: more than the widest, if none does. */
function widthFor(source: Source): number {
  let width = 8;
  if (typeof source === "bigint")
    while (width <= WIDEST_ROW && BigInt.asIntN(width * 8, source) !== source) width *= 2;
  return width;
}

/** The address of a source's rows. A constant is first written to `spare`. */
function addressOf(kernels: Kernels, source: Source, spare: number, count: number, width: number): number {
  if (typeof source === "string") return kernels[source];
  writeUnits(kernels.view, spare / width, width, source);
  kernels.repeatConstant(spare, count, width);
  return spare;
}

export function addStep(kernel: "addRows" | "subtractRows", term: Source): Step {
  return {
    width: widthFor(term),
    run: (kernels, count, width) =>
      kernels[kernel](kernels.LEFT, addressOf(kernels, term, kernels.CONSTANT, count, width), count, width),
  };
}

export function negateStep(onlyNegative: boolean): Step {
  return {
    width: 8,
    run: (kernels, count, width) => kernels.negateRows(kernels.LEFT, count, width, onlyNegative),
  };
}

export const ACCUMULATE_STEP: Step = {
  width: 8,
  run: (kernels, count, width, start) => kernels.accumulateRows(kernels.LEFT, count, width, start === 0),
};

/** The step of an operation whose operands are beyond the kernels. */
export const NO_STEP: Step = { width: Number.POSITIVE_INFINITY, run: () => 0 };

/** The steps that make a buffer `rows × factor × 10^shift / divisor`. Only the last one rounds. */
export function mulDivSteps(
  factor: Source,
  divisor: Source,
  shift: number,
  mode: RoundingMode,
  buffer: RowBuffer = "LEFT",
): Step[] {
  if (Math.abs(shift) > LARGEST_SHIFT) return [NO_STEP];
  if (shift !== 0) {
    // A constant takes the power of ten, where a column needs a pass over its rows.
    const source = shift > 0 ? factor : divisor;
    const isColumn = typeof source === "string";
    const scaled = isColumn ? source : scaledQuotient(source, 1, Math.abs(shift), "exact", MAX_DIGITS);
    const last = mulDivSteps(shift > 0 ? scaled : factor, shift > 0 ? divisor : scaled, 0, mode, buffer);
    return isColumn ? [...shiftSteps(Math.abs(shift), "exact", source), ...last] : last;
  }
  if (factor === 1 && divisor === 1) return [];
  const modeNumber = ROUNDING_MODES.indexOf(mode);
  const run = (kernels: Kernels, count: number, width: number): number => {
    const factors = addressOf(kernels, factor, kernels.CONSTANT, count, width);
    const divisors = addressOf(kernels, divisor, kernels.CONSTANT_DIVISOR, count, width);
    return kernels.mulDivRows(kernels[buffer], factors, divisors, count, width, modeNumber);
  };
  return [{ width: Math.max(widthFor(factor), widthFor(divisor)), run }];
}

/** The steps that multiply a buffer by 10^shift: none for a shift of 0. */
export function shiftSteps(shift: number, mode: RoundingMode = "exact", buffer?: RowBuffer): Step[] {
  return mulDivSteps(1, 1, shift, mode, buffer);
}

/** The fewest bytes in a row that hold every column and constant. A step may still overflow them. */
export function leastWidth(steps: readonly Step[], columns: readonly Rows[]): number {
  let width = 8;
  for (const step of steps) width = Math.max(width, step.width);
  for (const { type } of columns) width = Math.max(width, widthOf(type));
  return width;
}

/** Runs the steps on a chunk that has been loaded, and says whether they did every row. */
export function runSteps(steps: readonly Step[], kernels: Kernels, { count, width, start }: Chunk): boolean {
  for (const step of steps) if (step.run(kernels, count, width, start) < count) return false;
  return true;
}
