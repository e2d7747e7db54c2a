// The two series for the area under e^(-v/2), where v is a square (DLMF 7.6.2 and 7.12.1).
import type { Enclosure } from "../correct-rounding.js";

/** How many terms of the central series leave out less than 2^-bits of it, for a v below `size`. */
function centralTermCount(size: number, bits: number): number {
  let count = 1;
  // Once each term is under half the one before, the rest are together less than the last one kept.
  for (let belowLargest = 0; belowLargest < bits + 1 || count < size + 1; count++) {
    belowLargest += Math.max(0, Math.log2((2 * count + 1) / size));
  }
  return count;
}

/**
 * Encloses 1 + v/3 + v^2/(3 * 5) + ..., for a v >= 0 within 2 ulps that is about `size`.
 *
 * Horner's rule runs in blocks, so that n terms need only 2 sqrt(n) long products (Smith, 1989). All is
 * positive. From v = 1 up, so that every quantity is at least 1, the steps add at most 4n ulps of relative
 * error. Below 1, the divisions keep the error under 3 sqrt(n) + 5 ulps. The tail and v add 1 each.
 */
export function centralSeries(v: bigint, size: number, bits: number): Enclosure {
  const width = BigInt(bits);
  const count = centralTermCount(size * 1.000001 + 1e-300, bits);
  const block = Math.ceil(Math.sqrt(count));
  const powers = [1n << width];
  for (let index = 0; index < block; index++) powers.push((powers[index] * v) >> width);
  let sum = 0n;
  for (let index = count - 1, divisor = BigInt(2 * count + 1); index >= 0; index--, divisor -= 2n) {
    const place = index % block;
    if (place === block - 1) sum = (sum * powers[block]) >> width;
    sum = powers[place] + sum / divisor;
  }
  return { value: sum, error: ((sum >> width) + 1n) * BigInt(4 * count + 16), bits, exponent: 0 };
}

/**
 * Encloses 1 - 1/v + 3/v^2 - (3 * 5)/v^3 + ..., for a v >= 16 within 2 ulps. The smallest term, and so the
 * least error, is about e^(-v/2).
 *
 * The series diverges, but what it leaves out is less than its next term. While the terms shrink, each
 * adds under 4 ulps to the error of the one before, so n terms are within 2n(n + 1) ulps.
 */
export function tailSeries(v: bigint, bits: number): Enclosure {
  const width = BigInt(bits);
  const reciprocal = (1n << (2n * width)) / v;
  const whole = v >> width;
  let sum = 0n;
  let term = 1n << width;
  let count = 0;
  for (let odd = 1n; term !== 0n && odd < whole; odd += 2n) {
    sum += count++ % 2 === 0 ? term : -term;
    term = (term * odd * reciprocal) >> width;
  }
  return { value: sum, error: term + BigInt(2 * (count + 1) * (count + 2)), bits, exponent: 0 };
}
