// What a width and an operation cost beside each other, on columns that fit the cache, with mixed signs.
import { DecimalColumn } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";
import { draw } from "../../src/random.js";
import { atLeast, atMost, type Contender, type Row, work } from "../../src/suite.js";
import { columnOf } from "./data.js";

const ROWS = 8192;
const LOOP = "bigint loop";

/** A type, and the bits in the units of its rows. */
interface Shape {
  width: 64 | 128 | 256;
  scale: number;
  bits: number;
}

interface Operation {
  columns(a: DecimalColumn, b: DecimalColumn, c: DecimalColumn, out: DecimalColumn): DecimalColumn;
  /** It checks for no overflow. */
  units(a: bigint, b: bigint, c: bigint, one: bigint): bigint;
}

/** Half away from zero, which is the nearest that takes a bigint the fewest steps. */
function quotient(dividend: bigint, divisor: bigint): bigint {
  const halves = (dividend + dividend) / divisor;
  return (halves < 0n ? halves : halves + 1n) >> 1n;
}

const rounding = "halfExpand";
const OPERATIONS = {
  add: { columns: (a, b, _, out) => a.add(b, { out }), units: (a, b) => a + b },
  mul: {
    columns: (a, b, _, out) => a.mul(b, { rounding, out }),
    units: (a, b, _, one) => quotient(a * b, one),
  },
  div: {
    columns: (a, _, c, out) => a.div(c, { rounding, out }),
    units: (a, _, c, one) => quotient(a * one, c),
  },
  mulDiv: {
    columns: (a, b, c, out) => a.mulDiv(b, c, { rounding, out }),
    units: (a, b, c) => quotient(a * b, c),
  },
} satisfies Record<string, Operation>;

type Name = keyof typeof OPERATIONS;

/** Magnitudes span eight bits, so that every quotient fits. */
function operandsOf({ bits }: Shape): bigint[][] {
  return [1, 2, 3].map((seed) =>
    draw(
      ROWS,
      seed,
      (random) => (random.bits(bits) | (1n << BigInt(bits - 8))) * (random.integer(0, 1) ? 1n : -1n),
    ),
  );
}

function byColumns(shape: Shape, name: Name): Contender {
  return () => {
    const type = fixedDecimal({ bits: shape.width, scale: shape.scale });
    const [a, b, c] = operandsOf(shape).map((units) => columnOf(type, units));
    const out = DecimalColumn.zeros(type, ROWS);
    const { columns }: Operation = OPERATIONS[name];
    return work({
      operations: ROWS,
      run: () => columns(a, b, c, out),
      results: (column) => Array.from(column, (value) => value?.toUnits()),
    });
  };
}

function byLoop(shape: Shape, name: Name): Contender {
  return () => {
    const [a, b, c] = operandsOf(shape).map((units) =>
      shape.width === 64 ? BigInt64Array.from(units) : units,
    );
    const out = a.slice();
    const one = 10n ** BigInt(shape.scale);
    const { units }: Operation = OPERATIONS[name];
    function run(): void {
      for (let row = 0; row < ROWS; row++) out[row] = units(a[row], b[row], c[row], one);
    }
    return work({ operations: ROWS, run, results: () => out });
  };
}

function labelOf({ width, bits }: Shape, name: Name): string {
  return `${width} bits, units of ${bits}, ${name}`;
}

/** A row, which may take at most `factor` times as long as each of some others. Their results are checked in their own rows. */
function row(shape: Shape, name: Name, ...limits: [factor: number, Shape, Name][]): Row {
  const others = limits.map(([, ...other]) => [`denary: ${labelOf(...other)}`, byColumns(...other)] as const);
  return {
    name: `in cache, ${labelOf(shape, name)}`,
    contenders: {
      denary: byColumns(shape, name),
      [LOOP]: byLoop(shape, name),
      ...Object.fromEntries(others),
    },
    unchecked: others.map(([label]) => label),
    targets: [
      ...limits.map(([factor], index) => atMost(factor, others[index][0])),
      ...(name === "mulDiv" ? [atLeast(3, LOOP)] : []),
    ],
  };
}

const NARROW: Shape = { width: 64, scale: 8, bits: 44 };
const WIDE: Shape = { width: 128, scale: 18, bits: 92 };
const ROOMY: Shape = { ...WIDE, width: 256 };
const WIDEST: Shape = { width: 256, scale: 18, bits: 150 };

export const widthRows: Row[] = [
  row(NARROW, "add"),
  row(NARROW, "mul"),
  row(NARROW, "div", [4, NARROW, "mul"]),
  row(NARROW, "mulDiv"),
  row(WIDE, "add", [3, NARROW, "add"]),
  row(WIDE, "mul", [2, NARROW, "mul"]),
  row(WIDE, "div", [4, WIDE, "mul"]),
  row(WIDE, "mulDiv"),
  row(ROOMY, "add", [2, WIDE, "add"]),
  row(ROOMY, "mul", [2, WIDE, "mul"]),
  row(ROOMY, "div", [4, ROOMY, "mul"], [2, WIDE, "div"]),
  row(ROOMY, "mulDiv", [2, WIDE, "mulDiv"]),
  row(WIDEST, "add"),
  row(WIDEST, "mul"),
  row(WIDEST, "div", [4, WIDEST, "mul"]),
  row(WIDEST, "mulDiv"),
];
