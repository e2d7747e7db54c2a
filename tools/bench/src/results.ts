import type { Schedule } from "./measure-row.js";
import type { LoadedSuite, SuiteReport } from "./run-suites.js";
import { judgeSuite } from "./verdicts.js";

/** What a run was made on. */
export interface Machine {
  node: string;
  cpu: string;
  cores: number;
  platform: string;
}

/** The contents of a results file. */
export interface Results {
  machine: Machine;
  schedule: Schedule;
  suites: SuiteReport[];
}

/** All the readings of several runs. */
export interface MergedResults {
  machine: Machine;
  schedules: Schedule[];
  suites: SuiteReport[];
  /** The "suite/row" names that no file has readings for. */
  absent: string[];
}

/** The hardware in words. */
export function hardware({ cpu, cores, platform }: Machine): string {
  return `${cpu}, ${cores} cores, ${platform}`;
}

/** Joins runs. A row's last reading stands. Throws if they are from different machines, or versions of Node. */
export function mergeResults(runs: readonly Results[], definitions: readonly LoadedSuite[]): MergedResults {
  const machines = new Set(runs.map(({ machine }) => `Node ${machine.node} on ${hardware(machine)}`));
  if (machines.size > 1)
    throw new Error(`The results are from different machines: ${[...machines].join("; ")}`);
  const absent: string[] = [];
  const suites = definitions.map(({ suite, report: { name } }): SuiteReport => {
    const reports = runs.flatMap(({ suites }) => suites.filter((report) => report.name === name));
    const rows = suite.rows.flatMap((row) => {
      const path = `${name}/${row.name}`;
      const isThisRow = (measured: { name: string }): boolean => measured.name === row.name;
      // A later failure withdraws an earlier reading.
      const latest = reports.findLast(
        ({ rows, failures }) => rows.some(isThisRow) || failures.some((text) => text.startsWith(`${path}: `)),
      );
      const measured = latest?.rows.find(isThisRow);
      if (!measured) absent.push(path);
      return measured ?? [];
    });
    return { name, rows, verdicts: judgeSuite(suite, rows), failures: [] };
  });
  return { machine: runs[0].machine, schedules: runs.map(({ schedule }) => schedule), suites, absent };
}
