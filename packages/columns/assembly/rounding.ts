// The kernels' one rounding decision, and the tables of it that the lanes read.

/** Numbered as in `ROUNDING_MODES` of @denary/core. */
export const enum Mode {
  HalfEven,
  HalfExpand,
  HalfTrunc,
  HalfCeil,
  HalfFloor,
  Trunc,
  Expand,
  Floor,
  Ceil,
  ZeroFiveUp,
  Exact,
}

/** The most quarters above its floor from which a value still falls to it. Under the last two modes, it truncates. */
function quartersDropped(rounding: Mode, negative: bool, odd: bool): i32 {
  switch (rounding) {
    case Mode.HalfEven: return odd ? 1 : 2;
    case Mode.HalfExpand: return negative ? 2 : 1;
    case Mode.HalfTrunc: return negative ? 1 : 2;
    case Mode.HalfCeil: return 1;
    case Mode.HalfFloor: return 2;
    case Mode.Expand: return negative ? 3 : 0;
    case Mode.Floor: return 3;
    case Mode.Ceil: return 0;
    default: return negative ? 0 : 3;
  }
}

/** The same as a fraction. The second is just below a half. */
export const FRACTIONS = memory.data<f64>([0, 0.49999999999999994, 0.5, 1]);

export let mode: Mode = Mode.HalfEven;
/** The largest fraction that is dropped from a positive value, and then from a negative one. */
export const LIMITS: usize = memory.data(16, 8);
/** By the sign and parity of a floor, a byte t and a byte k. It rises if twice the remainder is above (divisor - t) × k. */
const TERMS: usize = memory.data(4 * 2, 2);

export function planRounding(rounding: Mode): void {
  mode = rounding;
  for (let index = 0; index < 4; index++) {
    const dropped = quartersDropped(rounding, (index & 1) != 0, index >= 2);
    store<u8>(index, dropped & 1, TERMS);
    store<u8>(index, (dropped + 1) >> 1, TERMS + 4);
    store<f64>(LIMITS + (index & 1) * 8, load<f64>(FRACTIONS + dropped * 8));
  }
}

/** A quotient rounded, from its floor and the remainder. The divisor is at most 2^63. */
@inline
export function roundFromFloor(floor: i64, remainder: u64, divisor: u64): i64 {
  const index = <usize>rotl<i64>(floor, 1) & 3;
  return floor + i64(remainder << 1 > (divisor - <u64>load<u8>(index, TERMS)) * <u64>load<u8>(index, TERMS + 4));
}

const ONE = memory.data<f64>([1]);

/** Two doubles rounded, each as a part of a value with the sign of `signed`. This is for every mode but HalfEven. */
@inline
export function roundPair(values: v128, signed: v128, upward: v128, downward: v128): v128 {
  const floor = f64x2.floor(values);
  const limit = v128.xor(upward, v128.and(v128.xor(upward, downward), f64x2.lt(signed, i64x2.splat(0))));
  return f64x2.add(floor, v128.and(v128.load64_splat(ONE), f64x2.gt(f64x2.sub(values, floor), limit)));
}

const FIVE = memory.data<f64>([5]);

/** Two integers within ±2^51, less the nearest multiple of 5. */
@inline
export function besideFives(values: v128): v128 {
  const five = v128.load64_splat(FIVE);
  return f64x2.sub(values, f64x2.mul(five, f64x2.nearest(f64x2.div(values, five))));
}

/** ZeroFiveUp: a truncation moves away from zero if it ends in 0 or 5. `above` is its upper digits, modulo 5. */
@inline
export function awayFromFives(values: v128, truncated: v128, above: v128): v128 {
  const other = f64x2.sub(f64x2.add(f64x2.floor(values), f64x2.ceil(values)), truncated);
  return v128.bitselect(other, truncated, f64x2.eq(besideFives(f64x2.add(truncated, above)), i64x2.splat(0)));
}
