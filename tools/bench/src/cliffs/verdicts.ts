import { type Cell, nameOf, neighboursOf } from "./cells.js";
import type { Times } from "./measure.js";

/** Readings of a few milliseconds differ by this much from one moment to the next. */
const NOISE = 1.25;
const STEEPEST = 5;

export interface Cliff {
  form: "column" | "scalar";
  /** What it is slower than. */
  against: string;
  ratio: number;
}

/** The ways in which a cell is too slow, given the times of cells by their names. */
export function cliffsAt(cell: Cell, times: ReadonlyMap<string, Times>): Cliff[] {
  const own = times.get(nameOf(cell))!;
  const cliffs: Cliff[] = [];
  for (const form of ["column", "scalar"] as const) {
    const rivals: [string, number, number][] = [
      ["the scalar loop", own.scalar, NOISE],
      ["a bigint loop", own.bigint, NOISE],
      ...neighboursOf(cell).map((name): [string, number, number] => [
        name,
        times.get(name)?.[form] ?? Number.NaN,
        STEEPEST,
      ]),
    ];
    for (const [against, time, limit] of rivals) {
      if (own[form] > limit * time) cliffs.push({ form, against, ratio: own[form] / time });
    }
  }
  return cliffs;
}
