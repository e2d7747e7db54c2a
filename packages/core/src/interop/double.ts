import { describeTyped } from "../describe.js";
import { InvalidOperationError } from "../errors.js";
import type { Coefficient } from "../integer/coefficient.js";
import { POWERS_OF_TEN } from "../integer/powers.js";
import type { DecimalParts } from "./input.js";

/** The double nearest to `coefficient * 10^exponent`, ties to even. */
export function nearestDouble(coefficient: Coefficient, exponent: number): number {
  // Both operands are exact doubles, so the one operation rounds correctly (Clinger, 1990).
  if (typeof coefficient === "number" && Math.abs(exponent) <= 22) {
    return exponent < 0 ? coefficient / POWERS_OF_TEN[-exponent] : coefficient * POWERS_OF_TEN[exponent];
  }
  return Number(`${coefficient}e${exponent}`);
}

/** The exact value of a finite double, with no trailing zero after the point. */
export function binaryParts(value: number): DecimalParts {
  if (typeof value !== "number")
    throw new TypeError(`fromBinary takes a number; got ${describeTyped(value)}`);
  if (!Number.isFinite(value)) throw new InvalidOperationError(`${value} is not a finite number`);
  // Doubling is exact, and m / 2^k is m * 5^k / 10^k.
  let whole = value;
  let places = 0;
  for (; !Number.isInteger(whole); places++) whole *= 2;
  return { coefficient: BigInt(whole) * 5n ** BigInt(places), exponent: 0 - places };
}
