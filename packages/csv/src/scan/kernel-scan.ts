import { instantiateKernels } from "@denary/core/internal";
import { KERNELS_BASE64 } from "../generated/kernels.js";
import { type Cut, type Cutting, type NumberLane, Scan } from "./scan.js";

type Places = "INPUT" | "STOPS" | "ROWS" | "ODD" | "VALUES" | "TAGS" | "TABLE";
type Results = "rowCount" | "lineCount" | "consumed" | "hasHighBytes";

/** The exports of assembly/kernels.ts. */
interface Kernels extends Record<Places | Results, { readonly value: number }> {
  readonly memory: { readonly buffer: ArrayBuffer };
  setDelimiter(packed: number, length: number): void;
  cutRows(start: number, end: number, isLast: boolean, fewest: number, most: number): void;
  readNumbers(column: number, row: number, mark: number, scale: number, width: number, shift: number): number;
  readTimes(column: number, row: number): number;
  findRepeats(column: number): void;
  countFilled(row: number, end: number, least: number): number;
}

/** The most bytes that the kernel takes at once, as in assembly/memory.ts. */
export const WINDOW_BYTES = 2 ** 20;

const PAGE_BYTES = 4096;

/** A scan in WebAssembly. */
export class KernelScan extends Scan {
  private table: Uint8Array | undefined;

  private constructor(
    private readonly kernels: Kernels,
    cut: Cut,
    cutting: Cutting,
    firstLine: number,
  ) {
    super(cut, cutting, firstLine);
  }

  /** Scans bytes that are in two parts. Returns undefined where there is no WebAssembly. */
  static of(
    [head, tail]: readonly Uint8Array[],
    isLast: boolean,
    cutting: Cutting,
    firstLine: number,
  ): Scan | undefined {
    const kernels = instantiateKernels<Kernels>(KERNELS_BASE64);
    if (!kernels) return undefined;
    const { buffer } = kernels.memory;
    const bytes = new Uint8Array(buffer);
    // The tail moves by half a page. On AMD processors, a copy that is off by a few bytes took ten times as long.
    const input = kernels.INPUT.value;
    const start = input + ((tail.byteOffset + PAGE_BYTES / 2 - head.length - input) & (PAGE_BYTES - 1));
    bytes.set(head, start);
    bytes.set(tail, start + head.length);
    const { delimiter, fewest, most } = cutting;
    const packed = delimiter.reduceRight((higher, byte) => (higher << 8) | byte, 0);
    kernels.setDelimiter(packed, delimiter.length);
    kernels.cutRows(start, start + head.length + tail.length, isLast, fewest, most);
    const cut: Cut = {
      bytes,
      stops: new Int32Array(buffer, kernels.STOPS.value),
      rows: new Int32Array(buffer, kernels.ROWS.value),
      odd: new Uint8Array(buffer, kernels.ODD.value, kernels.rowCount.value),
      values: new Uint8Array(buffer, kernels.VALUES.value),
      tags: new Uint16Array(buffer, kernels.TAGS.value),
      rowCount: kernels.rowCount.value,
      lineCount: kernels.lineCount.value,
      byteCount: kernels.consumed.value - start,
    };
    return new KernelScan(kernels, cut, cutting, firstLine);
  }

  hasHighBytes(): boolean {
    return this.kernels.hasHighBytes.value !== 0;
  }

  readNumbers(column: number, row: number, { mark, scale, width, shapes }: NumberLane): number {
    this.load(shapes.table);
    return this.kernels.readNumbers(column, row, mark, scale, width, shapes.shift);
  }

  readTimes(column: number, row: number): number {
    return this.kernels.readTimes(column, row);
  }

  findRepeats(column: number): Int32Array {
    this.table = undefined;
    this.kernels.findRepeats(column);
    return this.words;
  }

  countFilled(row: number, end: number, least: number, sieve: Uint8Array): number {
    this.load(sieve);
    return this.kernels.countFilled(row, end, least);
  }

  private load(table: Uint8Array): void {
    if (table !== this.table) this.cut.bytes.set(table, this.kernels.TABLE.value);
    this.table = table;
  }
}
