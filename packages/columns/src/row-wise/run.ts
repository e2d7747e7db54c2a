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
import type { Step } from "./steps.js";

function runInKernels(kernels: Kernels, steps: readonly Step[], job: Job, writes: boolean): void {
  const { left, right, divisor, result } = job;
  const resultWidth = widthOf(result.type);
  let width = Math.max(
    8,
    resultWidth,
    widthOf(left.type),
    widthOf((right ?? left).type),
    widthOf((divisor ?? left).type),
  );
  for (const step of steps) width = Math.max(width, step.width);
  const chunk = new Chunk(kernels, left.length, result.validity, width);
  const rows = kernels.LEFT;
  while (chunk.advance()) {
    chunk.load(rows, left);
    if (right) chunk.load(kernels.RIGHT, right);
    if (divisor) chunk.load(kernels.DIVISORS, divisor);
    let done = chunk.count;
    for (const step of steps) done = step.run(kernels, chunk, done);
    chunk.clearNulls(rows);
    if (resultWidth < width) done = kernels.narrowRows(rows, rows, done, width, resultWidth);
    if (writes) chunk.store(rows, result);
    if (done < chunk.count) runInScript(job, writes, chunk.start + done, chunk.start + chunk.count);
  }
}

/** Writes the result, or only looks for a row that fails. */
function runPass(job: Job, writes: boolean): void {
  const { steps } = job.call.operation;
  const kernels = !steps.includes(undefined) && loadKernels();
  if (kernels) runInKernels(kernels, steps as readonly Step[], job, writes);
  else runInScript(job, writes, 0, job.left.length);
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
