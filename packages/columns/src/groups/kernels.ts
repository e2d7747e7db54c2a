/** The exports of assembly/groups/kernels.ts, which says what each does. */
export interface GroupKernels {
  readonly IDS: number;
  readonly FIRST_ROWS: number;
  readonly GROUP_TOTALS: number;
  splitRows(
    count: number,
    start: number,
    width: number,
    offset: number,
    parents: number,
    hasNulls: boolean,
  ): number;
  pickExtremes(count: number, start: number, width: number, hasNulls: boolean, isGreatest: boolean): void;
  closeGroups(): number;
  addToGroups(count: number, width: number, groups: number): void;
}
