// The steps of closing a ledger: filling blanks, and running totals.
import { DecimalColumn } from "@denary/columns";
import { draw } from "../../src/random.js";
import { atLeast, type Contender, type Row, work } from "../../src/suite.js";
import { byEachColumn, byLoop } from "./contenders.js";
import { type Data, digest, fine128, money, operands, ROWS } from "./data.js";
import type { Loop } from "./loops.js";

const LOOP = "bigint loop";

const runningTotal: Loop = (left, _, out) => {
  let total = 0n;
  for (let row = 0; row < left.length; row++) {
    total += left[row];
    out[row] = total;
  }
};

function cumSumRow(name: string, data: Data): Row {
  return {
    name,
    contenders: {
      ...byEachColumn(data, (left, _, out) => left.cumSum({ out })),
      [LOOP]: byLoop(data, runningTotal),
    },
    targets: [atLeast(3, LOOP)],
  };
}

/** Half the rows are blank, as in a statement's column of debits. */
function onDebits(fill: (debits: DecimalColumn) => Uint8Array): Contender {
  return () => {
    const validity = Uint8Array.from(draw(ROWS / 8, 3, (random) => random.integer(0, 255)));
    const debits = DecimalColumn.wrap(money.type, BigInt64Array.from(operands(money)[0]), { validity });
    return work({ operations: ROWS, run: () => fill(debits), results: digest });
  };
}

function fillByLoop({ bytes, validity }: DecimalColumn): Uint8Array {
  const [cents, filled] = [new BigInt64Array(bytes.buffer), new BigInt64Array(ROWS)];
  for (let row = 0; row < ROWS; row++) filled[row] = (validity![row >> 3] >> (row & 7)) & 1 ? cents[row] : 0n;
  return new Uint8Array(filled.buffer);
}

export const closingRows: Row[] = [
  cumSumRow("money, cumSum", money),
  cumSumRow("128 bits, scale 18, cumSum", fine128),
  {
    name: "money, fillNull",
    contenders: { denary: onDebits((debits) => debits.fillNull(0).bytes), [LOOP]: onDebits(fillByLoop) },
  },
];
