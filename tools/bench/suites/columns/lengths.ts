// How multiplying money behaves on very long and on very short columns.
import { DecimalColumn } from "@denary/columns";
import { BATCH, pairwise } from "../../src/elementwise.js";
import { atMost, type Contender, type Row, within, work } from "../../src/suite.js";
import { bytesOf, columnOf, digest, money, operands, PERIOD, ROWS } from "./data.js";

const { type } = money;
const MILLION = "denary, 1 million rows";

function timeOn(length: number): Contender {
  return () => {
    const [left, right] = operands(money, PERIOD).map((units) => columnOf(type, units, length));
    const out = DecimalColumn.zeros(type, length);
    return work({
      operations: length,
      run: () => left.mul(right, { out }),
      results: ({ bytes }) => digest(bytes.subarray(-8 * ROWS)),
    });
  };
}

/** Repeating a small block leaves no garbage whose collection could hide growth. */
function repeated(length: number): DecimalColumn[] {
  return [...operands(money, BATCH), [1n]].map((units) =>
    DecimalColumn.wrap(type, Buffer.alloc(8 * length, bytesOf(type, units))),
  );
}

/** The most that the process has grown since its inputs and output were in memory: one page at least. */
function memoryOn(length: number): Contender {
  return () => {
    const [left, right, out] = repeated(length);
    // The engine's compilers take a few megabytes once, so they do their work on short columns first.
    const [a, b, product] = repeated(BATCH);
    for (let pass = 0; pass < 10_000; pass++) a.mul(b, { out: product });
    const before = process.memoryUsage.rss();
    let most = before + 4096;
    return {
      measure(): number {
        left.mul(right, { out });
        most = Math.max(most, process.memoryUsage.rss());
        return (most - before) / 1e6;
      },
      results: () => digest(out.bytes.subarray(-8 * ROWS)),
    };
  };
}

export const longRows: Row[] = [
  {
    name: "10 million rows, time per row",
    contenders: { denary: timeOn(10 * ROWS), [MILLION]: timeOn(ROWS) },
    targets: [atMost(1.5, MILLION)],
  },
  {
    name: "10 million rows, memory beyond inputs and output",
    unit: "MB",
    contenders: { denary: memoryOn(10 * ROWS), [MILLION]: memoryOn(ROWS) },
    // Just over one bit a row would miss this.
    targets: [within(1.5)],
  },
];

function split(units: bigint[], length: number): bigint[][] {
  return Array.from({ length: BATCH / length }, (_, index) =>
    units.slice(index * length, (index + 1) * length),
  );
}

function shortColumns(length: number, hasOut: boolean): Contender {
  return () => {
    const [left, right] = operands(money, BATCH).map((units) =>
      split(units, length).map((part) => columnOf(type, part)),
    );
    const outs = left.map(() => DecimalColumn.zeros(type, length));
    function run(): void {
      for (let i = 0; i < left.length; i++) {
        outs[i] = hasOut ? left[i].mul(right[i], { out: outs[i] }) : left[i].mul(right[i]);
      }
    }
    return work({ operations: BATCH, run, results: () => outs.flatMap((column) => [...column]) });
  };
}

function scalars(): ReturnType<Contender> {
  const [left, right] = operands(money, BATCH).map((units) => units.map((each) => type.fromUnits(each)));
  return pairwise(left, right, (a, b) => a.mul(b));
}

/** Scalars are faster below the length at which these rows' ratio passes 1. */
export const shortRows: Row[] = [8, 16, 32, 64, 128, 256, 512].map((length) => ({
  name: `short, ${length} rows`,
  contenders: {
    denary: shortColumns(length, true),
    "denary without out": shortColumns(length, false),
    scalars,
  },
  references: ["scalars"],
}));
