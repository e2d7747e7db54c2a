// Runs the manual's own `readDecimals` on files from DuckDB, against the text that DuckDB prints.
import { join } from "node:path";
import { DecimalColumn } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";
import { DuckDBInstance } from "@duckdb/node-api";
import { asyncBufferFromFile, parquetMetadataAsync } from "hyparquet";
import { expect, test } from "vitest";
import { examplesIn } from "../src/pages.js";
import { withModules } from "../src/project.js";

const [{ code: RECIPE }] = examplesIn("docs/parquet.md");

const TYPES = [
  { digits: 4, scale: 0, stored: "INT32" },
  { digits: 9, scale: 2, stored: "INT32" },
  { digits: 18, scale: 4, stored: "INT64" },
  { digits: 19, scale: 1, stored: "FIXED_LEN_BYTE_ARRAY" },
  { digits: 38, scale: 18, stored: "FIXED_LEN_BYTE_ARRAY" },
  { digits: 38, scale: 0, stored: "FIXED_LEN_BYTE_ARRAY" },
];

/** SQL for a column of the row's `seed`: null, zero, the extremes, and digits of every length with each sign. */
function columnSql({ digits, scale }: (typeof TYPES)[number], index: number): string {
  const units = `CASE seed WHEN 1 THEN '0' WHEN 2 THEN repeat('9', ${digits}) WHEN 3 THEN repeat('9', ${digits})
    ELSE left(repeat(hash(seed)::VARCHAR, 4), 1 + seed // 2 % ${digits}) END`;
  const padded = `lpad(${units}, ${digits}, '0')`;
  const text = `if(seed % 2 = 0, '-0', '0') || left(${padded}, ${digits - scale}) || '.' || right(${padded}, ${scale})`;
  return `if(seed % 11 = 0, NULL, ${text})::DECIMAL(${digits}, ${scale}) AS c${index}`;
}

test.each([
  { version: "V1", distinct: 10_000, hasDictionary: false },
  { version: "V2", distinct: 10_000, hasDictionary: false },
  { version: "V1", distinct: 90, hasDictionary: true },
  { version: "V2", distinct: 90, hasDictionary: true },
])("Parquet $version, dictionary $hasDictionary", ({ version, distinct, hasDictionary }) =>
  withModules("mts", [RECIPE], async ([module], folder) => {
    const { readDecimals } = await import(module);
    const path = join(folder, "decimals.parquet");
    const connection = await (await DuckDBInstance.create(":memory:")).connect();
    await connection.run(`
      CREATE TABLE t AS SELECT ${TYPES.map(columnSql).join()}, seed, [1.5] AS list
        FROM (SELECT range % ${distinct} AS seed FROM range(6000));
      COPY t TO '${path}' (PARQUET_VERSION ${version}, ROW_GROUP_SIZE 2048)`);
    const printed = (await connection.runAndReadAll("SELECT COLUMNS(*)::VARCHAR FROM t")).getColumns();
    connection.closeSync();

    const file = await asyncBufferFromFile(path);
    const { row_groups: groups } = await parquetMetadataAsync(file);
    expect(groups.length).toBeGreaterThan(1);
    for (const [index, { digits, scale, stored }] of TYPES.entries()) {
      const { type, encodings } = groups[0].columns[index].meta_data!;
      // DuckDB builds no dictionary for decimals of more than 18 digits.
      expect([type, /DICTIONARY/.test(encodings.join())]).toEqual([stored, hasDictionary && digits <= 18]);
      const values = await readDecimals(file, `c${index}`);
      const column = DecimalColumn.from(fixedDecimal({ scale, bits: digits > 18 ? 128 : 64 }), values);
      for (const cells of [values, [...column]]) {
        expect(cells.map((cell: unknown) => cell && `${cell}`)).toEqual(printed[index]);
      }
    }
    for (const name of ["seed", "list", "absent"]) {
      await expect(readDecimals(file, name)).rejects.toThrow(`no decimal column "${name}"`);
    }
  }),
);
