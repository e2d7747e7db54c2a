// Runs an operation row by row: in the kernels where they can, and in JavaScript otherwise.
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { type Kernels, loadKernels } from "../backend.js";
import { Chunk } from "../chunk.js";
import { rowsOf, type TypedColumn, windowOf } from "../memory/attach.js";
import { type Rows, widthOf } from "../rows.js";
import { mergeValidity } from "../validity.js";
import { cannotFail } from "./cannot-fail.js";
import type { Call } from "./operation.js";
import { type Job, runInScript } from "./script-path.js";
import { leastWidth, runSteps, WIDEST_ROW } from "./steps.js";

/** Does the rows from `start`, with `width` bytes to a row. Returns where it stopped: at the end, or at a chunk that failed. */
function runInKernels(kernels: Kernels, job: Job, writes: boolean, start: number, width: number): number {
  const { left, right, divisor, result } = job;
  const resultWidth = widthOf(result.type);
  const chunk = new Chunk(kernels, left.length, result.validity, width);
  const rows = kernels.LEFT;
  for (chunk.start = start; chunk.advance(); ) {
    chunk.load(rows, left);
    if (right) chunk.load(kernels.RIGHT, right);
    if (divisor) chunk.load(kernels.DIVISORS, divisor);
    const { count } = chunk;
    if (!runSteps(job.call.operation.steps, kernels, chunk)) return chunk.start;
    chunk.clearNulls(rows);
    if (resultWidth < width && kernels.narrowRows(rows, rows, count, width, resultWidth) < count)
      return chunk.start;
    if (writes) chunk.store(rows, result);
  }
  return left.length;
}

/** Writes the result, or only looks for a row that fails. */
function runPass(job: Job, writes: boolean): void {
  const kernels = loadKernels();
  const { left, right = left, divisor = left, result } = job;
  const { length } = left;
  const least = leastWidth(job.call.operation.steps, [left, right, divisor, result]);
  let done = 0;
  // A step may overflow on the way to a result that fits, so wider rows are tried before JavaScript finds the error.
  for (let width = least; kernels && done < length && width <= WIDEST_ROW; width *= 2) {
    done = runInKernels(kernels, job, writes, done, width);
    // A running total cannot be taken up in the middle.
    if (done < length && job.call.operation.accumulates) done = 0;
  }
  if (done < length) runInScript(job, writes, done);
}

function jobFor(call: Call, type: FixedDecimalType, bytes: Uint8Array): Job {
  const left = rowsOf(call.left);
  const right = call.right.column && rowsOf(call.right.column);
  const divisor = call.divisor.column && rowsOf(call.divisor.column);
  const { length } = left;
  let validity = mergeValidity(length, left.validity, right?.validity);
  if (divisor?.validity) validity = mergeValidity(length, validity, divisor.validity);
  return { call, left, right, divisor, result: { type, length, bytes, validity } };
}

/** The result, in new memory. The type has been checked. */
export function compute(call: Call, type: FixedDecimalType): Rows {
  const job = jobFor(call, type, new Uint8Array(call.left.length * widthOf(type)));
  runPass(job, true);
  return job.result;
}

/** Overwrites the caller's column, or throws and leaves it as it was. */
export function overwrite(call: Call, out: TypedColumn): void {
  const target = windowOf(out);
  const job = jobFor(call, out.type, target.bytes());
  const overlaps = (column: TypedColumn | undefined): boolean =>
    !!column && target.overlaps(windowOf(column));
  if (overlaps(call.left) || overlaps(call.right.column) || overlaps(call.divisor.column)) {
    throw new RangeError("out overlaps an input, and inputs never change: give it memory of its own");
  }
  // A copy to fall back on would be as large as the result, so the failing row is looked for first.
  if (!cannotFail(call, job.result.type)) runPass(job, false);
  target.rewrite(job.result.validity);
  runPass(job, true);
}
