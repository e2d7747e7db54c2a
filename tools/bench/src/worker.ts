// The process of one contender of one row. It answers requests from contender-process.ts.
import type { Reply, Request } from "./contender-process.js";
import { pinToCores } from "./cores.js";
import { stopwatch } from "./stopwatch.js";
import type { Meter, Suite, Work } from "./suite.js";

let prepared: Work | Meter | undefined;
let meter: Meter | undefined;

async function answer(request: Request): Promise<unknown> {
  switch (request.kind) {
    case "load": {
      const suite: Suite = (await import(request.suiteUrl)).default;
      const row = suite.rows.find(({ name }) => name === request.row)!;
      // On a shared host one core can be 1.7 times as slow as the next, so every contender's main thread runs on the
      // same one. The engine's helper threads stay free.
      pinToCores(0, 0);
      prepared = await row.contenders[request.contender]();
      return undefined;
    }
    case "start": {
      // The answer is the first pass's milliseconds: of processor time, as others are starting on this core.
      const start = process.cpuUsage();
      meter = "measure" in prepared! ? prepared : await stopwatch(prepared!);
      return process.cpuUsage(start).user / 1000;
    }
    case "measure":
      return meter!.measure(request.milliseconds);
    case "results":
      return Array.from(await meter!.results(), String).join("\n");
    case "teardown":
      return prepared?.teardown?.();
  }
}

process.on("message", async (request: Request) => {
  const reply: Reply = await answer(request).then(
    (value) => ({ value }),
    (error) => ({ error: String(error) }),
  );
  process.send!(reply);
});
process.on("disconnect", () => process.exit());
