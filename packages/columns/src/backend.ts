import { instantiateKernels } from "@denary/core/internal";
import type { AggregateKernels } from "./aggregate/kernels.js";
import { KERNELS_BASE64 } from "./generated/kernels.js";
import type { GroupKernels } from "./groups/kernels.js";
import type { TextKernels } from "./text/kernels.js";

/** The exports of assembly/kernels.ts, which says what each does. */
export interface Kernels extends AggregateKernels, GroupKernels, TextKernels {
  readonly memory: Uint8Array;
  /** Of the same memory. The address of each buffer of rows is a multiple of every width. */
  readonly view: DataView;
  readonly CHUNK_BYTES: number;
  readonly LEFT: number;
  readonly RIGHT: number;
  readonly DIVISORS: number;
  readonly RESULT: number;
  readonly VALIDITY: number;
  readonly CONSTANT: number;
  readonly CONSTANT_DIVISOR: number;
  clearNulls(address: number, count: number, rowBytes: number): void;
  widenRows(source: number, target: number, count: number, from: number, to: number): void;
  narrowRows(source: number, target: number, count: number, from: number, to: number): number;
  repeatConstant(address: number, count: number, width: number): void;
  accumulateRows(rows: number, count: number, width: number, isFirstChunk: boolean): number;
  addRows(rows: number, terms: number, count: number, width: number): number;
  subtractRows(rows: number, terms: number, count: number, width: number): number;
  negateRows(rows: number, count: number, width: number, onlyNegative: boolean): number;
  mulDivRows(
    rows: number,
    factors: number,
    divisors: number,
    count: number,
    width: number,
    mode: number,
  ): number;
}

type Exports = Record<string, { readonly value: number; readonly buffer: ArrayBuffer }>;

let kernels: Kernels | undefined;

/** Reading a WASM global or a memory's buffer is a call into the engine, so each is read once. Neither changes. */
function unwrap(exports: Exports): Kernels {
  const entries = Object.entries(exports).map(([name, item]) => [
    name,
    name === "memory" ? new Uint8Array(item.buffer) : (item.value ?? item),
  ]);
  return Object.fromEntries([...entries, ["view", new DataView(exports.memory.buffer)]]);
}

/** The kernels, or undefined where they cannot run. */
export function loadKernels(): Kernels | undefined {
  const exports = instantiateKernels<Exports>(KERNELS_BASE64);
  if (exports === undefined) return undefined;
  kernels ??= unwrap(exports);
  return kernels;
}

/** Where column operations run: "js" if WebAssembly or its SIMD is missing or forbidden. Results are the same. */
export function backend(): "wasm" | "js" {
  return loadKernels() ? "wasm" : "js";
}
