// ln Γ in fixed point, by Stirling's series (DLMF 5.11.1).
import { bitLength } from "@denary/core/internal";
import { ln2 } from "../elementary/scaling.js";
import { constant, lnFixed } from "../fixed-point.js";
import { piFixed } from "../pi.js";
import { risingProduct } from "./rising-product.js";
import { stirlingCoefficients } from "./stirling-coefficients.js";

/** Half of ln 2π: the logarithm is within 3 ulps before it is halved. */
const lnRootTwoPi = /* @__PURE__ */ constant((bits) => lnFixed(2n * piFixed(bits), bits) >> 1n);

/** ln(x * 2^twos), for x >= 1 and a product below 2^(2^30), within 5 ulps. */
function lnScaled(x: bigint, twos: number, bits: number): bigint {
  const extra = bitLength(x >> BigInt(bits)) - 1;
  return lnFixed(x >> BigInt(extra), bits) + ((BigInt(twos + extra) * ln2(bits + 32)) >> 32n);
}

/** How many terms leave the next, which bounds all the rest, below 2^-wanted, for z >= 2^log2z. */
function termCount(log2z: number, wanted: number): number {
  let count = 0;
  // The first term is 1/12z, and term k + 1 is less than 2k (2k - 1) / (2πz)^2 of term k.
  for (let zeros = log2z + 3.5; zeros < wanted; ) {
    count++;
    zeros += 2 * log2z + 5.3 - Math.log2(2 * count * (2 * count - 1));
  }
  return count;
}

/** 1/12z - 1/360z^3 + ..., within 2^-wanted and 4 ulps a term, for z >= wanted / 4. */
function series(z: bigint, wanted: number, bits: number): bigint {
  const width = BigInt(bits);
  const dropped = Math.max(0, bitLength(z >> width) - 40);
  const log2z = Math.log2(Number(z >> BigInt(bits + dropped))) + dropped - 1e-6;
  const count = termCount(log2z, wanted);
  const coefficients = stirlingCoefficients(count);
  // 1/z^2 is ratio / 2^step. With the powers of two moved into the coefficients, the ratio and every partial
  // sum are below 1, so no error grows, and the late terms are short.
  const step = Math.floor(2 * log2z);
  const ratio = (1n << BigInt(3 * bits + step)) / (z * z);
  let sum = 0n;
  for (let index = count - 1; index >= 0; index--) {
    const { numerator, denominator } = coefficients[index];
    sum = (numerator << BigInt(bits - index * step)) / denominator - ((sum * ratio) >> width);
  }
  return (sum << width) / z;
}

/**
 * ln Γ(x) for x >= 0.1, within 2 ulps. There are at least 64 bits.
 *
 * A small x is first raised to a z at which the series is good enough. At the working width, z ln z is
 * within 5z ulps, the product within 2z and the series within 4z, all of which the guard bits absorb.
 */
export function lnGammaFixed(x: bigint, wanted: number): bigint {
  // A wide result is worth a longer product, which spares coefficients that are dear to compute.
  const least = Math.ceil(wanted * Math.min(2, 0.25 + wanted / 16_000));
  const whole = x >> BigInt(wanted);
  const pairs = whole < least ? Math.ceil((least - Number(whole)) / 2) : 0;
  const guard = bitLength(whole + BigInt(2 * pairs)) + 8;
  const bits = wanted + guard;
  const width = BigInt(bits);
  const wide = x << BigInt(guard);
  const z = wide + (BigInt(2 * pairs) << width);
  const leading = (((z - (1n << (width - 1n))) * lnScaled(z, 0, bits)) >> width) - z + lnRootTwoPi(bits);
  const raised = pairs === 0 ? 0n : lnScaled(...risingProduct(wide, pairs, bits), bits);
  return (leading + series(z, wanted + 1, bits) - raised) >> BigInt(guard);
}
