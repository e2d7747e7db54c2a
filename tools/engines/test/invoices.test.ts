import { execFileSync } from "node:child_process";
import { createReadStream, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Decimal } from "@denary/decimal";
import { blocksIn, ROOT } from "@denary/docs";
import { describeVectors } from "@denary/harness";
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { describe, expect, it } from "vitest";
import { SPARK_ENVIRONMENT } from "../src/engines.js";
import { PAGE, recipeIn, useEngines } from "./page.js";

const engines = await useEngines();
const { invoicesToParquet } = await recipeIn(PAGE);
const { readDecimals } = await recipeIn("docs/parquet.md");
const sqlOf = (name) => blocksIn(PAGE).find(({ language, meta }) => language === "sql" && meta === name).code;

function programTotals(csv) {
  const output = String(execFileSync(process.execPath, [join(ROOT, "examples/invoices/dist/main.js"), csv]));
  const [head, sums, hours] = output.trim().split("\n\n");
  return {
    lines: Number.parseInt(head, 10),
    net: sums.match(/^Net +(\S+)/m)[1],
    vat: sums.match(/^VAT +(\S+)/m)[1],
    hours: Object.fromEntries(
      hours
        .split("\n")
        .slice(1)
        .map((line) => line.match(/^(.*?) +(\S+)$/).slice(1)),
    ),
  };
}

async function totalsIn(path) {
  const file = await asyncBufferFromFile(path);
  const rows = await parquetReadObjects({ file, compressors, columns: ["hour", "lines"] });
  const [nets, vats] = [await readDecimals(file, "net"), await readDecimals(file, "vat")];
  const labelOf = (hour) => (hour === null ? "No time" : `${`${hour}`.padStart(2, "0")}:00`);
  return {
    lines: rows.reduce((total, { lines }) => total + Number(lines), 0),
    net: `${Decimal.sum(nets)}`,
    vat: `${Decimal.sum(vats)}`,
    hours: Object.fromEntries(rows.map(({ hour }, row) => [labelOf(hour), `${nets[row]}`])),
  };
}

const sparkResult = () =>
  join(
    "totals",
    readdirSync("totals").find((name) => name.endsWith(".parquet")),
  );

async function runJob(name, csv) {
  for (const path of ["totals", "totals.parquet"]) rmSync(path, { recursive: true, force: true });
  await invoicesToParquet(createReadStream(csv), "invoices.parquet");
  for (const statement of sqlOf(name).split(";").slice(0, -1)) await engines.sql[name](statement);
  return name === "Spark" ? sparkResult() : "totals.parquet";
}

const agreesOn = (csv) => async (name) =>
  expect(await totalsIn(await runJob(name, csv))).toEqual(programTotals(csv));

// Several batches, with ties of both signs at both roundings, lines with no time, and products beyond 64 bits.
const lineAt = (row) => {
  const quantity = row % 1000 === 0 ? "9876543.210987" : ((row % 41) - 15) / 2;
  const price =
    row % 1000 === 0 ? "98765.4321" : (((row * 7919) % 20_000) / (row % 2 ? 100 : 1000)).toFixed(3);
  return `${quantity},${price},${row % 97 ? `2026-03-02 ${`${row % 24}`.padStart(2, "0")}:59:59.999999999` : ""}`;
};
writeFileSync(
  "hard.csv",
  `Quantity,UnitPrice,InvoiceDate\n${Array.from({ length: 50_000 }, (_, row) => lineAt(row)).join("\n")}`,
);

const NAMES = Object.keys(engines.sql);
const SAMPLE = join(ROOT, "examples/invoices/sample.csv");

describe("the invoice job", () => {
  it.each(NAMES)("has the program's totals of the sample in %s", agreesOn(SAMPLE));
  it.each(NAMES)("has the program's totals of ties and large lines in %s", agreesOn("hard.csv"));

  it("runs from Spark's command line", async () => {
    await runJob("DuckDB", "hard.csv");
    writeFileSync("invoices.sql", sqlOf("Spark"));
    const [command] = blocksIn(PAGE)
      .find(({ meta }) => meta === "cluster")
      .code.split("\n");
    const [program, ...args] = command.replace(/spark:\S+/, "local[2]").split(" ");
    execFileSync(program, [...args, "--conf", "spark.ui.enabled=false"], {
      env: SPARK_ENVIRONMENT,
      stdio: "pipe",
    });
    expect(await totalsIn(sparkResult())).toEqual(programTotals("hard.csv"));
  }, 180_000);

  it("refuses a value that the file's precision cannot hold", async () => {
    const csv = new Blob(["Quantity,UnitPrice,InvoiceDate\n-1000000000000,1,09:00\n"]);
    await expect(invoicesToParquet(csv, "refused.parquet")).rejects.toThrow("over 18 digits");
  });

  it("needs the compressors for the files of ClickHouse and polars", async () => {
    const path = await runJob("ClickHouse", SAMPLE);
    await engines.python("polars_copy", path, "polars.parquet");
    for (const each of [path, "polars.parquet"]) {
      const file = await asyncBufferFromFile(each);
      expect((await parquetMetadataAsync(file)).row_groups[0].columns[0].meta_data.codec).toBe("ZSTD");
      await expect(parquetReadObjects({ file })).rejects.toThrow("ZSTD");
      expect(await totalsIn(each)).toEqual(programTotals(SAMPLE));
    }
  });
});

describeVectors("one day of a shop's invoices", (folder) => {
  it.each(NAMES)(
    "has the program's totals in %s",
    agreesOn(join(folder, "real/online-retail-2010-12-01.csv")),
  );
});
