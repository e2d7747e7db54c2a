import { MIDDLE } from "../../../wide-int/assembly/digits";
import { LEFT } from "../chunk";

/**
 * Replaces each 64-bit row of LEFT with its quotient by an exact power of ten, as a double. Returns whether all
 * were within ±2^51, and so exact as doubles: if not, the results mean nothing.
 */
export function rowsToDoubles(count: i32, power: f64): bool {
  store<u64>(count << 3, 0, LEFT);
  const middle = v128.load64_splat(MIDDLE);
  const powers = f64x2.splat(power);
  let changed = v128.xor(middle, middle);
  const lowest = i64x2.shl(i64x2.shr_u(middle, 52), 52);
  for (let at: usize = 0, end: usize = count << 3; at < end; at += 16) {
    const shifted = i64x2.add(v128.load(at, LEFT), middle);
    changed = v128.or(changed, v128.xor(shifted, lowest));
    v128.store(at, f64x2.div(f64x2.sub(shifted, middle), powers), LEFT);
  }
  // A row out of range changes the exponent.
  return !v128.any_true(i64x2.shr_u(changed, 52));
}
