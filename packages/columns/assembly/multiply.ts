// Multiply, divide, round and cast are all rows × factors / DIVISOR. This picks the narrowest lane for each row.
import { BATCH_ROWS } from "./chunk";
import { divisorSize, planDivision } from "./divisor";
import { planDoubles } from "./doubles";
import { estimateLane } from "./estimate-lane";
import { floatLane } from "./float-lane";
import { limbLane } from "./limb-lane";
import { addWholeParts, splitFactors } from "./split-factors";
import { reciprocalLane } from "./reciprocal-lane";
import { Mode } from "./rounding";
import { twoLimbLane } from "./two-limb-lane";
import { narrowRows, widenRows } from "./widths";

const NARROW_ROWS: usize = memory.data(BATCH_ROWS * 8, 16);
const NARROW_FACTORS: usize = memory.data(BATCH_ROWS * 8, 16);

function multiplyWords(rows: usize, factors: usize, count: i32): i32 {
  const end = <usize>count << 3;
  let at: usize = 0;
  while (at < end) {
    at = floatLane(rows, factors, at, end);
    const stop = min<usize>(at + BATCH_ROWS * 8, end);
    at = estimateLane(rows, factors, at, stop);
    at = reciprocalLane(rows, factors, at, stop);
    if (at < stop) break;
  }
  return <i32>(at >> 3);
}

/** At most BATCH_ROWS rows of 128 bits, by way of the 64-bit lanes. */
function multiplyBySplitting(rows: usize, factors: usize, count: i32): i32 {
  let done = splitFactors(rows, factors, NARROW_ROWS, NARROW_FACTORS, count);
  done = multiplyWords(NARROW_ROWS, NARROW_FACTORS, done);
  addWholeParts(rows, NARROW_ROWS, done);
  return done;
}

/** At most BATCH_ROWS wide rows. Arrow's decimals have 128 bits, yet most of their values fit 64. */
function multiplyWide(rows: usize, factors: usize, count: i32, width: usize): i32 {
  let done = narrowRows(rows, NARROW_ROWS, count, width, 8);
  done = narrowRows(factors, NARROW_FACTORS, done, width, 8);
  done = multiplyWords(NARROW_ROWS, NARROW_FACTORS, done);
  widenRows(NARROW_ROWS, rows, done, 8, width);

  const end = count * width;
  let at = done * width;
  if (width == 16) {
    at += multiplyBySplitting(rows + at, factors + at, count - done) * 16;
    at = twoLimbLane(rows, factors, at, end);
  }
  return <i32>(limbLane(rows, factors, at, end, width) / width);
}

/** rows = rows × factors / DIVISOR, rounded once. */
export function multiplyRows(rows: usize, factors: usize, count: i32, width: usize, mode: Mode): i32 {
  planDivision(mode);
  if (divisorSize > 8) return <i32>(limbLane(rows, factors, 0, count * width, width) / width);
  planDoubles();
  if (width == 8) return multiplyWords(rows, factors, count);
  for (let row = 0; row < count; row += BATCH_ROWS) {
    const batch = min(BATCH_ROWS, count - row);
    const done = multiplyWide(rows + row * width, factors + row * width, batch, width);
    if (done < batch) return row + done;
  }
  return count;
}
