// Multiply, divide, round and cast are all rows × factors / divisors. This picks the narrowest lane for each batch.
import { BATCH_ROWS } from "./chunk";
import { isConstant, rowsAt } from "./constant";
import { digitLane } from "./digit-lane";
import { estimateLane } from "./estimate-lane";
import { floatLane } from "./float-lane";
import { Mode, planRounding } from "./rounding";
import { narrowRows, widenRows } from "./widths";

const NARROW_ROWS: usize = memory.data(BATCH_ROWS * 8, 16);
const NARROW_FACTORS: usize = memory.data(BATCH_ROWS * 8, 16);
const NARROW_DIVISORS: usize = memory.data(BATCH_ROWS * 8, 16);

function wordLanes(rows: usize, factors: usize, divisors: usize, count: i32): i32 {
  const end = <usize>count << 3;
  return <i32>(estimateLane(rows, factors, divisors, floatLane(rows, factors, divisors, end), end) >> 3);
}

/** Arrow's decimals have 128 bits, yet most of their values fit 64. */
function narrowedLanes(rows: usize, factors: usize, divisors: usize, count: i32, width: usize): i32 {
  let done = narrowRows(rows, NARROW_ROWS, count, width, 8);
  done = narrowRows(factors, NARROW_FACTORS, done, width, 8);
  done = narrowRows(divisors, NARROW_DIVISORS, done, width, 8);
  done = wordLanes(NARROW_ROWS, NARROW_FACTORS, NARROW_DIVISORS, done);
  widenRows(NARROW_ROWS, rows, done, 8, width);
  return done;
}

/** rows = rows × factors / divisors, rounded once. */
export function mulDivRows(rows: usize, factors: usize, divisors: usize, count: i32, width: usize, mode: Mode): i32 {
  planRounding(mode);
  for (let row = 0; row < count; ) {
    const batch = min(BATCH_ROWS, count - row);
    const end = row + batch;
    let at = row * width;
    row += width == 8
      ? wordLanes(rows + at, rowsAt(factors, at), rowsAt(divisors, at), batch)
      : narrowedLanes(rows + at, rowsAt(factors, at), rowsAt(divisors, at), batch, width);
    if (row == end) continue;
    at = row * width;
    const done = digitLane(rows + at, rowsAt(factors, at), rowsAt(divisors, at), end - row, width);
    if (done < ((end - row + 7) & -8)) return min(row + done, count);
    row += done;
  }
  return count;
}
