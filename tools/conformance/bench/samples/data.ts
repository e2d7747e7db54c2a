import { toArrow } from "@denary/columns/arrow";
import { Decimal } from "@denary/decimal";
import * as mysql from "@denary/sql/mysql";
import * as postgres from "@denary/sql/postgres";
import * as tds from "@denary/sql/tds";
import Cursor from "pg-cursor";
import { CLOCKS, Money, OBJECTS, PRICES } from "../../src/public-objects.js";
import type { Samples } from "./table.js";

const { "a DecimalColumn": prices, "a TimeColumn": clocks, "a Time": time, "a Duration": duration } = OBJECTS;
const price = Decimal.from("19.99");
const keys = PRICES.map((_, row) => `key ${row % 5}`);

export const DATA_SAMPLES: Samples[] = [
  [
    /\.DecimalColumn$/,
    () => ({
      from: [Money, PRICES],
      zeros: [Money, 100],
      wrap: [Money, prices.bytes],
      concat: [[prices, prices]],
    }),
  ],
  [/\.TimeColumn$/, () => ({ from: [CLOCKS], wrap: [clocks.bytes], concat: [[clocks, clocks]] })],
  [
    /columns(\/arrow)?$/,
    () => ({ backend: [], groupBy: [keys], toArrow: [prices], fromArrow: [toArrow(prices)] }),
  ],
  [
    /^a \w+Column$/,
    () => ({
      "fillNull add sub mul div dot cmp eq lt lte gt gte": [prices],
      mulDiv: [prices, prices],
      "round floor ceil trunc at": [1],
      roundToStep: ["0.05"],
      cast: [Money],
      sumBy: [keys],
      slice: [10, 60],
      filter: [prices.gt(250)],
      take: [prices.sortIndices()],
      bucket: [duration],
      asOf: [clocks],
      "cumSum neg abs sum mean min max sortIndices toFloat64 toStrings": [],
    }),
  ],
  [
    /csv$/,
    () => ({
      readCsv: [new TextEncoder().encode(`Price\n${PRICES.join("\n")}`), { columns: { Price: Money } }],
    }),
  ],
  [
    /sql\/postgres$/,
    () => ({
      encodeNumeric: [price],
      encodeTime: [time],
      encodeInterval: [duration],
      decodeNumeric: [postgres.encodeNumeric(price)],
      "decodeTime decodeTimeAsDuration": [postgres.encodeTime(time)],
      decodeInterval: [postgres.encodeInterval(duration)],
    }),
  ],
  [
    /sql\/mysql$/,
    () => ({
      encodeDecimal: [price, 10, 2],
      encodeTime2: [duration, 6],
      encodeBinaryTime: [duration],
      decodeDecimal: [mysql.encodeDecimal(price, 10, 2), 10, 2],
      decodeTime2: [mysql.encodeTime2(duration, 6), 6],
      decodeBinaryTime: [mysql.encodeBinaryTime(duration)],
    }),
  ],
  [
    /sql\/tds$/,
    () => ({ encodeDecimal: [price, 10, 2], decodeDecimal: [tds.encodeDecimal(price, 10, 2), 2] }),
  ],
  [
    /sql\/sqlite$/,
    () => ({ encodeText: [price], encodeUnits: [price, 2], decodeText: ["19.99"], decodeUnits: [1999n, 2] }),
  ],
  [/sql\/pg$/, () => ({ guardCursor: [new Cursor("select 1")] })],
  [
    /sql(\/pg|\/mysql2)?$/,
    () => ({ "sqlParams mysqlParams": [[price, time, "text"]], "pgTypes mysqlTypeCast": [] }),
  ],
];
