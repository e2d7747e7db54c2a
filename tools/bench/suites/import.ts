import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { pinToCores } from "../src/cores.js";
import { type Meter, type Row, type Suite, within } from "../src/suite.js";

const SCRIPT = fileURLToPath(new URL("../reference/import-time.js", import.meta.url));

/** Each reading is one import in a new process, with the packages that it needs and without Node's start. */
function importing(name: string): Meter {
  // A new process would inherit this one's single core, and queue there behind its own file reads.
  pinToCores(0);
  let exportCount = 0;
  return {
    measure() {
      const output = execFileSync(process.execPath, [SCRIPT, name], { encoding: "utf8" });
      const [milliseconds, count] = output.split(" ").map(Number);
      exportCount = count;
      return milliseconds;
    },
    results: () => (exportCount > 0 ? ["has exports"] : []),
  };
}

function row(folder: string): Row {
  const peers = folder === "decimal" ? ["decimal.js", "bigdecimal.js"] : [];
  return {
    name: folder,
    unit: "ms",
    contenders: {
      denary: () => importing(`@denary/${folder}`),
      ...Object.fromEntries(peers.map((peer) => [peer, () => importing(peer)])),
    },
    targets: [within(10)],
  };
}

export default { rows: readdirSync(new URL("../../../packages", import.meta.url)).map(row) } satisfies Suite;
