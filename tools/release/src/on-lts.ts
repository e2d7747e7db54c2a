// Runs a command with Node's current long-term release first on the PATH.
import { execFileSync, spawnSync } from "node:child_process";
import { environmentWith } from "./newest-tools.js";

const env = environmentWith("node");
const [program, ...args] = process.argv.slice(2);
execFileSync("node", ["--print", '"On Node " + process.version'], { env, stdio: "inherit" });
process.exitCode = spawnSync(program, args, { env, stdio: "inherit" }).status ?? 1;
