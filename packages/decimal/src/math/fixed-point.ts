// Binary fixed point: a bigint v with `bits` fraction bits is v / 2^bits. An "ulp" is 2^-bits.

import { pow10, widen } from "@denary/core/internal";
import { adjustedOf, type Form } from "../engine/form/form.js";

/** A finite `x / 10^shift`, within 1 ulp. The caller bounds its size. */
export function toFixedPoint(x: Form, bits: number, shift = 0): bigint {
  const exponent = x.exponent - shift;
  if (exponent < -400 && adjustedOf(x) - shift < -bits) return 0n;
  const scaled = widen(x.units) << BigInt(bits);
  return exponent >= 0 ? scaled * pow10(exponent) : scaled / pow10(-exponent);
}

/** A fixed-point value of modest size as a double, within 2^-51 of it. There are at least 52 bits. */
function toDouble(value: bigint, bits: number): number {
  return Number(value >> BigInt(bits - 52)) / 2 ** 52;
}

/** A constant to any number of bits, within 2 ulps, if `compute` is. The widest one so far is kept. */
export function constant(compute: (bits: number) => bigint): (bits: number) => bigint {
  let known = 0;
  let value = 0n;
  return (bits) => {
    if (bits >= known) {
      const wider = bits + 64 + (bits >> 4);
      value = compute(wider);
      known = wider;
    }
    return value >> BigInt(known - bits);
  };
}

/** e^x for |x| <= 3, within 2 ulps. */
export function expFixed(x: bigint, bits: number): bigint {
  // e^x is (e^r)^(2^halvings), with |r| <= 3/2^halvings. Each of the fewer than `bits` terms is off by at
  // most 3 units of the working width. The squarings magnify that by at most 2^halvings * e^3.
  const halvings = Math.ceil(Math.sqrt(bits) * 0.7) + 2;
  const guard = halvings + 40 - Math.clz32(bits);
  const width = BigInt(bits + guard);
  const r = x << BigInt(guard - halvings);
  let sum = (1n << width) + r;
  for (let term = r, index = 2n; term !== 0n; index++) {
    term = ((term * r) >> width) / index;
    sum += term;
  }
  for (let count = 0; count < halvings; count++) sum = (sum * sum) >> width;
  return sum >> BigInt(guard);
}

/** ln x for 0.1 <= x <= 10, within 2 ulps. */
export function lnFixed(x: bigint, bits: number): bigint {
  // With y near ln x, ln x = y + 2 atanh(z), where z = (x - e^y) / (x + e^y) is tiny. At the working width
  // z is off by at most 12 units, and each of the fewer than 30 terms adds 2, so 12 guard bits cover it.
  const wide = Math.max(bits, 52) + 12;
  const width = BigInt(wide);
  const scaled = x << BigInt(wide - bits);
  const seedBits = wide > 1600 ? wide >> 4 : 50;
  const seed =
    wide > 1600
      ? lnFixed(scaled >> BigInt(wide - seedBits), seedBits)
      : widen(Math.round(Math.log(toDouble(scaled, wide)) * 2 ** seedBits));
  const y = seed << BigInt(wide - seedBits);
  const near = expFixed(y, wide);
  const z = ((scaled - near) << width) / (scaled + near);
  const square = (z * z) >> width;
  let sum = z;
  for (let power = z, index = 3n; power > 1n || power < -1n; index += 2n) {
    power = (power * square) >> width;
    sum += power / index;
  }
  return (y + 2n * sum) >> BigInt(wide - bits);
}

/** ln 10, within 2 ulps. */
export const ln10: (bits: number) => bigint = /* @__PURE__ */ constant((bits) =>
  lnFixed(10n << BigInt(bits), bits),
);
