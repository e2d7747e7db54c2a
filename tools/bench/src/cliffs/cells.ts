// The cells of the walk, and which of them lie side by side.
import type { RoundingMode } from "@denary/core";
import { DIVISIONS, OPERATIONS } from "./operations.js";

/** The bits in the units of the left operand, and of the others. Every result fits where the left operand does. */
export interface Magnitude {
  scale: number;
  bits: number;
  otherBits: number;
  widths: readonly Width[];
}

export type Width = 32 | 64 | 128 | 256;

const MAGNITUDES: readonly Magnitude[] = [
  { scale: 2, bits: 20, otherBits: 16, widths: [32, 64] },
  { scale: 2, bits: 24, otherBits: 24, widths: [64, 128, 256] },
  { scale: 8, bits: 44, otherBits: 44, widths: [64, 128, 256] },
  { scale: 16, bits: 58, otherBits: 57, widths: [64, 128, 256] },
  { scale: 18, bits: 92, otherBits: 92, widths: [128, 256] },
  { scale: 36, bits: 122, otherBits: 122, widths: [128, 256] },
  { scale: 18, bits: 150, otherBits: 150, widths: [256] },
  { scale: 60, bits: 225, otherBits: 225, widths: [256] },
];

export interface Cell {
  operation: string;
  width: Width;
  magnitude: Magnitude;
  mode: RoundingMode;
  hasNulls: boolean;
}

export function nameOf({ operation, width, magnitude, mode, hasNulls }: Cell): string {
  const settings = `${OPERATIONS[operation].rounds ? `/${mode}` : ""}${hasNulls ? "/nulls" : ""}`;
  return `${operation}/width ${width}/${magnitude.bits} bits${settings}`;
}

export function* allCells(): Generator<Cell> {
  for (const magnitude of MAGNITUDES) {
    for (const width of magnitude.widths) {
      for (const hasNulls of [false, true]) {
        for (const [operation, { rounds }] of Object.entries(OPERATIONS)) {
          for (const mode of rounds ? Object.keys(DIVISIONS) : ["halfEven"]) {
            yield { operation, width, magnitude, mode: mode as RoundingMode, hasNulls };
          }
        }
      }
    }
  }
}

/** The names of the cells that are one step easier. Some do not exist, or are the cell itself. */
export function neighboursOf(cell: Cell): string[] {
  const steps: Partial<Cell>[] = [
    { operation: OPERATIONS[cell.operation].neighbour ?? cell.operation },
    { width: (cell.width === 32 ? 64 : cell.width / 2) as Width },
    { magnitude: MAGNITUDES[MAGNITUDES.indexOf(cell.magnitude) - 1] ?? cell.magnitude },
    { mode: "halfEven" },
    { hasNulls: false },
  ];
  return steps.map((step) => nameOf({ ...cell, ...step }));
}
