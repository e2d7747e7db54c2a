import { Duration, type DurationInput, Time } from "@denary/time";
import { type Kernels, loadKernels } from "../backend.js";
import { Chunk } from "../chunk.js";
import { type Column, storageOf } from "../memory/attach.js";
import { viewOf, writeUnits } from "../rows.js";
import type { Storage } from "../selection.js";
import { isNull, mergeValidity } from "../validity.js";
import { readNanosecond, TIME_WIDTH } from "./rows.js";

function bucketInKernel(kernels: Kernels, rows: Storage, nanoseconds: number, result: Storage): void {
  const chunk = new Chunk(kernels, rows.length, rows.validity, TIME_WIDTH);
  while (chunk.advance()) {
    chunk.load(kernels.LEFT, rows);
    kernels.bucketTimes(chunk.count, nanoseconds);
    chunk.store(kernels.LEFT, result);
  }
}

function bucketInScalars({ bytes, length, validity }: Storage, nanoseconds: number, result: Storage): void {
  const [source, target] = [viewOf(bytes), viewOf(result.bytes)];
  for (let row = 0; row < length; row++) {
    if (isNull(validity, row)) continue;
    // Below 2^53 a quotient never rounds up to the next integer, so its floor is exact.
    writeUnits(target, row, TIME_WIDTH, Math.floor(readNanosecond(source, row) / nanoseconds) * nanoseconds);
  }
}

export function bucketRows(column: Column, step: DurationInput): Storage {
  const duration = Duration.from(step);
  // The scalar operation is the judge of which steps divide a day.
  Time.MIN.floor(duration);
  const nanoseconds = Number(duration.totalNanoseconds);
  const rows = storageOf(column);
  const { length, validity } = rows;
  const result = {
    length,
    bytes: new Uint8Array(length * TIME_WIDTH),
    validity: mergeValidity(length, validity),
  };
  const kernels = loadKernels();
  if (kernels) bucketInKernel(kernels, rows, nanoseconds, result);
  else bucketInScalars(rows, nanoseconds, result);
  return result;
}
