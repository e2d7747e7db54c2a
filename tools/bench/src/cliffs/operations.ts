// Each operation of the walk in its three forms: on columns, on scalars, and on bare bigint units.
import type { DecimalColumn } from "@denary/columns";
import type { RoundingMode } from "@denary/core";
import type { FixedDecimal } from "@denary/fixed-decimal";

/** The operands of a row. The last has the units of `c`, at a scale that is two larger. */
export type Operands<Value> = readonly [a: Value, b: Value, c: Value, finer: Value];

type Divide = (dividend: bigint, divisor: bigint) => bigint;

export interface Operation {
  rounds: boolean;
  /** The operation that this one should not be five times as slow as. */
  neighbour?: string;
  column(
    of: Operands<DecimalColumn>,
    options: { out: DecimalColumn; rounding?: RoundingMode },
  ): Iterable<unknown>;
  scalar(of: Operands<FixedDecimal>, mode: RoundingMode): FixedDecimal | boolean;
  bigint(of: Operands<bigint>, one: bigint, divide: Divide): bigint | boolean;
}

export const OPERATIONS: Record<string, Operation> = {
  add: {
    rounds: false,
    column: (of, { out }) => of[0].add(of[1], { out }),
    scalar: (of) => of[0].add(of[1]),
    bigint: (of) => of[0] + of[1],
  },
  abs: {
    rounds: false,
    neighbour: "add",
    column: (of, { out }) => of[0].abs({ out }),
    scalar: (of) => of[0].abs(),
    bigint: (of) => (of[0] < 0n ? -of[0] : of[0]),
  },
  lt: {
    rounds: false,
    neighbour: "add",
    column: (of) => of[1].lt(of[2]),
    scalar: (of) => of[1].lt(of[2]),
    bigint: (of) => of[1] < of[2],
  },
  "lt at two scales": {
    rounds: false,
    neighbour: "mul",
    column: (of) => of[1].lt(of[3]),
    scalar: (of) => of[1].lt(of[3]),
    bigint: (of) => of[1] * 100n < of[3],
  },
  mul: {
    rounds: true,
    column: (of, options) => of[0].mul(of[1], options),
    scalar: (of, mode) => of[0].mul(of[1], mode),
    bigint: (of, one, divide) => divide(of[0] * of[1], one),
  },
  div: {
    rounds: true,
    neighbour: "mul",
    column: (of, options) => of[0].div(of[2], options),
    scalar: (of, mode) => of[0].div(of[2], mode),
    bigint: (of, one, divide) => divide(of[0] * one, of[2]),
  },
  "div by a constant": {
    rounds: true,
    neighbour: "div",
    column: (of, options) => of[0].div(365, options),
    scalar: (of, mode) => of[0].div(365, mode),
    bigint: (of, _, divide) => divide(of[0], 365n),
  },
  mulDiv: {
    rounds: true,
    neighbour: "div",
    column: (of, options) => of[0].mulDiv(of[1], of[2], options),
    scalar: (of, mode) => of[0].mulDiv(of[1], of[2], mode),
    bigint: (of, _, divide) => divide(of[0] * of[1], of[2]),
  },
  "mulDiv at two scales": {
    rounds: true,
    neighbour: "mulDiv",
    column: (of, options) => of[0].mulDiv(of[3], of[1], options),
    scalar: (of, mode) => of[0].mulDiv(of[3], of[1], mode),
    bigint: (of, _, divide) => divide(of[0] * of[3], of[1] * 100n),
  },
  round: {
    rounds: true,
    neighbour: "mul",
    column: (of, options) => of[0].round(0, options),
    scalar: (of, mode) => of[0].round(0, mode),
    bigint: (of, one, divide) => divide(of[0], one) * one,
  },
};

/** A division that moves away from zero when it is inexact and `isAway` says so. It gets twice the remainder. */
function rounding(
  isAway: (twice: bigint, divisor: bigint, negative: boolean, kept: bigint) => boolean,
): Divide {
  return (dividend, divisor) => {
    const kept = dividend / divisor;
    const rest = dividend - kept * divisor;
    if (rest === 0n) return kept;
    const negative = rest < 0n !== divisor < 0n;
    if (!isAway(rest * (rest < 0n ? -2n : 2n), divisor < 0n ? -divisor : divisor, negative, kept))
      return kept;
    return negative ? kept - 1n : kept + 1n;
  };
}

/** One mode of each kind that the code tells apart. */
export const DIVISIONS: Partial<Record<RoundingMode, Divide>> = {
  halfEven: rounding(
    (twice, divisor, _, kept) => twice > divisor || (twice === divisor && (kept & 1n) === 1n),
  ),
  halfExpand: rounding((twice, divisor) => twice >= divisor),
  halfCeil: rounding((twice, divisor, negative) => (negative ? twice > divisor : twice >= divisor)),
  trunc: (dividend, divisor) => dividend / divisor,
  floor: rounding((_twice, _divisor, negative) => negative),
  expand: rounding(() => true),
  zeroFiveUp: rounding((_twice, _divisor, _negative, kept) => kept % 5n === 0n),
};
