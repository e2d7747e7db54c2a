import { ContenderProcess } from "./contender-process.js";
import type { Row } from "./suite.js";

/** How long a row is measured. */
export interface Schedule {
  rounds: number;
  /** Timed work for each contender in each round. */
  milliseconds: number;
}

/** One contender's cost in each round. One whose passes are long has fewer rounds. */
export interface Readings {
  name: string;
  isPeer: boolean;
  isChecked: boolean;
  rounds: number[];
}

/** A row whose contenders agreed. */
export interface MeasuredRow {
  name: string;
  unit: string;
  note?: string;
  contenders: Readings[];
  /** The peers that were stopped, since they ran out of the row's patience. */
  unfinished: string[];
}

/** The Node binary that runs the contenders, and where the built worker and the built suite are. */
export interface Modules {
  node: string;
  workerUrl: string;
  suiteUrl: string;
}

/** A contender that is ready, and the time that its warm-up and its rounds have taken. */
interface Entrant {
  process: ContenderProcess;
  readings: Readings;
  warmUpMilliseconds: number;
  measuredMilliseconds: number;
}

const WARM_UP_ROUNDS = 3;

// A turn lasts at least one pass, which for some is seconds. These bound a contender's warm-up and its
// rounds, as multiples of the scheduled time, with a floor for short schedules.
const OVERRUN = 4;
const MIN_BUDGET_MILLISECONDS = 200;

function budget(rounds: number, milliseconds: number): number {
  return Math.max(MIN_BUDGET_MILLISECONDS, OVERRUN * rounds * milliseconds);
}

async function checkResults(processes: readonly ContenderProcess[]): Promise<void> {
  if (processes.length === 0) throw new Error("every contender is unchecked");
  const [first, ...others] = processes;
  const expected = await first.ask<string>({ kind: "results" });
  if (expected === "") throw new Error(`${first.name} gives no results to check`);
  for (const other of others) {
    const actual = await other.ask<string>({ kind: "results" });
    if (actual === expected) continue;
    const [ours, theirs] = [expected, actual].map((text) => [...text.split("\n"), "no more results"]);
    const index = ours.findIndex((value, i) => value !== theirs[i]);
    const [our, their] = [ours, theirs].map((values) => values[index].slice(0, 200));
    throw new Error(`result ${index} differs: ${first.name} gives ${our}, ${other.name} ${their}`);
  }
}

/** Sets the contenders up, and leaves out the peers whose first pass outlasts the row's patience. */
async function prepare(row: Row, suiteUrl: string, processes: ContenderProcess[]): Promise<Entrant[]> {
  async function enter(process: ContenderProcess): Promise<Entrant[]> {
    const { name } = process;
    const isPeer = !name.startsWith("denary") && !row.references?.includes(name);
    await process.ask({ kind: "load", suiteUrl, row: row.name, contender: name });
    const firstPass = process.ask<number>({ kind: "start" });
    const warmUpMilliseconds = await (isPeer && row.patience
      ? process.within(row.patience * 1000, firstPass)
      : firstPass);
    if (warmUpMilliseconds === undefined) return [];
    const readings = { name, isPeer, isChecked: !row.unchecked?.includes(name), rounds: [] };
    return [{ process, readings, warmUpMilliseconds, measuredMilliseconds: 0 }];
  }
  if (!row.patience) return (await Promise.all(processes.map(enter))).flat();
  // One at a time, so that none spends its time waiting for the core.
  const entrants: Entrant[] = [];
  for (const process of processes) entrants.push(...(await enter(process)));
  return entrants;
}

async function takeTurns(
  row: Row,
  entrants: readonly Entrant[],
  { rounds, milliseconds }: Schedule,
): Promise<void> {
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    const isWarmUp = round < WARM_UP_ROUNDS;
    const spent = isWarmUp ? "warmUpMilliseconds" : "measuredMilliseconds";
    const isOwed = !isWarmUp && row.takesEveryRound;
    for (let turn = 0; turn < entrants.length; turn++) {
      // The order rotates, so that drift in the machine's speed falls on all alike.
      const entrant = entrants[(round + turn) % entrants.length];
      if (!isOwed && entrant[spent] > budget(isWarmUp ? WARM_UP_ROUNDS : rounds, milliseconds)) continue;
      const start = performance.now();
      const cost = await entrant.process.ask<number>({ kind: "measure", milliseconds });
      entrant[spent] += performance.now() - start;
      if (!(cost > 0)) throw new Error(`${entrant.readings.name} reports a cost of ${cost}`);
      if (!isWarmUp) entrant.readings.rounds.push(cost);
    }
  }
}

/** Runs a row's contenders in turns, each in its own process. Throws if one fails or disagrees. */
export async function measureRow(row: Row, modules: Modules, schedule: Schedule): Promise<MeasuredRow> {
  const names = Object.keys(row.contenders);
  const processes = names.map((name) => new ContenderProcess(modules.node, modules.workerUrl, name));
  try {
    const entrants = await prepare(row, modules.suiteUrl, processes);
    await takeTurns(row, entrants, schedule);
    // Checked last, so that the results come from the optimised code that was timed.
    await checkResults(entrants.filter(({ readings }) => readings.isChecked).map(({ process }) => process));
    const contenders = entrants.map(({ readings }) => readings);
    const unfinished = names.filter((name) => !contenders.some((contender) => contender.name === name));
    return { name: row.name, unit: row.unit ?? "ns", note: row.note, contenders, unfinished };
  } finally {
    await Promise.all(processes.map((each) => each.close()));
  }
}
