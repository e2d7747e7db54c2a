/** The exports of assembly/text/kernels.ts, which says what each does. */
export interface TextKernels {
  readonly BATCH_CELLS: number;
  readonly MOST_PRINTED_SCALE: number;
  readonly TEXT_BYTES: number;
  readonly TEXT: number;
  readonly OFFSETS: number;
  readonly UNREAD: number;
  printCells(count: number, width: number, scale: number, hasNulls: boolean, base: number): number;
  readCells(count: number, offsetWidth: number, size: number, scale: number, width: number): number;
}
