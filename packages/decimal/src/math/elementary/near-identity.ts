import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, type Form } from "../../engine/form/form.js";
import { BITS_PER_DIGIT, type Enclosure, roundBeside, roundCorrectly } from "../correct-rounding.js";
import { toFixedPoint } from "../fixed-point.js";

/**
 * Rounds an irrational f(x), for a finite x that is not zero and a function that leaves zero as x does.
 *
 * Below 0.1, f(x) - x must have the sign `deltaSign` and be smaller than |x|^degree. `enclose(bits)` is good to
 * about that many fraction bits, and is asked for as many more as the leading zeros of x take.
 */
export function roundNearIdentity(
  env: Environment,
  x: Form,
  deltaSign: number,
  degree: number,
  enclose: (bits: number) => Enclosure,
): Form {
  const adjusted = adjustedOf(x);
  const zeroBits = Math.ceil(Math.max(0, -adjusted) * BITS_PER_DIGIT);
  return (
    (adjusted < -1 ? roundBeside(env, x, deltaSign, degree * (adjusted + 1)) : undefined) ??
    roundCorrectly(env, (wanted) => {
      const bits = wanted + 4;
      // Here f(x) is x within 1 ulp of x's leading digits.
      return (degree - 1) * (zeroBits - 5) > bits + 4
        ? { value: toFixedPoint(x, bits, adjusted), error: 2n, bits, exponent: adjusted }
        : enclose(bits + 4 + zeroBits);
    })
  );
}
