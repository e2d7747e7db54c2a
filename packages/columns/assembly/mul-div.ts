// Multiply, divide, round and cast are all rows × factors / divisors. This picks the narrowest lane for each batch.
import { GROUP } from "../../wide-int/assembly/digits";
import { BATCH_ROWS, NARROW_DIVISORS, NARROW_FACTORS, NARROW_ROWS } from "./chunk";
import { isConstant, rowsAt } from "./constant";
import { digitLane } from "./digit-lane";
import { estimateLane } from "./estimate-lane";
import { floatLane } from "./float-lane";
import { Mode, planRounding } from "./rounding";
import { addWholeParts, splitFactors } from "./split-lane";
import { narrowRows, widenRows } from "./widths";

/** A batch of wider operands, in 128 bits. */
const HALVED_ROWS: usize = memory.data(BATCH_ROWS * 16, 16);
const HALVED_FACTORS: usize = memory.data(BATCH_ROWS * 16, 16);

/** Whether the divisor is a constant of 64 bits. In a wider call, NARROW_DIVISORS then holds it throughout. */
let isShared = false;

// Each of these does the first rows of a batch, until one that is beyond it, and returns how many it did.

function wordLanes(rows: usize, factors: usize, divisors: usize, count: i32): i32 {
  if (count == 0) return 0;
  const end = <usize>count << 3;
  const at = floatLane(rows, factors, divisors, end, isShared);
  return <i32>(estimateLane(rows, factors, divisors, at, end, isShared) >> 3);
}

/** Rows of 128 bits over the shared divisor. */
function splitLane(rows: usize, factors: usize, count: i32): i32 {
  const split = splitFactors(rows, factors, load<i64>(NARROW_DIVISORS), count);
  const done = wordLanes(NARROW_ROWS, NARROW_FACTORS, NARROW_DIVISORS, split);
  addWholeParts(rows, done);
  return done;
}

/** Wide rows by way of the 64-bit lanes. Arrow's decimals have 128 bits, yet most of their values fit 64. */
function narrowedLanes(rows: usize, factors: usize, divisors: usize, count: i32, width: usize): i32 {
  let done = narrowRows(rows, NARROW_ROWS, count, width, 8);
  done = narrowRows(factors, NARROW_FACTORS, done, width, 8);
  if (!isShared) done = narrowRows(divisors, NARROW_DIVISORS, done, width, 8);
  done = wordLanes(NARROW_ROWS, NARROW_FACTORS, NARROW_DIVISORS, done);
  widenRows(NARROW_ROWS, rows, done, 8, width);
  if (done == count || !isShared) return done;

  rows += done * width;
  factors += done * width;
  if (width == 16) return done + splitLane(rows, factors, count - done);
  let split = narrowRows(rows, HALVED_ROWS, count - done, width, 16);
  split = splitLane(HALVED_ROWS, HALVED_FACTORS, narrowRows(factors, HALVED_FACTORS, split, width, 16));
  widenRows(HALVED_ROWS, rows, split, 16, width);
  return done + split;
}

/** rows = rows × factors / divisors, rounded once. */
export function mulDivRows(rows: usize, factors: usize, divisors: usize, count: i32, width: usize, mode: Mode): i32 {
  planRounding(mode);
  isShared = isConstant(divisors) &&
    (width == 8 || narrowRows(divisors, NARROW_DIVISORS, min(count, BATCH_ROWS), width, 8) > 0);
  for (let row = 0; row < count; ) {
    const end = min(row + BATCH_ROWS, count);
    let at = row * width;
    row += width == 8
      ? wordLanes(rows + at, rowsAt(factors, at), rowsAt(divisors, at), end - row)
      : narrowedLanes(rows + at, rowsAt(factors, at), rowsAt(divisors, at), end - row, width);
    if (row == end) continue;
    at = row * width;
    const inGroups = (end - row + GROUP - 1) & -GROUP;
    const done = digitLane(rows + at, rowsAt(factors, at), rowsAt(divisors, at), inGroups, width);
    row += done;
    if (done < inGroups) return min(row, count);
  }
  return count;
}
