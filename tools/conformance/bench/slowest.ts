// Times every public call on everyday values, and lists the slowest, or all that match a filter.
import { functionsOf, type PublicFunction, publicEntries } from "../src/public-api.js";
import { OBJECTS } from "../src/public-objects.js";
import { DATA_SAMPLES } from "./samples/data.js";
import { DECIMAL_SAMPLES } from "./samples/decimals.js";
import { INTEGER_SAMPLES } from "./samples/integers.js";
import { MONEY_SAMPLES } from "./samples/money.js";
import { findArguments, type Samples } from "./samples/table.js";
import { TIME_SAMPLES } from "./samples/times.js";

const SAMPLES: Samples[] = [
  ...DECIMAL_SAMPLES,
  ...MONEY_SAMPLES,
  ...INTEGER_SAMPLES,
  ...TIME_SAMPLES,
  ...DATA_SAMPLES,
  [/^an? /, () => ({ "toString toJSON key valueOf toPostgres toSqlString toBSON": [] })],
];

/** Calls that may have nothing but an error to give, by design. */
const MAY_REFUSE =
  /^a (Decimal\d*|Money)\.toBSON$|money\.to(Postgres|SqlString|BSON)$|Int8\.narrower$|Int1024\.wider$/;

const ROUND_MILLISECONDS = 1;
const ROUNDS = 5;
/** A few milliseconds can pass before a call is compiled, so the slowest are timed again, for longer. */
const RETIMED = 150;
const LONG_ROUNDS = 40;
const LISTED = 40;

/** The last result, so that no call is optimised away. */
export let kept: unknown;

async function finish(result: unknown): Promise<void> {
  if (result instanceof Promise) await result;
  else for await (kept of result as AsyncIterable<unknown>);
}

/** The nanoseconds of a call in its best round. A promise or an async iterator is run to its end. */
async function timeCall({ owner, call }: PublicFunction, args: unknown[], rounds: number): Promise<number> {
  const first = call.apply(owner, args);
  const isAsync = first instanceof Promise || Symbol.asyncIterator in Object(first);
  if (isAsync) await finish(first);
  let best = Number.POSITIVE_INFINITY;
  for (let round = 0, count = 1; round < rounds; ) {
    const start = performance.now();
    for (let index = 0; index < count; index++) {
      kept = call.apply(owner, args);
      if (isAsync) await finish(kept);
    }
    const elapsed = performance.now() - start;
    best = Math.min(best, (elapsed * 1e6) / count);
    if (elapsed < ROUND_MILLISECONDS) count *= 2;
    else round++;
  }
  return best;
}

const filters = process.argv.slice(2);
const entries = await Promise.all(
  publicEntries().map(async (entry) => [entry, { ...(await import(entry)) }]),
);
const functions = [...entries, ...Object.entries(OBJECTS)]
  .flatMap(([path, owner]) => functionsOf(path, owner))
  // The type of a column or a divisor is timed under its own name.
  .filter(({ path }) => !path.includes(".type."))
  .filter(({ path }) => filters.length === 0 || filters.some((filter) => path.includes(filter)));

const timings: { found: PublicFunction; args: unknown[]; nanoseconds: number }[] = [];
const failures = functions.length === 0 ? ["no public call matches"] : [];
for (const found of functions) {
  const args = findArguments(SAMPLES, found.path, found.owner);
  try {
    if (args) timings.push({ found, args, nanoseconds: await timeCall(found, args, ROUNDS) });
    else failures.push(`${found.path} has no sample arguments`);
  } catch (error) {
    if (!MAY_REFUSE.test(found.path)) failures.push(`${found.path} threw ${error}`);
  }
}

const sortTimings = () => timings.sort((a, b) => b.nanoseconds - a.nanoseconds);
for (const timing of sortTimings().slice(0, RETIMED))
  timing.nanoseconds = await timeCall(timing.found, timing.args, LONG_ROUNDS);

sortTimings();
for (const { found, nanoseconds } of filters.length > 0 ? timings : timings.slice(0, LISTED))
  console.log(`${(nanoseconds / 1000).toFixed(2).padStart(10)} µs  ${found.path}`);
console.log(`${timings.length} calls timed`);
for (const failure of failures) console.error(failure);
process.exitCode = failures.length > 0 ? 1 : 0;
