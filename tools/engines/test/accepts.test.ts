import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { DecimalColumn, TimeColumn } from "@denary/columns";
import { fromArrow, toArrow } from "@denary/columns/arrow";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Table, tableFromIPC, tableToIPC } from "apache-arrow";
import { parquetWriteFile } from "hyparquet-writer";
import { expect, it } from "vitest";
import { tableUnder, useEngines } from "./page.js";

const { sql, python } = await useEngines();

// Each writer saves a value and a null as the column x, and gives the value's text.
const nines = (digits) => `-${"9".repeat(digits - 2)}.99`;
const CLOCK = "09:30:15.123456789";
const clockIn = (places) => CLOCK.slice(0, places ? 9 + places : 8);

const parquet = (element, cell, text) => (filename) => {
  const schema = [
    { name: "root", num_children: 1 },
    { name: "x", repetition_type: "OPTIONAL", ...element },
  ];
  parquetWriteFile({ filename, schema, columnData: [{ name: "x", data: [cell, null] }] });
  return text;
};
const parquetDecimal = (precision, type, type_length) =>
  parquet(
    { type, type_length, converted_type: "DECIMAL", precision, scale: 2 },
    1n - 10n ** BigInt(precision),
    nines(precision),
  );
const parquetTime = (type, unit, count, places) =>
  parquet({ type, logical_type: { type: "TIME", unit, isAdjustedToUTC: false } }, count, clockIn(places));

const arrow = (column, options, text) => (filename) => {
  writeFileSync(filename, tableToIPC(new Table({ x: toArrow(column, options) }), "file"));
  return text;
};
const arrowDecimal = (bits, digits, options) =>
  arrow(DecimalColumn.from(fixedDecimal({ scale: 2, bits }), [nines(digits), null]), options, nines(digits));
const arrowTime = (unit, places) =>
  arrow(TimeColumn.from([clockIn(places), null]), { unit }, clockIn(places));

const WRITERS = {
  "Parquet, 9 digits": parquetDecimal(9, "INT32"),
  "Parquet, 18 digits": parquetDecimal(18, "INT64"),
  "Parquet, 38 digits": parquetDecimal(38, "FIXED_LEN_BYTE_ARRAY", 16),
  "Parquet, 76 digits": parquetDecimal(76, "FIXED_LEN_BYTE_ARRAY", 32),
  "Parquet, time in milliseconds": parquetTime("INT32", "MILLIS", 34_215_123, 3),
  "Parquet, time in microseconds": parquetTime("INT64", "MICROS", 34_215_123_456n, 6),
  "Parquet, time in nanoseconds": parquetTime("INT64", "NANOS", 34_215_123_456_789n, 9),
  "Arrow, 32 bits": arrowDecimal(32, 9),
  "Arrow, 64 bits": arrowDecimal(64, 18),
  "Arrow, 128 bits": arrowDecimal(128, 38),
  "Arrow, 256 bits": arrowDecimal(256, 76),
  "Arrow, 256 bits of 38 digits": arrowDecimal(256, 38, { precision: 38 }),
  "Arrow, 256 bits as 128": arrowDecimal(256, 38, { bits: 128 }),
  "Arrow, time in seconds": arrowTime("second", 0),
  "Arrow, time in milliseconds": arrowTime("millisecond", 3),
  "Arrow, time in microseconds": arrowTime("microsecond", 6),
  "Arrow, time in nanoseconds": arrowTime("nanosecond", 9),
};

const isArrow = (path) => path.endsWith(".arrow");
const READERS = {
  Spark: (path) =>
    isArrow(path) ? python("spark_arrow", path) : sql.Spark(`SELECT string(x) FROM parquet.\`${path}\``),
  ClickHouse: (path) => sql.ClickHouse(`SELECT x FROM file('${path}')`),
  DuckDB: (path) => (isArrow(path) ? undefined : sql.DuckDB(`SELECT x::VARCHAR FROM '${path}'`)),
  polars: (path) => python("polars_read", path),
};

/** In the words of the page. */
function outcomeOf([[read], [blank]], written) {
  expect(blank).toBeNull();
  const text = read.replace(/\.?0+$/, "");
  if (text === written) return "whole";
  if (text === `1970-01-01 ${written}`) return "on 1 January";
  if (text === clockIn(6)) return "microseconds";
  return Math.abs(Number(read) / Number(written) - 1) < 1e-15 ? "a double" : read;
}

const [[, ...NAMES], ...ROWS] = tableUnder("What each accepts");
const REFUSAL = /not (yet )?support|PARQUET_TYPE_ILLEGAL|precision|FAILED_TO_CREATE_PLAN/i;

it("has a row for each column that is written", () => {
  expect(ROWS.map(([label]) => label)).toEqual(Object.keys(WRITERS));
});

it.each(ROWS)("%s", async (label, ...claims) => {
  const path = resolve(`${label.replace(/\W+/g, "-")}.${label.split(",")[0].toLowerCase()}`);
  const written = WRITERS[label](path);
  const outcomes = [];
  for (const name of NAMES) {
    const outcome = READERS[name](path)?.then(
      (rows) => outcomeOf(rows, written),
      ({ message }) => (REFUSAL.test(message) ? "refused" : message),
    );
    outcomes.push((await outcome) ?? "");
  }
  expect(outcomes).toEqual(claims);
});

it("Spark drops the nanoseconds of Parquet that pyarrow has read", async () => {
  const written = WRITERS["Parquet, time in nanoseconds"]("nanoseconds.parquet");
  expect(outcomeOf(await python("spark_arrow", "nanoseconds.parquet"), written)).toBe("microseconds");
});

it("Spark's SQL refuses a time without the setting", async () => {
  WRITERS["Parquet, time in microseconds"]("microseconds.parquet");
  await sql.Spark("SET spark.sql.timeType.enabled = false");
  await expect(READERS.Spark(resolve("microseconds.parquet"))).rejects.toThrow("UNSUPPORTED_TIME_TYPE");
  await sql.Spark("SET spark.sql.timeType.enabled = true");
});

it("apache-arrow opens ClickHouse's Arrow only if it is not compressed", async () => {
  const read = async (path, settings) => {
    await sql.ClickHouse(
      `INSERT INTO FUNCTION file('${resolve(path)}') SELECT toDecimal64('-2.5', 2) AS x ${settings}`,
    );
    return `${fromArrow(tableFromIPC(readFileSync(path)).getChild("x"))}`;
  };
  await expect(read("compressed.arrow", "")).rejects.toThrow("compressed");
  expect(await read("plain.arrow", "SETTINGS output_format_arrow_compression_method = 'none'")).toBe(
    "[-2.50]",
  );
});
