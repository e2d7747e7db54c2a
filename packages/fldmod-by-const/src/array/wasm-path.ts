import { bitLength, instantiateKernels } from "@denary/core/internal";
import type { ConstDivisor } from "../const-divisor.js";
import { KERNELS_BASE64 } from "../generated/kernels.js";
import { bytesOf, type WordArray } from "./word-arrays.js";

type Constant = "CHUNK_BYTES" | "DIVIDENDS" | "QUOTIENTS" | "REMAINDERS" | "DIVISOR" | "MULTIPLIER";
type Kernel = (bytes: number, signed: boolean, firstShift: number, secondShift: number) => void;

/** The exports of assembly/kernels.ts. */
type Kernels = Record<Constant, { value: number }> &
  Record<`fldmod${number}`, Kernel> & { memory: { buffer: ArrayBuffer } };

interface KernelPlan {
  divisor: Uint8Array;
  multiplier: Uint8Array;
  firstShift: number;
  secondShift: number;
}

const kernelPlans = /* @__PURE__ */ new WeakMap<ConstDivisor, KernelPlan>();

/**
 * Scales the magic pair to a shift of bits + ceil(log2 |divisor|). The multiplier then lies in
 * [2^bits, 2^(bits + 1)) for every divisor, so one kernel, with that top bit implicit, serves them all.
 */
function planForKernels({ type, divisor, magic }: ConstDivisor): KernelPlan {
  const log = bitLength((divisor < 0n ? -divisor : divisor) - 1n);
  const multiplier = magic.multiplier << BigInt(type.bits + log - magic.shift);
  return {
    divisor: type.toBytes(divisor),
    multiplier: type.toBytes(type.wrapping.from(multiplier)),
    firstShift: Math.min(log, 1),
    secondShift: Math.max(log - 1, 0),
  };
}

/** Divides chunk by chunk in WebAssembly. Returns false, having done nothing, where that cannot run. */
export function divideInWasm(
  plan: ConstDivisor,
  dividends: WordArray,
  quotients: WordArray,
  remainders: WordArray,
): boolean {
  const kernels = instantiateKernels<Kernels>(KERNELS_BASE64);
  if (!kernels) return false;
  const kernelPlan = kernelPlans.get(plan) ?? planForKernels(plan);
  kernelPlans.set(plan, kernelPlan);

  // Every call shares the kernels' memory, so whatever could run a caller's getter is read before it is filled.
  const { bits, signed } = plan.type;
  const [dividendBytes, quotientBytes, remainderBytes] = [dividends, quotients, remainders].map(bytesOf);
  const memory = new Uint8Array(kernels.memory.buffer);
  memory.set(kernelPlan.divisor, kernels.DIVISOR.value);
  memory.set(kernelPlan.multiplier, kernels.MULTIPLIER.value);
  const kernel = kernels[`fldmod${bits}`];
  const chunkBytes = kernels.CHUNK_BYTES.value;
  const dividendsAt = kernels.DIVIDENDS.value;
  const quotientsAt = kernels.QUOTIENTS.value;
  const remaindersAt = kernels.REMAINDERS.value;

  for (let start = 0; start < dividendBytes.length; start += chunkBytes) {
    const chunk = dividendBytes.subarray(start, start + chunkBytes);
    memory.set(chunk, dividendsAt);
    kernel(chunk.length, signed, kernelPlan.firstShift, kernelPlan.secondShift);
    quotientBytes.set(memory.subarray(quotientsAt, quotientsAt + chunk.length), start);
    remainderBytes.set(memory.subarray(remaindersAt, remaindersAt + chunk.length), start);
  }
  return true;
}
