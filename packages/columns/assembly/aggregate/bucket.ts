import { LEFT } from "../chunk";

/** Rounds each time in LEFT down to a multiple of the step. Times come in runs, and a run needs one division. */
export function bucketTimes(count: i32, step: f64): void {
  const span = <u64>step;
  let floor: i64 = 0;
  for (let at: usize = 0, end: usize = count << 3; at < end; at += 8) {
    const time = load<i64>(at, LEFT);
    // Below 2^53 a quotient never rounds up to the next integer, so its floor is exact.
    if (<u64>(time - floor) >= span) floor = <i64>Math.floor(<f64>time / step) * span;
    store<i64>(at, floor, LEFT);
  }
}
