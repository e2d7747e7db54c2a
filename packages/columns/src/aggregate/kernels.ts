/** The exports of assembly/aggregate/kernels.ts, which says what each does. */
export interface AggregateKernels {
  readonly DOT_DIGITS: number;
  bucketTimes(count: number, step: number): void;
  rowsToDoubles(count: number, power: number): number;
  compareRows(count: number, width: number, step: number, outcomes: number): void;
  countKept(count: number): number;
  keepRows(count: number, width: number): number;
  dotRows(count: number, width: number): void;
  flipSigns(rows: number, count: number, width: number): void;
  extremeRows(count: number, width: number, hasNulls: boolean): void;
  sumWords(count: number, width: number): void;
}
