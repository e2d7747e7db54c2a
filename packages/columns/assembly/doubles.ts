// Between 64-bit integers and doubles, for the lanes that estimate. `middle` is always the double at MIDDLE.
import { MIDDLE } from "../../wide-int/assembly/digits";

/** Two integers as doubles. One beyond ±2^51 converts to a NaN or to some other double beyond ±2^51. */
@inline
export function doublesOf(pair: v128, middle: v128): v128 {
  return f64x2.sub(i64x2.add(pair, middle), middle);
}

/** The integer nearest to a value within ±2^51. */
@inline
export function nearestInteger(value: f64, middle: f64): i64 {
  return reinterpret<i64>(value + middle) - load<i64>(MIDDLE);
}

/** Two positive `sizes`, with the signs of `values`. */
@inline
export function withSignsOf(values: v128, sizes: v128): v128 {
  return v128.or(v128.xor(values, f64x2.abs(values)), sizes);
}
