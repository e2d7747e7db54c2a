import { fileURLToPath } from "node:url";
import { pinToCores } from "../src/cores.js";
import { atLeast, atMost, type Contender, type Row, type Suite, type Target } from "../src/suite.js";
import { HAS_REAL_DATA } from "./jobs/real-data.js";
import { type Layout, type SavedFile, saveInvoices } from "./program/saved-file.js";
import { type Gauge, PEAK_MEGABYTES, TIME_A_LINE, wholeProcess } from "./program/whole-process.js";

const PROGRAM = fileURLToPath(new URL("../../../examples/invoices/dist/main.js", import.meta.url));
const DUCKDB = fileURLToPath(new URL("../reference/invoices-duckdb.js", import.meta.url));

/** So many copies of the day have as many lines as the shop's year. */
const DAYS_A_YEAR = 175;
const days = Number(process.env.DENARY_BENCH_DAYS ?? DAYS_A_YEAR);
if (!Number.isInteger(days) || days < 1) throw new Error("DENARY_BENCH_DAYS takes a positive integer");

const YEAR: Layout = { delimiter: ",", mark: ".", days };
const CONTINENTAL_YEAR: Layout = { delimiter: ";", mark: ",", days };
const TEN_YEARS: Layout = { ...YEAR, days: 10 * days };

const duckDB = ({ path, delimiter, mark }: SavedFile): string[] => [DUCKDB, path, delimiter, mark];

const caveats = [
  !HAS_REAL_DATA && "generated data",
  days !== DAYS_A_YEAR && `a year of ${days} days, not ${DAYS_A_YEAR}`,
];

function row(name: string, gauge: Gauge, layout: Layout, ...targets: Target[]): Row {
  function contender(command: (file: SavedFile) => string[], hasAllCores = false): Contender {
    return () => {
      if (hasAllCores) pinToCores(0);
      const file = saveInvoices(layout);
      return wholeProcess(gauge, command(file), file);
    };
  }
  return {
    name,
    unit: gauge.unit,
    // A turn is one run of a process, and single runs differ by a third.
    takesEveryRound: true,
    note: caveats.filter(Boolean).join("; ") || undefined,
    contenders: {
      denary: contender(({ path }) => [PROGRAM, path]),
      DuckDB: contender(duckDB, true),
      "DuckDB on one thread": contender((file) => [...duckDB(file), "1"]),
    },
    targets,
  };
}

const near = (factor: number, row: string): Target => atMost(factor, "denary", { row });

export default {
  rows: [
    row("a year of invoices", TIME_A_LINE, YEAR, atLeast(2, "DuckDB")),
    row("a year with semicolons", TIME_A_LINE, CONTINENTAL_YEAR, near(1.5, "a year of invoices")),
    row(
      "ten years of invoices",
      TIME_A_LINE,
      TEN_YEARS,
      atLeast(2, "DuckDB"),
      near(1.3, "a year of invoices"),
    ),
    row("peak memory, a year", PEAK_MEGABYTES, YEAR),
    row("peak memory, ten years", PEAK_MEGABYTES, TEN_YEARS, near(1.3, "peak memory, a year")),
  ],
} satisfies Suite;
