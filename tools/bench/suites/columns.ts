import { atLeast, atMost, type Row, type Suite, type Target } from "../src/suite.js";
import { closingRows } from "./columns/closing.js";
import {
  byColumn,
  byEachColumn,
  byLoop,
  type Operation,
  totalByColumn,
  totalByLoop,
} from "./columns/contenders.js";
import {
  type Data,
  fine64,
  fine128,
  fine256,
  full64,
  money,
  moneyAndDivisors,
  wideMoney,
} from "./columns/data.js";
import { byDuckDb, totalByDuckDb } from "./columns/duckdb.js";
import { groupingRows } from "./columns/grouping.js";
import { longRows, shortRows } from "./columns/lengths.js";
import * as loops from "./columns/loops.js";
import { besideC } from "./columns/native.js";
import { readingRows } from "./columns/reading.js";
import { textRows } from "./columns/text.js";
import { tpchRows } from "./columns/tpch.js";
import { widthRows } from "./columns/widths.js";

const LOOP = "bigint loop";
const FINE_64 = "64 bits, scale 18, multiply";

const multiply: Operation = (left, right, out) => left.mul(right, { out });
// DuckDB has no other rounding of decimals.
const multiplyHalfExpand: Operation = (left, right, out) => left.mul(right, { rounding: "halfExpand", out });

function multiplyRow(name: string, data: Data, loop: loops.Loop, ...targets: Target[]): Row {
  const row = { name, contenders: { ...byEachColumn(data, multiply), [LOOP]: byLoop(data, loop) }, targets };
  return data.type.bits === 64 ? besideC(row, data) : row;
}

function loopRow(name: string, data: Data, operation: Operation, loop: loops.Loop): Row {
  return { name, contenders: { denary: byColumn(data, operation), [LOOP]: byLoop(data, loop) } };
}

const divide: Operation = (left, _, out) => left.div("1.175", { out });
const ratio: Operation = (left, right, out) => left.div(right, { out });
const prorate: Operation = (left, right, out) => left.mulDiv(right, 365, { rounding: "halfExpand", out });
const annualize: Operation = (left, right, out) => left.mulDiv(365, right, { rounding: "trunc", out });
const roundToCash: Operation = (left, _, out) => left.roundToStep("0.05", { out });

const halfExpandRow: Row = {
  name: "money, multiply, half away from zero",
  contenders: {
    denary: byColumn(money, multiplyHalfExpand),
    [LOOP]: byLoop(money, loops.multiplyMoneyHalfExpand),
    DuckDB: byDuckDb(money, "round(a * b, 2)"),
  },
  targets: [atLeast(5, LOOP), atLeast(3, "DuckDB")],
};

const sumRow: Row = {
  name: "money, sum",
  contenders: {
    denary: totalByColumn(money, (left) => left.sum()),
    [LOOP]: totalByLoop(money, loops.sum),
    DuckDB: totalByDuckDb(money, "sum(a)"),
  },
  targets: [atLeast(1, "DuckDB")],
};

const dotRow: Row = {
  name: "money, dot",
  contenders: {
    denary: totalByColumn(money, (left, right) => left.dot(right)),
    [LOOP]: totalByLoop(money, loops.dot),
    DuckDB: totalByDuckDb(money, "sum(a * b)"),
  },
};

export default {
  rows: [
    multiplyRow("money, multiply", money, loops.multiplyMoney, atLeast(5, LOOP)),
    halfExpandRow,
    loopRow("money in 128 bits, multiply", wideMoney, multiply, loops.multiplyMoney),
    loopRow("money, divide by a scalar", money, divide, loops.removeVat),
    loopRow("money, mulDiv by a scalar", money, prorate, loops.prorate),
    loopRow("money, mulDiv by a column", moneyAndDivisors, annualize, loops.annualize),
    {
      ...loopRow("money, divide by a column", moneyAndDivisors, ratio, loops.ratio),
      targets: [atMost(3, "denary", { row: "money, multiply" })],
    },
    loopRow("money, roundToStep", money, roundToCash, loops.roundToCash),
    loopRow("money, add", money, (left, right, out) => left.add(right, { out }), loops.add),
    sumRow,
    dotRow,
    multiplyRow("64 bits, scale 8, multiply", full64, loops.multiplyFull, atLeast(10, LOOP)),
    multiplyRow(FINE_64, fine64, loops.multiplyFine, atLeast(10, LOOP)),
    multiplyRow(
      "128 bits, scale 18, multiply",
      fine128,
      loops.multiplyFine,
      atLeast(5, LOOP),
      atMost(2, "denary", { row: FINE_64 }),
    ),
    loopRow("128 bits, scale 18, divide by a scalar", fine128, divide, loops.removeVat),
    multiplyRow("256 bits, scale 18, multiply", fine256, loops.multiplyFine, atLeast(2, LOOP)),
    ...widthRows,
    ...closingRows,
    ...groupingRows,
    ...tpchRows,
    ...readingRows,
    ...textRows,
    ...longRows,
    ...shortRows,
  ],
} satisfies Suite;
