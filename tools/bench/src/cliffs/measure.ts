// Times one cell in its three forms, on the same operands, and checks that their results are equal.
import { DecimalColumn } from "@denary/columns";
import { type FixedDecimal, fixedDecimal } from "@denary/fixed-decimal";
import { draw, type Random } from "../random.js";
import { type Cell, nameOf } from "./cells.js";
import { DIVISIONS, OPERATIONS, type Operands } from "./operations.js";

/** Few enough to stay in the cache, and too many for a branch predictor. */
const ROWS = 8192;
const ROUNDS = 5;
const ROUND_MILLISECONDS = 1;

/** Nanoseconds a row. */
export type Times = Record<"column" | "scalar" | "bigint", number>;

interface Inputs {
  columns: Operands<DecimalColumn>;
  out: DecimalColumn;
  scalars: (Operands<FixedDecimal> | null)[];
  units: (Operands<bigint> | null)[];
}

function mapOperands<From, To>(
  operands: Operands<From>,
  map: (from: From, side: number) => To,
): Operands<To> {
  return operands.map(map) as unknown as Operands<To>;
}

/** Signs are mixed, magnitudes span three bits, and one row in ten may be null. */
function inputsFor({ width, magnitude: { scale, bits, otherBits }, hasNulls }: Cell): Inputs {
  const signed = (random: Random, size: number): bigint =>
    (random.bits(size - 1) + (1n << BigInt(size - 3))) * (random.integer(0, 1) ? 1n : -1n);
  const units = draw(ROWS, 1, (random): Operands<bigint> | null => {
    const [a, b, c] = [bits, otherBits, otherBits].map((size) => signed(random, size));
    return random.integer(0, 9) === 0 && hasNulls ? null : [a, b, c, c];
  });
  const types = mapOperands([0, 0, 0, 2], (more) => fixedDecimal({ bits: width, scale: scale + more }));
  const scalars = units.map((row) => row && mapOperands(row, (each, side) => types[side].fromUnits(each)));
  const columns = mapOperands(types, (type, side) =>
    DecimalColumn.from(
      type,
      scalars.map((row) => row?.[side]),
    ),
  );
  return { columns, out: DecimalColumn.zeros(types[0], ROWS), scalars, units };
}

let last: { key: string; inputs: Inputs } | undefined;

/** Each result is kept in a small ring, so that none is optimised away and most die young. */
function loop<Row>(rows: readonly (Row | null)[], calculate: (row: Row) => unknown): () => unknown {
  const ring = new Array<unknown>(64);
  return () => {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      ring[index & 63] = row && calculate(row);
    }
  };
}

function timeRound(run: () => unknown): number {
  const start = performance.now();
  for (let passes = 1; ; passes++) {
    run();
    const elapsed = performance.now() - start;
    if (elapsed >= ROUND_MILLISECONDS) return (elapsed * 1e6) / (passes * ROWS);
  }
}

function unitsOf(result: unknown): bigint {
  return (result as FixedDecimal | null)?.toUnits?.() ?? BigInt((result as bigint | boolean | null) ?? 0);
}

/** The best of a few rounds, in which the three forms take turns. Throws if their results differ. */
export function measure(cell: Cell): Times {
  const key = nameOf({ ...cell, operation: "add" });
  if (last?.key !== key) last = { key, inputs: inputsFor(cell) };
  const { columns, out, scalars, units } = last.inputs;
  const { mode, magnitude } = cell;
  const operation = OPERATIONS[cell.operation];
  const [one, divide] = [10n ** BigInt(magnitude.scale), DIVISIONS[mode]!];
  const column = (): Iterable<unknown> => operation.column(columns, { out, rounding: mode });
  const scalar = (row: Operands<FixedDecimal>): unknown => operation.scalar(row, mode);
  const bigint = (row: Operands<bigint>): unknown => operation.bigint(row, one, divide);

  for (const [index, result] of [...column()].entries()) {
    const expected = unitsOf(units[index] && bigint(units[index]));
    if (unitsOf(result) !== expected || unitsOf(scalars[index] && scalar(scalars[index])) !== expected)
      throw new Error(`${nameOf(cell)}: the results differ at row ${index}`);
  }

  const runs = [column, loop(scalars, scalar), loop(units, bigint)];
  const rounds = Array.from({ length: ROUNDS }, () => runs.map(timeRound));
  const best = (form: number): number => Math.min(...rounds.map((round) => round[form]));
  return { column: best(0), scalar: best(1), bigint: best(2) };
}
