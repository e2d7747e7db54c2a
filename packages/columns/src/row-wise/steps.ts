// The kernel calls that operations are made of. Each changes the rows in LEFT, unless it says otherwise.
import type { RoundingMode } from "@denary/core";
import { type Coefficient, pow10, ROUNDING_MODES, widen } from "@denary/core/internal";
import type { Kernels } from "../backend.js";
import type { Chunk } from "../chunk.js";
import { viewOf, writeUnits } from "../rows.js";

/** One kernel call. */
export interface Step {
  /** The fewest bytes in a row that hold this step's constant. */
  readonly width: number;
  /** Returns how many rows it did before one that it could not. */
  run(kernels: Kernels, chunk: Chunk, count: number): number;
}

type RowBuffer = "LEFT" | "RIGHT" | "DIVISORS";

const CONSTANT_BYTES = 32;
const DIVISOR_BYTES = 64;
/** No power of ten above this one fits the kernels' divisor. */
const LARGEST_SHIFT = 153;

function bytesOf(units: bigint, width: number): Uint8Array {
  const bytes = new Uint8Array(width);
  writeUnits(viewOf(bytes), 0, width, units);
  return bytes;
}

function fitsBytes(units: bigint, width: number): boolean {
  return BigInt.asIntN(width * 8, units) === units;
}

/** The bytes of each power of ten that has been a divisor. Making them takes longer than a short column does. */
const powerBytes: (Uint8Array | undefined)[] = [];

/** `divisor × 10^digits` as the kernels read it, unless it is too large. */
function bytesOfDivisor(divisor: bigint, digits: number): Uint8Array | undefined {
  if (divisor === 1n) {
    powerBytes[digits] ??= bytesOf(pow10(digits), DIVISOR_BYTES);
    return powerBytes[digits];
  }
  const whole = divisor * pow10(digits);
  return fitsBytes(whole, DIVISOR_BYTES) ? bytesOf(whole, DIVISOR_BYTES) : undefined;
}

/** A step on two operands: the second is `constant`, or without one the column in RIGHT. */
function binaryStep(
  constant: bigint | undefined,
  call: (kernels: Kernels, chunk: Chunk, count: number, operand: number) => number,
): Step | undefined {
  if (constant === undefined) {
    return { width: 8, run: (kernels, chunk, count) => call(kernels, chunk, count, kernels.RIGHT) };
  }
  const width = [8, 16, CONSTANT_BYTES].find((bytes) => fitsBytes(constant, bytes));
  if (width === undefined) return undefined;
  const bytes = bytesOf(constant, CONSTANT_BYTES);
  return {
    width,
    run(kernels, chunk, count): number {
      chunk.write(kernels.CONSTANT, bytes);
      return call(kernels, chunk, count, kernels.repeatConstant(chunk.width));
    },
  };
}

/** Adds or subtracts `term`, or without one the column in RIGHT. */
export function addStep(kernel: "addRows" | "subtractRows", term?: bigint): Step | undefined {
  return binaryStep(term, (kernels, { width }, count, terms) =>
    kernels[kernel](kernels.LEFT, terms, count, width),
  );
}

export function negateStep(onlyNegative: boolean): Step {
  return {
    width: 8,
    run: (kernels, { width }, count) => kernels.negateRows(kernels.LEFT, count, width, onlyNegative),
  };
}

/** rows × factor / the column in DIVISORS, rounded once. Without a factor, it is the column in RIGHT. */
export function divideStep(factor: bigint | undefined, mode: RoundingMode): Step | undefined {
  const modeNumber = ROUNDING_MODES.indexOf(mode);
  return binaryStep(factor, (kernels, { width, hasNulls }, count, factors) =>
    kernels.divideRows(kernels.LEFT, factors, count, width, modeNumber, hasNulls),
  );
}

/** The terms of rows × factor × 10^shift / divisor. */
export interface Scaling {
  /** Without one, the column in RIGHT, and `shift` may then not be positive. */
  readonly factor?: Coefficient | undefined;
  /** Above zero. */
  readonly divisor?: bigint;
  readonly shift: number;
}

/** Scales the rows of a buffer, rounding once. */
export function scaleStep(
  { factor, divisor = 1n, shift }: Scaling,
  mode: RoundingMode,
  buffer: RowBuffer = "LEFT",
): Step | undefined {
  if (Math.abs(shift) > LARGEST_SHIFT) return undefined;
  const divisorBytes = bytesOfDivisor(divisor, Math.max(-shift, 0));
  if (divisorBytes === undefined) return undefined;
  const wholeFactor = factor === undefined ? undefined : widen(factor) * pow10(Math.max(shift, 0));
  const modeNumber = ROUNDING_MODES.indexOf(mode);
  return binaryStep(wholeFactor, (kernels, chunk, count, factors) => {
    chunk.write(kernels.DIVISOR, divisorBytes);
    return kernels.multiplyRows(kernels[buffer], factors, count, chunk.width, modeNumber);
  });
}

/** The steps that multiply a buffer by 10^shift: none for a shift of 0. */
export function shiftSteps(
  shift: number,
  mode: RoundingMode = "exact",
  buffer?: RowBuffer,
): (Step | undefined)[] {
  return shift === 0 ? [] : [scaleStep({ factor: 1, shift }, mode, buffer)];
}
